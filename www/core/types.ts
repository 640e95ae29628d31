// The core's types, generated from the Rust ones.

export type * from "../pkg/chromashop.js";
export type { Core } from "./instantiate.ts";
