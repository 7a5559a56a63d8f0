import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";

const expectAccessible = async (page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
const shapes = (page) => page.locator(".graph-editor .shapes");
const tab = (page, name) => page.getByRole("tab", { name: new RegExp(`^${name}`) });
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
async function startDrawing(lab) {
  await lab.button("New").click();
  await lab.button("draw timed automata").click();
  await expect(shapes(lab.page)).toHaveText("L0");
}

/** A location's centre; or, with `side` 1, its right rim. */
async function location(page, name, side = 0) {
  const box = await shapes(page).locator(".location", { hasText: name }).locator(".disc").boundingBox();
  return { x: box.x + ((1 + side) * box.width) / 2, y: box.y + box.height / 2 };
}

/** Fills the fields one after another, from the one that has the cursor. */
async function typeFields({ keyboard }, ...texts) {
  for (const [i, text] of texts.entries()) {
    await keyboard.type(text);
    await keyboard.press(i < texts.length - 1 ? "Tab" : "Enter");
  }
}

const edgesOf = ({ locations, edges }) =>
  edges.map(({ from, to, guard, sync, update }) => {
    const ends = [from, to].map((end) => locations.find(({ id }) => id === end).name);
    return [ends.join(">"), guard, sync, update].filter(Boolean).join(" ");
  });

async function savedAsXml(lab) {
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.button("Save as UPPAAL XML").click()]);
  return readFileSync(await download.path(), "utf8");
}

/** The texts that cover another text or a location. */
const overlaps = (page) =>
  shapes(page).evaluate((svg) => {
    const boxes = [...svg.querySelectorAll(".block, .disc")].map((shape) => [shape.textContent, shape.getBBox()]);
    const shared = (a, b, at, size) => Math.min(a[at] + a[size], b[at] + b[size]) - Math.max(a[at], b[at]);
    const meet = (a, b) => shared(a, b, "x", "width") > 9 && shared(a, b, "y", "height") > 9;
    return boxes.filter(([, a]) => boxes.some(([, b]) => a !== b && meet(a, b))).map(([text]) => text);
  });

test("a light switch is drawn with the mouse, mended, checked, and saved for UPPAAL", async ({ lab, page }) => {
  await startDrawing(lab);
  const start = await location(page, "L0");
  await lab.drag(start, { x: start.x - 170, y: start.y });
  const off = await location(page, "L0");
  await page.mouse.dblclick(off.x, off.y);
  await typeFields(page, "Off");
  await lab.drag(await location(page, "Off", 1), { x: off.x + 280, y: off.y });
  await typeFields(page, "On", "x <= 5");
  const on = await location(page, "On");
  await page.mouse.dblclick(off.x + 140, off.y);
  await typeFields(page, "", "press?", "x = 0");
  await lab.drag(await location(page, "On", -1), off);
  await page.keyboard.type("x >= 2");
  await expectAccessible(page);
  await lab.keys("Enter");
  await lab.drag(await location(page, "On", 1), on);
  await typeFields(page, "x < 2", "press?");
  await expect(shapes(page).locator(".guard")).toHaveText(["[x ≥ 2]", "[x < 2]"]);

  await expect(shapes(page).locator(".wrong")).toHaveText(["press?", "press?"]);
  await page.getByRole("button", { name: "P, Off → On, sync" }).click();
  await expect(field(page, "Sync")).toBeFocused();
  await lab.keys("Escape");
  await lab.button("Declare chan press").first().click();
  const problems = page.getByRole("list", { name: "Problems" });
  await expect(problems).toContainText("no other process has an edge with press!");

  await lab.button("Add a template").click();
  await typeFields(page, "User");
  await lab.drag(await location(page, "L0", 1), await location(page, "L0"));
  await typeFields(page, "", "press!");
  await expect(problems).toHaveCount(0);
  await lab.check("E<> P.On");
  await tab(page, "P").click();
  await expect(shapes(page).locator(".current")).toHaveText("On");
  await expect(shapes(page).locator(".token")).toHaveText("P");
  await expect(shapes(page).locator(".taken")).toHaveCount(1);

  const drawn = await lab.saved();
  expect(edgesOf(drawn.templates[0])).toEqual(["Off>On press? x = 0", "On>Off x >= 2", "On>On x < 2 press?"]);
  await lab.open(await savedAsXml(lab), "switch.xml");
  await expect(field(page, "Title")).toHaveValue("switch");
  const [{ edges, locations }] = (await lab.saved()).templates;
  await expect(lab.button("Save as UPPAAL XML too")).toBeVisible();
  expect(edges.map(({ nails }) => nails.length)).toEqual([1, 1, 2]);
  expect([...edges, ...locations].map(({ labelsAt }) => Object.keys(labelsAt).sort().join())).toEqual([
    ...["sync,update", "guard", "guard,sync"],
    ...["name", "invariant,name"],
  ]);
  expect(await overlaps(page)).toEqual([]);
  await page.reload();
  await expect(shapes(page)).toContainText("x := 0");
});

