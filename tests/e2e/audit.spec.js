import { expect, KC, KEY, test } from "./app.js";

test("the conformance report agrees on 2,026 values in 41 sets, and each row opens its set", async ({ app, page }) => {
  await app.open("#/conformance");
  const rows = await page.locator("[data-set]").evaluateAll((rows) => rows.map(({ dataset }) => [dataset.agreed, dataset.total].map(Number)));
  expect([rows.length, ...[0, 1].map((k) => rows.reduce((sum, row) => sum + row[k], 0))]).toEqual([41, 2026, 2026]);
  await app.field("pass").fill("1");
  await app.says(/^S9: \d\d of 512$/);
  await page.locator('[data-set="35.204-f9-3"]').click();
  await app.computes("output", "02158170");
});

test("a log's first divergence opens in the explorer, and Back finds the log", async ({ app, page }) => {
  await app.open("#/check");
  await app.button("Try an example").click();
  await expect(app.verdict).toHaveAttribute("data-first", "A.initial");
  await expect(app.verdict).toHaveAttribute("data-cause", "direction-inverted");
  await page.getByRole("link", { name: "Open the explorer there" }).click();
  await expect(page.locator(".closer [aria-current=step]")).toHaveText("FA556B261C000000≠FA556B2618000000");
  await page.goBack();
  await expect(app.field("log")).toHaveValue(/^Key/);
});

test("the verdict follows the log as it is typed, on the link's inputs", async ({ app }) => {
  await app.open(`#/check?algorithm=a53-gsm&kc=${KC}&count=24F20F`);
  await app.field("log").fill("hello");
  await expect(app.verdict).toHaveAttribute("data-verdict", "unreadable");
  await app.field("log").fill("BLOCK1 = 889EEAAF9ED1BA1ABBD8436232E440");
  await expect(app.verdict).toHaveAttribute("data-verdict", "agrees");
  await expect(app.verdict).toHaveAttribute("data-compared", "1");
  await app.field("log").fill("BLOCK1 = 889EEAAF9ED1BA1ABBD8436232E400\nA.modified = 0123456789ABCDEF");
  await app.says("No known cause fits.");
  await expect(app.verdict).not.toHaveAttribute("data-cause");
});

test("every one of many differing sets gets its cause", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("log").fill(`key,input,output\n${`${KEY},EA024714AD5C4D84,5FF40B1C259B1FDF\n`.repeat(30)}`);
  await expect(page.locator("[data-verdict=differs][data-cause=byte-order]")).toHaveCount(30, { timeout: 30_000 });
});

const OTHER = "0123456789ABCDEF";
const row = (output) => `alpha=${KEY} beta=EA024714AD5C4D84 omega=${output}\n`;

test("the headline counts every set, shown or not, and the log is marked as it was read", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("log").fill(row("DF1F9B251C0BF45F").repeat(150) + row(OTHER).replace("omega", `${" ".repeat(60)}omega`));
  await expect(page.locator('[data-sets="151"][data-agreeing="150"]')).toContainText("151 sets: 150 agree, 1 differs");
  await expect(page.locator(".labels tr", { hasText: "omega" })).toContainText("Sets 1, 2 and 3 work out with it");
  await app.field("log").evaluate((area) => (area.scrollTop = 0));
  await app.button("Show line 151").click();
  await expect(page.locator("mark.is-wrong")).toHaveText(OTHER);
  for (const part of ["span", "mark"]) await expect(page.locator(`.sought ${part}.is-wrong`)).toBeInViewport({ ratio: 0.9 });
});

test("an unsure verdict is settled by accepting a reading, correcting a label, or vouching for the form", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("log").fill(`alpha=${KEY} beta=${OTHER} omega=1111222233334444`);
  await expect(app.verdict).toHaveAttribute("data-verdict", "unsure");
  await app.button("Judge it so").first().click();
  await expect(app.verdict).toHaveAttribute("data-first", "output");

  await app.field("log").fill(`${row("DF1F9B251C0BF45F")}handle=${OTHER}`);
  await expect(app.verdict).toHaveAttribute("data-verdict", "unsure");
  const means = page.locator(".labels tr", { hasText: "handle" }).getByLabel("Means");
  await means.focus();
  await means.selectOption("ignored");
  await expect(app.verdict).toHaveAttribute("data-verdict", "agrees");
  await expect(means).toBeFocused();

  await app.field("log").fill(`output = ${OTHER}`);
  await expect(app.verdict).toHaveAttribute("data-verdict", "unsure");
  await app.button("The form is right").click();
  await expect(app.verdict).toHaveAttribute("data-verdict", "differs");
});

test("a long log shows its progress, and is dropped when the text changes", async ({ app, page }) => {
  await app.open("#/check");
  const slow = `key=${KEY} input=${OTHER} repeat=10000 output=${OTHER}\n`.repeat(400);
  await app.field("log").fill(slow);
  await app.says(/^Judging the log: [\d,]+ sets? so far/);
  await app.field("log").fill(row("DF1F9B251C0BF45F"));
  await expect(app.verdict).toHaveAttribute("data-verdict", "agrees");
  await page.waitForTimeout(500);
  await expect(page.locator("[data-sets]")).toHaveAttribute("data-sets", "1");
});

test("a damaged token is shown apart", async ({ app }) => {
  await app.open("#/check");
  await app.field("log").fill(`key = ${KEY}\ninput = EA024714AD5C4D84\nL1 = F5DB5AB3\nL2 = 161B54EO`);
  await expect(app.verdict).toHaveAttribute("data-compared", "1");
  await app.says("161B54EO");
});

for (const format of ["Text", "JSON", "CSV"]) {
  test(`the ${format} export reads back as agreeing, from a UTF-16 file`, async ({ app, page }) => {
    await app.open("#/set/35.203-f9-2");
    await app.button("Share").click();
    const text = (await app.download(app.button(format))).toString();
    await app.open("#/check");
    await page.locator("input[type=file]").setInputFiles({ name: "run", mimeType: "text/plain", buffer: Buffer.from(`\uFEFF${text}`, "utf16le") });
    await expect(app.verdict).toHaveAttribute("data-verdict", "agrees");
  });
}
