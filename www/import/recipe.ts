// What a map is made of, and how a link spells that.

/** A map and the prices on it. Parts are named as they are in links and in storage. */
export interface Recipe {
  /** A built-in map's key, or `file:NAME@FINGERPRINT`. */
  map: string;
  /** Each `prices:NAME` or `live:FEED`. */
  lists: string[];
  /** Whether simulated stations stand in for the map's own. */
  simulated?: boolean;
  fuel?: string;
  keepOutliers?: boolean;
}

const SIMULATED = "simulated";
const OUTLIERS = "outliers";

export const mapPart = (name: string, fingerprint: string) =>
  `file:${encodeURIComponent(name)}@${fingerprint}`;
export const listPart = (name: string) => `prices:${encodeURIComponent(name)}`;
export const isFile = (part: string) => part.startsWith("file:");
export const isLive = (part: string) => part.startsWith("live:");

/** The file, feed or fuel that a part names. */
export function nameOf(part: string): string {
  const name = part.slice(part.indexOf(":") + 1).split("@")[0];
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The parts that come from outside the product. */
export const partsOf = ({ map, lists }: Recipe) => (isFile(map) ? [map, ...lists] : lists);

export const isImported = (recipe: Recipe) => partsOf(recipe).length > 0;

export function readRecipe(key: string): Recipe {
  // In a link typed by hand, a plus sign reads as a space.
  const [map, ...parts] = key.split(/[+ ]/);
  const fuel = parts.find((part) => part.startsWith("fuel:"));
  return {
    map,
    lists: [...new Set(parts.filter((part) => part.startsWith("prices:") || isLive(part)))],
    simulated: parts.includes(SIMULATED),
    fuel: fuel && nameOf(fuel),
    keepOutliers: parts.includes(OUTLIERS),
  };
}

export function writeRecipe({ map, lists, simulated, fuel, keepOutliers }: Recipe): string {
  const options = [
    fuel && `fuel:${encodeURIComponent(fuel)}`,
    lists.length > 0 ? keepOutliers && OUTLIERS : simulated && SIMULATED,
  ];
  return [map, ...lists, ...options].filter(Boolean).join("+");
}
