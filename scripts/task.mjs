// The commands behind `npm start`, `npm test` and the rest. Each first sets up what it needs.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { layerFaults } from "./layers/check.mjs";
import { ensureChromium } from "./lib/chromium.mjs";
import { ensureModules } from "./lib/modules.mjs";
import { root, run, runTool, say, TaskError } from "./lib/system.mjs";
import { buildWasm, builtProfile } from "./lib/wasm.mjs";

/** @param {"wasm" | "wasm-dev"} profile */
function buildSite(profile) {
  buildWasm(profile);
  runTool("vite", "vite", ["build", "--logLevel", "warn"], { stdio: [0, 2, 2] });
}

/** @param {string[]} args */
function testNode(args) {
  // This builds the command too. `cargo build` would compile its libraries again, with fewer features.
  run("cargo", ["test", "--no-run", "--test", "cli"]);
  const files = readdirSync(join(root, "tests/node")).filter((name) => name.endsWith(".test.mjs"));
  run(process.execPath, [
    "--test",
    "--test-reporter=spec",
    ...args,
    ...files.map((name) => `tests/node/${name}`),
    "tests/released/typescript.test.mjs",
  ]);
}

/** @param {string[]} args */
function testBrowser(args) {
  ensureChromium();
  runTool("@playwright/test", "playwright", ["test", ...args]);
}

/** @type {Record<string, (args: string[]) => void>} */
const tasks = {
  start(args) {
    buildSite("wasm");
    run(process.execPath, ["npm/cli.mjs", ...args]);
  },
  build: () => buildSite("wasm"),
  "build:dev": () => buildSite("wasm-dev"),
  wasm: () => buildWasm("wasm"),
  "wasm:dev": () => buildWasm("wasm-dev"),
  dev(args) {
    buildWasm("wasm-dev");
    runTool("vite", "vite", args);
  },
  test() {
    run("cargo", ["test"]);
    buildSite("wasm");
    testNode([]);
    testBrowser([]);
  },
  "test:node"(args) {
    buildWasm("wasm-dev");
    testNode(args);
  },
  "test:browser"(args) {
    if (!process.env.REFUEL_URL) buildSite("wasm-dev");
    testBrowser(args);
  },
  "test:installs"(args) {
    ensureChromium();
    run(process.execPath, ["--test-reporter=spec", ...args, "tests/installs/check.mjs"]);
  },
  pictures() {
    buildSite("wasm");
    ensureChromium();
    run(process.execPath, ["scripts/pictures.mjs"]);
  },
  maps: () => run(process.execPath, ["scripts/maps/make.mjs"]),
  bench(args) {
    ensureChromium();
    buildWasm("wasm");
    run(process.execPath, ["benches/speed.mjs", ...args]);
  },
  lint() {
    const faults = layerFaults(root);
    if (faults.length > 0) throw new TaskError(faults.join("\n"));
    run("cargo", ["fmt", "--all", "--check"]);
    run("cargo", [
      "clippy",
      "--workspace",
      "--all-targets",
      "--features",
      "wasm",
      "--",
      "-D",
      "warnings",
    ]);
    run("cargo", ["clippy", "--no-default-features", "--features", "wasm", "--", "-D", "warnings"]);
    runTool("@biomejs/biome", "biome", ["ci", "--error-on-warnings"]);
    buildWasm(builtProfile());
    runTool("typescript", "tsc", []);
    runTool("typescript", "tsc", ["--project", "tsconfig.node.json"]);
  },
  // npm runs this before packing and when installing from git, but also after a plain
  // `npm install` in the checkout, which should not cost a release build.
  prepare() {
    const { INIT_CWD = "", npm_command = "" } = process.env;
    const inCheckout = resolve(INIT_CWD) === resolve(root);
    if (!(inCheckout && ["install", "ci"].includes(npm_command))) buildSite("wasm");
  },
};

const [name = "", ...args] = process.argv.slice(2);
try {
  const task = tasks[name];
  if (!task) throw new TaskError(`unknown task "${name}": use ${Object.keys(tasks).join(", ")}`);
  ensureModules();
  task(args);
} catch (error) {
  if (!(error instanceof TaskError)) throw error;
  say(error.message);
  process.exitCode = 1;
}
