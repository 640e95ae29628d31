// Where Firefox is, installed first if the machine has none.
import { existsSync } from "node:fs";
import { fail, findOnPath, installDebianPackages, isDebian } from "../system.js";

function findFirefox() {
  const installed = [
    ...["firefox-esr", "firefox"].map(findOnPath),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
  ];
  return process.env.FIREFOX || installed.find((path) => path !== undefined && existsSync(path));
}

/** The FIREFOX setting, else an installed Firefox, else Debian's. @returns {string} */
export function provideFirefox() {
  if (!findFirefox() && isDebian()) installDebianPackages(["firefox-esr"], "Firefox for the tests");
  return findFirefox() ?? fail("Install Firefox, or set FIREFOX to its path, and try again.");
}
