import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { expect, KEY, test } from "./app.js";

const drop = (page, name, text) => page.locator("input[type=file]").first().setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const LOG = `Test <img src=x>\r\nkey=${KEY}\r\ninput=EA024714AD5C4D84\r\noutput=5FF40B1C259B1FDF\r\n`;

test("saved test inputs are unsure while empty, and do not agree until every row is back", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("seed").fill("x");
  await expect(app.alert).toContainText("Seed must be");
  await app.field("seed").fill("7");
  const [header, ...rows] = (await app.download(app.button("Save the inputs"))).toString().trim().split("\n");
  await app.says(`kasumi-seed-7.csv has ${rows.length} rows`);
  await drop(page, "empty.csv", [header, ...rows].join("\n"));
  await expect(page.locator("[data-verdict=unsure]")).toHaveCount(rows.length);

  // The explorer stands in for the auditor's program.
  const filled = [header];
  for (const row of rows) {
    const [, key, input] = row.slice(0, -1).split(",0x");
    await page.goto(`${app.url}#/kasumi?key=${key}&input=${input}&at=output`);
    await expect(app.field("key")).toHaveValue(key);
    filled.push(row + (await app.value("output").getAttribute("data-computed")));
  }
  await app.open("#/check");
  await drop(page, "short.csv", filled.slice(0, -1).join("\n"));
  await expect(page.locator(".headline.unsure")).toContainText(`row ${rows.length}.`);
  await drop(page, "whole.csv", filled.join("\n"));
  await expect(page.locator(".headline.agrees")).toContainText(`All ${rows.length} test inputs for KASUMI with seed 7`);
});

test("a report has the file's own hash and its cause, keeps text as text, and has keys only when asked", async ({ app, page }) => {
  await app.open("#/check");
  await drop(page, "<b>a.log", LOG);
  await app.button("Print or save a report").click();
  const sheet = page.getByRole("article");
  const hash = createHash("sha256").update(LOG).digest("hex");
  for (const text of ["<b>a.log", hash, "reversed byte order", "Not checked"]) await expect(sheet).toContainText(text);
  await expect(sheet.locator("b, img")).toHaveCount(0);
  const saved = async (format) => (await app.download(app.button(`Save as ${format}`))).toString();
  expect(JSON.parse(await saved("JSON"))).toMatchObject({ version: 1, logs: [{ sha256: hash, sets: [{ causes: [{ id: "byte-order" }] }] }] });

  await page.emulateMedia({ media: "print" });
  expect((await page.locator("body").innerText()) + (await page.locator("textarea:visible").count())).toMatch(/^Report on a log.*0$/s);
  await page.emulateMedia({ media: "screen" });
  expect((await sheet.innerText()) + (await saved("Text")) + (await saved("JSON"))).not.toContain(KEY);
  await page.getByLabel("Include keys").check();
  expect(await saved("Text")).toContain(KEY);

  await app.button("Back to the log").click();
  await expect(app.button("Print or save a report")).toBeFocused();
  await app.field("log").press("Enter");
  await app.button("Print or save a report").click();
  await expect(sheet).toContainText("typed or pasted text");
  await expect(sheet).not.toContainText(KEY);
});

test("a report that is opened during the search for causes takes them in", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("log").fill(`key=${KEY} input=EA024714AD5C4D84 output=0123456789ABCDEF\n`.repeat(20));
  await app.button("Print or save a report").click();
  await expect(page.getByRole("article").getByText("No known cause fits.")).toHaveCount(20, { timeout: 90_000 });
  await expect(page.getByText("Causes are still being sought")).toHaveCount(0);
});

test("no print has a key, even in the address that the browser puts on each sheet", async ({ app, page }) => {
  const printed = async () => execFileSync("pdftotext", ["-", "-"], { input: await page.pdf({ displayHeaderFooter: true }) }).toString();
  const link = `#/check?algorithm=kasumi&key=${KEY}&input=EA024714AD5C4D84`;
  await app.open(link);
  expect(await printed()).not.toContain(KEY.slice(0, 8));
  await app.field("log").fill(LOG);
  for (const isReport of [false, true]) {
    if (isReport) await app.button("Print or save a report").click();
    await expect(isReport ? page.getByRole("article") : app.verdict).toBeVisible();
    const text = await printed();
    for (const words of ["Report on a log", "Keys are left out"]) expect(text).toContain(words);
    expect(text).not.toContain(KEY.slice(0, 8));
    await expect(page).toHaveURL(app.url + (isReport ? "#/check/report" : link));
  }
});

test("Back from the report finds the log and the form, and a reload of it the empty page", async ({ app, page }) => {
  await app.open("#/check");
  await app.field("algorithm").selectOption("f9");
  await app.field("log").fill(`key=${KEY} input=EA024714AD5C4D84 output=0123456789ABCDEF`);
  expect((await app.download(app.button("Save our trace, to compare"))).toString()).toContain("DF1F9B251C0BF45F");
  await app.button("Print or save a report").click();
  await app.field("implementation").pressSequentially("core <b>1.2");
  await expect(page.getByRole("article")).toContainText(/core <b>1.2.*What failed.*Next, print.*Not checked/s);
  expect(JSON.parse((await app.download(app.button("Save as JSON"))).toString()).implementation).toBe("core <b>1.2");
  await page.goBack();
  await expect(app.verdict).toBeVisible();
  await expect(app.field("algorithm")).toHaveValue("f9");
  await page.goForward();
  await expect(page.getByRole("article")).toBeVisible();
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(app.field("log")).toBeVisible();
  await expect(page).toHaveURL(/#\/check$/);
});

test("answers are saved in each format, and agree when dropped on the words above the box", async ({ app, page }) => {
  await app.open("#/check");
  await page.getByLabel("With answers").check();
  for (const format of ["memh", "c", "rsp"]) {
    await app.field("format").selectOption(format);
    const text = (await app.download(app.button("Save the inputs"))).toString();
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "answers"));
      return transfer;
    }, text);
    await page.getByRole("heading", { name: "Your log", exact: true }).dispatchEvent("drop", { dataTransfer });
    await expect(page.locator(".headline.agrees")).toContainText("test inputs for KASUMI with seed 1 came back");
    await app.button("Clear").click();
  }
  await drop(page, "sheet.xlsx", "PK\x03\x04");
  await expect(app.alert).toContainText("Save the sheet as CSV");
});

test("an empty file says so", async ({ app, page }) => {
  await app.open("#/check");
  await drop(page, "none.log", "");
  await expect(app.alert).toHaveText("The file “none.log” is empty.");
});

test("the conformance report lists what the published sets let through", async ({ app, page }) => {
  await app.open("#/conformance");
  await app.button("What these sets miss").click();
  await expect(page.locator("[data-algorithm]")).toHaveCount(6, { timeout: 90_000 });
  await app.sees("[data-algorithm=f8] [data-missed=blkcnt-wraps]");
  await expect(page.locator("[data-algorithm=kasumi] [data-missed]")).toHaveCount(0);
});
