// Only the type checker can tell a canvas's `reset` from a form's. So the page is checked again,
// against DOM types in which whatever an old browser lacks may be missing.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, toolComplaints } from "../lib/system.mjs";
import { lacking } from "./browsers.mjs";

const MDN_LINK = /developer\.mozilla\.org\/docs\/Web\/API\/([\w/]+)/;

/** Each declaration follows a comment that links to its page on MDN. @param {string} types */
function weakened(types) {
  let isLacking = false;
  const lines = types.split("\n").map((line) => {
    const page = line.match(MDN_LINK)?.[1];
    if (page) isLacking = lacking(["api", ...page.split("/")]) !== "";
    if (/^\s*\/?\*/.test(line)) return line;
    const global = line.match(/^declare var ([A-Z]\w*): /)?.[1];
    if (global && lacking(["api", global])) return line.replace(": ", ": undefined | ");
    if (!isLacking) return line;
    isLacking = false;
    if (line.startsWith("declare ")) return "";
    return line
      .replace(/^( {4}\w+)([(<])/, "$1?$2")
      .replace(/^ {4}(?:readonly )?(\w+)\??:/, "    readonly $1?:");
  });
  return withOptionalOverloads(lines).join("\n");
}

/** Overloads are all optional or none is. @param {string[]} lines */
function withOptionalOverloads(lines) {
  let optional = "";
  return lines.map((line) => {
    const [, name, mark] = line.match(/^( {4}\w+)(\??)[(<]/) ?? [];
    optional = mark || name === optional ? name : "";
    return optional && !mark ? line.replace(name, `${name}?`) : line;
  });
}

function domTypes() {
  const packages = join(root, "node_modules/@typescript");
  const compiler = readdirSync(packages).find((name) => name.startsWith("typescript-")) ?? "";
  return readFileSync(join(packages, compiler, "lib/lib.dom.d.ts"), "utf8");
}

/** Unguarded uses of the DOM that an old browser would fail on. @param {string} folder */
export function domFaults(folder) {
  // Here, TypeScript finds both the replacement and the checkout's packages.
  const project = mkdtempSync(join(root, "node_modules/.oldest-browsers-"));
  try {
    const library = join(project, "node_modules/@typescript/lib-dom");
    mkdirSync(library, { recursive: true });
    writeFileSync(join(library, "index.d.ts"), weakened(domTypes()));
    const settings = {
      extends: join(root, "tsconfig.json"),
      compilerOptions: { libReplacement: true },
      include: [folder],
    };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify(settings));
    const errors = toolComplaints("typescript", "tsc", ["--project", project, "--pretty", "false"]);
    const advice = "(in the oldest browsers: do without it, or guard it with `?.`)";
    return errors
      .split("\n")
      .filter((line) => /^\S/.test(line))
      .map((line) => `${line} ${advice}`);
  } finally {
    rmSync(project, { recursive: true });
  }
}
