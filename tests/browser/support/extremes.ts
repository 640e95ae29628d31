// Problems at the edges of what is accepted: degenerate, at a limit, and just past one.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const operation = (machines, duration) => ({ machines: [machines].flat(), duration });
const shop = (jobs, relations = []) => ({
  version: 1,
  jobs: jobs.map((operations) => ({ operations })),
  relations,
});
const graph = (vertices, arcs = [], edges = []) => ({ version: 1, vertices, arcs, edges });
const before = (from, to) => ({
  kind: "finish-start",
  from: { job: from, operation: 1 },
  to: { job: to, operation: 1 },
});
const inOrder = (jobs) => times(jobs, (to) => times(to, (from) => before(from + 1, to + 1))).flat();
const machines = (count) => times(count, (index) => `M${index}`);
const vertices = (count) => graph(times(count, String));
const oneJob = (count) => shop([times(count, () => operation("M", 1))]);

/** Each with its optimum, or null where there is no coloring. */
export const DEGENERATE = {
  "no job": [shop([]), 0],
  "only zero durations": [shop([[], [operation("M", 0)], [operation([], 0)]]), 0],
  "one unit among empty jobs": [shop([[], [operation("M", 0), operation("M", 1), operation([], 0)]]), 1],
  "an operation before itself": [shop([[operation("M", 1)]], [before(1, 1)]), null],
  "no vertex": [graph([]), 0],
  "one vertex": [graph(["a"]), 1],
  "an arc that is a loop": [graph(["a", "b"], [["a", "a"]], [["a", "b"]]), 2],
  "an edge that is a loop": [graph(["a"], [], [["a", "a"]]), null],
  "vertices named like an object's parts": [
    graph(
      ["__proto__", "constructor", "toString"],
      [["__proto__", "constructor"]],
      [["constructor", "toString"]],
    ),
    2,
  ],
  "machines named like an object's parts": [
    shop(times(2, () => [operation("__proto__", 2), operation("constructor", 1)])),
    5,
  ],
};

/** Each with its optimum. They are made when needed, since some take megabytes. */
export const LARGEST = {
  "20,000 operations in one job": [() => oneJob(20_000), 20_000],
  "20,000 jobs on as many machines": [() => shop(machines(20_000).map((name) => [operation(name, 2)])), 2],
  "durations of 1,000,000": [() => shop(times(3, () => [operation("M", 1_000_000)])), 3_000_000],
  "100,000 vertices": [() => vertices(100_000), 1],
  "200 units that share 2,000 machines": [() => shop(times(20, () => [operation(machines(2000), 10)])), 200],
  "4,950 relations": [
    () =>
      shop(
        machines(100).map((name) => [operation(name, 1)]),
        inOrder(100),
      ),
    100,
  ],
  "a name of 100,000 letters": [() => shop(times(2, () => [operation("m".repeat(100_000), 3)])), 6],
};

/** Each by the figure that its refusal must name. */
export const PAST_A_LIMIT = {
  "20,000": () => oneJob(20_001),
  "1,000,000": () => shop([[operation("M", 1_000_001)]]),
  "100,000": () => vertices(100_001),
  "100 ": () => ({ ...shop([]), name: JSON.parse("[".repeat(101) + "]".repeat(101)) }),
};
