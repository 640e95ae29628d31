// Installs the npm packages, unless those in node_modules already match the lock file.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, runNpm } from "../system.js";

/** @param {string} path @returns {any} */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

/** @param {[string, {version: string, optional?: boolean}]} entry @returns {boolean} */
function isInstalled([folder, { version, optional }]) {
  const manifest = join(folder, "package.json");
  // Optional packages are the binaries of other platforms.
  return existsSync(join(root, manifest)) ? readJson(manifest).version === version : optional === true;
}

const locked = Object.entries(readJson("package-lock.json").packages).filter(([folder]) => folder !== "");
if (!locked.every(isInstalled)) {
  console.error("Installing the npm packages in package-lock.json");
  runNpm([
    "ci",
    "--include=dev",
    "--ignore-scripts",
    "--no-dry-run",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
  ]);
}
