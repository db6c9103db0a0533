// What the user has typed or earned survives any click that is not a plain request to discard it.

import { expect, KEY, test } from "./app.js";

const MINE = "00112233445566778899AABBCCDDEEFF";
const TOUR = `format: kasumi-explorer-lesson 1\n${["One", "Two", "Three"].map((stop) => `stop: ${stop}\nrun: #/f8\n`).join("")}`;
const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();

/** Reloads, and says whether the browser asked first. */
async function asksOnReload(page) {
  let asked = false;
  const accept = (dialog) => ((asked = dialog.type() === "beforeunload"), dialog.accept());
  page.on("dialog", accept);
  await page.reload();
  await page.locator("main").waitFor();
  page.off("dialog", accept);
  return asked;
}

for (const settings of ["v1", "v1;private=1"]) {
  test(`each algorithm comes back as it was left, slips and all: ${settings}`, async ({ app, page }) => {
    await page.addInitScript((settings) => void (location.protocol === "http:" && (localStorage["kasumi-explorer"] = settings)), settings);
    await app.open("#/kasumi?rounds=3&at=L2");
    await app.field("key").fill(MINE);
    await app.choose("f9");
    await app.field("fresh").fill("oops");
    await follow(page, "Learn");
    await follow(page, "Start: One round");
    for (const goBack of [() => app.choose("KASUMI"), () => app.choose("KASUMI"), () => follow(page, "Explore")]) {
      await goBack();
      await expect(app.field("key")).toHaveValue(MINE);
      await app.isAt("L2");
      await app.says("3 rounds");
    }
    await app.choose("f9");
    await expect(app.field("fresh")).toHaveValue("oops");
    await expect(app.field("key")).toHaveValue(KEY);
    expect(await page.evaluate(() => window.navigation.entries().some(({ url }) => url.includes("key=0011")))).toBe(settings === "v1");
  });
}

test("“Your own inputs” brings back what a published set replaced", async ({ app }) => {
  await app.open("#/f8");
  await app.field("key").fill(MINE);
  for (const set of ["35.203-f8-2", "35.203-f8-3", "Your own inputs"]) await app.field("set").selectOption(set);
  await expect(app.field("key")).toHaveValue(MINE);
});

test("the check page keeps its form and its log, and a reload asks first", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("key").fill(MINE);
  for (const algorithm of ["f9", "kasumi"]) await app.field("algorithm").selectOption(algorithm);
  for (const name of ["Learn", "Check", "Check"]) await follow(page, name);
  await expect(app.field("key")).toHaveValue(MINE);
  expect(await asksOnReload(page)).toBe(false);
  await app.field("log").click();
  await app.field("log").fill("output = 0123456789ABCDEF");
  await expect(app.button("Try an example")).toHaveCount(0);
  await app.says("a reload empties it");
  expect(await asksOnReload(page)).toBe(true);
});

test("a quiz outlasts stray clicks, another algorithm and a reload, and its result a second Enter", async ({ app, page }) => {
  await app.open("#/kasumi?at=FL1.and&view=levels");
  await app.tool("Practice");
  await app.field("stretch").selectOption("One FL");
  await app.answer("4200");
  await app.press("Enter");
  await app.says("✓ Right. Answer 1 was 4200");
  await app.field("answer").fill("84");
  for (const name of ["KL1.1", "FL1.and", "FL1.L1", "L5"]) {
    await page.locator(`.drawing [data-name="${name}"] text`).first().click();
    await app.sees(".refused-move .note");
    await app.isAt("FL1.and.rotated");
  }
  await expect(app.field("answer")).toHaveValue("84");
  for (const name of ["f8", "KASUMI"]) await app.choose(name);
  await app.says("Question 2 of 6");
  await app.answer("8400");
  await app.says("Question 3 of 6");
  await page.reload();
  await app.says("Question 3 of 6");
  await app.button("Next").click();
  const seen = await app.value("FL1.R1").getAttribute("data-computed");
  await app.button("Back").click();
  await app.answer(seen);
  await app.button("Show me").dblclick();
  await app.says("Question 5 of 6");
  for (let press = 0; press < 3; press++) await app.button("Next").click({ force: true });
  for (const act of [() => app.press("Enter", "ArrowRight"), () => page.reload()]) {
    await act();
    await app.says("6 questions: 2 right first time, 1 right after seeing the answer, 1 shown and 2 passed over.");
  }
  await page.locator('.drawing [data-name="L5"]').click();
  await page.getByRole("button", { name: "Start afresh from" }).click();
  await app.isAt("L5");
});

