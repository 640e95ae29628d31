/** The instance, to read: its jobs and relations, its class and the size of its graph. */

import type { JSX } from "preact";
import type { Relation, Shop, UnitRef } from "../core/types";
import { count } from "../narration/words";
import { pointing, useStore } from "../ui/context";
import { jobName, operationName } from "../views/diagram";
import { hue } from "../views/palette";

const MOST_LISTED_OPERATIONS = 400;

export function InstancePanel(): JSX.Element {
  const { shop, summary } = useStore().model.value;
  return (
    <section class="panel instance-panel" aria-label="Instance">
      <div class="panel-head">
        <h2>Instance</h2>
      </div>
      <div class="panel-body">
        {shop && summary.operations <= MOST_LISTED_OPERATIONS && <Jobs shop={shop} />}
        <InstanceFacts />
      </div>
    </section>
  );
}

export function InstanceFacts(): JSX.Element {
  const { summary } = useStore().model.value;
  return (
    <p class="hint facts">
      {summary.class && <code>{summary.class}</code>}
      {count(summary.vertices, "vertex", "vertices")}, {count(summary.arcs, "arc")},{" "}
      {count(summary.edges, "edge")}
    </p>
  );
}

function Jobs({ shop }: { shop: Shop }): JSX.Element {
  const store = useStore();
  return (
    <>
      {shop.jobs.map(({ operations }, index) => (
        <p key={index}>
          <b {...pointing(store, { kind: "job", job: index + 1 })}>{jobName(shop, index + 1)}</b>{" "}
          {operations.map(({ machines, duration }, operation) => (
            <span
              key={operation}
              style={{ borderBottom: `3px solid var(--${hue(index + 1)})`, marginRight: "6px" }}
              {...pointing(store, { kind: "operation", job: index + 1, operation: operation + 1 })}
            >
              {machines.join("+")}&nbsp;{duration}{" "}
            </span>
          ))}
        </p>
      ))}
      {shop.relations?.map((relation, index) => (
        <p key={index} {...pointing(store, { kind: "relation", relation: index + 1 })}>
          {describeRelation(shop, relation)}
        </p>
      ))}
    </>
  );
}

function describeRelation(shop: Shop, relation: Relation): string {
  const name = (unit: UnitRef): string => operationName(shop, unit) + (unit.unit ? `.${unit.unit}` : "");
  const units =
    relation.kind === "together"
      ? relation.units.map(name).join(", ")
      : `${name(relation.from)} → ${name(relation.to)}`;
  return `${relation.kind}: ${units}`;
}
