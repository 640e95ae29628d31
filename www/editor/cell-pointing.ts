/** Pointing from the table. It redraws both pictures, which in a large shop must not hold up the user. */

import type { Store } from "../page/store";
import { pointing } from "../ui/context";
import type { Topic } from "../views/topic";

/** In operations. Past the first the pointer must rest on a cell; past the second nothing lights up. */
const MOST_AT_ONCE = 500;
const MOST_AT_ALL = 5000;
const REST_MS = 400;

let timer: ReturnType<typeof setTimeout> | undefined;

export function cellPointing(store: Store, topic: Topic): ReturnType<typeof pointing> {
  const handlers = pointing(store, topic);
  const { operations } = store.model.value.summary;
  if (operations <= MOST_AT_ONCE) return handlers;
  const enter = (): void => {
    clearTimeout(timer);
    if (operations <= MOST_AT_ALL) timer = setTimeout(handlers.onPointerEnter, REST_MS);
  };
  const leave = (): void => {
    clearTimeout(timer);
    handlers.onPointerLeave();
  };
  return { onPointerEnter: enter, onPointerLeave: leave, onFocusIn: enter, onFocusOut: leave };
}
