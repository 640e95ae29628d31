/** The `<chroma-shop>` element. With the attribute `app` it is the whole page. */

import { render } from "preact";
import type { Problem, SolveResult } from "../core/types";
import { loadCore } from "../core/wasm";
import { exampleProblem, FIRST_EXAMPLE } from "../examples/gallery";
import { Store } from "../state/store";
import { App, type Panel } from "../ui/app";
import { sharedSheet } from "./styles";

const APP_PANELS: Panel[] = ["toolbar", "instance", "graph", "gantt", "why", "player"];
const EMBEDDED_PANELS: Panel[] = ["graph", "gantt", "player"];

export class ChromaShop extends HTMLElement {
  readonly #root = this.attachShadow({ mode: "open" });
  #store: Store | null = null;
  #early: Problem | null = null;
  #starting: Promise<Store> | null = null;
  #disconnect: (() => void) | null = null;

  get problem(): Problem | null {
    return this.#store?.problem.peek() ?? this.#early;
  }

  set problem(problem: Problem) {
    if (this.#store) this.#store.open({ problem });
    else this.#early = problem;
  }

  async solve(): Promise<SolveResult> {
    return (await this.#start()).solve();
  }

  async connectedCallback(): Promise<void> {
    const store = await this.#start();
    if (!this.isConnected || this.#disconnect) return;
    this.#root.adoptedStyleSheets = [sharedSheet()];
    this.#disconnect = store.connect();
    render(
      <App store={store} panels={this.hasAttribute("app") ? APP_PANELS : EMBEDDED_PANELS} />,
      this.#root,
    );
    if (this.hasAttribute("app")) this.#root.querySelector<HTMLElement>(".shell")?.focus();
  }

  disconnectedCallback(): void {
    render(null, this.#root);
    this.#disconnect?.();
    this.#disconnect = null;
  }

  #start(): Promise<Store> {
    this.#starting ??= loadCore().then((core) => {
      const problem = this.#early ?? exampleProblem(core, this.getAttribute("example") ?? FIRST_EXAMPLE);
      this.#store = new Store(core, { problem });
      return this.#store;
    });
    return this.#starting;
  }
}
