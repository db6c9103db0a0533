import AxeBuilder from "@axe-core/playwright";
import { expect, KC, test } from "./app.js";

const SCREENS = {
  kasumi: ["#/kasumi?at=FI1.1.seven.2"],
  "key schedule and trace": ["#/kasumi?at=KO1.1", (app) => app.tab("Round trace")],
  "S-box": ["#/f8?at=block.1/FI1.1.seven.1", (app) => app.tab("S7")],
  f8: ["#/f8?at=block.1.out"],
  f9: ["#/f9", (app) => app.tab("Padded string")],
  burst: [`#/a53-gsm?kc=${KC}&fn=7&burst=${"A5".repeat(19)}`, (app) => app.diagramTool("In words").then((item) => item.click())],
  gprs: [`#/gea3?kc=${KC}&iov=1&sapi=3&lfn=17&oc=0&direction=1&m=900`],
  error: ["#/kgcore", (app) => app.field("ca").fill("1O")],
  avalanche: ["#/kasumi?flip=key.17&at=L2"],
  "heat map": ["#/kasumi", (app) => app.tab("Heat map")],
  "traced bit": ["#/f8?at=block.1.data&bit=3"],
  "trace a bit": ["#/kasumi?at=L2&bit=3&table=dependence", (app) => app.page.getByText("How dependence grows").click()],
  "changed cipher": ["#/f8?rounds=3&without=s7,fl,counter&s9=19E:000&at=block.1/FI1.1.nine.1", async (app) => {
    await app.tool("What if?");
    await app.tab("S9");
  }],
  "lesson with pictures": ["#/learn/9/5"],
  practice: ["#/learn/1/5", (app) => app.field("answer").fill("1").then(() => app.press("Enter"))],
  present: ["#/kasumi?present=1&at=FL1.or"],
  "a call's ladder": ["#/call?system=umts&stop=mode"],
  "a call's keys": ["#/call?stop=keys&spoil=sim", (app) => app.button("Keys and counters").click()],
  "a call's bursts": ["#/call?stop=receiver&noise=20"],
  "a call's interleaving": ["#/call?stop=interleaving"],
  capture: ["#/decipher", (app) => app.button("Try an example").click().then(() => app.field("direction").selectOption("0"))],
  "the lab's tables": ["#/lab/sboxes?stop=damage&guess=1&s7=00:01"],
  "the lab's difference": ["#/lab/difference?stop=own"],
  "the lab's square": ["#/lab/two-rounds?stop=square", (app) => app.button("Read them for me").click()],
  "the lab's quartets": ["#/lab/sandwich?stop=result&seed=5"],
  "the lab's attack": ["#/lab/eight-rounds?stop=result"],
  "the modes": ["#/learn/9/8"],
  map: ["#/map"],
  "map with no message": ["#/map", (app) => app.field("message").fill("")],
  "saving a diagram": ["#/f8?at=block.1/FL1.or", (app) => app.diagramTool("In words")],
  lessons: ["#/learn"],
  story: ["#/learn/6/6"],
  "look-up": ["#/kasumi?at=FI1.1.nine.1&practice=1"],
  tour: [`#/tour?text=${encodeURIComponent("format: kasumi-explorer-lesson 1\nstop: One\nrun: #/f8")}`],
  "a stop's question, to edit": ["#/class/call", (app) => app.page.locator("summary").nth(7).click()],
  "a question": ["#/class/call/18"],
  "an answered question": ["#/learn/1/9?guess=1"],
  "the map in a class": ["#/class/call/2?present=1"],
  handout: ["#/learn/6?handout=trainer", (app) => app.button("Print").waitFor()],
  check: ["#/check", (app) => app.button("Try an example").click()],
  "test inputs": ["#/check", (app) => app.field("seed").fill("x")],
  report: ["#/check", (app) => app.button("Try an example").click().then(() => app.button("Print or save a report").click())],
  conformance: ["#/conformance"],
  worksheet: ["#/worksheet?algorithm=kasumi"],
  help: ["#/learn", (app) => app.press("?")],
  share: ["#/f9", (app) => app.fromHeader("Share")],
  round: ["#/kasumi?at=L2&view=focus"],
  "all levels": ["#/f8?at=block.1/FL1.or&view=levels"],
  "whole chain": ["#/a53-gsm?at=block.1.in&view=focus&chain=whole"],
  "table in focus": ["#/f9?at=block.1.in&view=focus", (app) => app.tab("Block table")],
  "inputs in focus": ["#/gea3?view=focus", (app) => app.button("Edit inputs").click().then(() => app.page.getByRole("button", { name: "More inputs" }).click())],
  menu: ["#/kasumi", async (app) => (await app.button("Menu").isVisible()) && app.button("Menu").click()],
  welcome: [""],
  algorithms: ["#/f9", (app) => app.page.locator(".algorithms > button").click()],
  tools: ["#/f9?view=focus", (app) => app.button("Tools").click()],
  "more of a step": ["#/kasumi?at=L1", (app) => app.unfoldStep()],
  embedded: ["#/f8?at=key.modified&embed=1"],
  "tour in play": [`#/tour/1?text=${encodeURIComponent("format: kasumi-explorer-lesson 1\nstop: One\nrun: #/f8\nnote: Look.")}`],
  teach: ["#/teach"],
  "bad link": ["#/nowhere"],
};

