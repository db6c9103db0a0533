// Following a step: its motion, and the pace of play.

import { expect, test } from "./app.js";

/** Holds every animation at its start, so that what it would do can be looked at. */
async function holdAnimations(page) {
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("* { animation-play-state: paused !important }");
    document.adoptedStyleSheets = [sheet];
  });
}

const seek = (page, share) =>
  page.evaluate((share) => document.getAnimations().forEach((animation) => (animation.currentTime = share * animation.effect.getTiming().duration)), share);

async function distance(one, other) {
  const centre = (box) => [box.x + box.width / 2, box.y + box.height / 2];
  const [a, b] = await Promise.all([one, other].map(async (part) => centre(part.boundingBox ? await part.boundingBox() : part)));
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

test("an operand travels from its place to the result", async ({ app, page }) => {
  await app.open("#/kasumi?at=FI1.1.seven.1&view=focus");
  await holdAnimations(page);
  await app.button("Next").click();
  await app.isAt("FI1.1.seven.2");
  await expect(page.locator(".travellers g")).toHaveText(["0C", "04B"]);
  const traveller = page.locator(".travellers rect").last();
  expect(await distance(traveller, page.locator('.drawing [data-name="FI1.1.nine.2"] rect'))).toBeLessThan(2);
  await seek(page, 0.99);
  expect(await distance(traveller, page.locator(".drawing [aria-current=step] rect"))).toBeLessThan(2);
  await app.press("ArrowRight");
  await app.isAt("FI1.1.seven.3");
});

for (const [link, box] of [["#/kasumi?view=focus", "FO1.out"], ["#/kasumi", "FO3.out"], ["#/f8?at=block.1.in", "block.1.out"]]) {
  test(`${box} opens by growing out of its box, in ${link}`, async ({ app, page }) => {
    await app.open(link);
    await holdAnimations(page);
    const opened = page.locator(`.drawing [data-open="${box}"]`).first();
    const from = await opened.boundingBox();
    await opened.click();
    const panel = page.locator("[data-zoom=in]");
    await expect.poll(() => distance(panel, from)).toBeLessThan(60);
    expect((await panel.boundingBox()).height).toBeLessThan(100);
  });
}

test("motion ends by itself, and under reduced motion there is none", async ({ app, page }) => {
  await app.open("#/kasumi?view=focus");
  await page.evaluate(() => addEventListener("animationstart", () => (window.moved = (window.moved ?? 0) + 1)));
  await app.press("ArrowRight");
  await expect.poll(() => page.evaluate("window.moved")).toBe(1);
  await expect(page.locator(".travellers")).toHaveCount(0);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await holdAnimations(page);
  for (const [key, at] of [["ArrowRight", "FL1.L0"], ["ArrowRight", "FL1.R0"]]) {
    // Hurried steps have no motion anyway.
    await page.waitForTimeout(400);
    await app.press(key);
    await app.isAt(at);
    await expect(page.locator(".travellers, [data-zoom]")).toHaveCount(0);
  }
});

test("Back and Next take one step, and Play leaves each sentence up for as long as it takes to read", async ({ app, page }) => {
  await app.openStopped("#/kasumi");
  for (const [name, at] of [["Next", "R0"], ["Back", "L0"], ["Play", "R0"]]) {
    await app.button(name).click();
    await app.isAt(at);
  }
  const words = (await page.locator("[data-sentence]").innerText()).split(/\s+/).length;
  await page.clock.runFor(230 * words);
  await app.isAt("R0");
  await page.clock.runFor(20 * words);
  await app.isAt("FL1.L0");
  await app.button("Pause").click();
  await page.clock.runFor(60_000);
  await app.isAt("FL1.L0");
});
