// Every stop of every lesson shows what it speaks of, and little else.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./app.js";

const MOST_VALUES = 30;
const folder = new URL("../../assets/lessons/", import.meta.url);

/** Each stop's paragraphs as they are written, with their placeholders. */
const LESSONS = readdirSync(folder).sort((a, b) => parseInt(a) - parseInt(b)).map((file) =>
  readFileSync(new URL(file, folder), "utf8").split("\nstop:").slice(1).map((stop) => [...stop.matchAll(/^say: (.*)$/gm)].map(([, text]) => text)),
);

/** Pairs each placeholder of `template` with what stands for it in `said`. */
function quotes(template, said) {
  const parts = template.split(/[{}]/);
  const pattern = parts.map((part, k) => (k % 2 ? "(.+?)" : part.replace(/[.*+?^$()|[\]\\]/g, "\\$&"))).join("");
  const [, ...filled] = said.match(new RegExp(`^${pattern}$`));
  return filled.map((text, k) => ({ placeholder: parts[2 * k + 1], text }));
}

/** Runs in the page. What is in sight outside the stop's words, and which of the card's parts are not. */
function look() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isSeen = (element) => !window.whyUnseen(element);
  const values = [
    ...all(".drawing .value").filter((chip) => isSeen(chip.querySelector("rect"))).map((chip) => ({
      name: chip.dataset.name,
      texts: [...chip.querySelectorAll("text")].map((text) => text.textContent.replace("→", "")),
    })),
    ...all(".story .quoted").filter(isSeen).map((row) => ({ name: row.parentElement.dataset.name, texts: [row.textContent] })),
  ];
  const parts = all(".lesson :is(.words > *, .sentence:not(.unseen), .bits > div, .sbox-row, [name=answer], .answer button, .card, .onward), .story-box > *, .turning :is(button, a), .what-if, .controls .next");
  const unseen = parts.filter((part) => !isSeen(part)).map((part) => `${part.textContent.slice(0, 30)}: ${window.whyUnseen(part)}`);
  return { values, unseen, isCall: all(".call-picture > *").length > 0, drawn: all(".drawing .value, .story .quoted").length, said: all(".words > p:not(.source)").map((p) => p.textContent) };
}

function isShown({ placeholder, text }, values) {
  // A width or a count of changed bits speaks of the value itself, or of a row that counts its changes.
  const [, name] = placeholder.match(/^(?:flipped:)?(\S+) (?:width|changed)$/) ?? [];
  if (name && /changed$/.test(placeholder) && values.some((value) => /^[01]{32}$/.test(value.texts[0]))) return true;
  return values.some((value) => (name && value.name === name) || value.texts.includes(text));
}

const SETTINGS = [["a laptop", 1366, 650, ""], ["a projector", 1280, 720, "?present=1"], ["a phone", 390, 844, ""]];
for (const [setting, width, height, options] of SETTINGS) {
  test.describe(`on ${setting}`, () => {
    test.use({ viewport: { width, height }, contextOptions: { reducedMotion: "reduce" } });
    for (const [index, stops] of LESSONS.entries()) {
      test(`lesson ${index + 1} shows all that it speaks of`, async ({ app, page }) => {
        await app.open(`#/learn/${index + 1}/1${options}`);
        const faults = [];
        for (const [place, paragraphs] of stops.entries()) {
          const stop = `${index + 1}.${place + 1}`;
          await expect(page.getByRole("region", { name: "Lesson" })).toHaveAttribute("data-stop", stop);
          // Page Down reveals each question in turn, and then leaves the stop.
          for (let isOpen = true; isOpen; await app.press("PageDown")) {
            await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
            const { values, unseen, isCall, drawn, said } = await page.evaluate(look);
            // A call's placeholders are names and counts, and no values.
            const missing = isCall ? [] : paragraphs.flatMap((template, k) => quotes(template, said[k])).filter((quote) => !isShown(quote, values));
            faults.push(...[...missing.map(({ placeholder }) => `{${placeholder}}`), ...unseen].map((fault) => `${stop}: ${fault}`));
            if (isCall && !(await page.locator(".turning button, [name=text]").count())) faults.push(`${stop}: has nothing to turn`);
            if (!isCall && (drawn < 1 || drawn > MOST_VALUES)) faults.push(`${stop}: draws ${drawn} values`);
            isOpen = (await page.locator("[name=answer], .predict + .row button").count()) > 0;
          }
        }
        expect(faults).toEqual([]);
      });
    }
  });
}