for (const colorScheme of ["light", "dark"]) {
  for (const viewport of [colorScheme === "light" ? { width: 1366, height: 650 } : { width: 1440, height: 900 }, { width: 390, height: 844 }]) {
    test.describe(`${colorScheme}, ${viewport.width} wide`, () => {
      test.use({ colorScheme, viewport });
      for (const [name, [link, prepare]] of Object.entries(SCREENS)) {
        test(`${name} meets WCAG 2.2 AA and does not scroll sideways`, async ({ app, page }) => {
          await app.open(link);
          await prepare?.(app);
          const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze();
          expect(violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.target} ${node.failureSummary}`))).toEqual([]);
          expect(await page.evaluate(() => [document.documentElement, document.querySelector("main")].map((box) => box.scrollWidth - box.clientWidth))).toEqual([0, 0]);
        });
      }
    });
  }
}

test("no label in a diagram overlaps another or leaves its frame", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const links = ["kasumi?at=FO1.out", "kasumi?at=FL2.or&flip=key.0", "kasumi?at=K1", "f8?at=A.initial", "f8?at=output", "f9?at=padded", "f9?at=output", "a53-gsm", "a53-ecsd?at=BLOCK1", "gea3", "kgcore", `gea3?kc=${KC}&iov=1&sapi=15&lfn=511&oc=4294966784&direction=1&m=1`, `a53-gsm?kc=${KC}&fn=2715647&burst=${"A5".repeat(19)}&at=ciphered`];
  const views = ["view=levels", "view=focus", "view=focus&chain=detail"];
  for (const link of [...links, "kasumi?at=L1", "kasumi?at=output", "f8?at=block.6.data", "f9?at=block.2.in"].flatMap((link) => views.map((view) => link + (link.includes("?") ? "&" : "?") + view))) {
    await app.open(`#/${link}`);
    const faults = () =>
      page.locator(".drawing").evaluateAll((drawings) =>
        drawings.flatMap((drawing) => {
          const frame = drawing.closest(".panel").getBoundingClientRect();
          const labels = [...drawing.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
          // A label's box has about three pixels of air above and below its ink.
          const touch = (a, b) => a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
          const overlaps = labels.flatMap(([text, box], k) => labels.slice(k + 1).filter(([, other]) => touch(box, other)).map(([other]) => `${text} / ${other}`));
          return [...overlaps, ...labels.filter(([, box]) => box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom).map(([text]) => text)];
        }),
      );
    await expect.poll(faults, { message: link }).toEqual([]);
  }
});

test("Tab goes round the page without a trap, and each stop shows its focus", async ({ app, page }) => {
  await app.open("#/f8");
  const stops = [];
  while (stops.length < 150 && !stops.at(-1)?.includes("step")) {
    await app.press("Tab");
    stops.push(await page.evaluate(() => {
      const held = document.activeElement;
      return `${held.name} ${getComputedStyle(held.closest(".file") ?? held).outlineStyle}`;
    }));
  }
  expect(stops.at(-1)).toBe("step solid");
  expect(stops.filter((stop) => !stop.endsWith("solid"))).toEqual([]);
});

test("the theme follows the system until it is switched", async ({ app, page }) => {
  const isDark = () => page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128);
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open("");
  expect(await isDark()).toBe(true);
  await app.switchTheme();
  await app.open("");
  await expect.poll(isDark).toBe(false);
});
