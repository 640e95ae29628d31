// The wasm that the script carries, compiled and started once however many callers ask.

import packed from "virtual:wasm";
import { type Core, instantiateCore } from "./instantiate.ts";

let compiled: Promise<WebAssembly.Module> | undefined;
let loaded: Promise<Core> | undefined;

async function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  // A plain loop: a callback for each byte would show in the time to the first picture.
  const gzipped = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) gzipped[index] = text.charCodeAt(index);
  const bytes = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(bytes).arrayBuffer();
}

export function compileCore(): Promise<WebAssembly.Module> {
  compiled ??= unpack(packed).then((bytes) => WebAssembly.compile(bytes));
  return compiled;
}

export function loadCore(): Promise<Core> {
  loaded ??= compileCore().then(instantiateCore);
  return loaded;
}
