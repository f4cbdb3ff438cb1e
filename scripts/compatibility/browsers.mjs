// The oldest browsers that the page works in, and what they lack according to MDN's data.
import { extraModules } from "../lib/modules.mjs";

export const OLDEST = { safari: 16.4, safari_ios: 16.4, firefox: 115, chrome: 111 };

/** The same for Vite, which rewrites newer syntax such as CSS nesting. */
export const BUILD_TARGET = Object.entries(OLDEST).map(
  ([browser, version]) => browser.replace("safari_", "") + version,
);

/**
 * @typedef {{version_added: string | false, version_removed?: string, prefix?: string,
 *   alternative_name?: string, flags?: unknown}} Support
 * @typedef {{[part: string]: Feature} & {__compat?: {support: Record<string, Support | Support[]>}}} Feature
 */

/** @type {Feature | undefined} */
let data;

/**
 * The oldest browsers that lack a feature, as a phrase. Empty if all have it, or it is unknown.
 * @param {string[]} path Its place in the data, such as `["css", "selectors", "has"]`.
 */
export function lacking(path) {
  data ??= extraModules(["@mdn/browser-compat-data@8.1.9"])("@mdn/browser-compat-data");
  const support = path.reduce((feature, part) => feature?.[part], data)?.__compat?.support;
  if (!support) return "";
  // The build adds prefixes to CSS, and to nothing else.
  const isUsable = (/** @type {Support} */ { flags, prefix, alternative_name }) =>
    !flags && !alternative_name && (!prefix || path[0] === "css");
  const release = (/** @type {unknown} */ text) => Number.parseFloat(`${text}`.replace("≤", ""));
  const without = Object.entries(OLDEST).filter(([browser, version]) =>
    [support[browser]]
      .flat()
      .filter(isUsable)
      .every(
        (it) => !(release(it.version_added) <= version) || release(it.version_removed) <= version,
      ),
  );
  return without.map((browser) => browser.join(" ")).join(", ");
}
