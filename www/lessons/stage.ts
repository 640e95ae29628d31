/** Puts a lesson's step into the live views. */

import { signal } from "@preact/signals";
import type { Core, Problem } from "../core/types";
import { EXAMPLES } from "../examples/gallery";
import { EXPLORATIONS } from "../explore/explorations";
import { WALKTHROUGHS } from "../explore/walkthroughs";
import type { Store, Work } from "../page/store";
import { linksAlong } from "../views/topic";
import type { Step } from "./lesson";

export function problemOf(core: Core, problem: string): Problem {
  return core.readNotation((Object.hasOwn(EXAMPLES, problem) && EXAMPLES[problem]?.text) || problem);
}

export function workOf(core: Core, { problem, places }: Step): Work {
  const points = Object.entries(places ?? {}).map(([name, [x, y]]) => [name, { x, y }]);
  return { problem: problemOf(core, problem), places: Object.fromEntries(points) };
}

/** Shows a coloring, whole or not, with its first fault if it has one. The solver stays out of sight. */
export function showColors(store: Store, colors: number[] | undefined, caption?: string): void {
  const model = store.model.peek();
  const [fault] = colors ? store.core.checkPartial(model.problem, colors).violations : [];
  const scene = fault
    ? {
        sentence: fault.message,
        spotlight: { vertices: fault.vertices, links: linksAlong(fault.vertices), fault: true },
      }
    : { sentence: caption ?? "Point at a vertex or a line to see what it means." };
  store.show({ model, secret: true, scene: signal({ ...scene, colors }) });
}

/** Shows the solution, the comparison without preemption, a walkthrough or an exploration. */
export async function showNamed(store: Store, id: string): Promise<void> {
  const exploration = EXPLORATIONS.find((entry) => entry.id === id);
  if (exploration) return store.show(new exploration.activity(store, store.model.peek()));
  if (WALKTHROUGHS.some((entry) => entry.id === id)) return store.watch(id);
  if (id !== "solution" && id !== "comparison") throw new Error(`A lesson cannot show "${id}".`);
  const solving = store.solving.peek();
  // The store has already told the user of a failure.
  await store.solve().catch(() => {});
  if (id === "comparison" && store.activity.peek() === solving) solving.compare();
}
