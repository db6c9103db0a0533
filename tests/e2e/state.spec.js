// What is on the screen must follow the state, and the state must outlast a slip.

import { expect, KEY, test } from "./app.js";

const cursor = (page) => page.locator("[aria-current=step]").first().getAttribute("data-name");

test("Share stops a run that is playing, and gives the step that it stopped at", async ({ app, page }) => {
  await app.open("#/kasumi");
  await app.playAt("20 a second");
  await app.button("Play").click();
  await expect.poll(() => cursor(page)).toMatch(/^F/);
  await app.button("Share").click();
  await expect(page.locator(".play")).toHaveText("Play");
  expect((await page.getByLabel("Link to this step").inputValue()).split("?at=")[1]).toBe(await cursor(page));
});

test("a typo leaves the speed, the stride and the views as they were", async ({ app, page }) => {
  await app.open("#/f8");
  await app.playAt("5 a second");
  await app.tool("Function");
  await (await app.diagramTool("In words")).click();
  await app.tab("Output");
  await app.button("Bits").click();
  await app.field("key").fill("2BD6x");
  await expect(app.alert).toBeVisible();
  await app.field("key").fill(KEY);
  await app.button("Tools").click();
  await expect(app.field("speed").locator(":checked")).toHaveText("5 a second");
  for (const name of ["Function", "Bits"]) await expect(app.button(name)).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("group", { name: "The diagram in words" }).first()).toBeVisible();
});

test("mending a link's bad key lands where the link says, or says that it cannot", async ({ app, page }) => {
  await app.open("#/kasumi?key=12&input=EA024714AD5C4D84&at=FO3.out&flip=key.1");
  await app.field("key").fill(KEY);
  await app.isAt("FO3.out");
  await expect(page).toHaveURL(/at=FO3.out&flip=key.1&table=avalanche$/);
  await app.open("#/f8?key=12&count=1&bearer=1&direction=0&data=00&at=block.5.in");
  await app.field("key").fill(KEY);
  await expect(app.alert).toContainText("no value called “block.5.in”");
});

test("the flip box and the block box show what is in force", async ({ app, page }) => {
  await app.open("#/f8");
  await app.tab("Avalanche");
  const box = page.getByLabel("Bit of CK to flip");
  await box.fill("5");
  await app.press("Enter");
  await page.locator('[data-flip="key.9"]').click();
  await expect(box).toHaveValue("9");
  await page.locator('[data-flip="count.2"]').click();
  await expect(box).toHaveValue("");

  await app.tab("Block table");
  await app.field("block").fill("4");
  await app.press("Enter", "Escape", "PageDown");
  await expect(app.field("block")).toHaveValue("5");
});

test("a flipped bit that an edit cuts off is reported, and can be dropped", async ({ app }) => {
  await app.open("#/f8?flip=data.100");
  await app.field("data").fill("AB");
  await expect(app.alert).toContainText("Data has bits 0 to 7");
  await app.button("Stop flipping").click();
  await expect(app.alert).toHaveCount(0);
});

test("a dialog closes on a click outside it, and not on a drag across its edge", async ({ app, page }) => {
  await app.open("#/kasumi");
  await app.button("Share").click();
  const box = await page.getByRole("dialog").boundingBox();
  const [inside, outside] = [[box.x + 100, box.y + 30], [box.x - 60, box.y + 30]];
  for (const [from, to] of [[inside, outside], [outside, inside]]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await page.mouse.up();
    await expect(page.getByRole("dialog")).toBeVisible();
  }
  await page.mouse.click(...outside);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("two tabs do not undo each other's progress", async ({ app, page, context }) => {
  await app.open("#/learn");
  const other = await context.newPage();
  await other.goto(`${app.url}#/learn/2/3`);
  await app.says("Stop 3 of");
  await app.switchTheme();
  await expect.poll(() => page.evaluate(() => localStorage["kasumi-explorer"])).toBe("v1;lesson.2=3;theme=dark");
});

test("a clipboard that refuses leaves the text to copy by hand", async ({ app, page }) => {
  await app.open("#/kasumi?at=L1");
  await page.evaluate(() => void (Clipboard.prototype.writeText = () => Promise.reject(new DOMException("no", "NotAllowedError"))));
  await app.unfoldStep();
  await app.button("Hex").click();
  await expect(page.getByLabel("Text to copy")).toHaveValue("F5DB5AB3");
  await app.press("Escape", "ArrowRight");
  await expect(page.getByLabel("Text to copy")).toHaveCount(0);
});

test("other inputs drop the step, the flip and the lesson that they have no room for", async ({ app, page }) => {
  await app.open("#/f8?at=block.11/FO3.out&flip=data.700");
  for (const set of ["35.203-f8-3", "35.203-f8-1"]) {
    await app.field("set").selectOption(set);
    await expect(page).toHaveURL(new RegExp(`${set}\\?at=output&table=avalanche$`));
    await expect(app.alert).toHaveCount(0);
  }
  await app.open("#/a53-gsm?flip=count.3");
  await app.field("source").selectOption("Frame number");
  await expect(app.field("fn")).toBeVisible();
  await expect(app.alert).toHaveCount(0);
  await app.open("#/learn/2/3");
  await app.button("Edit inputs").click();
  await app.randomise();
  await app.field("set").selectOption("35.203-kasumi-1");
  await expect(app.field("key")).toHaveValue(KEY);
  await expect(page.getByRole("region", { name: "Lesson" })).toHaveCount(0);
});

test("the block box stops a run that would overwrite it", async ({ app, page }) => {
  await app.open("#/f8");
  await app.button("Play").click();
  await app.field("block").fill("9");
  await expect(page.locator(".play")).toHaveText("Play");
  await app.press("Enter");
  await app.isAt("block.9.out");
});

test("the answer box has the focus at each question, after a hint and when presenting", async ({ app, page }) => {
  await app.open("#/learn/2/4");
  await page.getByRole("link", { name: "Next stop" }).click();
  await app.says("Stop 5 of");
  await expect(app.field("answer")).toBeFocused();
  for (const name of ["Give me a hint", "Present"]) {
    await app.button(name).click();
    await expect(app.field("answer")).toBeFocused();
  }
});

test("a lesson's enlarged table does not hide the next link's diagram", async ({ app, page }) => {
  await app.open("#/learn/2/3");
  await app.choose("f8");
  await expect(page.locator('.drawing [data-name="A.initial"]').first()).toBeVisible();
});

test("the Avalanche tab follows a flipped bit into a call", async ({ app, page }) => {
  await app.open("#/f8?at=block.0.out");
  await app.tab("Avalanche");
  await app.press("ArrowDown");
  await expect(page.getByRole("tab", { name: "Round trace" })).toBeVisible();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Diffusion");
});

test("the address keeps up with a run that plays fast", async ({ app, page }) => {
  await app.open("#/kasumi");
  await app.playAt("20 a second");
  await app.button("Play").click();
  await expect(page).toHaveURL(/at=F[LOI][2-4]/, { timeout: 20_000 });
});

test("a cleared log is no longer beside the explorer's values", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("log").fill(`key = ${KEY}\ninput = EA024714AD5C4D84\noutput = 1C0BF45FDF1F9B25`);
  await page.getByText("Open the explorer there").click();
  await app.says("Your log’s values are beside ours");
  await app.fromHeader("Check");
  await app.button("Clear").click();
  await page.goBack();
  await app.isAt("output");
  await expect(page.getByText("Your log’s values are beside ours")).toHaveCount(0);
});
