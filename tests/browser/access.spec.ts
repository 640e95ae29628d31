// The page without a mouse, without sight, and on a phone.
import { expect, test } from "@playwright/test";
import { button, chooseExample, expectAccessible, openFile, openPage, sentence } from "./support/page";
import { randomJobShop } from "./support/shops";

test.beforeEach(({ page }) => openPage(page));

test("the main states meet WCAG 2.2 AA", async ({ page }) => {
  await expectAccessible(page);
  await chooseExample(page, "example-2");
  await button(page, "by color").click();
  await page.getByLabel("Step", { exact: true }).fill("8");
  await expect(page.getByRole("group", { name: "Search tree" })).toBeVisible();
  await expectAccessible(page);
  await chooseExample(page, "no-coloring");
  await openFile(page, "tests/inputs/dangling-number.txt");
  await expect(page.getByRole("alert")).toBeVisible();
  await expectAccessible(page);
  await openFile(page, "large.txt", randomJobShop(60, 5));
  await expect(sentence(page)).toContainText(/Optimal|Best found/);
  await expectAccessible(page);
});

test("the graph and the chart have tables as their text forms", async ({ page }) => {
  await button(page, "The graph as a table").click();
  await expect(page.getByRole("row", { name: /^v7 / })).toHaveText("v7J2.2M13v8v1, v2, v3, v4, v6, v8");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "The graph as a table")).toBeFocused();
  await button(page, "The schedule as a table").click();
  await expect(page.getByRole("dialog").getByRole("row").nth(1)).toHaveText("J1.1M102resumes at 3");
});

test("the arrow keys walk through a figure and explain each part", async ({ page }) => {
  await button(page, "The graph as a table").focus();
  await page.keyboard.press("Tab");
  await expect(page.locator(".explanation")).toHaveText("J1 has 1 operation, 4 units in all.");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("img", { name: "v1, color 1" })).toBeFocused();
  await expect(page.locator(".explanation")).toContainText("v1 is unit 1 of 4");
});

test("steps are announced", async ({ page }) => {
  await button(page, "Next step").click();
  await expect(page.locator('[aria-live="polite"]', { hasText: "No vertex has a color yet" })).toBeVisible();
});

test("the graph slides between layouts, unless motion is reduced", async ({ page }) => {
  const vertex = page.locator('[data-key="vertex:3"] circle').last();
  const place = async () => Number(await vertex.getAttribute("cx"));
  const byJob = await place();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await button(page, "by color").dispatchEvent("click");
  await page.clock.runFor(375);
  const midway = await place();
  await page.clock.runFor(500);
  const byColor = await place();
  expect((midway - byJob) / (byColor - byJob)).toBeCloseTo(0.5, 0.5);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await button(page, "by job").first().dispatchEvent("click");
  expect(await place()).toBe(byJob);
});

test("nothing sticks out of a phone's screen", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await chooseExample(page, "example-2");
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});