test("a second Enter does not dismiss a quiz's result, and a lesson's answers outlast a look at another stop", async ({ app, page }) => {
  await app.open("#/kasumi?at=L1&practice=1");
  await app.answer("F5DB5AB3");
  await app.press("Enter");
  await app.says("1 right first time");
  await expect(app.field("key")).toHaveValue(KEY);

  await app.open("#/learn/1/8");
  await app.answer("4200");
  for (const name of ["Previous", "Next stop"]) await follow(page, name);
  await app.says("Question 2 of 6");
});

test("a double click removes one stop", async ({ app }) => {
  await app.open(`#/tour?text=${encodeURIComponent(TOUR)}`);
  await app.button("Remove").first().dblclick();
  await expect(app.field("heading")).toHaveCount(2);
  await app.open("#/kasumi");
  await app.button("Next").dblclick();
  await app.isAt("FL1.L0");
});

const TABS = {
  "as it comes": [() => {}, "stays in this tab", 3],
  "with private inputs": [() => location.protocol === "http:" && (localStorage["kasumi-explorer"] = "v1;private=1"), "a reload will erase it", 0],
  "with storage blocked": [() => Object.defineProperty(window, "sessionStorage", { get: () => { throw new DOMException("blocked", "SecurityError"); } }), "a reload will erase it", 0],
  "with storage full": [() => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }), "a reload will erase it", 0],
};
for (const [name, [prepare, promise, kept]] of Object.entries(TABS)) {
  test(`the tour's page tells the truth about a reload, ${name}`, async ({ app, page }) => {
    await page.addInitScript(prepare);
    await app.open(`#/tour?text=${encodeURIComponent(TOUR)}`);
    await app.field("title").click();
    await app.says(promise);
    expect(await asksOnReload(page)).toBe(kept === 0);
    await expect(app.field("heading")).toHaveCount(kept);
  });
}

test("part of a block for another algorithm leaves one's other inputs there", async ({ app, page }) => {
  await app.open("#/f9");
  await app.field("key").fill(MINE);
  await app.choose("f8");
  await app.field("key").fill("COUNT = 0x00000005\nFRESH = 0x11111111");
  await app.says("changed from f8 to f9");
  await expect(app.field("key")).toHaveValue(MINE);
  await expect(page).toHaveURL(/f9\?key=0011.*count=00000005/);
});

test("a half-typed answer and the score outlast another algorithm and the Practice switch", async ({ app }) => {
  await app.open("#/kasumi?at=FL1.and&practice=1");
  await app.answer("4200");
  await app.field("answer").fill("84");
  for (const name of ["f8", "KASUMI"]) await app.choose(name);
  await app.button("Leave practice").click();
  await expect(app.field("answer")).toHaveCount(0);
  await app.tool("Practice");
  await app.says("Question 2 of");
  await expect(app.field("answer")).toHaveValue("84");
});

test("in a lesson, only an Enter that comes after a pause goes on from an answer", async ({ app, page }) => {
  await app.openStopped("#/learn/1/5");
  await app.answer("161B54E1");
  await app.press("Enter");
  await page.clock.runFor(1000);
  await app.isAtStop("1.5");
  await app.press("Enter");
  await app.isAtStop("1.6");
});
