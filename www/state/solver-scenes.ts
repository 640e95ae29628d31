/** The scenes of a solver's result and of a watched step, for the page and for figures alike. */

import type { Frame, SolveResult } from "../core/types";
import { tellResult } from "../narration/reasons";
import { tellStep } from "../narration/steps";
import type { Model } from "./model";
import type { Scene } from "./scene";

export function resultScene({ diagram }: Model, result: SolveResult): Scene {
  const telling = tellResult(diagram, result);
  if (result.status === "infeasible") return telling;
  const { colors, pieces, preemptions, lowerBound, makespan } = result;
  return {
    ...telling,
    colors: colors ?? undefined,
    schedule: { pieces, preemptions },
    lowerBound,
    upperBound: makespan,
  };
}

export function frameScene({ diagram }: Model, frame: Frame): Scene {
  const { colors, lowerBound, upperBound, event } = frame;
  const bounds = event.kind === "impossible" ? {} : { lowerBound, upperBound, horizon: upperBound ?? 0 };
  return { ...tellStep(diagram, frame), colors, ...bounds };
}
