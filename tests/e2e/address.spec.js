// What goes into the address bar and the history, and what is kept out.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, SITE, test } from "./app.js";

const SECRET = "00112233445566778899AABBCCDDEEFF";
const SWITCH = { name: "Keep my own inputs out of the address bar" };
const entries = (page) => page.evaluate(() => window.navigation.entries().map(({ url }) => new URL(url).hash));

test("an edit adds one entry, which keeps up with it, and Back undoes all of it", async ({ app, page }) => {
  await app.openStopped("#/f8?at=A.initial");
  await app.field("data").fill("");
  for (const digit of "AB".repeat(120)) {
    await app.press(digit);
    await page.clock.runFor(100);
  }
  await page.clock.runFor(1000);
  expect(await entries(page)).toEqual(["#/f8?at=A.initial", expect.stringContaining(`length=960&data=${"AB".repeat(120)}&at=A.initial`)]);
  await page.goBack();
  await app.says("42 of 42");
});

test("an edit ends with a pause or a turn to something else, but not while it is in error", async ({ app, page }) => {
  await app.openStopped("#/set/35.203-kasumi-1?at=L1");
  for (const [name, text, pause, count] of [
    ["input", "1".repeat(16), 100, 2],
    ["input", "2", 5000, 2],
    ["input", "2".repeat(16), 1000, 2],
    ["input", "3".repeat(16), 0, 3],
    ["key", SECRET, 0, 4],
  ]) {
    await app.field(name).fill(text);
    await page.clock.runFor(pause);
    expect(await entries(page), text).toHaveLength(count);
  }
  await app.fromHeader("Learn");
  await page.goBack();
  await expect(app.field("key")).toHaveValue(SECRET);
});

test("with the switch on, no input of the user's reaches the history, and Share still makes the link", async ({ app, page }) => {
  await app.open("#/kasumi");
  await app.press("?");
  await app.says("which the browser may sync");
  await page.getByRole("switch", SWITCH).check();
  await app.open("#/kasumi?at=L1");
  await page.evaluate(() => window.navigation.addEventListener("navigate", ({ destination }) => (window.visited = [window.visited, destination.url].join())));

  await app.field("key").fill(SECRET);
  await app.press("Escape", "ArrowRight");
  await expect(page).toHaveURL(/#\/kasumi$/);
  await app.button("Share").click();
  await expect(page.getByRole("switch", SWITCH)).toBeChecked();
  await expect(page.getByLabel("Link to this step")).toHaveValue(`${app.url}#/kasumi?key=${SECRET}&input=EA024714AD5C4D84&at=FO2.L0`);
  await app.press("Escape");

  await app.fromHeader("Check");
  await app.field("input").fill("0000000000000001");
  await app.field("log").fill(`key = ${SECRET}\ninput = 0000000000000002\noutput = 1C0BF45FDF1F9B25`);
  await page.getByRole("link", { name: "Open the explorer there" }).click();
  await app.isAt("output");
  await expect(app.field("input")).toHaveValue("0000000000000002");
  await app.field("set").selectOption("35.203-kasumi-2");
  await expect(page).toHaveURL(/#\/set\/35.203-kasumi-2\?at=output$/);
  expect(await page.evaluate("visited")).not.toContain(SECRET);
  expect(await page.evaluate(() => localStorage["kasumi-explorer"])).toBe("v1;private=1");
});

test("the switch rewrites the address, and a link from elsewhere loses its inputs once it is open", async ({ app, page }) => {
  const link = `#/kasumi?key=${SECRET}&input=EA024714AD5C4D84&at=L1`;
  await app.open(link);
  await app.button("Share").click();
  for (const expected of ["#/kasumi", link, "#/kasumi"]) {
    await page.getByRole("switch", SWITCH).click();
    await expect.poll(() => entries(page)).toEqual([expected]);
  }
  await app.open(link);
  await expect(page).toHaveURL(/#\/kasumi$/);
  await expect(app.field("key")).toHaveValue(SECRET);
  await app.isAt("L1");
});

test("from the single file, Share gives no path", async ({ app, page }) => {
  app.url = pathToFileURL(resolve(SITE, "kasumi-explorer.html")).href;
  await app.open("#/f9?at=block.1.in");
  await app.button("Share").click();
  await expect(page.getByLabel("Link to this step")).toHaveValue("#/set/35.203-f9-1?at=block.1.in");
  await app.says("its path is left out of the link");
});
