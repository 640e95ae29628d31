// A problem reaches the Worker as it left the page.
import { expect, test } from "vitest";
import { unwrap, wrap } from "../../www/worker/parcel";

const vertices = ["__proto__", "2", "1", "a b"];
const graph = {
  version: 1,
  coloring: "strict",
  vertices,
  arcs: [["2", "__proto__"]],
  edges: [
    ["a b", "1"],
    ["1", "1"],
  ],
};

test.each([
  ["a graph", graph],
  ["a graph with an unknown end", { ...graph, edges: [["1", "toString"]] }],
  ["a shop", { version: 1, jobs: [{ operations: [{ machines: ["M"], duration: 2 }] }] }],
])("%s arrives unchanged", (_, problem) => {
  expect(unwrap(structuredClone(wrap(problem)))).toEqual(problem);
});
