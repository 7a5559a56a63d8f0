import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";

const sentence = (page) => page.getByRole("status", { name: "What happened" });
const panel = (page, name) => page.getByRole("region", { name, exact: true });
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const menu = (page, name) => page.getByRole("combobox", { name, exact: true });
const openLab = (page) => page.getByRole("tab", { name: "SAT lab" }).click();
const lesson = (page, name) =>
  page.getByRole("navigation", { name: "Lessons" }).getByRole("button", { name, exact: true }).click();
const expectAccessible = async (page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

test("each lesson on the formula steps to its end, and is accessible there", async ({ lab, page }) => {
  await openLab(page);
  await expect(sentence(page)).toContainText("φ ∧ ¬ψ is unsatisfiable, so φ entails ψ.");
  await expectAccessible(page);
  for (const [name, end] of [
    ["Tree and graph", "The tree has 19 nodes and the graph has 13."],
    ["NNF", "Only ∧ and ∨ are left"],
    ["CNF", "15 clauses with 3 labels"],
  ]) {
    await lesson(page, name);
    await lab.button("Last step").click();
    await expect(sentence(page)).toContainText(end);
    await expectAccessible(page);
  }
  await lab.button("Export").click();
  await expect(page.getByRole("img", { name: "Preview: Formula" })).toBeVisible();
});

test("a typed question gets a placed error, then a countermodel, and goes on to the BDD lab", async ({ lab, page }) => {
  await openLab(page);
  await menu(page, "Question").selectOption("equivalent");
  await box(page, "Formula φ").fill("f & G g");
  await expect(page.getByText(/Column 5: .*no temporal/)).toBeVisible();
  await box(page, "Formula φ").fill("f <- G");
  await box(page, "Formula ψ").fill("f");
  await expect(panel(page, "Verdict")).toContainText("The countermodel makes φ true and ψ false.");
  await expect(panel(page, "Countermodel").getByRole("listitem")).toHaveText(["¬f", "¬G"]);
  await lab.button("Take it to the BDD lab").click();
  await expect(box(page, "Function f5")).toHaveValue("G → f'");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("↔");
});

test("distribution on a long parity says its size and offers labelling; queens get a board", async ({ lab, page }) => {
  await openLab(page);
  await menu(page, "Example").selectOption("parity");
  await lesson(page, "CNF");
  await page.getByRole("button", { name: /^Distribution/ }).click();
  await expect(panel(page, "Clauses")).toContainText("Distribution would give 8,388,608 clauses.");
  await lab.button("Use Tseitin’s labelling").click();
  await expect(sentence(page)).toContainText("gives way to a new variable");
  await lesson(page, "Answer");
  await menu(page, "Example").selectOption("queens");
  await expect(page.getByRole("img", { name: /columns (2, 4, 1, 3|3, 1, 4, 2)\./ })).toBeVisible();
  await expectAccessible(page);
  await menu(page, "Queens").selectOption("3");
  await expect(sentence(page)).toContainText("φ is unsatisfiable.");
});

test("an opened .cnf goes to the lab and keeps the model, and a broken one changes nothing", async ({ lab, page }) => {
  await lab.open("p cnf 2 2\r\n1 x 0\r\n", "bad.cnf");
  await expect(lab.alert).toContainText("Line 2, column 3");
  await expect(lab.formula).toBeVisible();
  await lab.open("\ufeffc two\r\np cnf 2 2\r\n1 2 0\r\n-1 0\r\n", "two.cnf");
  await expect(panel(page, "Model").getByRole("listitem")).toHaveText(["¬A1", "A2"]);
  const { states, view, satLab } = await lab.saved();
  expect([states.length, view, satLab.input.dimacs]).toEqual([7, "sat-lab", "c two\np cnf 2 2\n1 2 0\n-1 0\n"]);
});

test("the Check view's model comes over as one step", async ({ lab, page }) => {
  await lab.check("AG !close");
  await openLab(page);
  await menu(page, "Example").selectOption("bmc");
  await expect(panel(page, "Model").getByText("close′", { exact: true }).first()).toBeVisible();
});

test("the frozen sample opens on its lesson, and a point of its phase transition opens a formula", async ({
  lab,
  page,
}) => {
  await lab.open(readFileSync("test/formats/samples/version-1.sat-lab.kripke.json", "utf8"));
  await expect(page.getByRole("button", { name: /^Labelling by polarity/ })).toHaveAttribute("aria-pressed", "true");
  await lesson(page, "Phase transition");
  await expect(page.getByText("100 of 100 formulas a point")).toBeVisible({ timeout: 30_000 });
  await expectAccessible(page);
  await lab.button("Last step").click();
  await lab.button("Open that formula").click();
  await expect(sentence(page)).toContainText("φ is unsatisfiable. The solver had 140 clauses over 20 variables");
});

test("Answer's buttons lead on, and a lesson with nothing to show offers an example", async ({ lab, page }) => {
  await openLab(page);
  await panel(page, "Verdict").getByRole("button", { name: "Proof", exact: true }).click();
  await expect(panel(page, "Refutation")).toBeVisible();
  await lesson(page, "All models");
  await lab.button("Try “Pigeons that fit”").click();
  await expect(panel(page, "Count")).toContainText("6 models");
  for (const [name, shown] of [
    ["CDCL", "Implication graph"],
    ["All models", "Enumeration"],
  ]) {
    await lesson(page, "Formula");
    await panel(page, "Verdict").getByRole("button", { name, exact: true }).click();
    await expect(panel(page, shown)).toBeVisible();
  }
});

test("a lesson's table is exported, and names stay text", async ({ lab, page }) => {
  await openLab(page);
  await menu(page, "Question").selectOption("satisfiable");
  await box(page, "Formula φ").fill('"<b>" & !"=cmd"');
  await expect(panel(page, "Model").getByRole("listitem")).toHaveText(["<b>", "¬=cmd"]);
  await lab.button("Export").click();
  await lab.button("Model as CSV").click();
  const [download] = await Promise.all([page.waitForEvent("download"), lab.button("Download").click()]);
  expect(readFileSync(await download.path(), "utf8")).toContain(`"<b>",1\r\n"'=cmd",0`);
});

test("Present keeps a list's current row in sight, and its keys step", async ({ lab, page }) => {
  await openLab(page);
  await lesson(page, "Methods");
  await page.getByRole("slider", { name: "Step" }).fill("15");
  await lab.button("Present").click();
  await expect(lab.button("On")).toBeVisible();
  await expect(page.locator("tr[aria-current=true]")).toBeInViewport();
  await lab.keys("ArrowRight");
  await expect(sentence(page)).toContainText("Under {A1, A2, A3, A4}");
});
