// The settings in wasm-pack.toml.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { root } from "./system.js";

/** @param {string} path @returns {any} */
export const readToml = (path) => parse(readFileSync(join(root, path), "utf8"));

/** @type {{build: Record<"crate" | "target" | "profile" | "out-dir" | "out-name", string>, tools: {"wasm-pack": string}}} */
export const { build, tools } = readToml("wasm-pack.toml");

export const outDir = join(root, build["out-dir"]);
export const wasmFile = join(outDir, `${build["out-name"]}_bg.wasm`);
