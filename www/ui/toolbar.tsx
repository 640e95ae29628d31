/** The bar on top: the gallery, and the ways in and out. */

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { EXAMPLES, exampleIdOf, exampleProblem } from "../examples/gallery";
import { useStore } from "./context";
import { Choice } from "./controls";
import { openFile } from "./open-file";

export function Toolbar(): JSX.Element {
  return (
    <header class="toolbar">
      <h1>
        Chroma<span>shop</span>
      </h1>
      <Gallery />
      <p class="tagline">Scheduling as graph coloring: a color is a time slot.</p>
      <OpenButton />
    </header>
  );
}

function Gallery(): JSX.Element {
  const store = useStore();
  const id = exampleIdOf(store.problem.value);
  const examples = Object.entries(EXAMPLES).map(([key, { title }]): [string, string] => [key, title]);
  return (
    <Choice
      label="Examples"
      value={id ?? ""}
      options={id ? examples : [["", "Examples…"], ...examples]}
      onChange={(chosen) => store.open({ problem: exampleProblem(store.core, chosen) })}
    />
  );
}

function OpenButton(): JSX.Element {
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
