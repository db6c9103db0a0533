// The two views, the tables, the form's folds and the whole chain.

import { expect, KC, KEY, test } from "./app.js";

const VALUE = ".drawing [aria-current=step] rect";
const CHAINS = ["#/f8", "#/f9", "#/a53-gsm", "#/a53-ecsd", "#/gea3", "#/kgcore"];

for (const [width, height] of [[1280, 600], [1280, 720], [1366, 650], [1280, 860], [1440, 900], [1920, 1080]]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    test("a tab shows its table with the published digits, and the cursor's diagram stays", async ({ app }) => {
      for (const view of ["levels", "focus"]) {
        await app.open(`#/kasumi?at=FI1.1.seven.2&view=${view}`);
        await app.tab("Key schedule");
        await expect.poll(() => app.inSight(".schedule .beside")).toBe(64);
        for (const part of [VALUE, "[data-sentence]"]) await app.sees(part);

        for (const [link, columns] of [["#/f8?at=block.9.in", 3], ["#/set/35.203-f9-5?at=block.9.sum", 4], ["#/a53-ecsd?at=block.9.out", 2]]) {
          await app.open(`${link}&view=${view}`);
          await app.tab("Block table");
          await expect.poll(() => app.inSight(".blocks .beside"), { message: link }).toBeGreaterThanOrEqual(6 * columns);
          for (const part of [".blocks [aria-current=step] .digits", VALUE, "[data-sentence]"]) await app.sees(part);
        }
      }
    });

    test("the form takes one row, and the page does not scroll", async ({ app, page }) => {
      for (const link of ["#/kasumi", ...CHAINS]) {
        await app.open(link);
        expect((await page.locator(".fields").boundingBox()).height, link).toBeLessThan(60);
        expect(await page.locator("main").evaluate((main) => main.scrollHeight - main.clientHeight), link).toBe(0);
      }
    });
  });
}

test("a table and the avalanche pictures grow with the window", async ({ app, page }) => {
  const sizes = [];
  for (const [width, height] of [[1366, 650], [1920, 1080]]) {
    await page.setViewportSize({ width, height });
    await app.open("#/kasumi?flip=key.0");
    await expect.poll(() => app.inSight(".spread .squares")).toBe(9);
    const [pictures, panel] = await Promise.all([".spreads", ".table"].map((part) => page.locator(part).boundingBox()));
    expect(pictures.height / panel.height).toBeGreaterThan(0.8);
    const picture = await page.locator(".spread .squares").first().boundingBox();
    await app.tab("Key schedule");
    sizes.push([picture.width * picture.height, (await page.locator(".schedule .digits").first().boundingBox()).width]);
  }
  expect(sizes[1].map((size, k) => size > sizes[0][k])).toEqual([true, true]);
});

test("a remark beside the published digits is not cut short", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("#/f8?at=block.12.data");
  await app.tab("Block table");
  const remark = ".blocks [title='2 bits past LENGTH']";
  await app.sees(remark);
  expect(await page.locator(remark).evaluate((cell) => [cell.scrollWidth - cell.clientWidth, cell.scrollHeight - cell.clientHeight])).toEqual([0, 0]);
});

test("a table on a short window closes, and the diagrams come back", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("#/kasumi");
  await expect(page.getByRole("tab", { selected: true })).toHaveCount(0);
  await app.tab("S7");
  await expect(page.locator(".drawing")).toHaveCount(1);
  await app.button("Close the table").click();
  await expect(page.locator(".drawing")).toHaveCount(3);
});

test("a rare field is folded away until it is asked for, matters or is in error", async ({ app, page }) => {
  const shown = (name) => expect.poll(() => app.inSight(`[name=${name}]`));
  await app.open("#/kasumi");
  await shown("repeat").toBe(0);
  await app.button("More inputs: KASUMI calls, random").click();
  await shown("repeat").toBe(1);
  for (const [link, names] of [
    ["#/set/35.203-kasumi-4", ["repeat"]],
    [`#/kasumi?key=${KEY}&input=EA024714AD5C4D84&repeat=0`, ["repeat"]],
    [`#/a53-gsm?kc=${KC}&count=1&burst=${"A5".repeat(19)}`, ["burst", "direction"]],
  ]) {
    await app.open(link);
    for (const name of names) await shown(name).toBe(1);
  }
  await app.open("#/f9");
  await app.field("mac").fill("F63BD72C");
  await app.field("mac").fill("");
  await shown("mac").toBe(1);
  await page.keyboard.press("Escape");
  await shown("mac").toBe(0);
});

test("Focus is one click away, is kept in the link, and lasts to the next algorithm", async ({ app, page }) => {
  await app.open("#/kasumi?at=L2");
  await app.button("Focus").click();
  await expect(page).toHaveURL(/at=L2&view=focus$/);
  await expect(page.locator(".drawing")).toHaveCount(1);
  await expect(page.locator(".drawing")).toHaveAccessibleName(/^Round 2\./);
  await expect(page.locator('.drawing [data-name="FL2.out"]')).toHaveText("FC1913F5✓FC1913F5");
  await expect(page.locator(".rail [aria-current]")).toHaveText("Round 2");
  await page.locator(".rail").getByText("Round 5").click();
  await expect(page.locator(".drawing")).toHaveAccessibleName(/^Round 5\./);
  await page.locator('.drawing [data-open="FL5.out"]').click();
  await expect(page.locator(".drawing")).toHaveAccessibleName(/^Round 5 › FL/);
  await app.press("ArrowUp");
  await app.isAt("FL5.out");
  await expect(page.locator(".drawing")).toHaveAccessibleName(/^Round 5\./);
  await app.choose("f9");
  await expect(page.locator(".stage")).toHaveAttribute("data-view", "focus");
  await app.button("All levels").click();
  await expect(page).toHaveURL(/f9-1\?at=padded$/);
});

