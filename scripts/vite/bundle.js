// Bundles an entry point, with all that it imports, into one text.
import { join } from "node:path";
import { build } from "vite";
import { fail, root } from "../system.js";

export const dist = join(root, "dist");

/** @param {import("vite").InlineConfig} config @returns {Promise<{code: string, moduleIds: string[]}>} */
export async function bundle(config) {
  const result = await build({
    ...config,
    configFile: join(root, "vite.config.ts"),
    logLevel: "warn",
    build: { ...config.build, write: false },
  });
  const files = [result].flat().flatMap((built) => ("output" in built ? built.output : []));
  const [script] = files;
  if (files.length !== 1 || script?.type !== "chunk") {
    fail(`The bundle must be one script, but it became ${files.map((file) => file.fileName).join(", ")}.`);
  }
  return script;
}
