// A seeded random walk over the whole app. WALK sets the number of actions in each window, and SEED their choice.

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { expect, KC, KEY, test } from "./app.js";
import { PLACES, survey } from "./places.js";

const ACTIONS = Number(process.env.WALK ?? 500);
const SEED = Number(process.env.SEED ?? 1);

/** The first size of each is the one to start at. */
const WINDOWS = {
  laptop: [[1366, 650], [1440, 900], [1280, 720], [1024, 768], [683, 325]],
  phone: [[390, 844], [844, 390], [360, 640], [640, 360], [667, 375]],
};
const KEYS = [...Array(6).fill("ArrowRight"), "ArrowLeft", "ArrowDown", "ArrowUp", "PageDown", "PageDown", "PageUp", "Home", "End", "Enter", "Escape", "Escape", "Tab", " ", "?", ".", "F5", "Shift+ArrowRight", "Shift+ArrowDown", "Backspace"];
const TEXTS = [
  "", "0", "1", "7", "12", "47", "64", "116", "1FF", "oops", "-1", "99999999999", "né\n", "<b>&amp;", "0011 0101", KEY, KC, `${KC}\n`, "5C".repeat(24), "A5".repeat(19), "10".repeat(58),
  "uint32_t count = 12345678;\nuint8_t bearer = 12;",
  "count = 0x10  # 5 + 1\nfresh = 7\ndata = bytes([17, 34])",
  `Key = ${KEY}\nCount = 38A6F056\nFresh = B8AEFDA9\nDirection = 0\nMessage = 3332346263393861`,
  `key = ${KEY}\ninput = EA024714AD5C4D84\noutput = 1C0BF45FDF1F9B25`,
];
const CONTROLS = "a, button, summary, label.setting, [role=tab], input[type=range]";
const PICTURES = "[data-name], [data-go], [data-open], [data-flip], [data-bit], [data-bits], [data-entry], .clickable, canvas";

/** Numbers from 0 up to 1, by a linear congruence. */
function randomFrom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Runs in the page. Brings the match of `selector` that `choice` stands for into view, and says where it is. */
function aim([selector, choice]) {
  const within = document.querySelector("dialog[open], :popover-open") ?? document;
  const all = [...within.querySelectorAll(selector)].filter((element) => element.checkVisibility() && !element.closest("[inert], .unseen, .folded:not(:focus-within)"));
  const element = (window.target = all[Math.floor(choice * all.length)]);
  if (!element) return null;
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2, name: (element.name || element.ariaLabel || element.textContent).slice(0, 40) };
}

/** The library, natively: `ask` gives a link's values under those names, or nothing if the link is of no run. */
function startOracle() {
  const test = ["test", "--locked", "--quiet", "--features=cli", "--lib", "--", "--ignored", "--nocapture", "answer_the_random_walk"];
  const child = spawn("cargo", test, { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function ask(link, names) {
    child.stdin.write(`${link}\t${names.join(" ")}\n`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith("values ")) return line.value.split(" ").slice(1).filter(Boolean);
    }
    throw new Error("the oracle has stopped");
  }
  return { ask, stop: () => child.stdin.end() };
}

/** Each action with its weight. It gives what it has done, in words. */
function actions(page, random, sizes) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const at = (selector, act) => async () => {
    const target = await page.evaluate(aim, [selector, random()]);
    return target ? `${await act(target)} “${target.name}”` : "nothing";
  };
  const click = (clickCount) => ({ x, y }) => page.mouse.click(x, y, { clickCount }).then(() => `click ×${clickCount} on`);
  const type = async () => {
    const [text, replaces] = [pick(TEXTS), random() < 0.7];
    await page.evaluate((replaces) => (window.target.focus(), replaces && window.target.select()), replaces);
    await (text ? page.keyboard.insertText(text) : page.keyboard.press("Backspace"));
    return `${replaces ? "paste" : "add"} ${JSON.stringify(text)} in`;
  };
  const choose = () =>
    page.evaluate((choice) => {
      window.target.selectedIndex = Math.floor(choice * window.target.length);
      window.target.dispatchEvent(new Event("change", { bubbles: true }));
      return `choose ${window.target.value} in`;
    }, random());
  const said = (words, act) => () => {
    const choice = pick(words);
    return act(choice).then(() => String(choice).slice(0, 100));
  };
  const travel = (way) => page.evaluate((way) => void (window.navigation[way === "back" ? "canGoBack" : "canGoForward"] && history[way]()), way);
  return [
    [30, at(CONTROLS, click(1))],
    [3, at(CONTROLS, click(2))],
    [10, at(PICTURES, click(1))],
    [6, at("select", choose)],
    [8, at("textarea:not([readonly]), input:is([type=text], [type=number], :not([type]))", type)],
    [26, said(KEYS, (key) => page.keyboard.press(key))],
    [7, said(PLACES, (link) => page.evaluate((link) => void (location.hash = link), link))],
    [5, said(["back", "back", "forward"], travel)],
    [4, said(sizes, ([width, height]) => page.setViewportSize({ width, height }))],
    [1, said(["reload"], () => page.reload().then(() => page.locator("main").waitFor()))],
  ].flatMap(([weight, action]) => Array(weight).fill(action));
}

for (const [place, [name, sizes]] of Object.entries(WINDOWS).entries()) {
  test(`a random walk on a ${name} finds no fault`, async ({ app, page }) => {
    test.setTimeout(600_000 + 1000 * ACTIONS);
    const [random, oracle, trail] = [randomFrom(2 * SEED + place), startOracle(), []];
    const choices = actions(page, random, sizes);
    let compared = 0;
    async function fault() {
      const { fault, link, values, isPrivate } = await page.evaluate(survey);
      // A private address does not say what the inputs are, and nor does a tour's.
      if (fault || !values.length || (isPrivate && !link.startsWith("#/set/")) || /^#\/(tour|class)/.test(link)) return fault ?? app.errors[0];
      const right = await oracle.ask(link, values.map((value) => value.split(" ")[0]));
      const wrong = values.find((value, k) => value.split(" ")[1] !== right[k]);
      compared += wrong ? 0 : values.length;
      return wrong ? `${wrong.slice(0, 100)} is not the value that ${link.slice(0, 300)} has` : app.errors[0];
    }

    await page.addInitScript(() => (window.print = () => {}));
    page.on("filechooser", () => {});
    await page.setViewportSize({ width: sizes[0][0], height: sizes[0][1] });
    await app.open("");
    try {
      for (let done = 1; done <= ACTIONS; done++) {
        trail.push(await choices[Math.floor(random() * choices.length)]());
        // The address may lag behind quick changes, so a fault has to last.
        const message = `SEED=${SEED}, action ${done}, after:\n${trail.slice(-12).join("\n")}`;
        if (await fault()) await expect.poll(fault, { message, intervals: [200] }).toBeUndefined();
      }
    } finally {
      oracle.stop();
    }
    console.log(`\n${name}: ${ACTIONS} actions, and ${compared} values compared`);
    expect(compared).toBeGreaterThan(ACTIONS);
  });
}
