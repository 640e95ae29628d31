/** The bar on top: the gallery, and the ways in and out. */

import type { JSX } from "preact";
import { WorkButtons } from "../editor/work-buttons";
import { EXAMPLES, exampleIdOf, exampleProblem } from "../examples/gallery";
import { ExportButtons } from "../export/export-buttons";
import { LearnButtons } from "../lessons/learn-buttons";
import { useStore } from "../ui/context";
import { Choice } from "../ui/controls";

export function Toolbar(): JSX.Element {
  return (
    <header class="toolbar">
      <h1>
        Chroma<span>shop</span>
      </h1>
      <Gallery />
      <LearnButtons />
      <p class="tagline">Scheduling as graph coloring: a color is a time slot.</p>
      <WorkButtons />
      <ExportButtons />
    </header>
  );
}

function Gallery(): JSX.Element {
  const store = useStore();
  const id = exampleIdOf(store.problem.value);
  const examples = Object.entries(EXAMPLES).map(([key, { title }]): [string, string] => [key, title]);
  return (
    <Choice
      label="Examples"
      value={id ?? ""}
      options={id ? examples : [["", store.problem.value.name || "Examples…"], ...examples]}
      onChange={(chosen) => store.open({ problem: exampleProblem(store.core, chosen) })}
    />
  );
}
