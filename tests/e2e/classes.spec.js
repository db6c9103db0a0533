// Both ready-made classes, given from the single file with nothing but a clicker.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, SITE, test } from "./app.js";

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce", offline: true } });

/** Runs in the page. Says what of the stop is out of sight, and whether Next has something left to do there. */
async function look() {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const all = (selector) => [...document.querySelectorAll(selector)];
  const WORDS = ".lesson :is(.words > *, .choices button, .marking > *, .sentence:not(.unseen), .bits > div, .sbox-row, [name=answer], .card)";
  const PICTURE = ".story-box > *, .drawing .value.now rect, .map-parts .place, .controls .next";
  const unseen = all(`${WORDS}, ${PICTURE}`).filter((part) => window.whyUnseen(part)).map((part) => `${part.textContent.slice(0, 30)}: ${window.whyUnseen(part)}`);
  const scrolling = all(".call-picture, .story, .lesson, .words, .map-parts, main").filter((pane) => pane.scrollHeight > pane.clientHeight + 6 || pane.scrollWidth > pane.clientWidth + 6);
  const hasPicture = all(".drawing *, .story *, .call-picture *, .map-parts *, [data-words]").length > 0;
  const faults = [...unseen, ...scrolling.map((pane) => `.${pane.className} scrolls`), ...(hasPicture ? [] : ["no picture"]), ...all("[role=alert]").map((alert) => alert.textContent)];
  return { faults, isAsking: all("[name=answer], .choices button").length > 0 };
}

for (const [id, title] of [["call", "How a GSM and UMTS call is ciphered"], ["cipher", "A block cipher, from its rounds to its break"]]) {
  test(`“${title}” plays to its end by clicker, with everything in sight`, async ({ app, page }) => {
    test.slow();
    const stops = readFileSync(`assets/classes/${id}.txt`, "utf8").split("\nstop:").slice(1);
    await page.goto(`${pathToFileURL(resolve(SITE, "kasumi-explorer.html"))}#/teach`);
    await page.getByRole("region", { name: title }).getByRole("link", { name: "Present" }).click();
    const faults = [];
    for (const [place, lines] of stops.entries()) {
      await app.isAtStop(`tour.${place + 1}`);
      if (lines.includes("eight-rounds?stop=result")) {
        await app.press("PageDown");
        await expect(page.locator("[data-recovered]")).toBeVisible({ timeout: 200_000 });
        await app.says("bits of the secret right");
      }
      for (let seen = { isAsking: true }; seen.isAsking; await app.press("PageDown")) {
        seen = await page.evaluate(look);
        faults.push(...seen.faults.map((fault) => `${place + 1}: ${fault}`));
      }
      await expect(page.getByText("For the trainer")).toHaveCount(0);
    }
    expect(faults).toEqual([]);
    await app.isAtStop(`tour.${stops.length}`);
    await app.press("PageUp");
    await app.isAtStop(`tour.${stops.length - 1}`);
  });
}
