// The link is the screen: a reload, and whoever is sent the link, see what its sender saw.

import { expect, test } from "./app.js";

/** Runs in the page. What is on the stage, and which of the choices on it are in force. */
function screen() {
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  return {
    layout: { ...document.querySelector(".stage").dataset },
    pictures: all(".diagram h2, .in-words p, .controls .next, [data-sentence] h3", (part) => part.textContent),
    table: all(".table", (table) => table.ariaLabel),
    choices: [...all(".stage [aria-pressed=true]", (button) => button.textContent), ...all(".heat select", (list) => list.value)],
    marks: all(".drawing .beside, .drawing .strip", () => 1).length,
  };
}

const DEEDS = {
  "a table": ["#/kasumi", (app) => app.tab("Round trace")],
  "an S-box inside a call": ["#/f9?at=block.1/L0", (app) => app.tab("S9")],
  "a table at its other size": ["#/kasumi?table=heatmap", (app) => app.page.getByRole("button", { name: "the table" }).click()],
  "the heat map's choices": ["#/kasumi", (app) => app.tab("Heat map").then(() => app.field("sac-input").selectOption("key")).then(() => app.field("sac-round").selectOption("4"))],
  "the stride": ["#/kasumi", (app) => app.tool("Round")],
  "a notation": ["#/f8", (app) => app.tab("Output").then(() => app.button("Bits").click())],
  "a traced bit, with no table": ["#/kasumi?at=L2", (app) => app.press("Shift+ArrowRight")],
  "a flipped bit, with its table put away": ["#/kasumi?flip=key.3", (app) => app.page.getByRole("button", { name: "the table" }).click()],
  "another diagram than the step's": ["#/kasumi?at=FL1.or&view=focus", (app) => app.button("Rounds").click()],
  "the diagram in words": ["#/f9", (app) => app.diagramTool("In words").then((item) => item.click())],
  "another table in a lesson": ["#/learn/2/3", (app) => app.button("Explore").click().then(() => app.press("ArrowRight")).then(() => app.tab("Key schedule"))],
};

for (const viewport of [{ width: 1366, height: 650 }, { width: 1440, height: 900 }]) {
  test.describe(`at ${viewport.height} high`, () => {
    test.use({ viewport });
    for (const [name, [link, act]] of Object.entries(DEEDS)) {
      test(`a reload and Share keep ${name}`, async ({ app, page }) => {
        const settled = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))).then(() => page.evaluate(screen));
        await app.open(link);
        const before = await settled();
        await act(app);
        const seen = await settled();
        expect(seen).not.toEqual(before);
        await app.button("Share").click();
        const shared = await page.getByLabel("Link to this step").inputValue();
        await expect(page).toHaveURL(shared);
        await app.open(new URL(shared).hash);
        await expect.poll(settled).toEqual(seen);
      });
    }
  });
}
