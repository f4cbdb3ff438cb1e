import {
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { linkSolver } from "./solver-module.mjs";
import { alongside, runSteps } from "./steps.mjs";
import { cached, cacheFolder, digest, fileHolds, root, run } from "./system.mjs";
import { TARGET, wasmCompiler } from "./wasm-compiler.mjs";

/** @typedef {"wasm" | "wasm-dev"} Profile */

const SOURCES = [
  "src",
  "Cargo.toml",
  "Cargo.lock",
  ".cargo",
  "tools/bindgen",
  "scripts/lib/wasm.mjs",
  "scripts/lib/solver-module.mjs",
];
const STAMP = join(root, "pkg/.built-from");
const BUILDS_KEPT = 20;
const BINDGEN = process.platform === "win32" ? "refuel-bindgen.exe" : "refuel-bindgen";

export const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

/** Brings pkg/ up to date. @param {Profile} profile */
export const buildWasm = (profile) => runSteps(wasmSteps(profile));

/**
 * What it takes to bring pkg/ up to date. Sources that any checkout has built are not built again.
 * @param {Profile} profile @returns {import("./steps.mjs").Step[]}
 */
export function wasmSteps(profile) {
  const key = `${profile}-${digest(SOURCES)}`;
  if (fileHolds(STAMP, key)) return [];
  let compiled = "";
  let bindgenBuilt = async () => {};
  function compileSolver() {
    if (!existsSync(join(cacheFolder, bindgenName()))) bindgenBuilt = alongside("bindgen");
    compiled = compile(profile);
  }
  async function install() {
    await bindgenBuilt();
    const build = cached(`builds/${key}`, (draft) => bind(profile, compiled, draft));
    rmSync(join(root, "pkg"), { recursive: true, force: true });
    cpSync(build, join(root, "pkg"), { recursive: true });
    writeFileSync(STAMP, key);
    forgetOldBuilds(dirname(build));
  }
  if (existsSync(join(cacheFolder, "builds", key)))
    return [["taking the WebAssembly build from the cache", install]];
  return [
    ["compiling the solver to WebAssembly, which takes minutes the first time", compileSolver],
    ["writing its JavaScript bindings", install],
  ];
}

/** The profile that is quickest to bring up to date. @returns {Profile} */
export const builtProfile = () =>
  fileHolds(STAMP, `wasm-${digest(SOURCES)}`) ? "wasm" : "wasm-dev";

/** @param {Profile} profile @returns {string} The folder of the result. */
function compile(profile) {
  const { args, env, subfolder } = wasmCompiler();
  const folder = join(targetFolder, subfolder);
  const kinds = profile === "wasm" ? "cdylib,staticlib" : "cdylib";
  const crate = ["--lib", "--crate-type", kinds, "--no-default-features", "--features", "wasm"];
  const place = ["--target", TARGET, "--profile", profile, "--target-dir", folder];
  run("cargo", ["rustc", ...crate, ...place, ...args], { env });
  return join(folder, TARGET, profile);
}

/**
 * Writes `refuel.js`, which has everything, and `solver.js`, which the page starts with.
 * @param {Profile} profile @param {string} compiled @param {string} folder
 */
function bind(profile, compiled, folder) {
  const tool = bindgen();
  const whole = join(compiled, "refuel.wasm");
  if (profile === "wasm") {
    for (const module of [whole, linkSolver(compiled)]) run(tool, [module, folder, "--strip"]);
  } else {
    run(tool, [whole, folder]);
    const alias = 'export * from "./refuel.js";\nexport { default } from "./refuel.js";\n';
    for (const name of ["solver.js", "solver.d.ts"]) writeFileSync(join(folder, name), alias);
  }
  declareLibraries(join(folder, "refuel.d.ts"));
}

function bindgenName() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = lock.match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1];
  return `bindgen-${digest(["tools/bindgen"], version)}`;
}

/** The program that writes the bindings, built on first use. */
export function bindgen() {
  const folder = cached(bindgenName(), (draft) => {
    const place = ["--profile", "tool", "--target-dir", targetFolder];
    run("cargo", ["build", "--quiet", "--package", "refuel-bindgen", ...place]);
    copyFileSync(join(targetFolder, "tool", BINDGEN), join(draft, BINDGEN));
  });
  return join(folder, BINDGEN);
}

/**
 * The bindings use `Symbol.dispose`, which a user's TypeScript knows only if it is told.
 * @param {string} types
 */
function declareLibraries(types) {
  const reference = '/// <reference lib="esnext.disposable" />\n';
  writeFileSync(types, reference + readFileSync(types, "utf8"));
}

/** @param {string} folder */
function forgetOldBuilds(folder) {
  const builds = readdirSync(folder).map((name) => join(folder, name));
  const age = (/** @type {string} */ build) =>
    statSync(build, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  for (const build of builds.sort((a, b) => age(b) - age(a)).slice(BUILDS_KEPT)) {
    rmSync(build, { recursive: true, force: true });
  }
}
