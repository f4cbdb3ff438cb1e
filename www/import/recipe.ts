// What a map is made of, and how a link spells that.

/** What one unit of each currency is worth in that of the plan. */
export type Rates = Record<string, number>;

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
  keepOld?: boolean;
  keepMembersOnly?: boolean;
  brands?: string[];
  avoidBrands?: string[];
  rates?: Rates | undefined;
}

const SIMULATED = "simulated";
const OUTLIERS = "outliers";
const OLD = "old";
const MEMBERS = "members";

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

/** The parts that one list is read from: one, or its prices and its stations. */
export type Together = string[];

/** The lists without a part, and without those that are of no use without it. */
export function withoutList(lists: string[], part: string, groups: Together[]): string[] {
  const lost = groups.filter((group) => group.includes(part)).flat();
  const needed = groups
    .filter((group) => !group.includes(part) && group.every((other) => lists.includes(other)))
    .flat();
  return lists.filter(
    (other) => other !== part && (needed.includes(other) || !lost.includes(other)),
  );
}

export function readRecipe(key: string): Recipe {
  // In a link typed by hand, a plus sign reads as a space.
  const [map, ...parts] = key.split(/[+ ]/);
  const named = (kind: string) => parts.filter((part) => part.startsWith(`${kind}:`)).map(nameOf);
  const rates = named("rate").map((rate) => [rate.slice(0, 3), Number(rate.slice(4))] as const);
  return {
    map,
    lists: [...new Set(parts.filter((part) => part.startsWith("prices:") || isLive(part)))],
    simulated: parts.includes(SIMULATED),
    fuel: named("fuel")[0],
    keepOutliers: parts.includes(OUTLIERS),
    keepOld: parts.includes(OLD),
    keepMembersOnly: parts.includes(MEMBERS),
    brands: named("brand"),
    avoidBrands: named("not"),
    rates: Object.fromEntries(rates.filter(([, rate]) => rate > 0)),
  };
}

function priceOptions(recipe: Recipe) {
  const { brands = [], avoidBrands = [], rates = {} } = recipe;
  const named = (kind: string) => (name: string) => `${kind}:${encodeURIComponent(name)}`;
  return [
    recipe.keepOutliers && OUTLIERS,
    recipe.keepOld && OLD,
    recipe.keepMembersOnly && MEMBERS,
    ...brands.map(named("brand")),
    ...avoidBrands.map(named("not")),
    ...Object.entries(rates).map(([code, rate]) => named("rate")(`${code}-${rate}`)),
  ];
}

export function writeRecipe(recipe: Recipe): string {
  const { map, lists, simulated, fuel } = recipe;
  const options = lists.length > 0 ? priceOptions(recipe) : [simulated && SIMULATED];
  return [map, ...lists, fuel && `fuel:${encodeURIComponent(fuel)}`, ...options]
    .filter(Boolean)
    .join("+");
}
