/** Calls a function of the core in the Worker. */

import type { Core } from "../core/types";
import type { SolverClient } from "./client";
import type { CoreFunction } from "./host";

export function compute<Name extends CoreFunction>(
  client: SolverClient,
  name: Name,
  ...args: Parameters<Core[Name]>
): Promise<ReturnType<Core[Name]>> {
  return client.call("compute", name, args) as Promise<ReturnType<Core[Name]>>;
}
