import { readFileSync } from "node:fs";
import { expect, Lab, test } from "./lab.js";

const sample = (name) => readFileSync(new URL(`../formats/samples/${name}`, import.meta.url), "utf8");
const title = (lab) => lab.page.getByRole("textbox", { name: "Title" });

async function retitle(lab, text) {
  await title(lab).fill(text);
  await lab.keys("Enter");
}

async function expectRecent(lab, titles) {
  await expect(async () => {
    await lab.keys("Escape");
    await lab.button("Recent").click();
    await expect(lab.page.getByRole("dialog").locator("strong")).toHaveText(titles, { timeout: 1000 });
  }).toPass();
}

test("two tabs keep their own work through reloads", async ({ lab, context, site }) => {
  await retitle(lab, "first");
  await expectRecent(lab, ["first"]);
  await lab.keys("Escape");
  const other = new Lab(await context.newPage());
  await other.page.goto(site);
  await expect(title(other)).toHaveValue("first");
  await retitle(other, "second");
  await lab.formula.fill("half typed (");

  await Promise.all([lab.page.reload(), other.page.reload()]);
  await expect(title(lab)).toHaveValue("first");
  await expect(lab.formula).toHaveText("half typed (");
  await expect(title(other)).toHaveValue("second");
  await retitle(lab, "first again");
  await expectRecent(lab, ["first again", "second"]);
});

test("a later visit goes on with the same autosave", async ({ lab, context, site }) => {
  await retitle(lab, "Monday");
  await expectRecent(lab, ["Monday"]);
  await lab.page.close();
  const later = new Lab(await context.newPage());
  await later.page.goto(site);
  await expect(title(later)).toHaveValue("Monday");
  await title(later).fill("Tuesday");
  await later.page.reload();
  await expectRecent(later, ["Tuesday"]);
});

test("an example or a link leaves unsaved work within reach", async ({ lab, page, site }) => {
  await retitle(lab, "mine");
  await lab.example("Traffic light");
  await lab.button("Go back").click();
  await expect(title(lab)).toHaveValue("mine");

  await lab.example("Traffic light");
  await lab.button("Undo").click();
  await expect(lab.button("Go back")).toHaveCount(0);

  await page.goto(site + sample("version-1.link.txt").trim());
  await expect(title(lab)).toHaveValue("Frozen sample");
  await page.reload();
  await expect(title(lab)).toHaveValue("Frozen sample");
  await expectRecent(lab, ["mine"]);
  await page.getByRole("dialog").getByText("mine").click();
  await expect(title(lab)).toHaveValue("mine");
  expect(page.url()).toBe(site);
});

test("a version 1 autosave opens whole", async ({ lab, page, context, site }) => {
  const autosave = { id: "1-2-3", text: sample("version-1.kripke.json"), time: 1, title: "Frozen sample", states: 2 };
  await page.evaluate(async (autosave) => {
    const database = await new Promise(
      (resolve) => (indexedDB.open("kripke-lab").onsuccess = ({ target }) => resolve(target.result)),
    );
    const transaction = database.transaction("autosaves", "readwrite");
    transaction.objectStore("autosaves").put(autosave, autosave.id);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, autosave);
  lab = new Lab(await context.newPage());
  await lab.page.goto(site);
  await expect(lab.verdict).toHaveText(/^Fails in café/);
  expect(await lab.saved()).toMatchObject(JSON.parse(autosave.text));
});

test("the five-line format is pasted, even into the formula box, or dropped", async ({ lab, page }) => {
  await page.evaluate((text) => navigator.clipboard.writeText(text), sample("five-lines.txt"));
  await lab.formula.press("ControlOrMeta+V");
  await expect(lab.verdict).toHaveText(/^Holds in 2/);
  await lab.expectLit("1 2");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['1\r\n[(0,0)]\r\n[("x1")]\r\n-x1\r\n("x1")\r\n'], "input.txt"));
    return transfer;
  });
  await lab.canvas.dispatchEvent("drop", { dataTransfer });
  await expect(lab.verdict).toHaveText(/^Fails in 0/);
});

test("bad files and links get a message, and the work stays", async ({ lab, page, site }) => {
  await retitle(lab, "mine");
  const before = await lab.saved();
  for (const [content, message] of [
    [sample("version-1.kripke.json").slice(0, 300), /Line 9, column \d+: .* cut off/],
    [{ version: 2 }, /format version 2/],
    ["<html>", /HTML or XML/],
  ]) {
    await lab.open(content);
    await expect(lab.alert).toHaveText(message);
  }
  await page.goto(site + sample("version-1.link.txt").slice(0, 100));
  await expect(lab.alert).toHaveText(/link is cut off/);
  await page.reload();
  await expect(lab.alert).toHaveText(/link is cut off/);
  expect(await lab.saved()).toEqual(before);
});

test("names stay text", async ({ lab, page }) => {
  const name = '<img src=x onerror="throw 1">';
  await lab.open({
    title: name,
    description: name,
    states: [{ name, labels: [name, "__proto__"], initial: true }],
    formulas: ["AG !__proto__"],
  });
  await expect(lab.verdict).toContainText(`Fails in ${name}`);
  await lab.expectDrawn("node", name);
  await lab.button("Table").click();
  await expect(page.locator("main img")).toHaveCount(0);
});

test("the site works under any path", async ({ context, site }) => {
  await context.route(`${site}**`, async (route) => {
    const url = route.request().url();
    if (!url.includes("/course/lab/")) return route.abort();
    return route.fulfill({ response: await route.fetch({ url: url.replace("course/lab/", "") }) });
  });
  const lab = new Lab(await context.newPage());
  await lab.page.goto(`${site}course/lab/`);
  await expect(lab.verdict).toHaveText(/^Fails in s1/);
});
