// The license texts of the crates and npm packages that a bundle carries, which must travel with it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, outputOf, root, WASM_TARGET } from "./system.js";

/** @typedef {{name: string, license: string, folder: string}} Library */

/** @param {string[]} args @returns {string} */
const cargo = (...args) => outputOf("cargo", args) ?? fail(`This command failed: cargo ${args.join(" ")}`);

/** @returns {Library[]} */
function crates() {
  const linked = cargo(
    "tree",
    "--edges",
    "normal,no-proc-macro",
    "--target",
    WASM_TARGET,
    "--prefix",
    "none",
  );
  const used = new Set(linked.match(/^\S+ \S+/gm));
  /** @type {{name: string, version: string, license: string, source: string | null, manifest_path: string}[]} */
  const all = JSON.parse(
    cargo("metadata", "--format-version", "1", "--filter-platform", WASM_TARGET),
  ).packages;
  return all
    .filter(({ name, version, source }) => source !== null && used.has(`${name} v${version}`))
    .map(({ name, license, manifest_path }) => ({ name, license, folder: dirname(manifest_path) }));
}

/** @param {string[]} modules @returns {Library[]} */
function npmPackages(modules) {
  const folders = modules.flatMap(
    (path) => path.match(/node_modules\/(?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  return [...new Set(folders)].sort().map((path) => {
    const folder = join(root, path);
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { name, license, folder };
  });
}

/** @param {Library} library @returns {string} */
function notice({ name, license, folder }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file));
  // Where there is a choice, we take MIT.
  const mit = / OR |\//.test(license) ? files.filter((file) => /mit/i.test(file)) : [];
  const texts = (mit.length > 0 ? mit : files).map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`==== ${name} (${license})`, ...texts].join("\n\n");
}

/** @param {string[]} modules The paths of the bundled modules. @returns {string} */
export function licensesOf(modules) {
  const own = { name: "chromashop", license: "MIT", folder: root };
  return `${[own, ...npmPackages(modules), ...crates()].map(notice).join("\n\n")}\n`;
}
