// The tests and linters. Those that wait for cargo are kept apart, to run beside the others.
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { compatibilityFaults } from "../compatibility/check.mjs";
import { layerFaults } from "../layers/check.mjs";
import { ensureChromium } from "./chromium.mjs";
import { all } from "./steps.mjs";
import { root, run, runTool, TaskError } from "./system.mjs";

/** @param {string[]} faults */
function refuse(faults) {
  if (faults.length > 0) throw new TaskError(faults.join("\n"));
}

/** @param {string[]} args */
const clippy = (...args) => run("cargo", ["clippy", "--quiet", ...args, "--", "-D", "warnings"]);

export const lintRust = () =>
  all(
    () => run("cargo", ["fmt", "--all", "--check"]),
    () => clippy("--workspace", "--all-targets"),
    () => clippy("--no-default-features", "--features", "wasm"),
  );

/** @param {string[]} [args] */
export const testRust = (args = []) => run("cargo", ["test", "--quiet", "--no-fail-fast", ...args]);

/** These modules take more than half of the Rust tests' time. */
const SLOW_RUST_TESTS = ["large_maps::", "shortlist::", "real_files::"];

export const testRustQuickly = () =>
  testRust(["--tests", "--", ...SLOW_RUST_TESTS.flatMap((name) => ["--skip", name])]);

/** Needs pkg/, for its types. */
export const lintPage = () =>
  all(
    () => refuse(layerFaults(root)),
    () => runTool("@biomejs/biome", "biome", ["ci", "--error-on-warnings"]),
    () => runTool("typescript", "tsc", []),
    () => runTool("typescript", "tsc", ["--project", "tsconfig.node.json"]),
    () => refuse(compatibilityFaults(join(root, "www"))),
  );

/** @param {string[]} files @param {string[]} args */
function nodeTest(files, args) {
  const options = ["--test-reporter=spec", `--test-concurrency=${availableParallelism()}`];
  run(process.execPath, ["--test", ...options, ...args, ...files]);
}

/** Needs pkg/. @param {string[]} [args] */
export function testNode(args = []) {
  // This builds the command too. `cargo build` would compile its libraries again, with fewer features.
  run("cargo", ["test", "--quiet", "--no-run", "--test", "cli"]);
  const names = readdirSync(join(root, "tests/node")).filter((name) => name.endsWith(".test.mjs"));
  const files = names.map((name) => `tests/node/${name}`);
  nodeTest([...files, "tests/released/typescript.test.mjs", "tests/engines/oldest.test.mjs"], args);
}

/** @param {string[]} args */
const playwright = (args) => runTool("@playwright/test", "playwright", ["test", ...args]);

/** The page's tests that need no browser. */
export const testLogic = () => playwright(["--project=logic", "--reporter=dot"]);

/** Needs dist/. @param {string[]} [args] */
export function testChromium(args = []) {
  ensureChromium();
  playwright(args);
}

/** Needs dist/. @param {string[]} [args] */
export const testEngines = (args = []) => nodeTest(["tests/engines/walk.test.mjs"], args);
