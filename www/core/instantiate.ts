// Starts the core from a compiled module. It holds no wasm itself, so the Worker can import it.

import init, * as bindings from "../pkg/chromashop.js";

export type Core = typeof bindings;

export async function instantiateCore(module: WebAssembly.Module): Promise<Core> {
  await init({ module_or_path: module });
  return bindings;
}
