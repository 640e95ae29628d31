/** The side panel of a solve: the verdict, its course over time, and what preemption bought. */

import type { JSX } from "preact";
import type { Analysis, Bound, SolveResult } from "../core/types";
import { boundReason, boundSpotlight } from "../narration/reasons";
import { count } from "../narration/words";
import { LECTURE_UNITS } from "../state/solvers";
import { useStore } from "../ui/context";
import { Check, Choice } from "../ui/controls";
import { Figure } from "../ui/figure";
import { Pointer } from "../ui/pointer";
import { Viewport } from "../ui/viewport";
import { drawBoundsPlot } from "../views/bounds-plot";
import type { Diagram } from "../views/diagram";
import { shortName } from "../views/drawing";
import type { Solving } from "./solving";

const TIME_LIMITS: [string, string][] = [
  ["2", "2 s"],
  ["10", "10 s"],
  ["60", "1 min"],
  ["600", "10 min"],
];

export function SolvePanel({ solving }: { solving: Solving }): JSX.Element {
  const { scene } = useStore();
  const { result, verdict, samples, model } = solving;
  const sentence = verdict.value?.sentence;
  const isLarge = model.summary.vertices > LECTURE_UNITS;
  return (
    <>
      {sentence !== scene.value.sentence && solving.running.value !== "solve" && <p>{sentence}</p>}
      {model.analysis && <LowerBounds diagram={model.diagram} analysis={model.analysis} />}
      {samples.value.length > 2 && (
        <Viewport name="plot" height={120}>
          {(size) => <Figure drawing={drawBoundsPlot(samples.value, size)} />}
        </Viewport>
      )}
      {model.shop && result.value?.makespan ? <Preemptions solving={solving} result={result.value} /> : null}
      {(isLarge || result.value?.status === "feasible" || result.value?.status === "unknown") && (
        <Settings offerFewest={isLarge && model.shop !== null} />
      )}
    </>
  );
}

/** The bounds that hold before any search. Pointing at one shows it in the pictures. */
function LowerBounds({ diagram, analysis }: { diagram: Diagram; analysis: Analysis }): JSX.Element | null {
  const { bound, heaviestPath: vertices, heads } = analysis;
  if (!bound || vertices.length === 0) return null;
  const path: Bound = { kind: "path", value: heads[vertices.at(-1) ?? 0] ?? 1, head: 1, vertices };
  const row = (name: string, shown: Bound): JSX.Element => {
    const sentence = `At least ${shown.value}, because ${boundReason(diagram, shown)}.`;
    return (
      <Pointer look="bound" telling={{ sentence, spotlight: boundSpotlight(diagram, shown) }}>
        {name} <b>χ ≥ {shown.value}</b>
      </Pointer>
    );
  };
  return (
    <>
      <h3>Lower bounds</h3>
      {row("Heaviest path", path)}
      {bound.kind === "clique" &&
        row(bound.machine ? `Machine ${shortName(bound.machine)}` : "Clique", bound)}
    </>
  );
}

function Preemptions({ solving, result }: { solving: Solving; result: SolveResult }): JSX.Element {
  const amount = result.preemptions?.length ?? 0;
  const standing = { proven: ", proven the fewest", "best-effort": ", the fewest found", none: "" }[
    result.fewestPreemptions ?? "none"
  ];
  const unbroken = solving.unbroken.value;
  return (
    <>
      <h3>Preemption</h3>
      <p>{amount === 0 ? "No operation is interrupted." : `${count(amount, "preemption")}${standing}.`}</p>
      {unbroken && <Comparison preemptive={result} unbroken={unbroken} />}
      {amount > 0 && unbroken?.status !== "optimal" && unbroken?.status !== "infeasible" && (
        <button type="button" disabled={solving.running.value !== null} onClick={() => solving.compare()}>
          What did it buy?
        </button>
      )}
    </>
  );
}

function Comparison({
  preemptive,
  unbroken,
}: {
  preemptive: SolveResult;
  unbroken: SolveResult;
}): JSX.Element {
  const standing = {
    optimal: "optimal",
    feasible: "best found",
    infeasible: "no schedule exists",
    unknown: "none found",
  };
  const side = (title: string, { makespan, status }: SolveResult): JSX.Element => (
    <div>
      <dt>{title}</dt>
      <dd>
        <b>{makespan ?? "–"}</b> {standing[status]}
      </dd>
    </div>
  );
  return (
    <dl class="comparison">
      {side("With", preemptive)}
      {side("Without", unbroken)}
    </dl>
  );
}

function Settings({ offerFewest }: { offerFewest: boolean }): JSX.Element {
  const { settings } = useStore();
  return (
    <div class="settings">
      <h3>Next solve</h3>
      <Choice
        label="Time limit"
        showLabel
        value={String(settings.value.seconds)}
        options={TIME_LIMITS}
        onChange={(seconds) => {
          settings.value = { ...settings.value, seconds: Number(seconds) };
        }}
      />
      {offerFewest && (
        <Check
          label="Fewest preemptions"
          checked={settings.value.fewestPreemptions}
          onChange={(fewestPreemptions) => {
            settings.value = { ...settings.value, fewestPreemptions };
          }}
        />
      )}
    </div>
  );
}
