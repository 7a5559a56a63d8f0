import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./lab.js";

const sentence = (page) => page.getByRole("status", { name: "What happened" });
const panel = (page, name) => page.getByRole("region", { name, exact: true });
const lesson = (page, name) =>
  page.getByRole("navigation", { name: "Lessons" }).getByRole("button", { name, exact: true }).click();
const expectAccessible = async (page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

async function begin(page, example, name) {
  await page.getByRole("tab", { name: "SAT lab" }).click();
  await page.getByRole("combobox", { name: "Example" }).selectOption(example);
  await lesson(page, "Beyond");
  await lesson(page, name);
}

test("a WCNF file opens on MaxSAT, where a weight can be changed", async ({ lab, page }) => {
  await lab.open("3 1 0\n2 -1 0\n", "wishes.wcnf");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("the least penalty is 2");
  await page.getByRole("textbox", { name: "Weight of clause 2" }).fill("hard");
  await page.keyboard.press("Enter");
  await expect(sentence(page)).toContainText("1 hard clause must hold");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("the least penalty is 3");
  await expectAccessible(page);
});

test("an incremental script runs from a file, or as it is typed", async ({ lab, page }) => {
  await lab.open(readFileSync("test/formats/samples/blocks.icnf", "utf8"), "blocks.icnf");
  await page.getByRole("slider", { name: "Step" }).fill("3");
  await expect(sentence(page)).toContainText("The failed assumptions are {¬A3}");
  await expectAccessible(page);
  await page.getByRole("combobox", { name: "Example" }).selectOption("nine");
  await lab.button("Edit the script").click();
  await page.getByRole("textbox", { name: "Script" }).fill("solve A1 !A2 A8");
  await lab.button("Run").click();
  await expect(panel(page, "Script")).toContainText("add 9 clauses");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("The failed assumptions are {A1, ¬A2}");
});

test("a core is made of conjuncts, and the proof ends in ⊥", async ({ lab, page }) => {
  await begin(page, "alibis", "Core");
  await expect(sentence(page)).toContainText("Each conjunct");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("A minimal core has");
  await expectAccessible(page);
  await lesson(page, "Proof");
  await expect(sentence(page)).toContainText("The solver’s refutation");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("resolve to ⊥");
});

test("models are counted, and projected", async ({ lab, page }) => {
  await begin(page, "pairs", "All models");
  await expect(panel(page, "Count")).toContainText("37 models");
  await panel(page, "Count").getByRole("checkbox").first().uncheck();
  await expect(panel(page, "Count")).toContainText("23 models");
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("that is all: 23 models");
  await expectAccessible(page);
});

test("preprocessing draws the equivalent literals, and carries a model back", async ({ lab, page }) => {
  await begin(page, "untidy", "Preprocessing");
  for (const rule of ["Units", "Pure literals", "Subsumption", "Self-subsumption"])
    await page.getByRole("checkbox", { name: rule, exact: true }).uncheck();
  await page.getByRole("slider", { name: "Step" }).fill("2");
  await expect(sentence(page)).toContainText("{A1, A2, A3} strongly connected");
  await expect(panel(page, "Implication graph").locator(".edge")).toHaveCount(6);
  await expectAccessible(page);
  await lab.button("Last step").click();
  await expect(panel(page, "The model, carried back")).toContainText("The input has the model");
});

test("a saved document brings back each lesson's choices", async ({ lab, page }) => {
  await lab.open(readFileSync("test/formats/samples/version-1.sat-lab-beyond.kripke.json", "utf8"));
  await lab.button("Last step").click();
  await expect(sentence(page)).toContainText("the least penalty is 4");
  await lesson(page, "Assumptions");
  await expect(panel(page, "Script")).toContainText("solve {b}");
  await lesson(page, "Core");
  await expect(sentence(page)).toContainText("Each clause");
  await lesson(page, "All models");
  await expect(panel(page, "Count")).toContainText("On 1 of the 2 variables");
  await lesson(page, "Preprocessing");
  await expect(page.getByRole("checkbox", { name: "Units" })).not.toBeChecked();
});
