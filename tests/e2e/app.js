// The page object. Every test gets the built site under a sub-path, and fails on a console error or a request
// that leaves the origin.

import { test as base, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { serve } from "../../scripts/lib/serve.js";
import { installSight } from "./sight.js";

export { expect };
/** The built site. `scripts/test browser` names a debug build. */
export const SITE = process.env.KASUMI_SITE ?? "dist";
export const KEY = "2BD6459F82C5B300952C49104881FF48";
export const KC = "2BD6459F82C5BC00";

class App {
  constructor(page, url) {
    Object.assign(this, { page, url, errors: [], alert: page.getByRole("alert"), verdict: page.locator("[data-verdict]") });
  }

  async open(link) {
    await this.page.goto("about:blank");
    await this.page.goto(this.url + link);
    await this.page.locator("main").waitFor();
  }

  field = (name) => this.page.locator(`[name="${name}"]`);
  value = (name) => this.page.locator(`[data-name="${name}"]`).first();
  button = (name) => this.page.getByRole("button", { name, exact: true });
  tab = (name) => this.page.getByRole("tab", { name }).click();
  isAt = (name) => expect(this.page.locator("[aria-current=step]").first()).toHaveAttribute("data-name", name);
  isAtStop = (stop) => expect(this.page.locator("[data-stop]")).toHaveAttribute("data-stop", stop);
  computes = (name, digits) => expect(this.value(name)).toHaveAttribute("data-computed", digits);
  says = (text) => expect(this.page.getByText(text).first()).toBeVisible();

  /** How many matches of `selector` are truly in sight. */
  inSight = (selector) => this.page.locator(selector).evaluateAll((all) => all.filter((element) => !window.whyUnseen(element)).length);
  sees = (selector) => expect.poll(() => this.page.locator(selector).first().evaluate((element) => window.whyUnseen(element)), { message: selector }).toBeNull();

  /** Opens a link with the page's clock stopped, so that only `page.clock.runFor` moves it. */
  async openStopped(link) {
    await this.page.clock.install();
    await this.open(link);
    await this.page.clock.pauseAt(Date.now() + 60_000);
    // The stand-in clock's timer ids are too large for the 32 bits that wasm keeps of them.
    await this.page.evaluate(() => {
      const ids = [undefined];
      for (const kind of ["Timeout", "Interval"]) {
        const [set, clear] = [window[`set${kind}`], window[`clear${kind}`]];
        window[`set${kind}`] = (...args) => ids.push(set(...args)) - 1;
        window[`clear${kind}`] = (id) => clear(ids[id]);
      }
    });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async answer(text) {
    await this.field("answer").fill(text);
    await this.field("answer").press("Enter");
  }

  async download(locator) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), locator.click()]);
    return readFileSync(await download.path());
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve(SITE, 0, "/some/path/");
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const app = new App(page, site.url);
    page.on("console", (message) => message.type() === "error" && app.errors.push(message.text()));
    page.on("pageerror", (error) => app.errors.push(error.message));
    page.on("request", (request) => /^http/.test(request.url()) && !request.url().startsWith(app.url) && app.errors.push(request.url()));
    await page.addInitScript(installSight);
    await use(app);
    expect(app.errors).toEqual([]);
  },
});
