/** The menu in the side panel that leads to the explorations, and back. */

import type { JSX } from "preact";
import { FIRST_METHOD } from "../state/solvers";
import { useStore } from "../ui/context";
import { Choice } from "../ui/controls";
import { EXPLORATIONS } from "./explorations";
import { Reducing } from "./reduction";
import { REDUCTION } from "./walkthroughs";

export function ExploreMenu(): JSX.Element | null {
  const store = useStore();
  const [model, activity] = [store.model.value, store.activity.value];
  const offered = [REDUCTION, ...EXPLORATIONS].filter((entry) => entry.suits(model));
  if (offered.length === 0 || activity.secret) return null;
  const current =
    activity instanceof Reducing
      ? REDUCTION
      : EXPLORATIONS.find((entry) => activity instanceof entry.activity);
  const choose = (id: string): void => {
    const entry = EXPLORATIONS.find((exploration) => exploration.id === id);
    store.player.pause();
    if (store.method.value === REDUCTION.id) store.method.value = FIRST_METHOD;
    if (id === REDUCTION.id) void store.watch(id);
    else store.show(entry ? new entry.activity(store, model) : null);
  };
  return (
    <Choice
      label="Explore"
      value={current?.id ?? ""}
      options={[
        ["", current ? "The solution" : "Explore…"],
        ...offered.map(({ id, label }): [string, string] => [id, label]),
      ]}
      onChange={choose}
    />
  );
}
