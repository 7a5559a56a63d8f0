// Remakes the pictures in images/ from the built page: npm run screenshots [-- NAME...]
import { chromium } from "@playwright/test";
import { launchOptions, servePage } from "../test/e2e/browser.js";

const site = await servePage();
const browser = await chromium.launch(launchOptions());

const SMALL = { deviceScaleFactor: 0.625 };

async function shoot(name, colorScheme, prepare, { query = "", ...screen } = {}) {
  if (process.argv.length > 2 && !process.argv.includes(name)) return;
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    deviceScaleFactor: 1.5,
    colorScheme,
    ...screen,
  });
  await page.goto(site.url + query);
  await page.getByText("Fails in s1").waitFor();
  await prepare?.(page);
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function press(page, ...buttons) {
  for (const name of buttons) await page.getByRole("button", { name, exact: true }).click();
}

async function presentFixpoint(page) {
  await press(page, "Present", "On", "On", "On", "On", "On");
  await page.getByText("s6 joined").waitFor();
}

async function presentApply(page) {
  await page.getByRole("tab", { name: "BDD lab" }).click();
  await press(page, "Apply");
  await page.getByRole("region", { name: "Call tree" }).waitFor();
  await page.getByRole("slider", { name: "Step" }).fill("14");
  await press(page, "Present", "On");
}

async function cutAtFirstUip(page) {
  await page.getByRole("tab", { name: "SAT lab" }).click();
  await page.getByRole("combobox", { name: "Example" }).selectOption("nine");
  await press(page, "CDCL", "Next conflict", "Next step", "Next step", "Next step");
  await page.getByText("is the first UIP").waitFor();
  await page.mouse.move(0, 0);
}

async function makeExercise(page) {
  await press(page, "Share", "Make an exercise…");
  await page.getByLabel("Its formula").fill("EG !heat");
  await page.getByRole("button", { name: "Copy link", disabled: false }).waitFor();
}

try {
  await shoot("present", "light", presentFixpoint, SMALL);
  await shoot("present-lab", "light", presentApply, SMALL);
  await shoot("exercise", "light", makeExercise, SMALL);
  await shoot("embed", "light", undefined, {
    query: "?embed",
    viewport: { width: 760, height: 560 },
    deviceScaleFactor: 1,
  });
  await shoot("check", "light");
  await shoot("sat-lab", "light", cutAtFirstUip);
  await shoot("smv", "light", async (page) => {
    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByRole("button", { name: "SMV programs" }).click();
    await page.getByText("Semaphore", { exact: true }).click();
    await page.getByRole("treeitem", { name: /^AF/ }).click();
    await page.getByRole("button", { name: "Trace" }).click();
  });
  await shoot("product", "light", async (page) => {
    await page.getByRole("textbox", { name: "Formula" }).fill("F G !start");
    await press(page, "Check", "Fixpoint", "Show the automata", "4 Accepting cycle");
    await page.locator(".on-trace").first().waitFor();
  });
  await shoot("timed", "light", async (page) => {
    await press(page, "Examples", "Real time");
    await page.getByText("Fischer's protocol, broken").click();
    await page.getByRole("slider", { name: "Timeline" }).waitFor();
    await page.getByRole("button", { name: /^id =/ }).click();
    await page.mouse.move(0, 0);
  });
  await shoot("fixpoint", "dark", async (page) => {
    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByText("Mutual exclusion in turn").click();
    await page.getByRole("treeitem", { name: /^AF crit1/ }).click();
    await page.getByRole("slider", { name: "Iterate" }).fill("2");
  });
} finally {
  await browser.close();
  site.stop();
}
