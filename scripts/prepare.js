// npm's `prepare` step. It builds for `npm pack` and for an install from git, but not for an
// `npm install` in the checkout itself, which would then take minutes.
import { relative } from "node:path";
import { root, runNpm } from "./system.js";

const { npm_command: command = "", INIT_CWD: startedIn = root } = process.env;
const isInCheckout = !relative(root, startedIn).startsWith("..");
if (["pack", "publish"].includes(command) || !isInCheckout) runNpm(["run", "--silent", "build"]);
