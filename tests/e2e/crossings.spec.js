// The worst faults lie between two features, so this goes from every kind of page and view to every other.

import { expect, test } from "./app.js";
import { PLACES, survey } from "./places.js";

for (const [place, from] of PLACES.entries()) {
  test(`from ${from.slice(0, 60)} to each later place, and back`, async ({ app, page }) => {
    const arrived = async (way) => {
      await expect.poll(async () => (await page.evaluate(survey)).fault, { message: way }).toBeUndefined();
      expect(app.errors, way).toEqual([]);
    };
    await app.open(from);
    await arrived("at the start");
    for (const to of PLACES.slice(place + 1)) {
      for (const link of [to, from]) {
        await page.evaluate((link) => new Promise((done) => (addEventListener("hashchange", () => done(), { once: true }), (location.hash = link))), link);
        await arrived(`${link === to ? "to" : "back from"} ${to}`);
      }
    }
  });
}

test("memory stops growing, however long one steps and changes algorithm", async ({ app, page }) => {
  test.slow();
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (...args) => instantiate(...args).then((made) => ((window.memory = made.instance.exports.memory), made));
  });
  await app.open("#/kasumi");
  const lap = () =>
    page.evaluate(async () => {
      const press = (key) => (dispatchEvent(new KeyboardEvent("keydown", { key })), new Promise((done) => setTimeout(done)));
      for (let turn = 0; turn < 10; turn++) {
        for (let place = 0; place < 7; place++) {
          document.querySelector(".algorithms > button").click();
          await new Promise((done) => setTimeout(done));
          document.querySelectorAll(".algorithms a")[place].click();
          await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
          if (turn > 0) continue;
          await press("Home");
          for (let step = 0; step < (place === 0 ? 400 : 30); step++) await press("ArrowRight");
        }
      }
      return window.memory.buffer.byteLength / 1024;
    });
  await lap();
  const settled = await lap();
  for (let more = 0; more < 3; more++) await lap();
  // These are 2,320 steps and 280 changes. A hundred bytes left by each step, or 700 by each change, would show.
  expect((await lap()) - settled).toBeLessThanOrEqual(128);
});

test("any field can be left by a link in mid-edit", async ({ app, page }) => {
  let edited = 0;
  for (const [link, tab] of [["#/f9?view=levels", "Avalanche"], ["#/gea3?view=levels", "Trace a bit"], ["#/kasumi", "S7"], ["#/kasumi?at=FL1.and&practice=1"], ["#/learn/1/5"], ["#/check"]]) {
    const fields = page.locator(":is(textarea, input[type=text], input[type=number]):visible");
    for (let place = 0, count = 1; place < count; place++, edited++) {
      await app.open(link);
      if (tab) await app.tab(tab);
      count = await fields.count();
      await fields.nth(place).press("1");
      await page.evaluate(() => (location.hash = "#/learn"));
      await expect(fields).toHaveCount(0);
      expect(app.errors, `field ${place} of ${link}`).toEqual([]);
    }
  }
  expect(edited).toBeGreaterThan(20);
});
