// The library and the command with odd arguments, degenerate problems and problems past a limit.
import { expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { DEGENERATE, LARGEST, PAST_A_LIMIT } from "../browser/support/extremes.ts";
import { emptyFolder } from "./support.ts";

const core = await load();
const solve = (problem) => core.solve(problem, { timeLimitMs: Infinity });
const folder = emptyFolder();
const [shop] = core.read("J1: M1 2; J2: M1 1").problems;

test.each(Object.entries(PAST_A_LIMIT))("a problem past %s is refused by name", (figure, make) => {
  const problem = make();
  for (const use of [core.solve, core.buildGraph, core.figure]) expect(() => use(problem)).toThrow(figure);
  const { status, stderr } = folder.chromashop("solve", JSON.stringify(problem));
  expect(status).toBe(2);
  expect(stderr).toContain(figure);
});

test("a list past its limit is refused before it is read", () => {
  const edges = Object.assign(new Array(5_000_001), { toJSON: expect.unreachable });
  expect(() => core.solve({ version: 1, vertices: [], edges })).toThrow("the limit is 5,000,000");
});

test("20 MB are read, and one byte more is not", () => {
  const text = "J1: M1 2\n#".padEnd(20_000_000, "x");
  expect(core.read(text).problems).toHaveLength(1);
  expect(() => core.read(`${text}x`)).toThrow("20 MB");
  expect(folder.chromashop("solve", `${text}x`).stderr).toContain("20 MB");
});

test.each([
  ["100,000", LARGEST["durations of 1,000,000"][0](), 3_000_000],
  ["5,000,000", core.read("J1: M1 3000; J2: M1 3000").problems[0], 6000],
])("a shop whose graph is past %s is still solved and checked", (figure, problem, optimum) => {
  expect(() => core.buildGraph(problem)).toThrow(figure);
  const { makespan, pieces } = solve(problem);
  expect(makespan).toBe(optimum);
  expect(core.checkSchedule(problem, pieces).valid).toBe(true);
});

test.each(Object.entries(DEGENERATE))("%s is solved, drawn and written", (_, [problem, optimum]) => {
  expect(solve(problem).makespan).toBe(optimum);
  for (const options of [{}, { format: "tikz" }, { layout: "color", step: "last", caption: true }]) {
    expect(core.figure(problem, options)).not.toMatch(/NaN|Infinity|undefined/);
  }
  expect(core.read(core.write(problem, "json").text).problems).toMatchObject([problem]);
  expect(folder.chromashop("solve", JSON.stringify(problem)).status).toBe(optimum === null ? 1 : 0);
});

test("a figure says which rows and arcs it leaves out", () => {
  const figure = (name) => core.figure(LARGEST[name][0](), { colors: [] });
  expect(figure("4,950 relations")).toContain("4,950 arcs are left out");
  const wide = core.figure(LARGEST["200 units that share 2,000 machines"][0]());
  expect(wide).toContain("The drawing ends after 1,000 machines of 2,000.");
});

test("colors may be a typed array", () => {
  const colors = Uint16Array.of(1, 3, 2);
  expect(core.check(shop, colors).valid).toBe(true);
  expect(core.figure(shop, { colors })).toBe(core.figure(shop, { colors: [...colors] }));
});

test("a file name that is no string is ignored, so read can be handed to map", () => {
  const readings = ["J1: M1 1", "J1: M1 2"].map(core.read);
  expect(readings.map(({ problems }) => solve(problems[0]).makespan)).toEqual([1, 2]);
});

test("an argument of the wrong type is refused without a trap, and the core goes on", () => {
  const circular = {};
  circular.jobs = [circular];
  const thrown = new Set();
  for (const use of Object.values(core)) {
    for (const odd of [
      undefined,
      null,
      -1,
      1.5,
      7n,
      "text",
      [[]],
      { key: 1 },
      circular,
      Symbol(),
      () => {},
    ]) {
      for (const args of [[odd], [shop, odd]]) {
        try {
          use(...args);
        } catch (error) {
          thrown.add(error.name);
        }
      }
    }
  }
  expect([...thrown].sort()).toEqual(["Error", "TypeError"]);
  expect(solve(shop).makespan).toBe(3);
});

test("a bad link is refused in the words for a file, however late it comes", () => {
  for (const link of [["a", "c"], ["a"], ["a", "b", "a"], ["a", 1], "ab", null]) {
    const edges = [...Array(50_000).fill(["a", "b"]), link];
    const graph = { version: 1, vertices: ["a", "b"], edges };
    let cause = "";
    try {
      core.read(JSON.stringify(graph));
    } catch (error) {
      cause = error.message.replace(/^Line .*?: /, "");
    }
    expect(() => core.buildGraph(graph)).toThrow(new Error(cause));
    expect(() => solve(graph)).toThrow(new Error(cause));
  }
});

test("a graph of many edges crosses to the core and back unchanged", () => {
  const vertices = Array.from({ length: 400 }, (_, index) => `n${index}`);
  const edges = vertices.slice(0, 200).flatMap((u) => vertices.slice(200).map((v) => [v, u]));
  const graph = { version: 1, coloring: "weak", vertices, arcs: [["n1", "n0"]], edges };
  expect(core.read(core.write(graph, "json").text).problems).toEqual([graph]);
  expect(solve(graph)).toMatchObject({ status: "optimal", makespan: 2 });
});
