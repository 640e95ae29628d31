/** Hands each element's store to its components. */

import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Store } from "../page/store";
import type { Topic } from "../views/topic";

export const StoreContext = createContext<Store | null>(null);

export function useStore(): Store {
  const store = useContext(StoreContext);
  if (!store) throw new Error("A component was rendered outside an element.");
  return store;
}

type Pointing = Record<"onPointerEnter" | "onPointerLeave" | "onFocusIn" | "onFocusOut", () => void>;

/** Properties that make an element light up its counterparts while it is pointed at or focused. */
export function pointing({ pointed }: Store, topic: Topic): Pointing {
  const enter = (): void => {
    pointed.value = topic;
  };
  const leave = (): void => {
    pointed.value = null;
  };
  return { onPointerEnter: enter, onPointerLeave: leave, onFocusIn: enter, onFocusOut: leave };
}
