import { expect, KC, KEY, test } from "./app.js";

const JOURNEYS = [
  ["KASUMI", "L0", "output", "DF1F9B251C0BF45F", "437 of 437"],
  ["f8", "A.initial", "output", /^D1E2DE70EEF86C69.*9339650C$/, "42 of 42"],
  ["f9", "padded", "output", "F63BD72C", "20 of 20"],
  ["A5/3 GSM", "CK", "BLOCK2", "5CA3406AA244CF69CF047AADA2DF40", "19 of 19"],
  ["A5/3 ECSD", "CK", "BLOCK2", /^F51426D172DB47BF/, "33 of 33"],
  ["GEA3", "CK", "output", /^F0270AAF26851D2A/, "24 of 24"],
  ["KGCORE", "A.initial", "output", /^889EEAAF9ED1BA1A/, null],
];

for (const [title, first, result, digits, agreement] of JOURNEYS) {
  test(`${title} can be stepped from its first value to its result`, async ({ app, page }) => {
    await app.open("#/learn");
    await app.choose(title);
    await app.isAt(first);
    await app.computes(result, digits);
    await (agreement ? app.says(`${agreement} published values agree`) : expect(page.locator("[data-published]")).toHaveCount(0));
    await app.press(...Array(45).fill("ArrowRight"), ...Array(9).fill("PageDown"));
    await app.isAt(result);
  });
}

test("a KASUMI box opens, and stepping out comes back", async ({ app, page }) => {
  await app.open("#/f8?at=block.1.in");
  await page.locator('.drawing [data-open="block.1.out"]').first().click();
  await app.isAt("block.1/L0");
  await app.press("End");
  await app.computes("block.1/output", "23DD1041AEECAE7B");
  await app.press("ArrowUp");
  await app.isAt("block.1.out");
});

test("each of test set 4's passes opens", async ({ app }) => {
  await app.open("#/set/35.203-kasumi-4?at=pass.50/output");
  await app.computes("pass.50/output", "738BAD4C4A690802");
  await app.says("1 of 1 published value agrees");
});

test("decryption runs from L8 to L0", async ({ app }) => {
  await app.open(`#/kasumi?key=${KEY}&input=DF1F9B251C0BF45F&decrypt=1`);
  await app.isAt("L8");
  await app.computes("output", "EA024714AD5C4D84");
});

test("a stride, the scrubber and play all move the cursor", async ({ app }) => {
  await app.open("#/kasumi?at=R0");
  await app.tool("Function");
  await app.press("ArrowRight", "ArrowRight");
  await app.isAt("FI1.1.out");
  await app.field("step").fill("0");
  await app.isAt("K1");
  await app.playAt("20 a second");
  await app.press("Escape", " ");
  await app.isAt("output");
  await expect(app.button("Play")).toBeVisible();
});

test("any of a wire's names works in a link", async ({ app }) => {
  for (const name of ["FO1.in", "R3", "FO2.L2", "FI8.3.key.nine"]) {
    await app.open(`#/kasumi?at=${name}`);
    await app.isAt(name);
  }
});

test("stepping replaces the history entry, an edit adds one, and reload restores both", async ({ app, page }) => {
  await app.open("#/set/35.203-kasumi-2");
  await app.press("PageDown", "ArrowRight");
  await app.field("input").fill("0123456789ABCDEF");
  await page.reload();
  await app.isAt("FO2.R0");
  await app.computes("L0", "01234567");
  await page.goBack();
  await app.computes("L0", "D3C5D592");
  await expect(page).toHaveURL(/#\/set\/35.203-kasumi-2\?at=FO2.R0$/);
});

test("a 128-bit Kc is called A5/4", async ({ app }) => {
  await app.open(`#/a53-gsm?kc=${KC}&klen=64&count=1`);
  await app.field("kc").fill(KEY);
  await app.says("this is A5/4");
});

test("a bad link names its cause, and keeps what it was given as text", async ({ app, page }) => {
  await app.open("#/des");
  await expect(app.alert).toContainText("no page or algorithm called “des”");
  await app.open("#/kasumi?key=%3Cimg%20src=x%3E&input=0011223344556677");
  await expect(app.alert).toContainText("Key");
  await expect(app.field("key")).toHaveValue("<img src=x>");
  await expect(page.locator("img, [data-computed]")).toHaveCount(0);
  await app.open("#/f8?at=block.99.in");
  await expect(app.alert).toContainText("no value called “block.99.in”");
});

test("the S-box tab marks the look-up, and its gates give the same", async ({ app, page }) => {
  await app.open("#/kasumi?at=FI1.1.nine.4");
  await app.tab("S9");
  await expect(page.locator(".marked")).toHaveText("1BF");
  await expect(page.locator(".marked")).toBeInViewport();
  expect((await page.locator(".equation").allTextContents()).map((equation) => equation.at(-1)).reverse().join("")).toBe("110111111");
});

test("the arrows move from cell to cell in a table", async ({ app, page }) => {
  await app.open("#/kasumi?at=KL1.1");
  await page.getByRole("grid").focus();
  await app.press("ArrowDown", "ArrowDown", "ArrowRight");
  await app.isAt("KO2.1");
});