test("all of it can be done with the keys, and undone", async ({ lab, page }) => {
  await startDrawing(lab);
  await page.getByRole("application", { name: "Drawing of P" }).focus();
  await lab.keys("ArrowRight", "Enter");
  await typeFields(page, "Off");
  await lab.keys("n");
  await typeFields(page, "On");
  await lab.keys("u", "t", "ArrowLeft", "Enter");
  await typeFields(page, "x >= 2");
  await lab.keys("t", "ArrowRight", "Enter");
  await typeFields(page, "", "", "x = 0");
  await lab.keys("e", "ControlOrMeta+ArrowDown", "Enter");
  await page.keyboard.type("dropped");
  await lab.keys("Escape");
  const [template] = (await lab.saved()).templates;
  expect(edgesOf(template)).toEqual(["On>Off x >= 2", "Off>On x = 0"]);
  expect(template.locations[1].kind).toBe("urgent");
  expect(template.edges[0].nails).toHaveLength(1);

  await lab.keys("ControlOrMeta+A", "ControlOrMeta+D");
  await expect(shapes(page).locator(".location .name")).toHaveText(["Off", "On", "Off2", "On2"]);
  await lab.keys("c");
  await lab.keys("ControlOrMeta+Z", "ControlOrMeta+Z");
  expect((await lab.saved()).templates).toEqual([template]);

  await tab(page, "P").focus();
  await lab.keys("ArrowLeft");
  await field(page, "System").fill("system P, Lost;");
  await expect(page.locator(".underline-error")).toHaveText("Lost");
  await expectAccessible(page);
  await tab(page, "P").click();
  await lab.button("Undo").click();
  await expect(field(page, "System")).toHaveText("system P;");
  await lab.button("Help").click();
  await expect(page.getByRole("dialog")).toContainText("Committed");
});

test("a file without coordinates is laid out, and its edges can be bent", async ({ lab, page }) => {
  const edge = (from, to, guard) =>
    `<transition><source ref="${from}"/><target ref="${to}"/><label kind="guard">x &gt; ${guard}</label></transition>`;
  const locations = [..."ABC"].map((id) => `<location id="${id}"><name>${id}</name></location>`);
  const edges = ["AB", "AB", "BA", "BC", "CC", "CC", "CC"].map(([from, to], i) => edge(from, to, 100 + i));
  const template = `<template><name>T</name>${locations.join("")}<init ref="A"/>${edges.join("")}</template>`;
  await lab.open(`<nta><declaration>clock x;</declaration>${template}<system>system T;</system></nta>`, "bare.xml");
  await expect(shapes(page).locator(".disc")).toHaveCount(3);
  const saved = async () => (await lab.saved()).templates[0];
  await expect.poll(async () => (await saved()).locations[2].x).toBeDefined();
  expect(await overlaps(page)).toEqual([]);

  const [b, c] = [await location(page, "B"), await location(page, "C")];
  const middle = { x: (b.x + c.x) / 2, y: (b.y + c.y) / 2 };
  const aside = { x: middle.x + (b.y - c.y) / 3, y: middle.y + (c.x - b.x) / 3 };
  await lab.drag(middle, aside);
  expect((await saved()).edges[3].nails).toHaveLength(1);
  await lab.drag(aside, middle);
  expect((await saved()).edges[3].nails).toBeUndefined();
});

test("the gallery's timed models are drawn with nothing covered", async ({ lab, page }) => {
  for (let i = 0; i < 4; i++) {
    await lab.button("Examples").click();
    await lab.button("Real time").click();
    const card = page.getByRole("dialog").locator(".card").nth(i);
    await expect(card.locator("circle")).not.toHaveCount(0);
    const title = await card.locator("strong").textContent();
    await card.click();
    await expect(field(page, "Title")).toHaveValue(title);
    const tabs = page.getByRole("tablist", { name: "Part of the model" }).getByRole("tab");
    await expect(shapes(page).locator(".disc")).not.toHaveCount(0);
    for (const one of (await tabs.all()).slice(1)) {
      await one.click();
      await expect.poll(() => overlaps(page)).toEqual([]);
    }
  }
});

test("Tab replaces a field's text, a comment is shown and saved, and a location without a name has its number", async ({
  lab,
  page,
}) => {
  await startDrawing(lab);
  const edit = async (name, ...texts) => {
    const { x, y } = await location(page, name);
    await page.mouse.dblclick(x, y);
    await typeFields(page, ...texts);
  };
  await edit("L0", "On", "x <= 1", "<b> =cmd $x_");
  await edit("On", "On", "x <= 2");
  await expect(shapes(page).locator(".block text")).toHaveText(["x ≤ 2", "<b> =cmd $x_"]);
  expect(await savedAsXml(lab)).toMatch(/kind="comments"[^>]*>&lt;b&gt; =cmd \$x_</);

  await page.getByRole("application", { name: "Drawing of P" }).focus();
  await lab.keys("Enter", "Delete", "Tab", "Tab", "Delete", "Enter");
  await expect(shapes(page).locator(".location")).toHaveText("#1");
  const [saved] = (await lab.saved()).templates[0].locations;
  expect([saved.invariant, "comment" in saved]).toEqual(["x <= 2", false]);
  await lab.button("Simulate").click();
  await expect(page.getByRole("region", { name: "Processes" })).toContainText("P #1");
});

test("the bar above the drawing is one line in a narrow window", async ({ lab, page }) => {
  await page.setViewportSize({ width: 900, height: 720 });
  await lab.button("Examples").click();
  await lab.button("Real time").click();
  await page.getByText("Train, gate and controller").click();
  await expect(tab(page, "Controller")).toBeInViewport({ ratio: 1 });
  const [add, redo] = [await lab.button("Add a template").boundingBox(), await lab.button("Redo").boundingBox()];
  expect(redo.y).toBe(add.y);
});
