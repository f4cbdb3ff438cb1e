// Finds what the page uses and the oldest browsers lack. The language itself is held by `lib` in
// tsconfig.json, all of which they have, and newer syntax is rewritten by the build.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { lacking } from "./browsers.mjs";
import { domFaults } from "./dom.mjs";
import { cssFeatures, scriptFeatures } from "./features.mjs";

/** @param {string} folder @returns {string[]} */
export function compatibilityFaults(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const faults = names
    .filter((name) => /\.(css|html|tsx?)$/.test(name))
    .flatMap((name) => {
      const file = join(folder, name);
      const text = readFileSync(file, "utf8");
      return (name.endsWith(".css") ? cssFeatures : scriptFeatures)(text)
        .filter(({ path }) => lacking(path))
        .map(({ path, at }) => {
          const place = `${relative(".", file)}:${text.slice(0, at).split("\n").length}`;
          return `${place}: ${path.join(".")} is missing in ${lacking(path)}`;
        });
    });
  return [...new Set(faults), ...domFaults(folder)];
}
