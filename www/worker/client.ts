/** Calls the solvers in a Worker, and starts another when one dies. */

import { compileCore, loadCore } from "../core/wasm";
import { answer, type Call, Host, type Reply } from "./host";
import SolverWorker from "./worker.ts?worker&inline";

const CRASH = "The solver stopped unexpectedly, perhaps for lack of memory. Your instance is unchanged.";
const CLOSED: Reply = { error: "The solver was stopped.", fatal: false };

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
    this.#channel ??= openChannel(() => this.#lastId);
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

async function openChannel(lastId: () => number): Promise<Channel> {
  return (await workerChannel().catch(() => null)) ?? (await mainThreadChannel(lastId));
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
  const waiting: ((reply: Reply) => void)[] = [];
  let end: Reply | null = null;
  const close = (reply = CLOSED): void => {
    end ??= reply;
    worker.terminate();
    for (const resolve of waiting.splice(0)) resolve(end);
  };
  if (!started) {
    close();
    return null;
  }
  worker.onmessage = ({ data }: MessageEvent<Reply>) => waiting.shift()?.(data);
  worker.onerror = () => close({ error: CRASH, fatal: true });
  const send = (call: Call): Promise<Reply> =>
    new Promise((resolve) => {
      if (end) return resolve(end);
      worker.postMessage(call);
      waiting.push(resolve);
    });
  return { send, close };
}

async function mainThreadChannel(lastId: () => number): Promise<Channel> {
  const host = new Host(await loadCore());
  let closed = false;
  // Each call is a task of its own, so that input and drawing get their turn in between.
  const send = (call: Call): Promise<Reply> =>
    new Promise((resolve) => setTimeout(() => resolve(closed ? CLOSED : answer(host, call))));
  const close = (): void => {
    closed = true;
    // This core is the page's own, and outlives the channel.
    for (let id = 1; id <= lastId(); id++) host.release(id);
  };
  return { send, close };
}
