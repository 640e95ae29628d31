// Vitest's settings. The time limits are generous: they catch a hang, and measure nothing.
import { defineConfig } from "vitest/config";
import vite from "./vite.config.ts";

export default defineConfig({
  ...vite,
  root: ".",
  cacheDir: "node_modules/.vite",
  test: {
    include: ["tests/{unit,package}/**/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
