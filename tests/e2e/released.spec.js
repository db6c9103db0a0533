// Links, page attributes, exports and settings of format version 1. The files in tests/formats/v1 were recorded from
// release 0.1.0. They are what users hold, so they are never recorded again.

import { readFileSync } from "node:fs";
import { expect, KEY, test } from "./app.js";

const recorded = (file) => readFileSync(new URL(`../formats/v1/${file}`, import.meta.url), "utf8");

// The exports are compared natively, in src/link/tests.rs.
test("each recorded link shows its values, fields and link as it did", async ({ app, page }) => {
  await app.open("#/map");
  for (const { link, values, fields, exports } of JSON.parse(recorded("links.json"))) {
    await page.evaluate((link) => (location.hash = link), link);
    await app.isAt(values[0].name);
    await expect(app.alert).toHaveCount(0);
    for (const [name, text] of Object.entries(fields)) await expect(app.field(name)).toHaveValue(text);
    for (const value of values) await expect.poll(() => app.value(value.name).evaluate((element) => ({ ...element.dataset })), { message: link }).toEqual(value);
    if (!exports) continue;
    await app.button("Share").click();
    await expect(page.getByLabel("Link to this step")).toHaveValue(app.url + exports.link);
  }
});

test("the other pages' links open", async ({ app, page }) => {
  const headings = {
    "#/conformance": "Conformance report",
    "#/learn": "Learn",
    "#/learn/1": "A block in two halves",
    "#/learn/1/5": "Your turn",
    "#/set/35.203-kasumi-1?at=L1&lesson=1.3": "Mix it into the other half",
    "#/check": "Check a log",
    [`#/check?algorithm=kasumi&key=${KEY}&input=EA024714AD5C4D84`]: "Check a log",
    [`#/worksheet?algorithm=kasumi&key=${KEY}&input=EA024714AD5C4D84&at=L2`]: "Worksheet · KASUMI: Round 2",
    "#/kasumi?v=2": "This link cannot be opened",
  };
  for (const [link, name] of Object.entries(headings)) {
    await app.open(link);
    await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
  }
});

test("a verdict has its attributes", async ({ app }) => {
  await app.open("#/check");
  await app.field("log").fill(`key = ${KEY}\ninput = EA024714AD5C4D84\noutput = 1C0BF45FDF1F9B25`);
  const attributes = { verdict: "differs", compared: "1", first: "output", cause: "word-order halves-swapped" };
  for (const [name, value] of Object.entries(attributes)) await expect(app.verdict).toHaveAttribute(`data-${name}`, value);
});

test("stored settings open whole, and a newer version's are left alone", async ({ app, page }) => {
  const stored = () => page.evaluate(() => localStorage["kasumi-explorer"]);
  const visitWith = async (settings, link) => {
    await app.open("#/conformance");
    await page.evaluate((settings) => (localStorage["kasumi-explorer"] = settings), settings);
    await app.open(link);
  };
  await visitWith("v1;theme=dark;offered=1;later=kept;lesson.2=4", "#/learn");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.says("Stop 4 of");
  await app.switchTheme();
  await expect.poll(stored).toBe("v1;offered=1;later=kept;lesson.2=4;theme=");

  await visitWith("v2;theme=sepia", "#/learn/1/2");
  await app.switchTheme();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await stored()).toBe("v2;theme=sepia");
});
