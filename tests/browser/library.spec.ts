// The built library runs in a browser as it does in Node.
import { expect, test } from "@playwright/test";

test("the library reads and solves a shop", async ({ page }) => {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("/blank");
  const result = await page.evaluate(`import("/lib/index.js").then(async ({ load }) => {
    const core = await load();
    return core.solve(core.read("J1: M1 3, M2 2; J2: M2 4, M1 1").problems[0]);
  })`);
  expect(result).toMatchObject({ status: "optimal", makespan: 6 });
});
