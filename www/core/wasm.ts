// The wasm that the script carries, compiled and started once however many callers ask.

import packed from "virtual:wasm";
import { XzReadableStream } from "xz-decompress";
import { type Core, instantiateCore } from "./instantiate.ts";

let compiled: Promise<WebAssembly.Module> | undefined;
let loaded: Promise<Core> | undefined;

async function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  // A plain loop: a callback for each byte would show in the time to the first picture.
  const compressed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) compressed[index] = text.charCodeAt(index);
  // Read by hand: a Response would hide the error of a policy that forbids WebAssembly.
  const reader = new XzReadableStream(new Blob([compressed]).stream()).getReader();
  const chunks: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value as BlobPart);
  return new Blob(chunks).arrayBuffer();
}

export function compileCore(): Promise<WebAssembly.Module> {
  compiled ??= unpack(packed).then((bytes) => WebAssembly.compile(bytes));
  return compiled;
}

export function loadCore(): Promise<Core> {
  loaded ??= compileCore().then(instantiateCore);
  return loaded;
}
