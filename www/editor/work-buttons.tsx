/** The toolbar's buttons for the work as a whole. */

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { useStore } from "../ui/context";
import { openFile } from "./open-file";

export function WorkButtons(): JSX.Element {
  const store = useStore();
  const input = useRef<HTMLInputElement>(null);
  const onChange = async (): Promise<void> => {
    const element = input.current as HTMLInputElement;
    const file = element.files?.[0];
    if (file) await openFile(store, file);
    // So that the same file, once mended, can be chosen again.
    element.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        Open
      </button>
      <input ref={input} type="file" hidden onChange={onChange} />
    </>
  );
}
