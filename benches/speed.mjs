// The table of docs/performance.md: the native benchmark, then its country trips in Chromium.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { serve } from "../npm/serve.mjs";
import { launchOptions } from "../scripts/lib/chromium.mjs";
import { root, run } from "../scripts/lib/system.mjs";

/** @typedef {{name: string, trips: import("#wasm").Trip[], millis: number[]}} Run */

/**
 * Runs in the page. Each pass has a planner of its own, so no cache helps. The first warms up.
 * @param {Run} run
 */
async function planAll({ name, trips }) {
  /** @type {typeof import("#wasm")} */
  const { default: init, Planner } = await import(`${location.origin}/pkg/refuel.js`);
  const { memory } = await init();
  const bytes = new Uint8Array(await (await fetch(`${name}.map`)).arrayBuffer());
  const time = () => {
    const planner = Planner.open(bytes);
    const started = performance.now();
    for (const trip of trips) planner.plan(trip);
    const millis = performance.now() - started;
    planner.free();
    return millis;
  };
  time();
  const megabytes = Math.round(memory.buffer.byteLength / 1e6);
  return { millis: Math.min(...Array.from({ length: 5 }, time)), megabytes };
}

/** @param {string} folder */
async function compareInChromium(folder) {
  cpSync(join(root, "pkg"), join(folder, "pkg"), { recursive: true });
  writeFileSync(join(folder, "index.html"), "<!doctype html><title>Benchmark</title>");
  const server = await serve(folder, { port: 0 });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    console.log("\n| Mean trip | In Chromium | Native | Ratio | Memory |\n|---|---|---|---|---|");
    const runs = readdirSync(folder).filter((name) => name.endsWith(".run.json"));
    for (const file of runs.sort(new Intl.Collator("en", { numeric: true }).compare)) {
      /** @type {Run} */
      const native = JSON.parse(readFileSync(join(folder, file), "utf8"));
      // WebAssembly never gives memory back, so each map gets a page of its own.
      await page.goto(server.url);
      const { millis, megabytes } = await page.evaluate(planAll, native);
      const totals = [millis, native.millis.reduce((a, b) => a + b)];
      const means = totals.map((total) => `${(total / native.trips.length).toFixed(2)} ms`);
      const ratio = (totals[0] / totals[1]).toFixed(2);
      console.log(`| ${[native.name, ...means, ratio, `${megabytes} MB`].join(" | ")} |`);
    }
    console.log(`\nChromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
  } finally {
    await browser.close();
    server.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), "refuel-bench-"));
try {
  run("cargo", ["bench", "--bench", "speed", "--", "--keep", folder, ...process.argv.slice(2)]);
  if (readdirSync(folder).length > 0) await compareInChromium(folder);
} finally {
  rmSync(folder, { recursive: true });
}
