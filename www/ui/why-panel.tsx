/** The side panel, which the current activity fills. */

import type { JSX } from "preact";
import { useStore } from "./context";

export function WhyPanel(): JSX.Element {
  const activity = useStore().activity.value;
  return (
    <section class="panel why-panel" aria-label="Why">
      <div class="panel-head">
        <h2>Why</h2>
      </div>
      <div class="panel-body">{activity.panel?.()}</div>
    </section>
  );
}
