import { expect, Lab, test } from "./lab.js";

const summary = ({ states, transitions }) => ({
  states: states.map(({ name, initial, labels }) => `${initial ? "*" : ""}${name}:${labels}`).join(" "),
  transitions: transitions.map(({ from, to, label }) => `${from}>${to}${label ? `:${label}` : ""}`).join(" "),
});

test("draw with the pointer, check, edit, undo, reload and share", async ({ lab, page, browser }) => {
  await lab.button("New").click();
  await expect(page.getByText("Double-click to add a state.", { exact: true })).toBeVisible();
  for (const [x, labels] of [
    [160, "p"],
    [440, "q r"],
  ]) {
    const point = await lab.at(x, 180);
    await page.mouse.dblclick(point.x, point.y);
    await page.keyboard.type(labels);
  }
  await lab.drag(await lab.state("s0", 1), await lab.state("s1"));
  await lab.drag(await lab.state("s1", -1), await lab.state("s0"));
  await lab.drag(await lab.state("s0", -1), await lab.state("s0"));
  expect(summary(await lab.saved())).toEqual({ states: "*s0:p s1:q,r", transitions: "s0>s1 s1>s0 s0>s0" });

  await lab.check("AF q");
  await expect(lab.verdict).toHaveText(/^Fails in s0/);
  await lab.expectLit("s1");
  await lab.expectArrows("trace", "s0>s0");

  const loop = await lab.canvas.evaluate((container) => container._cyreg.cy.$("edge:loop").renderedMidpoint());
  const onLoop = await lab.at(loop.x, loop.y);
  await page.mouse.dblclick(onLoop.x, onLoop.y);
  await page.keyboard.type("wait\n");
  expect(summary(await lab.saved()).transitions).toBe("s0>s1 s1>s0 s0>s0:wait");
  await lab.keys("Delete");
  await expect(lab.verdict).toHaveText(/^Holds in s0/);
  await lab.button("Undo").click();
  await expect(lab.verdict).toHaveText(/^Fails in s0/);
  await lab.button("Redo").click();
  await expect(lab.verdict).toHaveText(/^Holds in s0/);

  const drawn = await lab.saved();
  await page.reload();
  await expect(lab.verdict).toHaveText(/^Holds in s0/);
  expect(await lab.saved()).toEqual(drawn);

  await lab.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#doc=/);
  const other = new Lab(await (await browser.newContext()).newPage());
  await other.page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(other.verdict).toHaveText(/^Holds in s0/);
  expect(await other.saved()).toEqual(drawn);
});

test("draw and check by keyboard alone", async ({ lab, page }) => {
  const tabTo = async (locator) => {
    for (let i = 0; i < 40 && !(await locator.evaluate((element) => element === document.activeElement)); i++)
      await lab.keys("Tab");
    await expect(locator).toBeFocused();
  };
  await tabTo(lab.button("New"));
  await lab.keys("Enter");
  await tabTo(lab.canvas);
  await page.keyboard.type("np\nnq\n");
  await lab.keys("t", "Enter", "ArrowLeft", "t", "ArrowRight", "Enter", "F2");
  await page.keyboard.type("done\n");
  await lab.keys("i", "ArrowLeft", "e", "Enter");
  await page.keyboard.type("go\n");
  expect(summary(await lab.saved())).toEqual({ states: "*s0:p *done:q", transitions: "done>done s0>done:go" });

  await page.keyboard.type("/AX q\n");
  await expect(lab.verdict).toHaveText(/^Holds in every initial state/);
  await tabTo(lab.tree.getByRole("treeitem").first());
  await lab.keys("ArrowDown");
  await lab.expectLit("done");

  await tabTo(lab.canvas);
  await lab.keys(
    "Escape",
    "ArrowRight",
    "Shift+ArrowRight",
    "ControlOrMeta+ArrowDown",
    "ControlOrMeta+C",
    "ControlOrMeta+V",
  );
  const { states, transitions } = await lab.saved();
  expect(summary({ states, transitions })).toEqual({
    states: "*s0:p *done:q s1:p done2:q",
    transitions: "done>done s0>done:go done2>done2 s1>done2:go",
  });
  await lab.keys("Delete", "ControlOrMeta+Z", "ControlOrMeta+Z", "ControlOrMeta+Z");
  expect((await lab.saved()).states.map(({ y }) => y)).toEqual([states[0].y - 20, states[1].y - 20]);
});

