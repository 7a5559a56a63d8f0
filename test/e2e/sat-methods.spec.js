import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";

const FOUR = "(A1 | A2) & (A1 | !A2) & (!A1 | A2) & (!A1 | !A2)";

const sentence = (page) => page.getByRole("status", { name: "What happened" });
const panel = (page, name) => page.getByRole("region", { name, exact: true });
const lesson = (page, name) =>
  page.getByRole("navigation", { name: "Lessons" }).getByRole("button", { name, exact: true }).click();

async function open(page, formula, name) {
  await page.getByRole("tab", { name: "SAT lab" }).click();
  await page.getByRole("combobox", { name: "Question" }).selectOption("satisfiable");
  await page.getByRole("textbox", { name: "Formula φ" }).fill(formula);
  await lesson(page, "Methods");
  await lesson(page, name);
}

test("each method steps to the answer, and is accessible", async ({ lab, page }) => {
  await open(page, FOUR, "Truth table");
  for (const name of ["Truth table", "Resolution", "Davis-Putnam", "Tableau", "DPLL"]) {
    await lesson(page, name);
    await expect(page.getByRole("heading", { level: 2, name })).toBeVisible();
    await lab.button("Next step").click();
    expect((await new AxeBuilder({ page }).include(".lesson").analyze()).violations).toEqual([]);
    await lab.button("Last step").click();
    await expect(sentence(page)).toContainText("φ is unsatisfiable.");
  }
});

test("the student resolves two clauses, and is warned of two clashes", async ({ lab, page }) => {
  await open(page, FOUR, "Resolution");
  const clause = (n) =>
    panel(page, "Clauses")
      .getByRole("button")
      .nth(n - 1);
  await clause(1).click();
  await clause(4).click();
  await expect(sentence(page)).toContainText("which is valid, so no clause is produced");
  await clause(2).click();
  await clause(4).click();
  await expect(sentence(page)).toContainText("Your step: c2 and c4 clash on A1, and give ¬A2.");
  await lab.button("Last step").click();
  await expect(panel(page, "Refutation").locator(".vertex").last()).toHaveText("⊥");
  expect((await lab.saved()).satLab.resolution).toEqual({ picked: [[1, 3]] });
});

test("saved resolution steps come back, end with the input, and return with undo", async ({ lab, page }) => {
  await lab.open(readFileSync("test/formats/samples/version-1.sat-lab-resolution.kripke.json", "utf8"));
  await lab.button("Next step").click();
  await expect(sentence(page)).toContainText("Your step: c2 and c4 clash on A1");
  await page.getByRole("combobox", { name: "Question" }).selectOption("valid");
  await expect(lab.button("Forget my choices")).toBeHidden();
  await lab.button("Last step").click();
  await lab.keys("ControlOrMeta+Z");
  await expect(lab.button("Forget my choices")).toBeVisible();
});

test("the student chooses DPLL's split and Davis-Putnam's variable", async ({ lab, page }) => {
  await open(page, FOUR, "DPLL");
  await lab.button("Next step").click();
  await panel(page, "Scores").getByRole("button").last().click();
  await expect(sentence(page)).toContainText("Split on ¬A2, as you chose.");
  await lesson(page, "Davis-Putnam");
  await expect(sentence(page)).toContainText("drops one variable");
  await lab.button("Next step").click();
  await panel(page, "Variables").getByRole("button").last().click();
  await expect(sentence(page)).toContainText("You select A2.");
});

test("a truth table is exported, and one that is too large offers DPLL", async ({ lab, page }) => {
  await open(page, "a -> b", "Truth table");
  await expect(sentence(page)).toContainText("4 rows");
  await lab.button("Next model").press("Shift+E");
  await expect(page.getByRole("textbox", { name: "Source" })).toHaveValue(/\\varphi += a \\rightarrow +b\$/);
  await lab.button("Truth table as CSV").click();
  await expect(page.getByRole("textbox", { name: "Source" })).toHaveValue(/0,0,1\s+0,1,1\s+1,0,0\s+1,1,1/);
  await page.keyboard.press("Escape");
  await page
    .getByRole("textbox", { name: "Formula φ" })
    .fill(Array.from({ length: 40 }, (_, i) => `x${i}`).join(" | "));
  await lab.button("Go to DPLL").click();
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("φ is satisfiable.");
});
