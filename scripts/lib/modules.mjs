import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cached, digest, root, run } from "./system.mjs";

/** Whether the npm packages in the lock file are all there. */
export function hasModules() {
  /** @type {{packages: Record<string, {version?: string, optional?: boolean}>}} */
  const lock = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  return Object.entries(lock.packages).every(([path, { version, optional }]) => {
    const manifest = join(root, path, "package.json");
    if (path === "") return true;
    if (!existsSync(manifest)) return optional;
    return JSON.parse(readFileSync(manifest, "utf8")).version === version;
  });
}

export function ensureModules() {
  if (hasModules()) return;
  // The flags undo what an outer `npm pack --dry-run` or a production setting would pass down.
  run(
    "npm",
    ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--include=dev", "--no-dry-run"],
    { stdio: [0, 2, 2] },
  );
}

/**
 * A `require` for packages that only a seldom-run script needs, so that nobody else installs them.
 * @param {string[]} packages Each as `name@version`.
 */
export function extraModules(packages) {
  const folder = cached(`modules-${digest([], packages.join())}`, (draft) =>
    run("npm", ["install", "--prefix", draft, "--ignore-scripts", ...packages]),
  );
  return createRequire(join(folder, "package.json"));
}