test("select several, move them together, lay out, and undo each", async ({ lab, page }) => {
  const before = await lab.saved();
  const [first, last] = [await lab.state("s5"), await lab.state("s6")];
  await page.keyboard.down("Shift");
  await lab.drag({ x: first.x - 70, y: first.y - 50 }, { x: last.x + 60, y: last.y + 50 });
  await page.keyboard.up("Shift");
  await lab.expectDrawn("node:selected", "s5 s6");
  await lab.drag(last, { x: last.x + 40, y: last.y - 20 });
  const moved = await lab.saved();
  expect(moved.states.filter(({ x }, i) => x !== before.states[i].x).map(({ name }) => name)).toEqual(["s5", "s6"]);

  await lab.button("Lay out").click();
  await expect.poll(async () => (await lab.saved()).states).not.toEqual(moved.states);
  await lab.keys("ControlOrMeta+Z");
  expect(await lab.saved()).toEqual(moved);
  await lab.keys("ControlOrMeta+Z");
  expect(await lab.saved()).toEqual(before);
});

test("a name that is taken is refused, and nothing is lost", async ({ lab, page }) => {
  const { x, y } = await lab.state("s1");
  await page.mouse.click(x, y);
  await lab.keys("F2");
  await page.keyboard.type("s2\n");
  await expect(lab.alert).toHaveText("Another state is named “s2”.");
  await page.keyboard.type("<b>\n");
  await expect(lab.verdict).toHaveText(/^Fails in s2<b>\./);
});

test("the table edits the same document", async ({ lab, page }) => {
  await lab.example("Three states");
  await lab.button("Table").click();
  const field = (name) => page.getByRole("textbox", { name });
  await field("Successors of s1").fill("s2, nowhere");
  await lab.keys("Enter");
  await expect(field("Name of nowhere")).toBeVisible();
  await lab.alert.getByRole("button", { name: "Undo" }).click();
  await field("Successors of s1").fill("s2 [finish]");
  await lab.button("Add state").click();
  await field("Labels of s3").fill('x = 2, "door open"');
  await field("Successors of s3").fill("s0");
  await lab.keys("Enter");
  await expect(lab.verdict).toHaveText(/^Holds in s0/);
  await lab.button("Drawing").click();
  await lab.expectDrawn("edge", "s0>s1 s1>s2 s2>s0 s3>s0");
  expect((await lab.saved()).states[3].labels).toEqual(["x=2", "door open"]);
});

test.describe("on a tablet", () => {
  test.use({ hasTouch: true, viewport: { width: 1024, height: 768 } });

  test("draw by touch", async ({ lab, page, context }) => {
    const device = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
    const swipe = async (from, to) => {
      await touch("touchStart", from);
      for (const t of [0.25, 0.5, 0.75, 1])
        await touch("touchMove", { x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) });
      await touch("touchEnd");
    };
    await lab.button("New").tap();
    const point = await lab.at(120, 150);
    await Promise.all([touch("touchStart", point), touch("touchEnd"), touch("touchStart", point), touch("touchEnd")]);
    await expect(page.getByRole("textbox", { name: "Labels" })).toBeFocused();
    await page.keyboard.type("p\n");
    await swipe(await lab.state("s0", 1), await lab.at(380, 150));
    await page.keyboard.type("q\n");
    await swipe(await lab.state("s1", -1), await lab.state("s0"));
    const { x, y } = await lab.state("s1");
    await swipe({ x, y }, { x, y: y + 120 });
    await page.touchscreen.tap(x, y + 120);
    await lab.button("Initial").first().tap();

    const saved = await lab.saved();
    expect(summary(saved)).toEqual({ states: "*s0:p *s1:q", transitions: "s0>s1 s1>s0" });
    expect(saved.states[1].y).toBeGreaterThan(saved.states[0].y + 60);
    await lab.button("Select several").tap();
    const other = await lab.state("s0");
    await page.touchscreen.tap(other.x, other.y);
    await lab.expectDrawn("node:selected", "s0 s1");
  });
});
