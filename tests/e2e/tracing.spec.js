// Tracing a bit, and the strict-avalanche map.

import { expect, KC, KEY, test } from "./app.js";

test.use({ viewport: { width: 1366, height: 650 } });

const hasSources = (app, name, mask) => expect(app.value(name)).toHaveAttribute("data-sources", mask);

test("a clicked bit marks its sources and its reach, and stays traced while the cursor moves", async ({ app, page }) => {
  await app.open("#/kasumi?at=FL1.R1");
  await app.clickBit("FL1.R1:0", 0);
  await expect(page).toHaveURL(/at=FL1.R1&bit=0$/);
  await app.says("depends on 1 of the 128 bits of Key (bit 2) and 2 of the 64 bits of Input (bits 1, 16)");
  await hasSources(app, "input", "4000800000000000");
  await hasSources(app, "key", "20000000000000000000000000000000");
  await hasSources(app, "L1", "00000000");
  await expect(app.value("L1").locator(".reached-bit")).toHaveCount(1);

  await app.press("ArrowLeft");
  await expect(page).toHaveURL(/at=FL1.and.rotated&traced=FL1.R1:0$/);
  await page.reload();
  await hasSources(app, "FL1.and.rotated", "8000");
  await app.press("Escape");
  await expect(page.locator("[data-sources]")).toHaveCount(0);
});

test("the keyboard reaches any bit", async ({ app, page }) => {
  await app.open("#/kasumi?at=L1");
  await app.press("Shift+ArrowRight", "Shift+ArrowLeft");
  await expect(page).toHaveURL(/at=L1&bit=31$/);
  await app.open("#/f8");
  await app.press("Shift+ArrowDown");
  await app.field("traceable").selectOption("Data");
  await page.getByLabel("Bit of Data to trace").fill("700");
  await app.press("Enter");
  await app.says("Bit 700 of Data is an input. It can reach 1 of the 798 bits of Output (bit 700).");
  await app.button("Go there").click();
  await expect(page).toHaveURL(/at=data&bit=700&table=dependence$/);
});

test("on a phone, a bit that is picked in the table has its sentence in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#/kasumi?at=L2&bit=3&table=dependence");
  await app.sees(".tracing p");
});

for (const [width, height] of [[1366, 650], [390, 844]]) {
  test(`the traced bit and its sentence are both in sight at ${width} wide`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("#/f8?at=block.1.data");
    await app.clickBit("block.1.data:32", 18);
    await expect(page).toHaveURL(/bit=50$/);
    await app.sees(".tracing p");
    await expect.poll(() => app.inSight(".bits .total:has(.traced-bit)")).toBe(1);
  });
}

test("each input has a mask written like itself, also from inside a call and with the table closed", async ({ app }) => {
  await app.open(`#/a53-gsm?kc=${KC}&fn=7&at=init/L0&bit=31`);
  for (const [name, mask] of [["kc", "0000000000000000"], ["fn", "4194303"], ["klen", "0"]]) await hasSources(app, name, mask);
});

test("the table leads with the count and one picture, and says on request whether dependence is complete", async ({ app, page }) => {
  await app.open("#/kasumi?at=L2&bit=0&table=dependence");
  await app.sees(".table .tracing p");
  await expect.poll(() => app.inSight(".ties .squares")).toBe(9);
  await expect(page.locator(".ties .mono")).toHaveText(["64 of 64", "64 of 64", "33 of 64", "33 of 64", ...Array(5).fill("64 of 64")]);
  await page.getByText("How dependence grows").click();
  await app.says("Every bit depends on all of the block after round 3. Every bit depends on all of the key after round 3.");
  await app.open("#/kasumi?rounds=2&at=L2&bit=0&table=dependence");
  await page.getByText("How dependence grows").click();
  await app.says("After 2 rounds, not every bit depends on all of the block");
});

test("a bit that the run lacks is an error, and practice gives nothing away", async ({ app, page }) => {
  await app.open("#/kasumi?at=L1&bit=32");
  await expect(app.alert).toContainText("L₁ has bits 0 to 31.");
  await app.button("Stop tracing").click();
  await expect(app.alert).toHaveCount(0);
  await app.open("#/kasumi?at=L1&bit=3&practice=1");
  await expect(page.locator("[data-sources], [data-bits]")).toHaveCount(0);
});

test("the last bit of the largest run is traced to every bit of its message", async ({ app }) => {
  await app.open(`#/f9?key=${KEY}&count=1&fresh=2&direction=0&data=${"5A".repeat(65536)}&at=output&bit=31`);
  await hasSources(app, "data", "F".repeat(131072));
});

test("the heat map starts by itself, reads out a cell, and is of the changed cipher", async ({ app, page }) => {
  await app.open("#/kasumi?rounds=1");
  await app.tab("Heat map");
  await app.press("ArrowRight");
  await app.isAt("R0");
  await app.says("1,000 of 1,000 samples");
  await app.sees(".heat .note");
  const cells = page.locator(".plot .cells");
  const { width, height } = await cells.boundingBox();
  await cells.click({ position: { x: (width * 8.5) / 64, y: (height * 40.5) / 64 } });
  await app.says("Flipping block bit 40 changed bit 8 of L₁R₁ in 1,000 of 1,000 samples: 100%.");
  await app.press("ArrowDown");
  await app.says("Flipping block bit 41 changed bit 8 of L₁R₁ in 0 of 1,000 samples: 0%.");
});
