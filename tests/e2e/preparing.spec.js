// Preparing a class: stops of every kind, questions, long notes, and tours that are kept or sent.

import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "./app.js";

test.use({ viewport: { width: 1366, height: 650 }, contextOptions: { reducedMotion: "reduce" } });

const tourOf = (stops) => `text=${encodeURIComponent(`format: kasumi-explorer-lesson 2\n${stops}`)}`;
const go = (page, link) => page.evaluate((link) => new Promise((done) => (addEventListener("hashchange", () => done(), { once: true }), (location.hash = link))), link);
const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();

/** Runs in the page. What the picture and the stop's words say. */
async function looks() {
  await new Promise((done) => setTimeout(done, 300));
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  const picture = texts(".diagram h2, .story, .table [data-name], .call-picture > :not(.route), .map-parts .place, .quiz-progress > span");
  return { picture, words: texts(".words > *") };
}

const STOPS = {
  "a lesson's story": ["#/learn/7/3"],
  "a lesson's questions": ["#/learn/1/8"],
  "a lesson's call, with a knob turned": ["#/learn/11/1", (app) => app.button("A wrong key bit").click()],
  "the call, with a message": ["#/call?system=umts&stop=sms", (app) => app.field("text").fill("Guten Tag")],
  "the lab, with its prediction made": ["#/lab/sboxes?stop=chance", (app) => app.button("About 64").click()],
  "the map, with a message": ["#/map", (app) => app.field("cipher").selectOption("gea3").then(() => app.field("message").fill("a & b"))],
  "a stop of a class": ["#/class/call/18"],
  "all levels": ["#/kasumi?at=FI2.1.out&view=levels"],
  "a table beside a diagram": ["#/kasumi?at=L3&view=focus&diagram=rounds&table=schedule"],
  "a stretch of practice": ["#/kasumi?at=FL1.and", (app) => app.tool("Practice").then(() => app.field("stretch").selectOption("One FI"))],
};
for (const [name, [link, act]] of Object.entries(STOPS)) {
  test(`${name} plays as it looked when it was added, with the note after its own words`, async ({ app, page }) => {
    await app.open("#/tour");
    await go(page, link);
    await act?.(app);
    const before = await page.evaluate(looks);
    expect(before.picture.length + before.words.length).toBeGreaterThan(0);
    await app.button("Add this step").click();
    await app.field("note").fill("Mine");
    await app.button("Add as stop 1").click();
    await follow(page, "Your tour: 1 stop");
    await app.open(await page.getByRole("link", { name: "Play" }).getAttribute("href"));
    await app.isAtStop("tour.1");
    await app.says("Mine");
    const after = await page.evaluate(looks);
    expect({ ...after, words: after.words.filter((words) => words !== "Mine") }).toEqual(before);
  });
}

test("Teach adds the stop that the trainer came from", async ({ app, page }) => {
  await app.open("#/call?stop=keys");
  await app.fromHeader("Teach");
  for (const name of ["Add this step to a tour", "Add as stop 1"]) await app.button(name).click();
  await follow(page, "Your tour: 1 stop");
  await app.field("words").press("Control+End");
  await page.keyboard.type(" It has {key-bits} bits.");
  await follow(page, "Play");
  await app.says("This call ciphers with Kc. It has 64 bits.");
});

test("a question is written in the editor, and each of its faults names the stop", async ({ app, page }) => {
  await app.open("#/tour");
  await app.button("Add words alone").click();
  await expect(app.field("heading")).toBeFocused();
  await page.keyboard.type("A vote");
  await page.locator("summary").click();
  await app.field("question").pressSequentially("Which is it?");
  await expect(app.alert).toContainText("Stop 1: a question needs");
  for (const [row, [label, why]] of [["This one", "It is not."], ["That one", "It is | so."]].entries()) {
    await app.field("choice").nth(row).pressSequentially(label);
    await app.field("why").nth(row).pressSequentially(why);
  }
  await page.getByRole("radio").nth(1).check();
  await app.field("trainer").fill("Wait for hands");
  await expect(app.alert).toHaveCount(0);
  await follow(page, "Play");
  await page.getByText("For the trainer").click();
  await app.says("Wait for hands");
  await app.press("F5", "PageDown");
  await expect(page.locator(".marking > *")).toHaveText(["B: That one. It is | so.", "Not A: This one. It is not."]);
  await expect(page.getByText("Wait for hands")).toHaveCount(0);
});

