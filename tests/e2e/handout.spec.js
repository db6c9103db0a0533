// Handouts, as a printer gets them.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

async function printed(app) {
  await expect(app.button("Print")).toBeVisible({ timeout: 100_000 });
  return execFileSync("pdftotext", ["-", "-"], { input: await app.page.pdf({ format: "A4" }), encoding: "utf8" }).replace(/\s+/g, " ");
}

for (const [id, note] of [["call", "Ask who has read a signalling trace"], ["cipher", "print a class set of worksheets"]]) {
  test(`the class “${id}” prints each picture beside its words, and the notes only for the trainer`, async ({ app, page }) => {
    const stops = readFileSync(`assets/classes/${id}.txt`, "utf8").split("\nstop:").slice(1);
    await app.open(`#/class/${id}/1?handout=students`);
    const text = await printed(app);
    const areBeside = (leaves) =>
      leaves.map((leaf) => {
        const [picture, words] = [":scope > figure svg", ":scope > div p"].map((part) => leaf.querySelector(part)?.getBoundingClientRect());
        return Boolean(picture) && picture.height > 40 && picture.right <= words.left && words.top < picture.bottom;
      });
    expect(await page.locator(".leaf").evaluateAll(areBeside)).toEqual(stops.map((stop) => stop.includes("\nrun:")));
    expect(text).toMatch(/Answers Answer \d+:/);
    expect(text).not.toMatch(new RegExp(`${note}|Print |\\{`));
    await page.getByRole("link", { name: "With timings" }).click();
    await app.says(note);
    expect(await printed(app)).toContain("At minute 2, for");
  });
}

test("a lesson's handout keeps its answers to the end, and changes neither the progress nor the explorer", async ({ app, page }) => {
  await app.open("#/f9?at=block.1.in");
  await app.fromHeader("Teach");
  await page.getByRole("link", { name: "Print a handout" }).last().click();
  const [lesson, answers] = (await printed(app)).split("Answers");
  expect([lesson, answers].map((part) => part.includes("161B54E1"))).toEqual([false, true]);
  expect(lesson).toContain("EA024714");
  expect(await page.evaluate(() => localStorage["kasumi-explorer"] ?? "")).not.toContain("lesson");
  await app.fromHeader("Explore");
  await app.isAt("block.1.in");
});

test("a tour's words and its picture's stay text, and its editor prints no buttons", async ({ app, page }) => {
  const markup = "</text><img src=x onerror=alert(1)>";
  await app.open(`#/tour?text=${encodeURIComponent(`format: kasumi-explorer-lesson 2\nstop: ${markup}\nrun: #/map?text=${encodeURIComponent(markup)}\nnote: ${markup}`)}`);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("main :is(button, .button):visible")).toHaveCount(0);
  await page.emulateMedia({ media: null });
  await page.getByRole("link", { name: "Print a handout" }).click();
  expect(await printed(app)).toContain(`1. ${markup}`);
  await expect(page.locator(".leaf text", { hasText: markup }).first()).toBeAttached();
  await expect(page.locator(".paper img")).toHaveCount(0);
});
