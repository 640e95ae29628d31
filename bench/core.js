// The wasm build, loaded in Node.
import { readFileSync } from "node:fs";
import { wasmFile } from "../scripts/wasm-config.js";
import * as core from "../www/pkg/chromashop.js";

export const { memory } = core.initSync({ module: readFileSync(wasmFile) });
export { core };