test("lessons, practice and presenting open in Focus, unless the link says otherwise", async ({ app, page }) => {
  for (const [link, view] of [["#/learn/1/2", "focus"], ["#/f8?practice=1", "focus"], ["#/f8?present=1", "focus"], ["#/f8?practice=1&view=levels", "levels"]]) {
    await app.open(link);
    await expect(page.locator(".stage")).toHaveAttribute("data-view", view);
  }
});

test("one switch takes the published digits from every view, and they come back", async ({ app, page }) => {
  await app.open("#/kasumi?at=FI1.1.seven.2&table=trace");
  const published = page.locator(".beside, .inspector .card.agrees");
  await expect(page.locator(".drawing [aria-current=step]")).toHaveText("47✓47");
  await app.tool(() => page.getByRole("switch", { name: "Published digits" }).click());
  for (const go of [() => app.tab("Key schedule"), () => app.button("Focus").click(), () => app.choose("f8"), () => app.tab("Block table"), () => app.press("F5"), () => page.reload()]) {
    await expect(published).toHaveCount(0);
    await go();
    await page.locator("[data-published]").first().waitFor();
  }
  await expect(published).toHaveCount(0);
  await app.tool(() => page.getByRole("switch", { name: "Published digits" }).click());
  await app.sees(".blocks .beside");
});

test("in the round trace, each published value stands under the computed one, digit for digit", async ({ app, page }) => {
  await app.open("#/kasumi?table=trace&large=1");
  const offsets = await page.locator(".trace .value:has(.beside)").evaluateAll((values) =>
    values.slice(0, 40).map((value) => {
      const [computed, published] = [".digits", ".beside"].map((part) => {
        const range = document.createRange();
        range.selectNodeContents(value.querySelector(part).firstChild);
        return range.getBoundingClientRect();
      });
      return Math.abs(published.right - computed.right) < 1.5 && published.top >= computed.bottom - 3;
    }),
  );
  expect(offsets).toEqual(Array(40).fill(true));
});

test("a chain's overview is no smaller in Focus, and a second click on a block opens its detail", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const [box, widths] = [page.locator('.overview [data-box="block.1.out"]'), []];
  for (const [view, drawings] of [["levels", 2], ["focus", 1]]) {
    await app.open(`#/f8?view=${view}`);
    await expect(page.locator(".drawing")).toHaveCount(drawings);
    widths.push((await box.boundingBox()).width);
  }
  expect(widths[1]).toBeGreaterThanOrEqual(widths[0]);
  const title = await page.locator(".drawing text", { hasText: /^Block 1$/ }).boundingBox();
  for (const link of [/at=block.1.in&view=focus$/, /at=block.1.in&view=focus&chain=detail$/]) {
    await page.mouse.click(title.x + 5, title.y + 5);
    await expect(page).toHaveURL(link);
  }
  await app.sees('.drawing [data-name="block.1.data"] rect');
});

test("the folded form opens for a slip, and stays open while it is mended", async ({ app }) => {
  await app.open("#/kasumi?key=12&input=EA024714AD5C4D84&view=focus");
  await app.sees("[name=key]");
  await app.field("key").fill(KEY);
  await app.press("Escape");
  await app.sees("[name=key]");
  await app.button("Hide inputs").click();
  expect(await app.inSight("[name=key]")).toBe(0);
});

test("a phone has the navigation in a menu, and the inputs in one line", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#/kasumi");
  expect(await app.inSight("header nav a, textarea, [role=tab]")).toBe(0);
  await app.choose("f8");
  await app.isAt("A.initial");
  await app.sees(VALUE);
  await app.button("Edit inputs").click();
  await app.sees("[name=count]");
  await app.button("Hide inputs").click();
  await app.tab("Block table");
  await app.field("block").fill("9");
  await app.press("Enter", "Escape", "ArrowRight");
  for (const part of [".blocks [aria-current=step] .digits", VALUE, "[data-sentence]"]) await app.sees(part);
});

test("the whole chain is in sight at its longest, and a click on a block goes there", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open(`#/gea3?kc=${KC}&input=1&direction=0&m=65536&at=block.4000.in`);
  await app.button("Focus").click();
  await expect(page.locator(".drawing text", { hasText: /^Block/ })).toContainText(["Block 0", "Block 3999", "Block 4000", "Block 8191"]);
  expect(await app.inSight(".drawing .function")).toBe(await page.locator(".drawing .function").count());
  await expect(page.locator(".drawing [data-name]")).toHaveCount(3);
  const title = await page.locator(".drawing text", { hasText: "Block 8191" }).boundingBox();
  await page.mouse.click(title.x + 5, title.y + 5);
  await app.isAt("block.8191.in");
  await page.locator('.drawing [data-go="block.0.out"]').click();
  await app.isAt("block.0.out");
  await page.locator('.drawing [data-open="block.0.out"]').click();
  await app.isAt("block.0/L0");
});

test("bits are grouped as their hex digits", async ({ app, page }) => {
  await app.open(`#/a53-gsm?kc=${KC}&fn=1567399&at=count`);
  await expect(page.locator(".bits .total .cells")).toHaveText("10 0100 1111 0010 0000 1111");
  await expect(page.locator(".bits .total .hex")).toHaveText("2 4 F 2 0 F");
  await app.open("#/kasumi?at=FI1.1.nine.0");
  await expect(page.locator(".bits .cells")).toHaveText(["1100 1111 0001 0111", "1 1001 1110"]);
  await app.open("#/a53-gsm?flip=count.0");
  await expect(page.locator('div:has(> [data-flip^="count."])')).toHaveText(["10", "0100", "1111", "0010", "0000", "1111"]);
});
