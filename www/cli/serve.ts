// `chromashop serve`: the page on this machine.

import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Command, Option } from "commander";
import { wholeNumber } from "./flags.ts";
import { at } from "./output.ts";
import { serveFolder } from "./server.ts";

/** Fixed, because a browser keeps saved work apart for each port. */
const USUAL_PORT = 8430;

async function serve({ port }: { port?: number }): Promise<void> {
  // This code runs as dist/lib/cli.js.
  const dist = join(dirname(fileURLToPath(import.meta.url)), "..");
  const site = await (port === undefined
    ? serveFolder(dist, USUAL_PORT).catch(() => serveFolder(dist, 0))
    : at(`Cannot serve on port ${port}`, () => serveFolder(dist, port)));
  console.log(`Chromashop is at ${site.url} (Ctrl-C stops it)`);
}

export function defineServe(program: Command): void {
  const port = new Option("-p, --port <number>", `${USUAL_PORT} by default, or a free one if that is taken`);
  program
    .command("serve")
    .description("serve the page on localhost")
    .addOption(port.argParser(wholeNumber(65_535)).env("PORT"))
    .action(serve);
}
