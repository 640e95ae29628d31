// The packed tarball, installed with no registry in an empty folder.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { emptyFolder, expectWorkingInstall, root } from "./support.ts";

const CONSUMER = `
import { type Chromashop, load, type Shop, type SolveResult } from "chromashop";
const core: Chromashop = await load();
const shop: Shop = { version: 1, jobs: [{ operations: [{ machines: ["M1"], duration: 2 }] }] };
const result: SolveResult = core.solve(shop, { timeLimitMs: 100, preemption: false });
export const valid: boolean = core.check(shop, result.colors ?? []).valid;
export const colorings: bigint = core.countColorings(core.read("a -> b").problems[0], 3);
export const tikz: string = core.figure(shop, { format: "tikz" });
// @ts-expect-error There is no such format.
core.figure(shop, { format: "gif" });
// @ts-expect-error A misspelled option is caught.
core.solve(shop, { timeLimit: 100 });
// @ts-expect-error The result is not of type any.
result.status satisfies number;
// @ts-expect-error The core's other functions are private.
core.analyze(shop);
`;

describe("the tarball", () => {
  const folder = emptyFolder();

  test("serves the page and solves Example 2", async () => {
    folder.mustRun("npm", "pack", "--ignore-scripts", root);
    const [tarball] = readdirSync(folder.path);
    await expectWorkingInstall(folder, `./${tarball}`, "--offline", "--omit=optional");
  });

  test("says what to install for PNG when the optional package is left out", () => {
    const { status, stderr } = folder.run("npx", [
      "--no",
      "chromashop",
      "figure",
      "example.json",
      "-o",
      "a.png",
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("npm install @resvg/resvg-js")]);
  });

  test.each([
    ["nodenext", "es2022"],
    ["preserve", "es2022,dom"],
  ])("type-checks with module %s and lib %s", (module, lib) => {
    folder.write("consumer.ts", CONSUMER);
    const flags = ["--strict", "--noEmit", "--target", "es2022", "--module", module, "--lib", lib];
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    expect(folder.mustRun(process.execPath, tsc, ...flags, "consumer.ts")).toBe("");
  });
});
