// Adds price lists to a map, asking the user wherever that is not clear.
import type { Imported } from "#wasm";
import { map } from "../state";
import { WORLD } from "../state/sources";
import { kindOf } from "../worker/errors";
import type { Assembled, Assembly } from "./assemble";
import { isFile, type Recipe, readRecipe } from "./recipe";
import { settle } from "./settle";
import { recipe as shownRecipe } from "./state";

const BUILT_IN_ROADS = ["europe", "us"];
/** A Mexican list has some stations near US roads, and is not a list for that map. */
const LEAST_SHARE_NEAR_ROADS = 0.25;

/** The maps to try new lists on: the one on show, the built-in roads, and last the bare world. */
export function mapsForLists(): string[] {
  const shown = map.peek()?.info.kind === "road" ? shownRecipe.peek()?.map : undefined;
  if (shown && isFile(shown)) return [shown];
  const roads = shown && shown !== WORLD ? [shown, ...BUILT_IN_ROADS] : BUILT_IN_ROADS;
  return [...new Set(roads), WORLD];
}

function isNearRoads({ report }: Imported): boolean {
  const { file, used } = report.lists[report.lists.length - 1];
  const far = report.skipped.filter((row) => row.kind === "off-road" && row.file === file);
  return used >= LEAST_SHARE_NEAR_ROADS * (used + far.length);
}

/** New lists stand beside those that the map shows now. */
function recipeOn(key: string, added: string[]): Recipe {
  const shown = shownRecipe.peek();
  const isOnShow = shown?.map === key;
  // The key of a map that stands in for a link's has the link's fuel, brands and rates.
  const options = isOnShow && readRecipe(map.peek()?.source.key ?? key);
  const kept = isOnShow ? shown.lists.filter((part) => !added.includes(part)) : [];
  return { ...options, map: key, simulated: false, lists: [...kept, ...added] };
}

/** Puts lists on the first of the maps that has roads near them, or else on the last. */
export async function addLists(
  assembly: Assembly,
  maps: string[],
  added: string[],
  table?: string,
): Promise<Assembled> {
  let together: Recipe | undefined;
  for (const key of maps.slice(0, -1)) {
    try {
      const assembled = await settle(assembly, recipeOn(key, added), { added, table });
      if (assembled.imported && isNearRoads(assembled.imported)) return assembled;
      if (assembled.recipe.lists.length > added.length) together = assembled.recipe;
    } catch (error) {
      if (kindOf(error) !== "unknown-place") throw error;
    }
  }
  const last = maps[maps.length - 1];
  // The world has room for the lists of both sides of a border.
  const recipe = together && last === WORLD ? { ...together, map: last } : recipeOn(last, added);
  return settle(assembly, recipe, { added, table });
}
