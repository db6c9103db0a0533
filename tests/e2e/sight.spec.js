// At every step, the current value and its sentence are in sight.

import { expect, KC, KEY, test } from "./app.js";

const BURST = "A5".repeat(19);
const CALLS = {
  KASUMI: "#/kasumi?at=K1",
  "KASUMI backwards": `#/kasumi?key=${KEY}&input=DF1F9B251C0BF45F&decrypt=1`,
  "a call of f9": "#/f9?at=final/K1",
};
const CHAINS = {
  "repeated KASUMI": "#/set/35.203-kasumi-4?at=pass.1.out",
  f8: "#/f8?at=A.initial",
  "f8 from an IV": `#/f8?key=${KEY}&iv=72A4F20F64000000&data=504159`,
  f9: "#/set/35.203-f9-5?at=padded",
  "A5/3 GSM": "#/a53-gsm?at=CK",
  "A5/3 on a normal burst": `#/a53-gsm?kc=${KC}&fn=1567399&direction=0&burst=${BURST}`,
  "A5/3 ECSD": `#/a53-ecsd?kc=${KC}&count=24F20F&length=12&burst=A5A0`,
  GEA3: "#/gea3?at=CK",
  "GEA3 on a frame": `#/gea3?kc=${KC}&iov=5124F20F&sapi=3&lfn=17&oc=512&direction=0&data=${BURST}`,
  KGCORE: "#/kgcore?at=A.initial",
};

/** Runs in the page. Steps to the end, and looks at each kind of step: in an odd and an even round, and in every block. */
async function walk() {
  const frame = () => new Promise(requestAnimationFrame);
  const cursor = () => document.querySelector(".inspector [aria-current=step]").dataset.name;
  const [kinds, faults] = [new Set(), []];
  for (let at, next = cursor(); next !== at; next = cursor()) {
    at = next;
    const kind = at.replace(/^((?:.*\/)?(?:F[LOI]|K[LOI]?|[LR]))([1-7])/, (_, stem, round) => stem + (round % 2));
    const isKnownRound = kinds.has(kind) && /F[LO]\d\.L0$/.test(at);
    if (!kinds.has(kind)) {
      kinds.add(kind);
      await frame().then(frame);
      // Beside the eight rounds, KASUMI's result is its last two halves, and only the inspector joins them.
      const isJoinedInWords = /(^|\/)output$/.test(at) && document.querySelector("[data-view=levels][data-canvas=call]");
      const value = isJoinedInWords ? ".inspector [aria-current=step]" : ".drawing [aria-current=step] rect";
      for (const part of [value, "[data-sentence]", ".controls .next"]) {
        const reasons = [...document.querySelectorAll(part)].map(window.whyUnseen);
        if (!reasons.includes(null)) faults.push(`${at}: ${part} is ${reasons[0] ?? "not in the page"}`);
      }
    }
    dispatchEvent(new KeyboardEvent("keydown", { key: isKnownRound ? "PageDown" : "ArrowRight" }));
    await new Promise((done) => setTimeout(done));
  }
  return { faults, looked: kinds.size, end: cursor() };
}

for (const [width, height] of [[1366, 650], [1280, 720], [390, 844]]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, contextOptions: { reducedMotion: "reduce" } });
    const views = width > 390 ? ["", "&view=focus"] : [""];
    const chainViews = width > 390 ? [...views, "&view=focus&chain=detail"] : ["", "&chain=whole"];
    for (const [runs, options] of [[CALLS, views], [CHAINS, chainViews]]) {
      for (const [name, link] of Object.entries(runs)) {
        test(`every kind of step of ${name} is in sight`, async ({ app, page }) => {
          for (const option of options) {
            await app.open(link + option);
            const { faults, looked, end } = await page.evaluate(walk);
            expect(faults, option).toEqual([]);
            expect(end).toMatch(/output$|^ciphered$|^BLOCK2$/);
            expect(looked).toBeGreaterThan(runs === CALLS ? 140 : 8);
          }
        });
      }
    }
  });
}
