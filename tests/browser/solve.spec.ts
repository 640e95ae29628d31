// Opening job shops and solving them in the page.
import { existsSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { button, chooseExample, openFile, openPage, problemOf, sentence, settled } from "./support/page";
import { randomJobShop } from "./support/shops";

const FT06 = "../shared/data/jsplib/ft06";

test.beforeEach(({ page }) => openPage(page));

test("a job-shop file opens and is solved", async ({ page }) => {
  await openFile(page, "tests/inputs/standard.txt");
  await expect(sentence(page)).toContainText("Optimal: 9");
});

test("a bad file is refused with its line, and the instance stays", async ({ page }) => {
  await openFile(page, "tests/inputs/negative-duration.txt");
  await expect(page.getByRole("alert")).toContainText("Line 3");
  expect((await problemOf(page)).name).toBe("preemption-pays");
});

test("ft06 is proven 54, against 55 without preemption", async ({ page }) => {
  test.skip(!existsSync(FT06), "the public data is not there");
  await openFile(page, FT06);
  await expect(sentence(page)).toContainText("Optimal: 54");
  await button(page, "What did it buy?").click();
  await expect(page.locator(".comparison dd")).toHaveText(["54 optimal", "55 optimal"]);
});

test("both optima are shown, each with its chart", async ({ page }) => {
  await button(page, "What did it buy?").click();
  await expect(page.locator(".comparison dd")).toHaveText(["5 optimal", "7 optimal"]);
  await expect(page.getByRole("group", { name: "Gantt chart by machine" })).toHaveCount(2);
});

test.describe("during a long solve", () => {
  test.beforeEach(async ({ page }) => {
    await openFile(page, "hard.txt", randomJobShop(30, 20));
    await expect(page.locator(".bounds")).toHaveText(/\d{4} ≤ χ ≤ \d{4}/);
    await expect(button(page, "Stop")).toBeVisible();
  });

  test("Stop keeps the best schedule, which is drawn by operation and zooms", async ({ page }) => {
    await button(page, "Stop").click();
    await expect(sentence(page)).toHaveText(/Best found: \d+, not proven optimal/);
    await expect(page.locator(".remark").first()).toContainText("one is drawn for each operation");
    const chart = page.locator(".gantt-panel .figure");
    const before = await chart.textContent();
    await page.locator(".gantt-panel").getByRole("button", { name: "Zoom in" }).click();
    await expect(chart).not.toHaveText(before);
  });

  test("another instance never shows the old result", async ({ page }) => {
    await chooseExample(page, "example-1");
    await expect(page.locator(".bounds")).toHaveText("11 ≤ χ ≤ 11");
  });

  test("a Worker that dies is reported and replaced, and the instance stays", async ({ page }) => {
    await page.workers()[0].evaluate(() => {
      self.onmessage = () => {
        throw new Error("out of memory");
      };
    });
    await expect(page.getByRole("alert")).toContainText("The solver stopped unexpectedly");
    expect((await problemOf(page)).jobs).toHaveLength(30);
    await chooseExample(page, "example-2");
    await settled(page);
    await expect(sentence(page)).toContainText("Optimal: 13");
    await expect.poll(() => page.workers().length).toBe(1);
  });
});
