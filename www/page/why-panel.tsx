/** The side panel, which the current activity fills. */

import type { JSX } from "preact";
import { ExploreMenu } from "../explore/explore-menu";
import { useStore } from "../ui/context";

export function WhyPanel(): JSX.Element | null {
  const store = useStore();
  const activity = store.activity.value;
  // A lesson's picture or an exercise has its words in the guide, and the figures can use the room.
  if (store.guide.value && !activity.panel) return null;
  return (
    <section class="panel why-panel" aria-label="Why">
      <div class="panel-head">
        <h2>Why</h2>
        <ExploreMenu />
      </div>
      <div key={activity} class="panel-body">
        {activity.panel?.()}
      </div>
    </section>
  );
}
