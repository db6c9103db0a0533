// A phone on its side, a laptop at 200%, and a touch screen's fields.

import { expect, test } from "./app.js";
import { PLACES } from "./places.js";

const height = (page, selector) => page.locator(selector).first().evaluate((box) => box.clientHeight);

for (const [width, tall] of [[667, 375], [640, 360], [683, 325], [844, 390]]) {
  test(`at ${width}×${tall} the step is in sight beside its sentence, and a question has room`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: tall });
    for (const link of ["#/kasumi?at=FI1.1.nine.1", "#/f8?at=block.1.out", "#/f9?chain=whole&at=block.1.in"]) {
      await app.open(link);
      for (const part of [".drawing [aria-current=step] rect", "[data-sentence]", ".controls .next"]) await app.sees(part);
      expect(await height(page, ".window")).toBeGreaterThan(tall / 3);
    }
    for (const link of ["#/learn/1/5", "#/learn/2/5", "#/kasumi?at=FL1.and&practice=1"]) {
      await app.open(link);
      expect(await page.locator(".inspector").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
      for (const part of [".drawing [aria-current=step] rect", "[name=answer]"]) await app.sees(part);
      await app.answer("1");
      await app.sees(".answer [role=status] > *");
    }
  });
}

test("a form that a doubt has opened can be put away", async ({ app, page }) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await app.open("#/f8");
  await app.button("Edit inputs").click();
  await app.field("key").fill("count = 12345678\nbearer = 12");
  await app.says("could also be decimal");
  await app.button("Hide inputs").click();
  await app.sees(".drawing [aria-current=step] rect");
});

for (const [width, tall] of [[1366, 500], [390, 700], [667, 375]]) {
  test(`at ${width}×${tall} the next step's sentence is in sight after the words were scrolled`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: tall });
    await app.open("#/f8?at=block.1.in");
    await app.unfoldStep();
    await page.locator(".inspector .source").scrollIntoViewIfNeeded();
    await expect.poll(() => app.inSight("[data-sentence] h3")).toBe(0);
    await app.button("Next").click();
    await app.sees("[data-sentence] h3");
  });
}

for (const viewport of [{ width: 390, height: 844 }, { width: 1180, height: 820 }]) {
  test.describe(`on a touch screen ${viewport.width} wide`, () => {
    test.use({ viewport, hasTouch: true, isMobile: true });
    test("no field has type that iOS would zoom into", async ({ app, page }) => {
      await app.open("#/kasumi?s7=00:01&at=FI1.1.seven.1");
      await app.tab("S7");
      for (const link of [null, ...PLACES]) {
        if (link) await page.evaluate((link) => (location.hash = link), link);
        const small = (all) => all.filter((field) => parseFloat(getComputedStyle(field).fontSize) < 16).map((field) => field.name);
        expect(await page.locator("input, select, textarea").evaluateAll(small), link).toEqual([]);
      }
    });
  });
}

for (const [width, tall] of [[390, 844], [844, 390]]) {
  test(`at ${width}×${tall} one button opens and closes the tables, and All levels has their tabs`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: tall });
    await app.open("#/f9");
    for (const tabs of [4, 0]) {
      await app.button("Tables").click();
      await expect.poll(() => app.inSight("[role=tab]")).toBe(tabs);
    }
    await app.tool("All levels");
    await expect(page.getByRole("tab")).toHaveCount(4);
  });
}
