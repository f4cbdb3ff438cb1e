// Finds the imports that point against the order in order.mjs.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { CRATE, PAGE } from "./order.mjs";

/** The files that stand above every layer. */
const ROOTS = /^(lib\.rs|bin\/|main\.tsx)/;
const LINE_COMMENT = /^\s*\/\/.*$/gm;

/** The top modules that a Rust file names. @param {string} path @param {string} text */
function modulesUsed(path, text) {
  const code = text.replace(LINE_COMMENT, "");
  const depth = path.replace(/(\/mod)?\.rs$/, "").split("/").length;
  const root = `(?:crate::|(?<!super::)(?:super::){${depth}}(?!super))`;
  // An inline module, such as one for tests, is one level deeper than its file.
  const outer = code.replace(/^(pub )?mod \w+ \{$.*?^\}$/gms, (inner) =>
    inner.replaceAll("super::", ""),
  );
  return [...outer.matchAll(new RegExp(`${root}(\\w+|\\{)`, "g"))].map((match) => String(match[1]));
}

/** The top folders that a file of the page imports from. @param {string} path @param {string} text */
function foldersUsed(path, text) {
  const imports = text.matchAll(/(?:from |import |import\(|URL\(|glob(?:<.*>)?\(\[?)"(\.[^"]*)"/g);
  return [...imports]
    .map((match) => String(posix.join(posix.dirname(path), String(match[1])).split("/")[0]))
    .filter((folder) => folder !== "..");
}

/**
 * What is wrong with the imports of one file, whose path starts below `src` or `www`.
 * @param {string} path @param {string} text @returns {string[]}
 */
export function faultsOf(path, text) {
  if (ROOTS.test(path)) return [];
  const isRust = path.endsWith(".rs");
  const rank = (/** @type {string} */ name) =>
    (isRust ? CRATE : PAGE).findIndex((line) => line.includes(name));
  const own = String(path.split(/[/.]/)[0]);
  if (rank(own) < 0) return [`${own} has no place in scripts/layers/order.mjs`];
  // The bindings stand last, so the crate's public names are all below them.
  if (own === "wasm") return [];
  return [...new Set((isRust ? modulesUsed : foldersUsed)(path, text))]
    .filter((used) => used !== own && !(rank(used) >= 0 && rank(used) < rank(own)))
    .map((used) =>
      rank(used) < 0
        ? `import ${used} from the module that defines it`
        : `${own} may not import from ${used}`,
    );
}

/** Every fault in a checkout. @param {string} root */
export function layerFaults(root) {
  return ["src", "www"].flatMap((top) =>
    readdirSync(join(root, top), { recursive: true, encoding: "utf8" })
      .map((path) => path.replaceAll("\\", "/"))
      .filter((path) => /\.(rs|tsx?)$/.test(path))
      .flatMap((path) =>
        faultsOf(path, readFileSync(join(root, top, path), "utf8")).map(
          (fault) => `${top}/${path}: ${fault}`,
        ),
      ),
  );
}
