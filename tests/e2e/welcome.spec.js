// The way in: the words that come before the app, the first visit, and the places.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, SITE, test } from "./app.js";

test.use({ viewport: { width: 1366, height: 650 } });

const isInView = (page, view) => expect(page.locator(".stage")).toHaveAttribute("data-view", view);

test("the name, the welcome's words and a progress bar show before the app has come", async ({ app, page }) => {
  const wasm = {};
  wasm.promise = new Promise((done) => (wasm.resolve = done));
  await page.route("**/*.wasm", (route) => wasm.promise.then(() => route.continue()));
  await page.goto(app.url, { waitUntil: "commit" });
  await expect(page.getByRole("heading", { name: "KASUMI Explorer" })).toBeInViewport();
  await expect(page.getByRole("progressbar")).toBeInViewport();
  const words = await page.locator(".splash p").allTextContents();
  await page.evaluate(() => (window.bar = document.querySelector("progress")));
  wasm.resolve();
  await expect(page.locator(".introduction > *")).toHaveText(words);
  await expect(page.locator(".splash")).toHaveCount(0);
  await expect.poll(() => page.evaluate("bar.max > 1000 && bar.position")).toBe(1);
});

test("the single file shows them while most of it is still to come", async ({ page }) => {
  const start = readFileSync(`${SITE}/kasumi-explorer.html`).subarray(0, 200_000);
  const host = createServer((_, response) => response.writeHead(200, { "content-type": "text/html" }).write(start));
  await new Promise((done) => host.listen(0, "127.0.0.1", done));
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}/`, { waitUntil: "commit" });
    await expect(page.getByText("The cipher inside 2G and 3G phones")).toBeInViewport();
    await expect(page.getByRole("progressbar")).toBeInViewport();
  } finally {
    host.close().closeAllConnections();
  }
});

test("a first visit is one round that is ready to step, and stays a welcome through a reload", async ({ app, page }) => {
  await app.open("");
  await expect(page.locator(".drawing")).toHaveAccessibleName(/^Round 1\./);
  await expect(page.locator('.drawing [data-name="L0"]')).toHaveText("EA024714✓EA024714");
  for (const part of [".introduction", "[data-sentence]", ".doors", ".controls .next"]) await app.sees(part);
  await app.press("ArrowRight");
  await app.isAt("R0");
  await page.locator('[data-open="FO1.out"]').click();
  await page.reload();
  await isInView(page, "welcome");
  await app.button("↑ Round 1").click();
  await expect(page.locator(".drawing")).toHaveAccessibleName(/^Round 1\./);
  for (const name of ["Learn", "Explore"]) await app.fromHeader(name);
  await isInView(page, "welcome");
  await app.isAt("FO1.L0");
});

test("the choice of a view is remembered for the bare address, and changes no other link", async ({ app, page }) => {
  await app.open("");
  for (const [name, view] of [["Show all levels and tables", "levels"], ["Focus", "focus"]]) {
    await app.button(name).click();
    await isInView(page, view);
    await app.open("");
    await isInView(page, view);
    await app.isAt("L0");
  }
  await app.open("#/kasumi");
  await isInView(page, "levels");
});

test("the header lights the place that each page is in, and Help opens on how to use the page", async ({ app, page }) => {
  const tour = `#/tour/1?text=${encodeURIComponent("format: kasumi-explorer-lesson 1\nstop: One\nrun: #/f8")}`;
  const places = { Explore: ["", "#/f9?practice=1"], Learn: ["#/learn", "#/map", "#/learn/2/3"], Teach: ["#/teach", "#/tour", tour, "#/worksheet?algorithm=f8"], Check: ["#/check", "#/conformance"] };
  for (const [place, links] of Object.entries(places)) {
    for (const link of links) {
      await app.open(link);
      await expect(page.locator("header [aria-current]"), link).toHaveText([place]);
    }
  }
  await app.fromHeader("Help");
  await expect(page.locator("dialog h2").first()).toHaveText("How to use this page");
  await app.sees("dialog dd");
});

test("the browser's Back returns to the welcome, from all levels and from one's own inputs", async ({ app, page }) => {
  await app.open("");
  await expect(app.button("Back")).toHaveAttribute("aria-disabled", "true");
  for (const name of ["Show all levels and tables", "Use my own inputs"]) {
    await app.button(name).click();
    await app.sees("[name=key]");
    await page.goBack();
    await isInView(page, "welcome");
  }
});
