// Serves dist/ while the browser tests run; the workers read the address from the environment.
import { fileURLToPath } from "node:url";
import { serveFolder } from "../../../www/cli/server.ts";

export default async function serveDist() {
  const site = await serveFolder(fileURLToPath(new URL("../../../dist", import.meta.url)), 0);
  process.env.CHROMASHOP_TEST_URL = site.url;
  return site.close;
}
