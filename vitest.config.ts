// Vitest's settings. The time limits are generous: they catch a hang, and measure nothing.
import { defineConfig } from "vitest/config";
import vite from "./vite.config.ts";

const GIT_INSTALL = "tests/package/git.test.ts";

export default defineConfig(({ mode }) => ({
  ...vite,
  root: ".",
  cacheDir: "node_modules/.vite",
  test: {
    include: [mode === "git" ? GIT_INSTALL : "tests/{unit,package}/**/*.test.{ts,tsx}"],
    exclude: mode === "git" ? [] : [GIT_INSTALL],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
}));
