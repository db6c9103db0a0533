// A trainer's own tour: built, shared and played.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { expect, KEY, SITE, test } from "./app.js";

const NOTE = "<img src=x onerror=alert(1)> {L1} & 100% #1";
const VERSION_1 = readFileSync(new URL("../formats/v1/tour.txt", import.meta.url));

const openFile = (page, buffer) => page.locator("input[type=file]").setInputFiles({ name: "class.txt", mimeType: "text/plain", buffer });

test("a tour is built from steps, reordered, and played from its link", async ({ app, page }) => {
  await app.open("#/kasumi?at=L1");
  await app.fromHeader("Teach");
  await app.button("Add this step to a tour").click();
  await expect(app.field("note")).toBeFocused();
  await app.field("note").fill(NOTE);
  await app.press("Escape");
  await app.button("Add this step to a tour").click();
  await app.button("Add as stop 1").click();
  await app.choose("f9");
  await app.tool("Practice");
  await page.reload();
  await app.button("Add this step").click();
  await app.field("heading").fill("Your turn");
  await app.button("Add as stop 2").click();
  await page.getByRole("link", { name: "Your tour: 2 stops" }).click();
  await app.button("Move down").first().click();
  for (const name of ["Remove", "Remove", "Undo", "Undo"]) await page.getByRole("button", { name }).first().click();
  const link = await page.getByRole("link", { name: "Play" }).getAttribute("href");
  expect((await app.download(app.button("Save as a file"))).toString()).toBe(inflateSync(Buffer.from(link.match(/zip=(.*)&/)[1], "base64url")).toString());

  await page.evaluate(() => sessionStorage.clear());
  await app.open(link);
  await app.says("Your turn");
  await expect(app.field("answer")).toBeFocused();
  await app.says(/Question 1 of \d/);
  await page.getByRole("link", { name: "Next stop" }).click();
  await page.reload();
  await app.isAtStop("tour.2");
  await app.isAt("L1");
  await expect(page.locator(".words p")).toHaveText(NOTE);
});

test("a file of version 1 plays from the app's single file, with no network", async ({ app, page, context }) => {
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(resolve(SITE, "kasumi-explorer.html"))}#/tour`);
  await openFile(page, VERSION_1);
  await page.getByRole("link", { name: "Play" }).click();
  await app.says("Watch <b>this</b> {half}.");
  await app.says("Eight rounds");
  await app.press("PageDown");
  await app.says("Bits that differ in the result");
  await app.press("PageDown");
  await app.answer("24F20F");
  await app.says("✓ Right");
});

test("a link and a lesson of version 1 play to their ends", async ({ app, page }) => {
  for (const [file, stops, words] of [["tour.txt", 3, "Join the bits."], ["lesson.txt", 8, "no better than a guess"]]) {
    const text = readFileSync(new URL(`../formats/v1/${file}`, import.meta.url));
    await app.open(`#/tour/1?size=${text.length}&text=${encodeURIComponent(text)}`);
    for (let stop = 1; stop < stops; stop++) {
      await app.isAtStop(`tour.${stop}`);
      await page.locator(".onward").click();
    }
    await app.isAtStop(`tour.${stops}`);
    await app.says(words);
  }
});

test("on a phone, the way to the next stop is in sight however long the card is", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const stop of [1, 2]) {
    await app.open(`#/tour/${stop}?text=${encodeURIComponent(VERSION_1)}`);
    await app.sees(".onward");
  }
});

test("playing another tour to its end leaves the trainer's own as it was", async ({ app, page }) => {
  await app.open("#/tour");
  await openFile(page, VERSION_1);
  await expect(app.field("note")).toHaveCount(3);
  await app.open(`#/tour/1?text=${encodeURIComponent("format: kasumi-explorer-lesson 1\nstop: Theirs\nrun: #/f8")}`);
  await page.getByRole("link", { name: "Finish" }).click();
  await expect(app.field("note")).toHaveCount(3);
});

test("a bad file gets its line and cause, and the tour stays as it was", async ({ app, page }) => {
  await app.open("#/tour");
  await openFile(page, VERSION_1);
  await expect(app.field("note")).toHaveCount(3);
  await openFile(page, Buffer.from(VERSION_1.toString().replace("at=L1", "at=block.0.in")));
  await expect(app.alert).toHaveText("“class.txt” cannot be opened. Line 5 of the tour: the run has no value called “block.0.in”.");
  await expect(app.field("note")).toHaveCount(3);
});

test("a tour's keys stay out of the address bar and the storage when inputs are private", async ({ app, page }) => {
  await app.open("#/tour");
  await page.evaluate(() => (localStorage["kasumi-explorer"] = "v1;private=1"));
  await page.reload();
  const stop = `stop:\nrun: #/kasumi?key=${KEY}&input=0123456789ABCDEF\n`;
  await openFile(page, Buffer.from(`format: kasumi-explorer-lesson 1\n${stop}${stop}`));
  await page.getByRole("link", { name: "Play" }).click();
  await app.press("PageDown", "ArrowRight");
  await app.isAtStop("tour.2");
  await expect(page).toHaveURL(/#\/tour\/2\?at=R0$/);
  await app.press("ArrowLeft");
  await app.button("Share").click();
  await expect(page.getByLabel("Link to this step")).toHaveValue(/#\/tour\/2\?zip=/);
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

test("a stop plays with the picture of its chain that it was added with", async ({ app, page }) => {
  await app.open("#/f8?view=focus");
  await app.fromHeader("Teach");
  for (const name of ["Add this step to a tour", "Add as stop 1"]) await app.button(name).click();
  for (const name of ["Your tour: 1 stop", "Play"]) await page.getByRole("link", { name }).click();
  await app.sees(".overview .drawing");
});
