// The page's first plan needs no file reader, and the readers are most of the WebAssembly module.
// Linking the compiled code a second time without their exports drops them, tables included, and
// takes a second where compiling again would take a minute.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./system.mjs";
import { linker } from "./wasm-compiler.mjs";

/**
 * The functions and classes of src/wasm that reach a reader, that of a routing engine's replies
 * included. A method is `class_method`.
 */
const READERS = [
  "enginesession",
  "fileKind",
  "markedStations",
  "openWithStations",
  "packRoads",
  "planner_open",
  "pricefiles",
  "priceTemplate",
  "readGraph",
  "simulateStations",
];
const isReader = new RegExp(`(^|_)(${READERS.join("|")})(_|$)`);

/** As rustc links for this target. */
const LAYOUT = ["-z", "stack-size=1048576", "--stack-first", "--allow-undefined", "--no-demangle"];

/**
 * @param {string} folder Where cargo left the whole module, and the same code as a library.
 * @returns {string} The module without the readers.
 */
export function linkSolver(folder) {
  const whole = new WebAssembly.Module(readFileSync(join(folder, "refuel.wasm")));
  const exports = WebAssembly.Module.exports(whole)
    .filter(({ kind, name }) => kind !== "memory" && !isReader.test(name))
    .map(({ name }) => `--export=${name}`);
  // Too many for a command line on Windows.
  const list = join(folder, "solver.exports");
  writeFileSync(list, exports.join("\n"));
  const [library, solver] = [join(folder, "librefuel.a"), join(folder, "solver.wasm")];
  const options = [...LAYOUT, "--no-entry", "--gc-sections", "-O3", `@${list}`];
  run(linker(), ["-flavor", "wasm", ...options, library, "-o", solver]);
  return solver;
}
