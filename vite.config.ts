import { defineConfig } from "vite";
import { BUILD_TARGET } from "./scripts/compatibility/browsers.mjs";
import { contentSecurityPolicy } from "./scripts/vite/content-security-policy.ts";
import { mapCredits } from "./scripts/vite/map-credits.ts";
import { offline } from "./scripts/vite/offline.ts";

// On a slow machine the bundler would warn of its own speed.
const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  root: "www",
  base: "./",
  plugins: [contentSecurityPolicy(), mapCredits(), offline()],
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  // HiGHS imports this only under Node. Left to itself, the build warns that browsers lack it.
  resolve: { alias: { "node:module": "data:text/javascript," } },
  worker: { format: "es", rolldownOptions },
  server: { host: "127.0.0.1" },
  build: {
    rolldownOptions,
    outDir: "../dist",
    emptyOutDir: true,
    license: { fileName: "licences.txt" },
    target: BUILD_TARGET,
    // The content security policy allows no fonts or maps as data: addresses.
    assetsInlineLimit: 0,
  },
});
