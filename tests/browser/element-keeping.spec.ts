// A reader's work in an element, and links to the application.
import { expect } from "@playwright/test";
import { button, problemOf, sentence } from "./support/page.ts";
import { elementIn, makespanOf, SCRIPT, stepOf, test } from "./support/site.ts";

const editable = (duration, attributes = "") =>
  `<chroma-shop panels="instance gantt player" ${attributes}>J1: M1 ${duration}</chroma-shop>`;
const field = (scope) => scope.getByLabel("Duration of J1.1");

async function edit(scope, duration) {
  await field(scope).fill(String(duration));
  await expect(sentence(scope)).toContainText(`Optimal: ${duration}`);
}

test("each element keeps its own edits, and can go back to the original", async ({ page, site }) => {
  await site.open(editable(2) + editable(2) + editable(2, 'autosave="off"'));
  const elements = await page.locator("chroma-shop").all();
  await edit(elements[1], 7);
  await elements[2].scrollIntoViewIfNeeded();
  await edit(elements[2], 8);
  await page.reload();
  expect(await Promise.all(elements.map(makespanOf))).toEqual([2, 7, 2]);
  await button(page, "Back to the original").click();
  await expect(field(elements[1])).toHaveValue("2");
  await page.reload();
  expect(await makespanOf(elements[1])).toBe(2);
  await expect(page.locator(".own-work")).toHaveCount(0);
});

test("an author's change shows, and the reader's version is offered", async ({ page, site }) => {
  await site.open(editable(2));
  await edit(page, 7);
  await site.open(editable(3));
  await expect(field(page)).toHaveValue("3");
  await page.reload();
  await button(page, "Open my version").click();
  await expect(field(page)).toHaveValue("7");
  await page.reload();
  await expect(field(page)).toHaveValue("7");
});

test("a problem that a script sets is not hidden by saved work", async ({ page, site }) => {
  const problem = JSON.stringify({ version: 1, jobs: [{ operations: [{ machines: ["M1"], duration: 4 }] }] });
  await site.open(
    `${editable(2)}<script>document.querySelector("chroma-shop").problem = ${problem}</script>`,
    { head: SCRIPT },
  );
  await expect(field(page)).toHaveValue("4");
  await edit(page, 7);
  await page.reload();
  await expect(field(page)).toHaveValue("4");
  await button(page, "Open my version").click();
  await expect(field(page)).toHaveValue("7");
});

test("the application follows its fragment, until the work is changed", async ({ page, site }) => {
  await page.goto(`${site.origin}/chromashop.html#example=example-1&solver=greedy&step=3&layout=color`);
  await expect(sentence(page)).toContainText("Color 3");
  await expect(button(page, "by color")).toHaveAttribute("aria-pressed", "true");
  await page.evaluate("location.hash = 'example=nope'");
  await expect(page.getByRole("alert")).toContainText('no example "nope"');
  await page.evaluate("location.hash = 'example=preemption-pays&theme=dark'");
  await expect.poll(async () => (await problemOf(page)).name).toBe("preemption-pays");
  await stepOf(elementIn(page)).toBe(null);
  await field(page).fill("8");
  await expect(page).toHaveURL(/#theme=dark$/);
  await page.reload();
  await expect(field(page)).toHaveValue("8");
});

test("two frames on a page keep their edits apart", async ({ page, site }) => {
  const frame = (id) =>
    `<iframe src="/chromashop.html#example=${id}&panels=instance" width="600" height="340"></iframe>`;
  await site.open(frame("example-1") + frame("example-2"), { head: "" });
  const [first, second] = [0, 1].map((index) => page.frameLocator("iframe").nth(index));
  await field(first).fill("9");
  await page.reload();
  await expect(field(first)).toHaveValue("9");
  await expect(field(second)).toHaveValue("5");
  await button(first, "Back to the original").click();
  await expect(field(first)).toHaveValue("2");
  await expect(first.locator(".own-work")).toHaveCount(0);
});

test("a link to one element starts it, however far down it is", async ({ page, site }) => {
  await site.open(`${editable(2)}<div style="height: 3000px"></div>${editable(3, 'id="far"')}`);
  await page.evaluate("location.hash = 'element=far&example=example-2'");
  await expect(sentence(page.locator("#far"))).toContainText("Optimal: 13");
  await expect(page.locator("#far")).toBeInViewport();
  expect(await makespanOf(elementIn(page))).toBe(2);
});
