// Installs the tools that `npm run test:hosts` builds course notes with.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail, findOnPath, installDebianPackages, isDebian, outputOf, root, run } from "../system.js";

const DEBIAN_PACKAGES = {
  pandoc: ["pandoc"],
  pdflatex: ["texlive-latex-base", "texlive-latex-recommended", "texlive-pictures"],
  pdftotext: ["poppler-utils"],
};

const missing = Object.entries(DEBIAN_PACKAGES).filter(([program]) => !findOnPath(program));
const packages = missing.flatMap(([, names]) => names);
if (findOnPath("pdflatex") && !outputOf("kpsewhich", ["tikz.sty"])) packages.push("texlive-pictures");
if (outputOf("python3", ["-c", "import ensurepip"]) === undefined) packages.push("python3-venv");
if (packages.length > 0) {
  if (!isDebian()) fail(`Install what Debian calls ${packages.join(", ")}, and try again.`);
  installDebianPackages(packages, "the tools that build notes");
}

const environment = join(root, "target/hosts/python");
if (!existsSync(join(environment, "bin/pip"))) {
  console.error(`Installing Sphinx, nbconvert and mdBook from PyPI, into ${environment}`);
  run("python3", ["-m", "venv", environment]);
}
run(join(environment, "bin/pip"), [
  "install",
  "--quiet",
  "--no-compile",
  "-r",
  "tests/hosts/requirements.txt",
]);

if (!existsSync(join(root, "target/hosts/node_modules/reveal.js"))) {
  console.error("Installing reveal.js from npm");
  run("npm", ["install", "--prefix", "target/hosts", "--no-save", "--no-audit", "--no-fund", "reveal.js@5"]);
}
