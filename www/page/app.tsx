/** The panels of one element. */

import type { ComponentChildren, JSX } from "preact";
import { InstancePanel } from "../editor/instance-panel";
import { opening } from "../editor/open-file";
import { ProblemPicker } from "../editor/problem-picker";
import { StoreContext } from "../ui/context";
import type { Panel } from "../ui/panels";
import { GanttPanel } from "./gantt-panel";
import { GraphPanel } from "./graph-panel";
import { Guard } from "./guard";
import { keepFocus } from "./kept-focus";
import { handleKey } from "./keys";
import { NoticeBar } from "./notice";
import { PlayerBar } from "./player-bar";
import type { Store } from "./store";
import { Toolbar } from "./toolbar";
import { WhyPanel } from "./why-panel";

interface Look {
  /** Classes for the style sheets. */
  looks: string[];
  theme?: string;
  children: ComponentChildren;
}

/** The root of everything in an element, which shuts out the host page's styles. */
export function Shell({ looks, theme, ...rest }: Look & JSX.IntrinsicElements["div"]): JSX.Element {
  return <div class={["shell", ...looks].join(" ")} data-theme={theme} lang="en" {...rest} />;
}

interface Props extends Look {
  store: Store;
  panels: Panel[];
  after: ComponentChildren;
}

export function App({ store, panels, children, after, ...look }: Props): JSX.Element {
  const has = (panel: Panel): boolean => panels.includes(panel);
  const onKeyDown = (event: KeyboardEvent): void => {
    // A presenter's remote control sends these, and must go on turning the slides.
    if (event.key !== "PageUp" && event.key !== "PageDown") handleKey(store, event);
  };
  return (
    <StoreContext.Provider value={store}>
      <Shell
        {...look}
        {...opening(store)}
        tabIndex={-1}
        onClickCapture={keepFocus}
        onKeyDown={onKeyDown}
        onKeyUp={keepInside}
        onKeyPress={keepInside}
      >
        <Guard>{has("toolbar") && <Toolbar />}</Guard>
        {children}
        <NoticeBar />
        <div class="columns">
          <Guard>{store.guide.value?.panel() ?? (has("instance") && <InstancePanel />)}</Guard>
          <div class="stage">
            <Guard>{has("graph") && <GraphPanel />}</Guard>
            <Guard>{has("gantt") && <GanttPanel />}</Guard>
          </div>
          <Guard>{has("why") && <WhyPanel />}</Guard>
        </div>
        <Guard>{has("player") && <PlayerBar />}</Guard>
        <ProblemPicker />
        {after}
      </Shell>
    </StoreContext.Provider>
  );
}

function keepInside(event: KeyboardEvent): void {
  event.stopPropagation();
}
