import { expect, test } from "./app.js";

test("practice marks wrong bits, hints, moves on when right, and shows when asked", async ({ app, page }) => {
  await app.open("#/kasumi?at=FI1.1.seven.2&practice=1");
  await app.field("answer").fill("44");
  await app.press("Enter");
  await expect(page.locator(".wrong .flagged")).toHaveText(["00"]);
  await app.button("Give me a hint").click();
  await app.says("column by column");
  await app.field("answer").fill("47");
  await app.press("Enter");
  await app.isAt("FI1.1.seven.3");
  await app.button("Show me").click();
  await app.computes("FI1.1.seven.3", "72");
  await expect(page.locator(".card .cells")).toHaveText(["100 0111", "011 0101", "111 0010"]);
  await expect(app.value("output")).not.toHaveAttribute("data-computed");
});

for (const [width, height, option] of [[1366, 650, ""], [1366, 650, "&view=levels"], [1280, 720, "&present=1"], [390, 844, ""]]) {
  test(`a round can be worked from what is in sight at ${width}×${height}${option}`, async ({ app, page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await app.open(`#/kasumi?practice=1${option}`);
    await app.field("stretch").selectOption("A round");
    let lookups = 0;
    for (let question = 1; question <= 52; question++) {
      await app.says(`Question ${question} of 52`);
      const parts = page.locator(".inspector :is([data-sentence], .bits > div, .sbox-row, [name=answer], .answer button, .card)");
      expect((await parts.evaluateAll((all) => all.map(window.whyUnseen))).filter(Boolean), `question ${question}`).toEqual([]);
      // A look-up is answered from the row on the screen.
      const [, digit] = (await page.locator("[data-sentence]").textContent()).match(/Look up entry \w+(\w) of/) ?? [];
      if (digit) lookups++;
      const entry = digit && (await page.locator(".sbox-row li").allTextContents()).find((text) => text.startsWith(`${digit} `));
      await (entry ? app.answer(entry.slice(2)) : app.button("Show me").click());
    }
    await app.says(`52 questions: ${lookups} right first time and 40 shown.`);
    await app.computes("L1", "F5DB5AB3");
    await app.button("Go on").click();
    await app.isAt("FI2.1.in");
  });
}

test("the answer's bits stand under their operands', and all of them fit the field", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("#/kasumi?at=FI1.1.out&practice=1");
  await app.field("answer").fill("0100001111");
  await expect(page.locator(".answer .cells")).toHaveText(["0100 001", "        1 1100 1101", "0100 0011 11__ ____"]);
  await app.answer("211CD");
  await expect(app.alert).toContainText("Join their bits");
  for (const [link, bits] of [["#/kasumi?at=L2", "0101 ".repeat(8).trim()], ["#/f8?at=block.2.in", "0101".repeat(16)]]) {
    await app.open(`${link}&practice=1`);
    await app.field("answer").fill(bits);
    expect(await app.field("answer").evaluate((field) => field.scrollWidth - field.clientWidth)).toBe(0);
  }
});

test("COUNT is a stretch of its own, and can be done again on other inputs", async ({ app }) => {
  await app.open("#/a53-gsm");
  await app.tool("Practice");
  await app.field("stretch").selectOption("COUNT");
  for (const answer of ["1182", "16", "15", String(0x24f20f)]) await app.answer(answer);
  await app.says("Right, in decimal");
  await app.says("4 questions: 4 right first time.");
  await app.button("Again, with new inputs").click();
  await app.says("Question 1 of 4");
  await app.isAt("T1");
  await expect(app.field("kc")).not.toHaveValue("2BD6459F82C5BC00");
});
