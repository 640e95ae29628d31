/** Calls the solvers in a Worker, and starts another when one dies. */

import { compileCore, loadCore } from "../core/wasm";
import { answer, type Call, Host, type Reply } from "./host";
import SolverWorker from "./worker.ts?worker&inline";

const CRASH = "The solver stopped unexpectedly, perhaps for lack of memory. Your instance is unchanged.";

interface Channel {
  send(call: Call): Promise<Reply>;
  close(): void;
}

export class SolverClient {
  #channel: Promise<Channel> | null = null;
  #lastId = 0;

  newId(): number {
    return ++this.#lastId;
  }

  async call<Name extends keyof Host>(
    name: Name,
    ...args: Parameters<Host[Name]>
  ): Promise<ReturnType<Host[Name]>> {
    this.#channel ??= openChannel();
    const channel = this.#channel;
    const reply = await (await channel).send({ name, args } as Call);
    if ("value" in reply) return reply.value as ReturnType<Host[Name]>;
    if (reply.fatal && channel === this.#channel) this.close();
    throw new Error(reply.fatal ? CRASH : reply.error);
  }

  /** Frees a solver or a watch. A Worker that is gone has freed it already. */
  release(id: number): void {
    void this.#channel?.then((channel) => channel.send({ name: "release", args: [id] }));
  }

  /** Ends the Worker. The next call starts a new one. */
  close(): void {
    void this.#channel?.then((channel) => channel.close());
    this.#channel = null;
  }
}

async function openChannel(): Promise<Channel> {
  return (await workerChannel().catch(() => null)) ?? (await mainThreadChannel());
}

/** Null where the Worker does not start, as under a content security policy that forbids it. */
async function workerChannel(): Promise<Channel | null> {
  const module = await compileCore();
  const worker = new SolverWorker();
  const started = await new Promise<boolean>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<boolean>) => resolve(data);
    worker.onerror = () => resolve(false);
    worker.postMessage(module);
  }).catch(() => false);
  const crash: Reply = { error: CRASH, fatal: true };
  const waiting: ((reply: Reply) => void)[] = [];
  let closed = false;
  const close = (): void => {
    closed = true;
    worker.terminate();
    for (const resolve of waiting.splice(0)) resolve(crash);
  };
  if (!started) {
    close();
    return null;
  }
  worker.onmessage = ({ data }: MessageEvent<Reply>) => waiting.shift()?.(data);
  worker.onerror = close;
  const send = (call: Call): Promise<Reply> =>
    new Promise((resolve) => {
      if (closed) return resolve(crash);
      worker.postMessage(call);
      waiting.push(resolve);
    });
  return { send, close };
}

async function mainThreadChannel(): Promise<Channel> {
  const host = new Host(await loadCore());
  // Each call is a task of its own, so that input and drawing get their turn in between.
  const send = (call: Call): Promise<Reply> =>
    new Promise((resolve) => setTimeout(() => resolve(answer(host, call))));
  return { send, close: () => {} };
}
