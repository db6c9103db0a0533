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

const SHARED_TABS = { S7: "S-boxes", S9: "S-boxes", Avalanche: "Diffusion", "Heat map": "Diffusion", "Trace a bit": "Diffusion" };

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
  isAt = (name) => expect(this.page.locator("[aria-current=step]").first()).toHaveAttribute("data-name", name);
  isAtStop = (stop) => expect(this.page.locator("[data-stop]")).toHaveAttribute("data-stop", stop);
  computes = (name, digits) => expect(this.value(name)).toHaveAttribute("data-computed", digits);
  says = (text) => expect(this.page.getByText(text).first()).toBeVisible();

  /** How many matches of `selector` are truly in sight. */
  inSight = (selector) => this.page.locator(selector).evaluateAll((all) => all.filter((element) => !window.whyUnseen(element)).length);
  sees = (selector) => expect.poll(() => this.page.locator(selector).first().evaluate((element) => window.whyUnseen(element)), { message: selector }).toBeNull();

  /** Opens a table, by way of the tab that it shares if it does. */
  async tab(name) {
    const folded = this.page.getByRole("button", { name: "Tables", exact: true, pressed: false });
    if (await folded.isVisible()) await folded.click();
    await this.page.getByRole("tab", { name: SHARED_TABS[name] ?? name }).click();
    if (SHARED_TABS[name]) await this.page.locator(".siblings").getByRole("button", { name }).click();
  }

  /** Follows a link or presses a button of the header, which on a phone is in the menu. */
  async fromHeader(name) {
    if (await this.button("Menu").isVisible()) await this.button("Menu").click();
    await this.page.locator("header :is(a, button)").getByText(name, { exact: true }).click();
  }

  async choose(algorithm) {
    if (!(await this.page.locator(".algorithms").isVisible())) await this.fromHeader("Explore");
    await this.page.locator(".algorithms > button").click();
    await this.page.getByRole("link", { name: algorithm, exact: true }).click();
  }

  /** Opens Tools, presses the button of that name or does what is given, and leaves the menu closed. */
  async tool(act) {
    await this.button("Tools").click();
    await (typeof act === "string" ? this.button(act).click() : act());
    await this.page.evaluate(() => (document.querySelector(":popover-open")?.hidePopover(), document.activeElement.closest(".menu") && document.activeElement.blur()));
  }

  playAt = (speed) => this.tool(() => this.field("speed").selectOption(speed));
  unfoldStep = () => this.page.locator(".inspector summary").click();

  async diagramTool(name) {
    await this.button("Diagram tools").last().click();
    return this.button(name);
  }

  async randomise() {
    await this.page.getByRole("button", { name: "More inputs" }).click();
    await this.button("Random inputs").click();
  }

  async switchTheme() {
    await this.fromHeader("Help");
    await this.button("Switch theme").click();
    await this.button("Close").click();
  }

  /** Clicks the middle of a digit in the step's sum. `line` names the first bit of its line. */
  async clickBit(line, later) {
    const cells = this.page.locator(`.bits [data-bits="${line}"]`);
    const [text, { width, height }] = [await cells.textContent(), await cells.boundingBox()];
    const place = [...text.matchAll(/\S/g)][later].index;
    await cells.click({ position: { x: ((place + 0.5) * width) / text.length, y: height / 2 } });
  }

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
