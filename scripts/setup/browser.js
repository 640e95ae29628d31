// Installs a browser for the tests if the machine has none.
import { join } from "node:path";
import { installDebianPackages, isDebian, root, run } from "../system.js";
import { findChromium } from "./chromium.js";

if (!findChromium()) {
  if (isDebian()) {
    installDebianPackages(["chromium", "fonts-dejavu-core", "fonts-liberation"], "a browser for the tests");
  } else {
    console.error("Installing a browser for the tests: Playwright's Chromium. Set CHROMIUM to use your own.");
    run(process.execPath, [join(root, "node_modules/@playwright/test/cli.js"), "install", "chromium"]);
  }
}
