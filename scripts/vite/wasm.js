// The module `virtual:wasm`: the compiled core as a base64 string. xz makes it a quarter smaller than gzip does.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import lzma from "lzma-native";
import { wasmFile } from "../wasm-config.js";

const NAME = "virtual:wasm";
const ID = `\0${NAME}`;
const xzFile = `${wasmFile}.xz`;

/**
 * Compressing takes seconds and checking does not, so the last result is kept.
 * @param {Buffer} wasm @returns {Promise<Buffer>}
 */
async function compress(wasm) {
  if (existsSync(xzFile)) {
    const kept = readFileSync(xzFile);
    const unpacked = await buffer(lzma.createDecompressor().end(kept)).catch(() => undefined);
    if (unpacked?.equals(wasm)) return kept;
  }
  const compressed = await buffer(lzma.createCompressor().end(wasm));
  writeFileSync(xzFile, compressed);
  return compressed;
}

/** @returns {import("vite").Plugin} */
export function inlineWasm() {
  return {
    name: "inline-wasm",
    resolveId: (source) => (source === NAME ? ID : undefined),
    async load(id) {
      if (id !== ID) return;
      if (!existsSync(wasmFile)) this.error("The WebAssembly is not built. Run `npm run build:wasm`.");
      this.addWatchFile(wasmFile);
      const wasm = readFileSync(wasmFile);
      const packed = (await compress(wasm)).toString("base64");
      return `export const length = ${wasm.length}, packed = "${packed}";`;
    },
  };
}
