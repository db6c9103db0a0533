import { execFileSync } from "node:child_process";
import { expect, test } from "./app.js";

const ZOOM = 4;

const save = async (app, version) => (await app.download(await app.diagramTool(version))).toString();

/** How many pixels of each colour librsvg draws, for colours in any of CSS's notations. */
function pixelsOf(page, svg, colours) {
  const png = execFileSync("rsvg-convert", ["--zoom", `${ZOOM}`], { input: svg, maxBuffer: 1 << 26 });
  return page.evaluate(
    async ([base64, colours]) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      const read = (width, height) => new Uint32Array(canvas.getImageData(0, 0, width, height).data.buffer);
      canvas.drawImage(picture, 0, 0);
      const pixels = read(picture.width, picture.height);
      return colours.map((colour) => {
        canvas.fillStyle = colour;
        canvas.fillRect(0, 0, 1, 1);
        const [wanted] = read(1, 1);
        return pixels.filter((pixel) => pixel === wanted).length;
      });
    },
    [png.toString("base64"), colours],
  );
}

const onScreen = (page, selector, property) => page.locator(".drawing").last().locator(selector).first().evaluate((shape, name) => getComputedStyle(shape)[name], property);
const texts = (svg) => [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text);

for (const colorScheme of ["light", "dark"]) {
  test(`librsvg draws the later wires and the cursor, and a clean copy dims and lights nothing: ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open("#/kasumi?at=FI1.1.nine.1");
    const colours = [await onScreen(page, "path.nine.later", "stroke"), await onScreen(page, "[aria-current] rect", "fill"), await onScreen(page, "path.nine.past", "stroke")];
    const [later, cursor, done] = await pixelsOf(page, await save(app, "Save as on the screen"), colours);
    // A hundred units of wire, and the ground of one value.
    expect(later).toBeGreaterThan(100 * ZOOM ** 2);
    expect(cursor).toBeGreaterThan(300 * ZOOM ** 2);

    const clean = await pixelsOf(page, await save(app, "Save a clean copy"), colours);
    // The soft edge of a full wire may happen to have the dim colour.
    expect(clean[0]).toBeLessThan(later / 10);
    expect(clean[1]).toBe(0);
    expect(clean[2]).toBeGreaterThan(done + later / 2);
  });
}

test("a file has a title, a heading, and only plain SVG", async ({ app, page }) => {
  for (const [link, title] of [["kasumi?at=L2&view=focus&flip=key.17", "KASUMI · Round 2"], ["f9?at=block.1.in&flip=key.17", "f9 · The chain in detail"]]) {
    await app.open(`#/${link}`);
    const ticks = await onScreen(page, "g.changed:not(.now) .strip path", "stroke");
    const svg = await save(app, "Save as on the screen");
    expect(svg).toContain(`<title>${title}</title>`);
    expect(texts(svg).slice(0, 2)).toEqual([title, expect.stringContaining("bit 17")]);
    expect([...svg.matchAll(/ (?:fill|stroke)="(.*?)"/g)].filter(([, paint]) => !/^(none|#[0-9a-f]{6})$/.test(paint))).toEqual([]);
    expect(svg).not.toMatch(/ (style|class|paint-order|vector-effect)=|var\(|font-family="[^"]*,|<svg.*<svg/s);
    const [withoutDigits] = await pixelsOf(page, svg.replace(/<text.*/g, ""), [ticks]);
    expect(withoutDigits).toBeGreaterThan(100 * ZOOM ** 2);
  }
});

test("the whole chain is the same file from every picture, and KASUMI alone has none", async ({ app, page }) => {
  const files = new Set();
  for (const options of ["at=block.1.in&chain=detail", "at=block.9.out&chain=whole", "at=block.2/FL1.or"]) {
    await app.open(`#/f8?${options}`);
    files.add(await save(app, "Save the whole chain"));
  }
  expect(files.size).toBe(1);
  expect(texts([...files][0]).filter((text) => /^Block \d+$/.test(text))).toEqual(Array.from({ length: 13 }, (_, n) => `Block ${n}`));

  await app.open("#/kasumi");
  await app.button("Diagram tools").last().click();
  await expect(page.locator(":popover-open button")).toHaveText([/In words/, /on the screen/, /clean copy/]);
});

test("no file gives away what practice hides", async ({ app }) => {
  const link = "#/f9?at=block.1.out&view=focus";
  await app.open(`${link}&chain=detail`);
  const answer = await app.value("block.1.out").getAttribute("data-computed");
  const mac = await app.value("output").getAttribute("data-computed");
  for (const [version, secret] of [["Save as on the screen", answer], ["Save a clean copy", answer], ["Save the whole chain", mac]]) {
    await app.open(`${link}&chain=detail`);
    expect(await save(app, version)).toContain(secret);
    await app.open(`${link}&practice=1`);
    expect(await save(app, version)).not.toContain(secret);
  }
});

test("the menu works by keyboard, and Escape closes only the menu", async ({ app, page }) => {
  await app.open("#/kasumi?present=1&at=FL1.or");
  await app.tool("Inputs and tables");
  await app.button("Diagram tools").focus();
  await app.press("Enter", "Escape");
  await expect(page.locator(":popover-open")).toHaveCount(0);
  await expect(page.locator("[data-audience]")).toHaveCount(1);
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Enter", "Tab", "Tab", "Tab", "Enter")]);
  expect(download.suggestedFilename()).toBe("kasumi-FL1.or-fl-1-clean.svg");
});

const PICTURES = {
  "#/map": ["a listener hears", ".journey .algorithm"],
  "#/learn/6/2": ["One bit flips", ".story mark"],
  "#/learn/1/2": ["58871737", ".drawing .now rect"],
  "#/call?stop=mode": ["Ciphering Mode Command", ".ladder .work"],
  "#/call?stop=air": ["57 data bits", ".lanes > .ciphered"],
  "#/lab/sandwich?stop=quartet&seed=1": ["Encrypt", ".leg-of-quartet > div"],
  "#/kasumi?table=schedule&view=focus&at=KL1.1": ["57AC", ".table .now .digits"],
};
for (const [link, [words, coloured]] of Object.entries(PICTURES)) {
  test(`the picture at ${link} is saved as plain SVG, with its words and colours and without its tools`, async ({ app, page }) => {
    await app.open(link);
    const colour = await page.locator(coloured).first().evaluate((part) => getComputedStyle(part)[part instanceof SVGElement ? "fill" : "backgroundColor"]);
    await app.button("Share").click();
    const svg = (await app.download(app.button("Save the picture as SVG"))).toString();
    expect(texts(svg)).toContain(words);
    expect(svg).not.toMatch(/foreignObject| (style|class)=|var\(|Start lesson|Key schedule<|NaN/);
    expect((await pixelsOf(page, svg, [colour]))[0]).toBeGreaterThan(100 * ZOOM ** 2);
  });
}