for (const link of ["", "#/map", "#/kasumi", "#/kasumi?at=L1&practice=1", "#/learn/1/3", "#/call?stop=keys", "#/call?stop=air", "#/lab/sums?seed=1&guess=0"]) {
  test(`a clicker reaches every line of a long note beside ${link || "nothing"}, and comes back`, async ({ app, page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    const lines = Array.from({ length: 40 }, (_, k) => `Line ${k}.`);
    await app.open(`#/tour/1?present=1&${tourOf(`stop: Long\nrun: ${link}\n${lines.map((line) => `note: ${line}\n`).join("")}stop: End`)}`);
    const inSight = () => page.locator(".words p").evaluateAll((all) => all.filter((line) => !window.whyUnseen(line)).map((line) => line.textContent));
    await app.sees(".words h2");
    await app.press("PageDown", "PageUp");
    await app.sees(".words h2");
    const seen = new Set();
    for (let press = 0; press < 60 && (await page.locator("[data-stop='tour.1']").count()); press++) {
      for (const line of await inSight()) seen.add(line);
      await app.press("PageDown");
    }
    await app.isAtStop("tour.2");
    expect(lines.filter((line) => !seen.has(line))).toEqual([]);
  });
}

test("a tour is kept only after the warning, outlasts its tab with its changes, and can be forgotten", async ({ app, page }) => {
  const kept = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key !== "kasumi-explorer"));
  await app.open("#/teach");
  await page.getByRole("link", { name: "Copy and change" }).first().click();
  await app.field("title").fill("Tuesday");
  await app.button("Keep in this browser").click();
  await app.says("holds each stop’s key and data");
  expect(await kept()).toEqual([]);
  await app.button("Keep it, keys and all").click();
  await app.button("Remove").first().click();
  await app.field("title").fill("Wednesday");
  await app.says("Kept, with each change.");
  await app.button("Start afresh").click();

  await page.evaluate(() => sessionStorage.clear());
  await app.open("#/teach");
  await app.button("Forget").click();
  expect(await kept()).toEqual([]);
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("group", { name: "Wednesday" }).getByRole("link", { name: "Play" }).click();
  await app.says("Stop 1 of 43");
});

test("a tour with a half-written question cannot be played or sent, but is kept and saved, and opens again", async ({ app, page }) => {
  await app.open(`#/tour?${tourOf("stop: A\nask: Half a question")}`);
  await app.sees(".tour-stops [role=alert]");
  for (const name of ["Play", "Print a handout", "Copy the link"]) await expect(page.getByText(name, { exact: true })).toHaveAttribute("aria-disabled", "true");
  const buffer = await app.download(app.button("Save as a file"));
  for (const name of ["Keep in this browser", "Keep it, keys and all", "Start afresh"]) await app.button(name).click();
  await page.locator("input[type=file]").setInputFiles({ name: "tour.txt", mimeType: "text/plain", buffer });
  await app.says("Stop 1: a question needs");
  await app.button("Start afresh").click();
  await app.fromHeader("Teach");
  await follow(page, "Change");
  await app.says("Stop 1: a question needs");
});

test("the author is warned of a link that is still too long, and a link that would expand without end is refused", async ({ app }) => {
  await app.open(`#/tour?${tourOf(`stop: A\nrun: #/f8\n${"note: The same words again.\n".repeat(90)}`)}`);
  await app.sees(".tour-fields .primary[href*='zip=']");
  await expect(app.page.getByText("slides and mail cut")).toHaveCount(0);
  await app.field("note").fill(randomBytes(2000).toString("hex"));
  await app.says(/The link has [\d,]+ characters, and slides and mail cut links near 2,000/);
  await app.open(`#/tour/1?zip=${deflateSync(Buffer.alloc(1 << 28, "a")).toString("base64url")}`);
  await app.says("expands to more than the 1 MiB");
});
