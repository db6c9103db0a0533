import { expect, KC, KEY, test } from "./app.js";

test("a pasted array keeps its lines, says how it was read, and swaps in one click", async ({ app }) => {
  const words = "uint32_t k[4] = {\n  0x9F45D62B, 0x00B3C582, // low\n  0x10492C95, 0x48FF8148 };";
  await app.open("#/kasumi");
  await app.field("key").fill(words);
  await app.says("read as a list of 4 32-bit words");
  await app.button("Swap byte order").click();
  await app.says("437 of 437");
  await expect(app.field("key")).toHaveValue(words);
});

test("a parameter block fills every field", async ({ app }) => {
  await app.open("#/f8");
  await app.field("key").fill(`Key = ${KEY}\nCount = 38A6F056\nFresh = B8AEFDA9\nDirection = 0\nLength = 88 bits\nMessage:\n3332346263393861 373479`);
  await app.computes("output", "46E00D4B");
  await expect(app.field("key")).toHaveValue(KEY);
});

test("text is ciphered, LENGTH follows it, and the result is saved", async ({ app }) => {
  await app.open("#/f8");
  await app.field("reading").selectOption("text");
  await app.field("data").fill("PAY");
  await expect(app.field("length")).toHaveValue("24");
  await app.tab("Output");
  expect((await app.download(app.button("Save as a file").first())).toString("hex")).toBe("ff6595");
});

test("a file is read raw or as a UTF-16 dump, and refused past the limit", async ({ app, page }) => {
  const choose = (buffer) => page.locator("input[type=file]").setInputFiles({ name: "data.bin", mimeType: "text/plain", buffer });
  await app.open("#/f8");
  await choose(Buffer.from([0, 255, 16]));
  await app.computes("output", "AFDBDC");
  await choose(Buffer.from("\uFEFF0000   50 41 59   PAY\r\n", "utf16le"));
  await app.computes("output", "FF6595");
  await choose(Buffer.alloc((8 << 20) + 1));
  await expect(app.alert).toContainText("limit is 8 MiB");
});

test("a decimal COUNT is offered as a frame number", async ({ app }) => {
  await app.open("#/a53-gsm");
  await app.field("count").fill("1567399");
  await app.button("Read as a frame number").click();
  await app.computes("count", "24F20F");
  await app.says("19 of 19");
});

test("a COUNT of no frame is accepted and marked", async ({ app }) => {
  await app.open("#/set/55.217-a53-gsm-3");
  await app.says("No frame has this COUNT");
});

test("GPRS makes INPUT from its frame's fields", async ({ app }) => {
  await app.open(`#/gea3?kc=${KC}&iov=12345678&sapi=3&lfn=17&oc=512&direction=1&data=00`);
  await app.computes("input", "8A345889");
  await app.field("frame").selectOption("I");
  await app.computes("input", "12345889");
});

test("f8 takes a packed IV, and f9 verifies a received MAC-I", async ({ app }) => {
  await app.open("#/f8");
  await app.field("source").selectOption("Packed IV");
  await expect(app.field("iv")).toHaveValue("72A4F20F64000000");
  await app.open("#/f9");
  await app.field("mac").fill("F63BD72C");
  await app.says("MAC-I verifies");
  await app.field("mac").fill("F63BD72D");
  await app.says("MAC-I does not verify");
});

test("random inputs are new, and a value is copied as a literal", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#/kasumi?at=L1");
  await app.unfoldStep();
  await app.button("C").click();
  await app.says("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("0xF5DB5AB3");
  await app.randomise();
  await expect(app.field("key")).not.toHaveValue(KEY);
  await expect(app.alert).toHaveCount(0);
});

test("the largest run draws only what is in view, and jumps to any block", async ({ app, page }) => {
  await app.open(`#/gea3?kc=${KC}&input=1&direction=0&m=65536`);
  await app.field("block").fill("8000");
  await app.press("Enter");
  await app.isAt("block.8000.out");
  await expect(page.locator(".blocks [aria-current]")).toBeInViewport();
  expect(await page.locator("[data-name]").count()).toBeLessThan(100);
});

test("LENGTH follows a paste, and after a reload is as automatic or as fixed as before", async ({ app, page }) => {
  await app.open("#/f9");
  await app.field("count").fill("1");
  await page.reload();
  for (const bytes of [24, 30]) {
    await app.field("data").fill("5C".repeat(bytes));
    await expect(app.field("length")).toHaveValue(String(8 * bytes));
    await page.reload();
  }
  await app.field("length").fill("237");
  await page.reload();
  await app.field("data").fill("E1".repeat(30));
  await expect(page).toHaveURL(/length=237&data=E1/);
});

test("a paste with blank lines around it shows its text, and keeps them", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#/f8");
  for (const [text, line] of [[`${KEY}\n`, 0], [`\n${KEY}\n\n`, 1]]) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await app.field("key").focus();
    await app.press("ControlOrMeta+a", "ControlOrMeta+v");
    await expect(app.field("key")).toHaveValue(text);
    await expect.poll(() => app.field("key").evaluate((area) => area.scrollTop / area.clientHeight)).toBe(line);
  }
});

test("a paste that changes the algorithm says so where it is seen, and the old inputs are kept", async ({ app, page }) => {
  await app.open("#/f8?view=focus");
  await app.button("Edit inputs").click();
  await app.field("count").fill("ABCD");
  await app.field("key").fill(`Key = ${KEY}\nCount = 38A6F056\nFresh = B8AEFDA9\nDirection = 0\nMessage = 33323462`);
  await expect(page.locator(".note.doubt")).toContainText("from f8 to f9");
  await app.sees(".note.doubt");
  await app.choose("f8");
  await expect(app.field("count")).toHaveValue("ABCD");
});

test("after a choice in a list the arrows step, and with the keys a list can still be worked", async ({ app }) => {
  await app.open("#/f8");
  await app.field("direction").click();
  await app.field("direction").selectOption("0");
  await app.press("Escape", "ArrowRight");
  await app.isAt("key.modified");
  await app.field("set").focus();
  await app.press("Home", "ArrowDown", "ArrowDown", "ArrowRight");
  await app.isAt("A.modified");
  await expect(app.field("set")).toHaveValue("35.203-f8-3");
});
