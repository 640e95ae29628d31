// The module `virtual:wasm`: the compiled core, gzipped, as a base64 string.
import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { wasmFile } from "../wasm-config.js";

const NAME = "virtual:wasm";
const ID = `\0${NAME}`;

/** @returns {import("vite").Plugin} */
export function inlineWasm() {
  return {
    name: "inline-wasm",
    resolveId: (source) => (source === NAME ? ID : undefined),
    load(id) {
      if (id !== ID) return;
      if (!existsSync(wasmFile)) this.error("The WebAssembly is not built. Run `npm run build:wasm`.");
      this.addWatchFile(wasmFile);
      return `export default "${gzipSync(readFileSync(wasmFile), { level: 9 }).toString("base64")}";`;
    },
  };
}
