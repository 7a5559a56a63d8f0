import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";

const sentence = (page) => page.getByRole("status", { name: "What happened" });
const panel = (page, name) => page.getByRole("region", { name, exact: true });
const graph = (page) => panel(page, "Implication graph");
const decisions = (page) => page.getByRole("textbox", { name: "Decisions" });
const expectAccessible = async (page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

async function open(page, example) {
  await page.getByRole("tab", { name: "SAT lab" }).click();
  await page.getByRole("group", { name: "Topic" }).getByRole("button", { name: "CDCL" }).click();
  await page.getByRole("combobox", { name: "Example" }).selectOption(example);
  await expect(sentence(page)).toContainText("Nothing is assigned yet");
}

/** Each edge with the label that lies on it. */
const edgesOf = (page) =>
  graph(page).evaluate((area) => {
    const text = (id) => area.querySelector(`[data-node="${id}"] text`).textContent;
    const labels = [...area.querySelectorAll("text.label")].map((label) => ({ label, at: label.getBBox() }));
    return [...area.querySelectorAll("[data-edge]")].map((edge) => {
      const points = [...edge.querySelector("polyline").points];
      const distance = ({ at }) =>
        Math.min(...points.map(({ x, y }) => Math.hypot(at.x + at.width / 2 - x, at.y + at.height / 2 - y)));
      const [from, to] = edge.dataset.edge.split(" ").map(text);
      return `${from} ${labels.toSorted((a, b) => distance(a) - distance(b))[0].label.textContent} ${to}`;
    });
  });

/** The nodes that the line of a cut encloses, as it is drawn. */
const within = (page, name) =>
  graph(page)
    .locator(`[data-cut="${name}"] path`)
    .evaluate((path) =>
      [...path.ownerSVGElement.querySelectorAll("[data-node]")]
        .filter((node) => path.isPointInFill(new DOMPoint().matrixTransform(node.transform.baseVal[0].matrix)))
        .map((node) => node.querySelector("text").textContent),
    );

test("the course's nine clauses give its graph, its three cuts, its learned clause and its backjump", async ({
  lab,
  page,
}) => {
  await open(page, "nine");
  await expect(decisions(page)).toHaveValue("¬A9, ¬A10, ¬A11, A12, A13, A1");
  await lab.button("Next conflict").click();
  await expect(sentence(page)).toHaveText("Conflict: c6 has only false literals.");
  await expect(graph(page).locator(".vertex")).toHaveText(
    "¬A9@1 ¬A10@2 ¬A11@3 A12@4 A13@5 A1@6 A2@6 A3@6 A4@6 A5@6 A6@6 ⊥".split(" "),
  );
  await expect(graph(page).locator(".vertex.square")).toHaveText("¬A9@1 ¬A10@2 ¬A11@3 A12@4 A13@5 A1@6".split(" "));
  expect((await edgesOf(page)).join(", ")).toBe(
    "A1 c1 A2, A1 c2 A3, ¬A9 c2 A3, A2 c3 A4, A3 c3 A4, A4 c4 A5, ¬A10 c4 A5, A4 c5 A6, ¬A11 c5 A6, A5 c6 ⊥, A6 c6 ⊥",
  );
  await expect(panel(page, "Clauses").getByRole("row").nth(5)).toContainText("conflicting, watched by ¬A₅ and ¬A₆");
  await expectAccessible(page);

  await lab.button("Next step").click();
  expect(await within(page, "")).toEqual(["A6", "⊥"]);
  await lab.button("Next step").click();
  await lab.button("Next step").click();
  await expect(sentence(page)).toContainText("A4 is the first UIP");
  await expect(panel(page, "Conflict analysis").locator("th, td")).toHaveText(
    [
      ["c6", "¬A5 ∨ ¬A6"],
      ["c5", "¬A4 ∨ A6 ∨ A11"],
      ["on A6", "A11 ∨ ¬A4 ∨ ¬A5"],
      ["c4", "¬A4 ∨ A5 ∨ A10"],
      ["on A5", "A10 ∨ A11 ∨ ¬A4"],
      ["1st UIP", "A10 ∨ A11 ∨ ¬A4"],
      ["last UIP", "A9 ∨ A10 ∨ A11 ∨ ¬A1"],
      ["decision", "A9 ∨ A10 ∨ A11 ∨ ¬A1"],
    ].flat(),
  );
  expect(await within(page, "1st UIP")).toEqual(["A5", "A6", "⊥"]);
  expect(await within(page, "last UIP = decision")).toEqual(["A2", "A3", "A4", "A5", "A6", "⊥"]);
  await expectAccessible(page);

  await lab.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), lab.button("Download").click()]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/stroke-dasharray[^]*>1st UIP<[^]*>last UIP = decision</);
  await page.keyboard.press("Escape");

  await lab.button("Next step").click();
  await expect(sentence(page)).toContainText("Learn c10: A10 ∨ A11 ∨ ¬A4. Jump back from level 6 to level 3");
  await expect(panel(page, "Activity").locator(".bumped button:first-child")).toHaveText([
    "A4",
    "A5",
    "A6",
    "A10",
    "A11",
  ]);
  await lab.button("Next step").click();
  await expect(page.getByRole("list", { name: "Level 3" }).getByRole("listitem")).toHaveText(["¬A11", "¬A4 by c10"]);
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("φ is satisfiable.");
});

