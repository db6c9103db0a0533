import { expect, test } from "./app.js";

test("the first visit and Learn lead to the map", async ({ app, page }) => {
  for (const link of ["", "#/learn"]) {
    await app.open(link);
    await page.getByRole("link", { name: "See the map" }).click();
    await app.says("Where KASUMI sits");
  }
});

test("a lesson's question ends, and the lesson is done only once its questions were answered", async ({ app, page }) => {
  await app.open("#/learn/1/5");
  await app.answer("161B54E1");
  await app.says("✓ Right");
  await app.computes("L2", "161B54E1");
  await expect(app.field("answer")).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Next stop" })).toBeFocused();
  await app.press("Enter");
  await app.isAtStop("1.6");

  await app.open("#/learn/1/8");
  await app.says("Question 1 of 6");
  await app.button("Show me").click();
  await expect(page.locator("[data-sentence]")).toContainText("Rotate 4200 left");
  await app.sees("[data-sentence]");
  await app.open("#/learn");
  await app.says("Still to answer: stops 7 and 8");
  await expect(page.getByText("You have done")).toHaveCount(0);
  for (const [stop, refused] of [[7, "123456789"], [8, "0000"]]) {
    await app.open(`#/learn/1/${stop}`);
    await app.answer(refused);
    await expect(page.locator(".answer :is(.differs, .error)")).toBeVisible();
  }
  await app.open("#/learn");
  await app.says("Still to answer: stops 7 and 8");
  for (const stop of [7, 8]) {
    await app.open(`#/learn/1/${stop}`);
    const name = await page.locator("[aria-current=step]").first().getAttribute("data-name");
    await app.button("Explore").click();
    const answer = await app.value(name).getAttribute("data-computed");
    await page.getByRole("link", { name: "Back to this stop" }).click();
    await app.answer(answer);
    await app.says("✓ Right");
  }
  await app.open("#/learn");
  await expect(page.getByText("✓ Done")).toHaveCount(1);
  await app.says("You have done lesson 1");
});

test("digits reach the answer after a click on its blanks, or anywhere else", async ({ app, page }) => {
  await app.open("#/learn/1/5");
  await page.locator(".answer .total").click();
  await page.keyboard.type("0001 0110");
  await page.getByRole("heading", { name: "Your turn" }).click();
  await page.keyboard.type(" 0001");
  await expect(page.locator(".answer .total .cells")).toHaveText(/^0001 0110 0001 _/);
  await app.isAt("L2");
});

test("a student can leave a stop's picture and come back to it", async ({ app, page }) => {
  await app.open("#/learn/6/2");
  await app.button("Explore").click();
  await app.button("Step on").click();
  await app.isAt("block.1.in");
  await page.getByRole("link", { name: "Back to this stop" }).click();
  await app.sees(".story mark");

  await app.open("#/learn/1/5");
  await page.locator('.drawing [data-name="R1"]').click();
  await app.sees(".refused-move .note");
  await expect(app.value("L2")).not.toHaveAttribute("data-computed");
  await app.answer("161B54E1");
  await page.locator('.drawing [data-name="R1"]').click();
  await app.isAt("R1");
  await page.getByRole("link", { name: "Back to this stop" }).click();
  await expect(app.field("answer")).toBeFocused();
});

test("a term explains itself to the pointer and the keyboard", async ({ app, page }) => {
  await app.open("#/f9");
  await page.locator(".fields").getByText("FRESH").hover();
  await expect(page.getByRole("tooltip")).toContainText("replayed");
  await expect(app.field("key")).toHaveAccessibleDescription(/integrity key/);
  await app.button("DIRECTION").focus();
  await expect(page.getByRole("tooltip")).toContainText("uplink");
  await app.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
});

test("a clicked bit is flipped, and matches the run with that input", async ({ app, page }) => {
  await app.open("#/kasumi");
  await app.tab("Avalanche");
  await page.locator('[data-flip="input.63"]').click();
  await expect(page).toHaveURL(/flip=input.63/);
  await expect(page.locator(".spread")).toHaveCount(9);
  const flipped = await app.value("output").getAttribute("data-flipped");
  await app.field("input").fill("EA024714AD5C4D85");
  await app.computes("output", flipped);
});

test("a lesson asks why, explains the choice that was made and the others, and a reload keeps that", async ({ app, page }) => {
  await app.open("#/learn/1/9");
  await expect(page.locator(".marking")).toBeEmpty();
  await app.button("It could not be").click();
  await page.reload();
  await expect(page.locator(".marking > *")).toHaveText([/^✗ No. The function is only ever run forwards. The answer is “B: Its input/, /^Not A: .* know nothing of the block/]);
  await page.getByRole("link", { name: "Next lesson" }).click();
  await app.open("#/learn/2/9");
  await app.button("No XOR of input bits imitates them").click();
  await app.sees(".marking .agrees");
});
