/** The panels of one element. */

import type { JSX } from "preact";
import { InstancePanel } from "../editor/instance-panel";
import { openFile } from "../editor/open-file";
import type { Store } from "../state/store";
import { StoreContext } from "./context";
import { GanttPanel } from "./gantt-panel";
import { GraphPanel } from "./graph-panel";
import { handleKey } from "./keys";
import { NoticeBar } from "./notice";
import { PlayerBar } from "./player-bar";
import { Toolbar } from "./toolbar";
import { WhyPanel } from "./why-panel";

export type Panel = "toolbar" | "instance" | "graph" | "gantt" | "why" | "player";

export function App({ store, panels }: { store: Store; panels: Panel[] }): JSX.Element {
  const has = (panel: Panel): boolean => panels.includes(panel);
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(store, file);
  };
  return (
    <StoreContext.Provider value={store}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys and drops for the controls within. */}
      <div
        class="shell"
        tabIndex={-1}
        onKeyDown={(event) => handleKey(store, event)}
        onDragOver={(event) => event.dataTransfer?.types.includes("Files") && event.preventDefault()}
        onDrop={onDrop}
      >
        {has("toolbar") && <Toolbar />}
        <NoticeBar />
        <div class="columns">
          {store.guide.value?.panel() ?? (has("instance") && <InstancePanel />)}
          <div class="stage">
            {has("graph") && <GraphPanel />}
            {has("gantt") && <GanttPanel />}
          </div>
          {has("why") && <WhyPanel />}
        </div>
        {has("player") && <PlayerBar />}
      </div>
    </StoreContext.Provider>
  );
}