test("the student predicts the clause, and changes an earlier decision", async ({ lab, page }) => {
  await open(page, "nine");
  await page.getByRole("checkbox", { name: "Predict" }).check();
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("Which clause will be learned?");
  const clause = page.getByRole("textbox", { name: "Your clause" });
  for (const [text, feedback] of [
    ["!A4 | A10", "Not implied. A path from ¬A11 reaches the conflict"],
    ["-2 -3 10 11", "but not asserting: ¬A2, ¬A3 are of the present level"],
    ["A9 A10 A11 ~A1", "That is the last UIP’s cut."],
    ["B", "There is no variable “B”."],
  ]) {
    await clause.fill(text);
    await clause.press("Enter");
    await expect(sentence(page)).toContainText(feedback);
  }
  await clause.clear();
  for (const node of [-10, -11, 4]) await graph(page).locator(`[data-node="${node}"]`).click();
  await expect(clause).toHaveValue("A10 ∨ A11 ∨ ¬A4");
  await lab.button("Check clause").click();
  await expect(sentence(page)).toContainText("Right: that is the first-UIP clause.");
  await expectAccessible(page);
  await lab.button("Show analysis").click();
  await expect(panel(page, "Conflict analysis")).toBeVisible();

  await lab.button("Go back to before the decision ¬A₁₁").click();
  await lab.button("Decide A₄").click();
  await expect(sentence(page)).toContainText("Decide A4. That opens level 3.");
  expect((await lab.saved()).satLab.cdcl).toEqual({ decisions: "¬A9, ¬A10, A4", predict: true });
});

test("a longer run restarts on request, and is stepped to its answer", async ({ lab, page }) => {
  await open(page, "pigeonhole");
  await page.getByRole("combobox", { name: "Holes" }).selectOption("4");
  await page.getByRole("combobox", { name: "Restarts" }).selectOption("2");
  await expect(page.locator(".cdcl")).toHaveAttribute("aria-busy", "false");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("φ is unsatisfiable.");
  await expect(graph(page)).toContainText(/\d+ restarts/);
  await lab.button("Previous conflict").click();
  await expect(sentence(page)).toContainText("At level 0 there is no decision to take back.");
  await lab.button("First step").click();
  await expect(sentence(page)).toContainText("Nothing is assigned yet");
  await expect(page.locator(".cdcl h3")).toHaveText(["Trail", "Clauses", "Click to decide", "Implication graph"]);
});

test("a dense graph is cut down to what the analysis touches, unless it has all the room", async ({ lab, page }) => {
  await open(page, "pigeonhole");
  await page.getByRole("combobox", { name: "Holes" }).selectOption("4");
  await expect(panel(page, "Clauses").getByRole("row")).toHaveCount(45);
  await lab.button("Next conflict").click();
  await expect(graph(page).locator("[data-node]")).toHaveCount(21);
  await expect(graph(page).locator("text.label")).toHaveCount(0);
  await lab.button("Next step").click();
  await expect(graph(page).getByRole("heading")).toHaveText("Near the conflict");
  expect(await graph(page).locator("[data-node]").count()).toBeLessThan(12);
  await lab.button("Give the graph all the room").click();
  await expect(graph(page).locator("[data-node]")).toHaveCount(21);
});
