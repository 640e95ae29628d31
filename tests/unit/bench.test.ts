// The benchmark fails on results that cannot both be true, and on no others.
import { expect, test } from "vitest";
import { contradictions } from "../../bench/contradictions.js";

function check(reference, ...answers) {
  const instance = { name: "x", reference };
  return contradictions(answers.map((answer, at) => ({ instance, solver: ["A", "B"][at], answer })));
}

const feasible = (lowerBound, makespan) => ({ status: "feasible", lowerBound, makespan });
const optimal = (makespan, more = {}) => ({ status: "optimal", lowerBound: makespan, makespan, ...more });
const infeasible = { status: "infeasible", lowerBound: 0, makespan: null };

test("improving on published bounds is no contradiction", () => {
  expect(check({ lower: 10, upper: 20 }, optimal(15), feasible(12, 25))).toEqual([]);
  expect(check({ lower: Infinity, upper: Infinity }, infeasible, infeasible)).toEqual([]);
});

test("passing a published bound is one", () => {
  const published = { lower: 10, upper: 20 };
  expect(check(published, feasible(5, 9))).toEqual([
    "x: the reference says at least 10 is needed, but A has 9.",
  ]);
  expect(check(published, optimal(21))).toEqual([
    "x: A says at least 21 is needed, but the reference has 20.",
  ]);
});

test("the solvers are held to each other", () => {
  expect(check(undefined, infeasible, feasible(1, 9))).toEqual([
    "x: A says there is no solution, but B has 9.",
  ]);
  const fewest = optimal(9, { preemptions: 2, fewestProven: true });
  expect(check(undefined, fewest, optimal(9, { preemptions: 1 }))).toHaveLength(1);
  expect(check(undefined, fewest, feasible(8, 10), optimal(9, { preemptions: 3 }))).toEqual([]);
});
