// Imports run one way, in the order that the manual gives.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";

const manual = readFileSync("docs/architecture.md", "utf8");

/** The folders in the manual's table for `root`, lowest first. */
const layersOf = (root) =>
  [...manual.matchAll(new RegExp(`^\\| \`${root}/(\\w+)/\``, "gm"))].map(([, name]) => name);

function upwardImports(root, importsOf) {
  const layers = layersOf(root);
  const folders = readdirSync(root, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== "pkg",
  );
  expect(layers.toSorted()).toEqual(folders.map(({ name }) => name).sort());
  return layers.flatMap((layer, rank) =>
    readdirSync(join(root, layer), { recursive: true })
      .filter((file) => /\.(rs|tsx?)$/.test(file))
      .flatMap((file) => {
        const path = join(root, layer, file);
        const upward = importsOf(readFileSync(path, "utf8"), path).filter(
          (used) => layers.indexOf(used) > rank,
        );
        return upward.map((used) => `${path} imports ${used}`);
      }),
  );
}

test("the crate's modules use only those before them", () => {
  expect(upwardImports("src", (text) => [...text.matchAll(/crate::(\w+)/g)].map(([, name]) => name))).toEqual(
    [],
  );
});

test("the page's folders run only the code of those before them", () => {
  const importsOf = (text, path) =>
    [...text.matchAll(/^import (?!type )[^;]*?from "(\.[^"]+)"/gm)].map(
      ([, to]) => join(dirname(path), to).split(sep)[1],
    );
  expect(upwardImports("www", importsOf)).toEqual([]);
});
