// The commands behind `npm start`, `npm test` and the rest. Each first sets up what it needs.
import { resolve } from "node:path";
import {
  lintPage,
  lintRust,
  testChromium,
  testEngines,
  testLogic,
  testNode,
  testRust,
  testRustQuickly,
} from "./lib/checks.mjs";
import { ensureChromium } from "./lib/chromium.mjs";
import { isDebian } from "./lib/debian.mjs";
import { ensureModules, hasModules } from "./lib/modules.mjs";
import { otherBrowsers } from "./lib/other-browsers.mjs";
import { all, alongside, runSteps } from "./lib/steps.mjs";
import { root, run, runTool, say, TaskError } from "./lib/system.mjs";
import { bindgen, buildWasm, builtProfile, wasmSteps } from "./lib/wasm.mjs";

/** @typedef {Record<string, (args: string[]) => unknown>} Tasks */

/** @param {import("./lib/wasm.mjs").Profile} profile */
function buildSite(profile) {
  const steps = wasmSteps(profile);
  if (!hasModules()) steps.push(["installing npm packages", alongside("modules")]);
  const vite = () => runTool("vite", "vite", ["build", "--logLevel", "warn"], { stdio: [0, 2, 2] });
  return runSteps([...steps, ["building the page", vite]]);
}

/** Cargo, Node and the linters take the time that Chromium leaves over. @param {string[]} args */
async function testEverything(args) {
  const lints = args.includes("--lint");
  const needNoBuild = [lints ? "rust:all" : "rust:test", "other-browsers"].map(alongside);
  await buildSite("wasm");
  const needBuild = ["node:test", ...(lints ? ["page:lint"] : [])].map(alongside);
  // WebKit can hang if it starts on a busy machine, so it goes last.
  await all(testChromium, ...needNoBuild, ...needBuild, testEngines);
}

/** Tasks that need no npm package, or install them beside their other work. @type {Tasks} */
const early = {
  async start(args) {
    await buildSite("wasm");
    run(process.execPath, ["npm/cli.mjs", ...args]);
  },
  build: () => buildSite("wasm"),
  "build:dev": () => buildSite("wasm-dev"),
  wasm: () => buildWasm("wasm"),
  "wasm:dev": () => buildWasm("wasm-dev"),
  test: testEverything,
  // npm runs this before packing and when installing from git, but also after a plain
  // `npm install` in the checkout, which should not cost a release build.
  async prepare() {
    const { INIT_CWD = "", npm_command = "" } = process.env;
    const inCheckout = resolve(INIT_CWD) === resolve(root);
    if (!(inCheckout && ["install", "ci"].includes(npm_command))) await buildSite("wasm");
  },
  // What other tasks start alongside themselves.
  bindgen,
  modules: ensureModules,
  "other-browsers": () => isDebian() && otherBrowsers(),
  "node:test": testNode,
  "page:lint": lintPage,
  "rust:lint": lintRust,
  "rust:test": () => testRust(),
  "rust:all": () => all(lintRust, testRust),
  "rust:check": () => all(lintRust, testRustQuickly),
};

/** @type {Tasks} */
const tasks = {
  async dev(args) {
    await buildWasm("wasm-dev");
    runTool("vite", "vite", args);
  },
  lint: () => all(() => buildWasm(builtProfile()), lintPage, alongside("rust:lint")),
  check: () => all(() => buildWasm(builtProfile()), lintPage, testLogic, alongside("rust:check")),
  async "test:node"(args) {
    await buildWasm("wasm-dev");
    testNode(args);
  },
  async "test:browser"(args) {
    if (!process.env.REFUEL_URL) await buildSite("wasm-dev");
    testChromium(args);
  },
  async "test:engines"(args) {
    await buildSite(builtProfile());
    testEngines(args);
  },
  "test:installs"(args) {
    ensureChromium();
    run(process.execPath, ["--test-reporter=spec", ...args, "tests/installs/check.mjs"]);
  },
  async pictures(args) {
    await buildSite("wasm");
    ensureChromium();
    run(process.execPath, ["scripts/pictures.mjs", ...args]);
  },
  maps: () => run(process.execPath, ["scripts/maps/make.mjs"]),
  async bench(args) {
    ensureChromium();
    await buildSite("wasm");
    run(process.execPath, ["benches/speed.mjs", ...args]);
    if (!args.includes("--only")) run(process.execPath, ["benches/page.mjs", "download", "drag"]);
  },
};

const [name = "", ...args] = process.argv.slice(2);
try {
  const known = { ...early, ...tasks };
  const task = known[name];
  if (!task) throw new TaskError(`unknown task "${name}": use ${Object.keys(known).join(", ")}`);
  if (name in tasks) ensureModules();
  await task(args);
} catch (error) {
  if (!(error instanceof TaskError)) throw error;
  say(error.message);
  process.exitCode = 1;
}
