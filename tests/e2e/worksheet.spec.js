import { execFileSync } from "node:child_process";
import { expect, test } from "./app.js";

/** Each printed page's text, without its spaces. */
async function pagesOf(page, format) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf({ format }), encoding: "utf8" });
  return text.split("\f").slice(0, -1).map((words) => words.replace(/\s/g, ""));
}

const texts = (page, selector) => page.locator(selector).allTextContents();

test("Share warns of the key, and Teach leads to a worksheet for the round", async ({ app }) => {
  await app.open("#/kasumi?at=FI3.1.out");
  await app.button("Share").click();
  await app.says("The link contains the key");
  await app.press("Escape");
  await app.fromHeader("Teach");
  await app.button("Make a worksheet").click();
  await app.says("Worksheet · KASUMI: Round 3");
});

for (const [algorithm, question] of Object.entries({ f8: "Ciphered 2", f9: "MAC-I", "a53-gsm": "COUNT", "a53-ecsd": "COUNT", gea3: "INPUT", kgcore: "Input 2" })) {
  test(`the worksheet for ${algorithm} asks for ${question}`, async ({ app, page }) => {
    await app.open("#/teach");
    await app.field("algorithm").selectOption(algorithm);
    await app.button("Make a worksheet").click();
    await expect(page.locator(".formula", { hasText: `) ${question} = ` })).toBeVisible();
  });
}

test("an FL worksheet is solved from the page alone, and its key agrees", async ({ app, page }) => {
  await app.open("#/worksheet?algorithm=kasumi&scope=fl&at=L2");
  await app.button("New random inputs").click();
  const stated = async (where) => (await texts(page, `${where} .stated li`)).map((text) => text.match(/(\S+) = (\w+)/).slice(1));
  const known = new Map((await stated(".sheet")).map(([label, digits]) => [label, parseInt(digits, 16)]));
  const operations = { AND: (a, b) => a & b, OR: (a, b) => a | b, "⊕": (a, b) => a ^ b, "‖": (a, b) => a * 0x10000 + b, "<<<": (a, by) => ((a << by) | (a >> (16 - by))) & 0xffff };
  const worked = (await texts(page, ".formula")).map((text) => {
    const [, label, , left, operator, right] = text.split(" ");
    known.set(label, operations[operator](known.get(left), known.get(right) ?? Number(right)));
    return [label, known.get(label)];
  });
  expect(worked).toHaveLength(7);
  expect((await stated(".answer-key")).map(([label, digits]) => [label, parseInt(digits, 16)])).toEqual(worked);
});

test("no answer is on the student's sheet, in its diagrams or its attributes", async ({ app, page }) => {
  for (const query of ["kasumi&scope=fo", "kasumi&scope=fl", "f8", "a53-gsm", "a53-gsm&scope=count"]) {
    await app.open(`#/worksheet?algorithm=${query}`);
    const sheet = await page.locator(".sheet").innerHTML();
    const answers = (await texts(page, ".answer-key b")).filter((answer) => answer.length >= 4);
    expect(answers.length).toBeGreaterThan(2);
    expect(answers.filter((answer) => sheet.includes(answer)), query).toEqual([]);
  }
});

test("choices go into the link, keep the focus, and are undone by Back", async ({ app, page }) => {
  await app.open("#/worksheet?algorithm=kasumi");
  await app.field("round").selectOption("6");
  await app.field("decrypt").selectOption("1");
  await app.says("Worksheet · KASUMI: Round 6, decrypting");
  await app.field("scope").focus();
  await app.press("ArrowDown");
  await app.says("Worksheet · KASUMI: Round 6, FL₆");
  await expect(app.field("scope")).toBeFocused();
  await page.reload();
  await app.says("Worksheet · KASUMI: Round 6, FL₆");
  await app.field("scope").selectOption("a53-gsm/count");
  await app.says("From the frame number to COUNT");
  await page.goBack();
  await app.says("Worksheet · KASUMI: Round 6, FL₆");
});

test("a class's sheets differ, match their keys, and come back from the link", async ({ app, page }) => {
  await app.open("#/worksheet?algorithm=f9");
  await app.field("sheets").selectOption("5");
  await expect(page.locator(".sheet")).toHaveCount(5);
  expect(new Set(await texts(page, ".sheet > .stated")).size).toBe(5);
  expect(await texts(page, ".answer-key .sheet-id")).toEqual(await texts(page, ".name-line .sheet-id"));
  const papers = await texts(page, ".paper");
  await app.open(new URL(page.url()).hash);
  expect(await texts(page, ".paper")).toEqual(papers);
});

for (const format of ["A4", "Letter"]) {
  test(`on two sides of ${format}, no leaf has two students' sheets or a key, and no section leaves its diagram`, async ({ app, page }) => {
    await app.open("#/worksheet?sheets=2");
    for (const label of await texts(page, "[name=scope] option")) {
      await app.field("scope").selectOption({ label });
      const pages = await pagesOf(page, format);
      const starts = pages.flatMap((text, place) => (/^(Worksheet|Answerkey)/.test(text) ? [place] : [])).slice(0, 3);
      expect(starts.map((place) => place % 2), label).toEqual([0, 0, 0]);
      const sections = await page.locator(".sheet").first().locator(".sheet-part").evaluateAll((parts) => parts.map((part) => [part.querySelector("h2").textContent, [...part.querySelectorAll(".formula b")].at(-1)?.textContent.trim() ?? ""]));
      for (const [heading, last] of sections) expect(pages.some((text) => text.includes(heading.replace(/\s/g, "")) && text.includes(last)), `${label}: ${heading}`).toBe(true);
    }
  });
}

test("one-sided sheets have no blank pages", async ({ app, page }) => {
  await app.open("#/worksheet?scope=fl&sheets=3");
  await app.field("sides").selectOption("1");
  await page.reload();
  await app.says("Answer key");
  expect(await pagesOf(page, "A4")).toHaveLength(4);
});

test("the link for students gives each their own sheet, and no key", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#/worksheet");
  await app.button("New random inputs").click();
  await app.field("sheets").selectOption("3");
  await expect(page.locator(".sheet")).toHaveCount(3);
  const sheets = await texts(page, ".sheet");
  await page.getByRole("button", { name: "Copy a link for students" }).click();
  await app.says("Copied.");
  await app.open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
  expect(await texts(page, ".sheet")).toEqual([sheets[0]]);
  await app.field("student").selectOption("3");
  await page.reload();
  await expect(page.locator(".sheet")).toHaveText([sheets[2]]);
  await expect(page.locator(".answer-key")).toHaveCount(0);
});

test("no kind of worksheet scrolls sideways on a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#/worksheet?algorithm=kasumi");
  for (const label of await texts(page, "[name=scope] option")) {
    await app.field("scope").selectOption({ label });
    expect(await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth), label).toBe(0);
  }
});

test("a class that is too large is refused", async ({ app }) => {
  await app.open("#/worksheet?algorithm=f8&sheets=5000");
  await app.says("“5000” is not a number from 1 to 40");
});
