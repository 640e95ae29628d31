// Editing a graph on its drawing: by mouse, by touch and by keyboard.
import { expect, test } from "@playwright/test";
import {
  dragFinger,
  dragMouse,
  field,
  notice,
  placeOf,
  startNew,
  startWith,
  vertex,
} from "./support/editing.ts";
import { button, expectAccessible, problemOf, sentence } from "./support/page.ts";

/** The graph as lists of "ab" pairs. */
async function graphOf(page) {
  const { vertices, arcs = [], edges = [] } = await problemOf(page);
  const short = (pairs) => pairs.map((pair) => pair.join(""));
  return { vertices: vertices.join(""), arcs: short(arcs), edges: short(edges) };
}

async function spots(page) {
  const { x, y, width, height } = await page.locator(".viewport-graph").boundingBox();
  return [
    [0.2, 0.3],
    [0.8, 0.3],
    [0.5, 0.75],
  ].map(([across, down]) => ({ x: x + across * width, y: y + down * height }));
}

async function expectAt(page, index, { x, y }) {
  await expect
    .poll(async () => {
      const place = await placeOf(page, index);
      return Math.hypot(place.x - x, place.y - y);
    })
    .toBeLessThan(3);
}

test("a graph is drawn with the mouse, undone, redone and kept over a reload", async ({ page }) => {
  await startNew(page, "graph");
  await expect(button(page, "vertex")).toHaveAttribute("aria-pressed", "true");
  await expectAccessible(page);
  const [a, b, c] = await spots(page);
  for (const { x, y } of [a, b, c]) await page.mouse.click(x, y);
  await button(page, "arc").click();
  await dragMouse(page, a, b);
  await button(page, "arc and edge").click();
  await dragMouse(page, b, c);
  await button(page, "edge").click();
  for (const { x, y } of [a, c]) await page.mouse.click(x, y);
  const drawn = { vertices: "abc", arcs: ["ab", "bc"], edges: ["bc", "ac"] };
  expect(await graphOf(page)).toEqual(drawn);
  await expect(sentence(page)).toContainText("Optimal: 2");
  await button(page, "strict").click();
  await expect(sentence(page)).toContainText("Optimal: 3");

  await button(page, "move").click();
  const moved = { x: c.x + 150, y: c.y - 40 };
  await dragMouse(page, c, moved);
  await expectAt(page, 2, moved);
  await button(page, "Undo").click();
  await expectAt(page, 2, c);
  await button(page, "Redo").click();
  await page.reload();
  await expectAt(page, 2, moved);
  await expectAt(page, 0, a);
  expect(await graphOf(page)).toEqual(drawn);
});

test("what is clicked can be renamed or deleted, and the rest stays where it is", async ({ page }) => {
  await startWith(page, "a => b -- c; a -- c");
  const [a, b] = [await placeOf(page, 0), await placeOf(page, 1)];
  await page.mouse.click(a.x, a.y);
  await field(page, "Name of the selected vertex").fill("b");
  await page.keyboard.press("Enter");
  await expect(notice(page)).toContainText("Another vertex is called b.");
  await field(page, "Name of the selected vertex").fill("x");
  await expect(notice(page)).toHaveCount(0);
  await page.mouse.move(0, 0);
  await expectAccessible(page);
  await page.mouse.click((a.x + b.x) / 2, (a.y + b.y) / 2);
  await page.keyboard.press("Delete");
  expect(await graphOf(page)).toEqual({ vertices: "xbc", arcs: [], edges: ["bc", "xc"] });
  await page.mouse.click(b.x, b.y);
  await button(page, "Delete the selection").click();
  expect(await graphOf(page)).toEqual({ vertices: "xc", arcs: [], edges: ["xc"] });
  await expectAt(page, 0, a);
});

test("a graph is drawn by keyboard, on the drawing and in the lists", async ({ page }) => {
  await startNew(page, "graph");
  await button(page, "Add vertex").press("Enter");
  await expect(field(page, "Name of vertex 1")).toBeFocused();
  await page.keyboard.type("s");
  await button(page, "arc").press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await expect(vertex(page, 0)).toBeFocused();
  for (const index of [1, 2]) {
    await page.keyboard.press("n");
    await expect(vertex(page, index)).toBeFocused();
  }
  for (const key of ["Enter", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  expect(await graphOf(page)).toEqual({ vertices: "sab", arcs: ["ba"], edges: [] });

  const before = await placeOf(page, 1);
  await page.keyboard.press("Shift+ArrowDown");
  await expectAt(page, 1, { x: before.x, y: before.y + 12 });
  await page.keyboard.press("F2");
  await expect(field(page, "Name of the selected vertex")).toBeFocused();
  await page.keyboard.type("t");
  await page.getByRole("group", { name: "New arc or edge" }).getByRole("button").press("Enter");
  expect(await graphOf(page)).toEqual({ vertices: "stb", arcs: ["bt"], edges: ["st"] });
  await button(page, "Remove arc b → t").press("Enter");
  await vertex(page, 2).press("Delete");
  expect(await graphOf(page)).toEqual({ vertices: "st", arcs: [], edges: ["st"] });
  await page.keyboard.press("Control+z");
  expect((await graphOf(page)).vertices).toBe("stb");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

  test("a graph is drawn by touch, and the page does not scroll under the finger", async ({ page }) => {
    await startNew(page, "graph");
    await expect(button(page, "vertex")).toBeVisible();
    const [a, b, c] = await spots(page);
    for (const { x, y } of [a, b, c]) await page.touchscreen.tap(x, y);
    await button(page, "edge").tap();
    await dragFinger(page, c, a);
    for (const { x, y } of [a, b]) await page.touchscreen.tap(x, y);
    await expect.poll(() => graphOf(page)).toEqual({ vertices: "abc", arcs: [], edges: ["ca", "ab"] });
    await button(page, "move").tap();
    const moved = { x: c.x + 20, y: c.y - 70 };
    await dragFinger(page, c, moved);
    await expectAt(page, 2, moved);
    expect(await page.evaluate(() => [scrollY, document.documentElement.scrollWidth])).toEqual([0, 360]);
  });
});
