import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/chromium.mjs";
import { root } from "./scripts/lib/system.mjs";

const testDir = join(root, "tests");

/** Tests of the page's logic take `test` straight from Playwright, and the others from a harness. */
const needNoBrowser = readdirSync(testDir, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".spec.ts"))
  .filter((name) =>
    /\btest\b[^;]*} from "@playwright\/test"/.test(readFileSync(join(testDir, name), "utf8")),
  );

export default defineConfig({
  testDir,
  projects: [
    { name: "logic", testMatch: needNoBrowser },
    { name: "chromium", testMatch: "*.spec.ts", testIgnore: needNoBrowser },
  ],
  forbidOnly: Boolean(process.env.CI),
  workers: Math.min(availableParallelism(), 4),
  // A test that passes only the second time is listed as flaky, and wants mending.
  retries: process.env.CI ? 1 : 0,
  // Generous, because these tests check behaviour; speed is measured by the benchmarks.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    locale: "en-US",
    timezoneId: "America/Los_Angeles",
    // Painting frames is much of a test's work. Those about motion ask for it.
    reducedMotion: "reduce",
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: launchOptions(),
  },
});
