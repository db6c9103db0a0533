// A short visit in Firefox and in WebKit, whose system builds Playwright cannot drive.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { Builder, By, Key, until } from "selenium-webdriver";
import firefox from "selenium-webdriver/firefox.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { serve } from "../../scripts/lib/serve.js";

const PATIENCE_MS = 30_000;

/** Each gives a driver, and a way to stop whatever else it has started. */
const BROWSERS = {
  Firefox: process.env.FIREFOX && (async () => {
    const options = new firefox.Options().setBinary(process.env.FIREFOX).addArguments("-headless");
    return [await new Builder().forBrowser("firefox").setFirefoxOptions(options).setFirefoxService(new firefox.ServiceBuilder("geckodriver")).build(), () => {}];
  }),
  WebKit: process.env.WEBKIT_DRIVER && (async () => {
    const port = await findFreePort("127.0.0.1");
    const server = spawn("xvfb-run", ["-a", "-s", "-screen 0 1440x900x24", process.env.WEBKIT_DRIVER, `--port=${port}`], { detached: true, stdio: "ignore" });
    const [url, stop] = [`http://127.0.0.1:${port}`, () => process.kill(-server.pid)];
    try {
      await waitForServer(url, PATIENCE_MS);
      return [await new Builder().usingServer(url).withCapabilities({ browserName: "MiniBrowser" }).build(), stop];
    } catch (error) {
      stop();
      throw error;
    }
  }),
};

async function visit(driver, url) {
  const find = (selector) => driver.wait(until.elementLocated(By.css(selector)), PATIENCE_MS, selector);
  const says = (text) => driver.wait(async () => (await driver.executeScript("return document.body.innerText")).includes(text), PATIENCE_MS, text);
  const press = (key) => driver.actions().sendKeys(key).perform();
  const follow = (link) => driver.executeScript("location.hash = arguments[0]", link);

  await driver.get(url);
  await says("437 of 437 published values agree");
  await press(Key.ARROW_RIGHT);
  const chip = await find('.drawing [aria-current=step][data-name="R0"]');
  // WebKit's driver cannot measure a part of an SVG itself.
  assert.ok((await driver.executeScript("return arguments[0].getBoundingClientRect().height", chip)) > 12);

  await (await find(".algorithms > button")).click();
  await (await find('.algorithms a[href="#/f9"]')).click();
  await says("20 of 20");
  await (await find("[name=count]")).sendKeys(Key.END, Key.BACK_SPACE, "7");
  await driver.wait(until.urlContains("count=38A6F057"), PATIENCE_MS);
  await driver.navigate().refresh();
  await says("auto");
  await driver.navigate().back();
  await find('[data-name="output"][data-computed="F63BD72C"]');

  await follow("#/learn/1/5");
  await (await find("[name=answer]")).sendKeys("161B54E1", Key.ENTER);
  await says("✓ Right");

  await follow("#/lab/eight-rounds?stop=result");
  await (await find(".turning .primary")).click();
  await says("to go.");
  await (await find(".turning button")).click();
  await says("Stopped");

  await follow("#/class/call/1?present=1");
  await find("[data-words]");
  await press(Key.PAGE_DOWN);
  await says("a listener hears");
  await follow("#/learn/11?handout=students");
  await find(".paper[aria-busy=false]");
  assert.equal((await driver.findElements(By.css(".leaf > figure svg:has(text)"))).length, 9);

  await follow("#/check");
  await (await driver.wait(until.elementLocated(By.xpath("//button[.='Try an example']")), PATIENCE_MS)).click();
  await find("[data-cause=direction-inverted]");
  await (await driver.findElement(By.xpath("//button[.='Clear']"))).click();
  assert.deepEqual(await driver.findElements(By.css("[role=alert]")), []);
}

for (const [name, start] of Object.entries(BROWSERS)) {
  test(`the site and the single file work in ${name}`, { skip: !start && `${name} is not installed` }, async () => {
    const [driver, stop] = await start();
    const site = await serve("dist", 0, "/some/path/");
    try {
      await driver.manage().window().setRect({ width: 1400, height: 860 });
      for (const url of [site.url, pathToFileURL(resolve("dist/kasumi-explorer.html")).href]) await visit(driver, url);
    } finally {
      site.close();
      await driver.quit().finally(stop);
    }
  });
}
