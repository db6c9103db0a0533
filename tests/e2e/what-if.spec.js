// Changing the cipher.

import { expect, KEY, test } from "./app.js";

test.use({ viewport: { width: 1366, height: 650 } });

const OUTPUT = "DF1F9B251C0BF45F";
const bar = (page) => page.getByRole("region", { name: "Changes to the cipher" });

test("the switches change the cipher and its link, hide all that is published, and one click restores it", async ({ app, page }) => {
  await app.open("#/set/35.203-kasumi-1?at=L5");
  await app.tool("What if?");
  await app.field("rounds").selectOption("1");
  await app.computes("output", "F5DB5AB3EA024714");
  await app.isAt("output");
  await bar(page).getByRole("switch", { name: "FL" }).click();
  await expect(page).toHaveURL(/#\/set\/35.203-kasumi-1\?rounds=1&without=fl&at=output$/);
  await expect(page.locator("[data-published]")).toHaveCount(0);
  await expect(page.getByText(/published/i)).toHaveCount(0);
  await expect(page.locator(".function.off")).toContainText(["Round 2 off", "Round 8 off", "FL off"]);

  await page.reload();
  await expect(bar(page)).toContainText("1 round, no FL");
  await app.sees(".what-if");
  await app.button("Restore the standard").click();
  await app.computes("output", OUTPUT);
  await app.says("437 of 437 published values agree");
  await expect(bar(page)).toHaveCount(0);
  await page.goBack();
  await expect(bar(page)).toContainText("1 round, no FL");
});

test("an entry is edited in its table, and decryption still undoes the cipher", async ({ app, page }) => {
  await app.open("#/kasumi?at=FI1.1.nine.1");
  await app.tab("S9");
  await page.locator('[data-entry="19E"]').click();
  await page.keyboard.type("200\n");
  await expect(app.alert).toHaveText("New value: “200” is not a hex number from 0 to 1FF.");
  await expect(app.field("held")).toHaveValue("200");
  await app.field("held").fill("0");
  await app.press("Enter");
  await app.computes("FI1.1.nine.1", "000");
  await expect(page).toHaveURL(/s9=19E:000/);
  await app.says(/no longer a permutation: entries 19E and 026 both hold 000.*Decryption works all the same/);
  await app.sees(".entries .altered");

  const ciphertext = await app.value("output").getAttribute("data-computed");
  expect(ciphertext).not.toBe(OUTPUT);
  await app.open(`#/kasumi?key=${KEY}&input=${ciphertext}&decrypt=1&s9=19E:000`);
  await app.computes("output", "EA024714AD5C4D84");
});

test("a chain's calls are changed too, and its S-boxes are reached from the switches", async ({ app, page }) => {
  await app.open("#/f8?rounds=2&without=feedback,counter&at=block.1.out&chain=detail");
  const keystream = await app.value("block.0.out").getAttribute("data-computed");
  await app.computes("block.1.out", keystream);
  await app.press("ArrowDown", "End");
  await app.computes("block.1/output", keystream);
  await expect(page.locator('[data-name="block.1/L3"]')).toHaveCount(0);
  await app.press("ArrowUp");
  await app.button("Change…").click();
  await app.button("Edit S7").click();
  await app.sees(".entry-editor");
});

test("practice, a flipped bit and presenting work on a changed cipher", async ({ app, page }) => {
  await app.open("#/kasumi?s9=19E:1AB&at=FI1.1.nine.1&practice=1&present=1");
  await app.sees(".what-if");
  await expect(page.locator(".sbox-row")).toContainText("E 1AB");
  await app.answer("1AB");
  await app.says("✓ Right");

  await app.open("#/kasumi?rounds=1&flip=input.63");
  await expect(page.locator(".spread .mono")).toHaveText(["1 of 64", "1 of 64"]);
});

test("every file that is saved says what was changed", async ({ app }) => {
  await app.open("#/kasumi?rounds=3&without=s7&view=focus");
  expect(String(await app.download(await app.diagramTool("Save a clean copy")))).toContain("Changed cipher: 3 rounds, no S7");
  await app.button("Share").click();
  const exported = JSON.parse(await app.download(app.button("JSON")));
  expect(exported).toMatchObject({ format: "kasumi-explorer-changed-run", version: 1, rounds: "3", without: "s7" });
});

test("a student predicts a ciphertext, turns the S-boxes on, and sees the prediction fail", async ({ app, page }) => {
  await app.open("#/learn/8/6");
  const known = await page.locator(".story-box").first().locator(".quoted").allTextContents();
  await app.answer(known[0]);
  await app.says("Not yet");
  await app.answer(known.reduce((sum, digits) => sum ^ BigInt(`0x${digits}`), 0n).toString(16).padStart(8, "0"));
  await app.says("✓ Right");
  for (const control of [page.getByRole("link", { name: "Turn the S-boxes on" }), app.button("Restore the standard")]) {
    await app.open("#/learn/8/7");
    await app.says("The two are the same");
    await control.click();
    await app.isAtStop("8.8");
    await app.says(/The two differ in \d+ bits/);
  }
});

test("a lesson does not go on speaking of a cipher that the student has changed", async ({ app, page }) => {
  await app.open("#/learn/2/3");
  const words = await page.locator(".words").textContent();
  await app.button("Explore").click();
  await app.tool("What if?");
  await bar(page).getByRole("switch", { name: "S9" }).click();
  await expect(page.locator(".words")).toContainText("about another cipher");
  await page.getByRole("link", { name: "Back to this stop" }).click();
  await expect(page.locator(".words")).toHaveText(words);
});
