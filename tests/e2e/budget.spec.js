// What a screen may ask of its user, and what a step may ask of the browser. Neither test has a clock in it.

import { expect, test } from "./app.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const ALGORITHMS = ["kasumi", "f8", "f9", "a53-gsm", "a53-ecsd", "gea3", "kgcore"];

/** Runs in the page. Gives the most controls that are in sight at any of some steps. A term in a sentence is one too. */
async function mostControls(steps) {
  const CONTROLS = "a[href], button, input, select, textarea, summary";
  const isInSight = (control) => {
    const { left, right, top, bottom } = control.getBoundingClientRect();
    return control.checkVisibility() && right > 0 && left < innerWidth && bottom > 0 && top < innerHeight;
  };
  let most = [];
  for (let step = 0; step < steps; step++) {
    await new Promise(requestAnimationFrame);
    const names = [...document.querySelectorAll(CONTROLS)].filter(isInSight).map((control) => control.ariaLabel ?? control.textContent);
    if (names.length > most.length) most = names;
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  }
  return most;
}

for (const [width, height] of [[1366, 650], [1440, 900], [1920, 1080], [390, 844]]) {
  test(`at ${width}×${height} the welcome has at most 20 controls, and All levels 40`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const [link, least, most] of [["", 7, 20], ...ALGORITHMS.map((id) => [`#/${id}?view=levels`, 12, 40])]) {
      await app.open(link);
      const names = await page.evaluate(mostControls, link.includes("kasumi") || !link ? 70 : 20);
      expect(names.length, `${link}: ${names.join(" | ")}`).toBeLessThanOrEqual(most);
      expect(names.length).toBeGreaterThanOrEqual(least);
    }
  });
}

/** Runs in the page. Steps, and gives the mean and the greatest number of elements that a step adds, and that it changes. */
async function churn(steps) {
  const frames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const [added, changed, records] = [[], [], []];
  new MutationObserver((some) => records.push(...some)).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  for (let step = 0; step < steps; step++) {
    await frames();
    records.length = 0;
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    await frames();
    const made = records.flatMap((record) => [...record.addedNodes]).flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll("*")] : []));
    added.push(new Set(made).size);
    changed.push(new Set(records.map(({ target }) => (target instanceof Element ? target : target.parentElement))).size);
  }
  const mean = (counts) => Math.round(counts.reduce((sum, count) => sum + count) / steps);
  return { added: mean(added), mostAdded: Math.max(...added), changed: mean(changed), mostChanged: Math.max(...changed) };
}

// Each bound is about a third over what its steps do now. A feature that needs more must first make room.
const BOUNDS = {
  "#/kasumi?view=levels": { added: 6, mostAdded: 80, changed: 39, mostChanged: 250 },
  "#/kasumi?view=focus": { added: 10, mostAdded: 110, changed: 45, mostChanged: 150 },
  "#/f8?view=levels&at=block.0.in": { added: 12, mostAdded: 24, changed: 72, mostChanged: 160 },
  "#/set/35.203-f9-5?view=focus&at=block.0.in": { added: 15, mostAdded: 30, changed: 32, mostChanged: 115 },
};
for (const [link, bounds] of Object.entries(BOUNDS)) {
  test(`a step of ${link} adds and changes few elements`, async ({ app, page }) => {
    await app.open(link);
    const counts = await page.evaluate(churn, link.includes("kasumi") ? 130 : 36);
    expect(counts.changed).toBeGreaterThan(5);
    for (const [name, bound] of Object.entries(bounds)) expect(counts[name], `${name} in ${JSON.stringify(counts)}`).toBeLessThanOrEqual(bound);
  });
}
