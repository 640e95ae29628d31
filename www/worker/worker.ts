/** The Worker. Its first message is the compiled core, and each later one is a call; it replies in order. */

import { instantiateCore } from "../core/instantiate";
import { answer, type Call, Host } from "./host";

self.onmessageerror = () => self.postMessage(false);
self.onmessage = async ({ data: module }: MessageEvent<WebAssembly.Module>) => {
  try {
    const host = new Host(await instantiateCore(module));
    self.onmessage = ({ data }: MessageEvent<Call>) => self.postMessage(answer(host, data));
    self.postMessage(true);
  } catch {
    self.postMessage(false);
  }
};
