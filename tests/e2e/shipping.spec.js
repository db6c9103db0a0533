import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/lib/serve.js";
import { expect, KEY, SITE, test } from "./app.js";

test("the single file that the site offers works from disk, with no network", async ({ app, page, context }, info) => {
  await app.open("");
  await app.press("?");
  writeFileSync(info.outputPath("app.html"), await app.download(page.getByRole("link", { name: "Download the app" })));
  await context.setOffline(true);
  app.url = pathToFileURL(info.outputPath("app.html")).href;
  await app.open("#/f9?at=block.1.in");
  await app.press("ArrowRight");
  await app.isAt("block.1.out");
  expect(await page.evaluate(async () => [...(await document.fonts.ready)].map((font) => font.status))).toEqual(Array(2).fill("loaded"));
});

test("both forms refuse a script that is not their own", async ({ app, page }) => {
  for (const file of ["index.html", "kasumi-explorer.html"]) {
    await app.open(file);
    await page.evaluate(() => document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" })));
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    await expect.poll(() => app.errors.splice(0).join()).toContain("Content Security Policy");
  }
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site takes a new release on the next load, and then works offline", async ({ app, page }, info) => {
    const folder = info.outputPath("site");
    cpSync(SITE, folder, { recursive: true });
    const site = await serve(folder, 0, "/copy/");
    app.url = site.url;
    await app.open("#/f8");
    await page.evaluate(() => navigator.serviceWorker.ready);
    const edit = (file, from, to) => writeFileSync(`${folder}/${file}`, readFileSync(`${folder}/${file}`, "utf8").replace(from, to));
    edit("index.html", "<title>", "<title>New ");
    edit("worker.js", 'version:"', 'version:"new');
    await page.reload();
    await expect(page).toHaveTitle(/^New /);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringContaining(" new")]);
    site.close();
    await page.reload();
    await expect(page).toHaveTitle(/^New /);
    await app.says("42 of 42");
    await page.evaluate(() => (location.hash = "#/lab/eight-rounds?stop=result"));
    await app.button("Start").click();
    await app.says("to go.");
    await app.button("Stop").click();
    await app.press("?");
    expect((await app.download(page.getByRole("link", { name: "Download the app" }))).equals(readFileSync(`${SITE}/kasumi-explorer.html`))).toBe(true);
  });

  test("a host that refuses, or answers with a sign-in page, does not hide the app", async ({ app, page }) => {
    const site = await serve(SITE, 0, "/copy/");
    app.url = site.url;
    await app.open("#/f8");
    await page.evaluate(() => navigator.serviceWorker.ready);
    site.close();
    for (const [status, headers] of [[403], [404], [200], [302, { location: "/sign-in" }]]) {
      let asked = 0;
      const host = createServer((_, response) => response.writeHead(status, { "content-type": "text/html", ...headers }).end(`<h1>Sign in ${++asked}</h1>`));
      await new Promise((done) => host.listen(new URL(site.url).port, "127.0.0.1", done));
      await page.reload();
      await app.says("42 of 42").finally(() => host.close().closeAllConnections());
      expect(asked).toBeGreaterThan(0);
    }
  });
});

test("a single file that cannot be fetched gets a message", async ({ app, page }) => {
  await page.route("**/kasumi-explorer.html", (route) => route.abort());
  await app.open("");
  await app.press("?");
  await page.getByRole("link", { name: "Download the app" }).click();
  await expect(app.alert).toContainText("could not be fetched");
  app.errors.length = 0;
});

test("no input reaches storage", async ({ app, page }) => {
  await app.open("#/learn/1/2");
  await app.field("key").fill(KEY.replace("2B", "77"));
  await app.switchTheme();
  expect(await page.evaluate(() => ({ ...localStorage, ...sessionStorage }))).toEqual({ "kasumi-explorer": "v1;lesson.1=2;theme=dark" });
});

test("blocked storage and a missing clipboard leave a working page", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("blocked", "SecurityError"); } });
    delete Navigator.prototype.clipboard;
  });
  await app.open("#/learn/1/3");
  await app.switchTheme();
  await app.button("Explore").click();
  await app.unfoldStep();
  await app.button("Hex").click();
  await expect(page.getByLabel("Text to copy")).toHaveValue("F5DB5AB3");
});

test("no WebAssembly, a failed download and a panic each get a message", async ({ app, page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(app.url);
  await expect(app.alert).toContainText("could not be downloaded");

  await app.open("");
  // The smallest module whose start function traps, as a panic does.
  const trap = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 8, 1, 0, 10, 5, 1, 3, 0, 0, 11];
  await page.evaluate((bytes) => void setTimeout(() => new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes)))), trap);
  await expect(app.alert).toContainText("internal error");
  await expect(page.locator("[data-computed]")).toHaveCount(0);

  await page.addInitScript(() => delete window.WebAssembly);
  await page.reload();
  await expect(app.alert).toContainText("needs WebAssembly");
  app.errors.length = 0;
});
