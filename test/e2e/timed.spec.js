import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";

/** A sender that calls between 2 and 3, and a receiver that then is busy for at most 1.5. */
const model = (fields = {}) => ({
  kind: "timed",
  declarations: "chan call;",
  templates: [
    {
      name: "Sender",
      declarations: "clock x;",
      locations: [
        { id: "a", name: "ready", initial: true, invariant: "x <= 3", x: 0, y: 0 },
        { id: "b", name: "sent", x: 150, y: 0 },
      ],
      edges: [{ from: "a", to: "b", guard: "x >= 2", sync: "call!" }],
    },
    {
      name: "Receiver",
      declarations: "clock y;",
      locations: [
        { id: "a", name: "idle", initial: true, x: 0, y: 0 },
        { id: "b", name: "busy", invariant: "y <= 1.5", x: 150, y: 0 },
        { id: "c", name: "done", x: 300, y: 0 },
      ],
      edges: [
        { from: "a", to: "b", sync: "call?", update: "y = 0" },
        { from: "b", to: "c", guard: "y >= 1" },
      ],
    },
  ],
  system: "system Sender, Receiver;",
  queries: [
    { formula: "E<> Receiver.done and Sender.x <= 3", comment: "At the earliest" },
    { formula: "Sender.sent --> Receiver.done", comment: "" },
  ],
  ...fields,
});

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id} at ${nodes[0].html}`)).toEqual([]);
}

async function downloaded(lab) {
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.button("Download").click()]);
  return readFileSync(await download.path(), "utf8");
}

test("an opened network is checked, and its run is stepped, exported and presented", async ({ lab, page }) => {
  await lab.open(model());
  await expect(lab.verdict).toHaveText(/^Holds\. A witness was found after exploring \d+ zones/);
  await expect(page.getByRole("region", { name: "Queries" }).getByRole("img", { name: "Holds" })).toHaveCount(2);
  await expect(lab.dock).toContainText("Step 4 of 4, time 3. Receiver: busy → done.");
  await expectAccessible(page);

  await page.getByRole("slider", { name: "Timeline" }).focus();
  await lab.keys("Home", "ArrowRight", "ArrowRight");
  await expect(lab.dock).toContainText("Step 2 of 4, time 2. Sender: ready → sent, Receiver: idle → busy, on call.");
  await expect(page.getByRole("region", { name: "Processes" })).toContainText(/sent.*x = 2.*busy.*y = 0/);

  await lab.button("Export").click();
  await lab.button("Timeline").click();
  expect(await downloaded(lab)).toContain(">call</text>");
  await lab.button("Run as CSV").click();
  expect(await downloaded(lab)).toContain('\r\n3,3,1,,"sent","busy",3,1,\r\n');
  await lab.button("Close").click();

  await lab.button("Present").click();
  await expect(lab.button("Stop presenting")).toBeVisible();
  await expect(lab.formula).toHaveCount(0);
  await expect(lab.verdict).toHaveText("Does it hold?");
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Templates" }).getByRole("img")).toHaveCount(2);
  await expectAccessible(page);
  await lab.keys("PageDown");
  await expect(lab.verdict).toHaveText(/^Holds\. A witness/);
  await lab.keys("PageDown");
  await expect(lab.dock).toContainText("Step 3 of 4, time 3. A delay of 1.");
  await lab.keys("PageDown", "PageDown");
  await expect(page.getByRole("heading", { name: "Sender.sent --> Receiver.done" })).toBeVisible();
  await expect(lab.verdict).toHaveText("Does it hold?");
  await lab.keys("h");
  await expect(lab.verdict).toHaveText(/^Holds\. There is no counterexample/);
  await expect(page.getByRole("region", { name: "Templates" })).toBeVisible();
  await lab.keys("[");
  await expect(lab.verdict).toHaveText(/^Holds\. A witness/);
});

test("a link to a network opens in a frame", async ({ lab, page, site }) => {
  await lab.open(model());
  await expect(lab.verdict).toHaveText(/^Holds/);
  await lab.button("Share").click();
  const link = page.getByRole("dialog").getByRole("textbox").first();
  await expect(link).toHaveValue(/#/);
  await page.setViewportSize({ width: 760, height: 560 });
  await page.goto(`${site}?embed${new URL(await link.inputValue()).hash}`);
  await expect(lab.verdict).toHaveText(/^Holds/);
  await expect(page.getByRole("button", { name: "Receiver done" }).last()).toBeInViewport();
});

test("queries are completed, added, edited and removed, and the engine is chosen", async ({ lab, page }) => {
  await lab.open(model({ queries: [] }));
  await expect(lab.verdict).toHaveText(/^Not checked/);
  await lab.check("A[] not Receiver.bussy");
  await expect(lab.verdict).toHaveText(/^Unknown\. The query/);
  await lab.formula.fill("A[] not Receiver.");
  await lab.keys("b");
  await page.getByRole("option", { name: "busy" }).click();
  await lab.keys("Enter");
  await expect(lab.verdict).toHaveText(/^Fails\. A counterexample/);

  await page.getByRole("textbox", { name: "Comment" }).fill("Never early");
  await lab.button("Edit A[] not Receiver.busy").click();
  await lab.check("A[] Receiver.busy imply Sender.x > 2");
  await lab.button("Engine").click();
  await page.getByRole("radio", { name: /^BMC/ }).check();
  await expectAccessible(page);
  await lab.button("SMT-LIB").click();
  await expect(page.getByRole("textbox", { name: "SMT-LIB" })).toHaveValue(/\(check-sat\)/);
  await lab.button("Close").click();
  await expect(lab.verdict).toHaveText("Fails. BMC found a counterexample of 2 steps.");
  expect(await lab.saved()).toMatchObject({
    queries: [{ formula: "A[] Receiver.busy imply Sender.x > 2", comment: "Never early" }],
    engine: { name: "bmc" },
  });

  await lab.button("Remove A[] Receiver.busy imply Sender.x > 2").click();
  await expect(lab.verdict).toHaveText(/^Not checked/);
});

test("the simulator waits exact amounts, says why time cannot pass, and explains a deadlock", async ({ lab, page }) => {
  await lab.open(model());
  await expect(lab.verdict).toHaveText(/^Holds/);
  await lab.button("Simulate").click();
  const choices = page.getByRole("group", { name: "Possible actions" });
  const wait = async (amount) => {
    await page.getByRole("textbox", { name: "Time to wait" }).fill(amount);
    await lab.keys("Enter");
  };
  await expect(choices).toContainText("2 ≤ delay ≤ 3");
  await wait("7/3");
  await expect(choices).toContainText("delay ≤ 2/3");
  await wait("0.7");
  await expect(lab.dock).toContainText("The invariant of Sender.ready lets at most 2/3 pass.");
  await choices.getByRole("button").click();
  await expect(choices).toContainText("busy → done");
  await expectAccessible(page);
  await lab.button("Random step").click();
  await expect(lab.dock).toContainText("time 10/3");
  await expect(choices).toContainText("Deadlock.");
  await lab.button("Take back a step").click();
  await expect(choices).toContainText("busy → done");
});

test("a slow check blocks nothing and can be cancelled, and an error in the model is linked", async ({ lab, page }) => {
  const counter = {
    name: "Counter",
    parameters: "const int[1, 6] i",
    declarations: "int[0, 999] n;",
    locations: [{ id: "a", name: "on", initial: true, x: 0, y: 0 }],
    edges: [{ from: "a", to: "a", update: "n = (n + 1) % 1000" }],
  };
  const queries = ["A[] not deadlock", "A[] Counter(1).on", "E<> Counter(2).n == 1"].map((formula) => ({ formula }));
  await lab.open(model({ templates: [counter], system: "system Counter;", queries, engine: { name: "zones" } }));
  await expect(page.getByRole("progressbar")).toContainText("zones explored");
  const holding = page.getByRole("region", { name: "Queries" }).getByRole("button", { name: /^Holds/ });
  await expect(holding).toHaveText(["E<> Counter(2).n == 1"]);
  await lab.button("Simulate").click();
  await expect(page.getByRole("group", { name: "Possible actions" }).getByRole("button")).toHaveCount(6);
  await lab.button("Cancel").click();
  await expect(lab.verdict).toHaveText(/^Unknown\. The check was cancelled/);

  await lab.open(model({ system: "system Sender, Reciever;" }));
  await expect(lab.verdict).toHaveText("Unknown. The model has 1 error.");
  await lab.button("Show where").click();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe("Reciever");
});

test("a part of an UPPAAL file that is not supported is refused, and no query is answered", async ({ lab, page }) => {
  const kettle = readFileSync(new URL("../formats/samples/kettle.xml", import.meta.url), "utf8");
  const problems = page.getByRole("list", { name: "Problems" });
  for (const [old, added, refused] of [
    ['color="#ff0000"', 'controllable="false"', "Uncontrollable edges"],
    ["<committed/>", '<label kind="exponentialrate">2</label><committed/>', "Exponential rates"],
    ["<init", '<branchpoint id="id9" x="250" y="100"/><init', "Branchpoints"],
    ["<declaration>clock", "<prize/><declaration>clock", "of the kind “prize”"],
    ["<system>", "<lsc><name>Chart</name></lsc><system>", "Live sequence charts"],
  ]) {
    await lab.open(kettle.replace(old, added), "kettle.xml");
    await expect(problems).toContainText(refused);
    await expect(lab.verdict).toHaveText("Unknown. The model has 1 error.");
  }
  await lab.open(kettle, "kettle.xml");
  await expect(lab.verdict).toHaveText(/^Holds\./);
});
