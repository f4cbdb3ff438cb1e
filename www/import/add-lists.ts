// Adds price lists to a map, asking the user wherever that is not clear.
import { map } from "../state";
import { kindOf } from "../worker/errors";
import type { Assembled, Assembly } from "./assemble";
import { isFile, readRecipe } from "./recipe";
import { settle } from "./settle";
import { recipe as shownRecipe } from "./state";

const BUILT_IN_ROADS = ["europe", "us"];

/** The maps to try new lists on: the one on show, and failing that a built-in one. */
export function mapsForLists(): string[] {
  const shown = map.peek()?.info.kind === "road" ? shownRecipe.peek()?.map : undefined;
  if (shown && isFile(shown)) return [shown];
  return [...new Set(shown ? [shown, ...BUILT_IN_ROADS] : BUILT_IN_ROADS)];
}

/** Puts lists on the first of the maps that has roads near them, beside those it shows now. */
export async function addLists(
  assembly: Assembly,
  maps: string[],
  added: string[],
  table?: string,
): Promise<Assembled> {
  const [first, ...others] = maps;
  const shown = shownRecipe.peek();
  const isOnShow = shown?.map === first;
  // The key of a map that stands in for a link's has the link's fuel, brands and rates.
  const options = isOnShow && readRecipe(map.peek()?.source.key ?? first);
  const kept = isOnShow ? shown.lists.filter((part) => !added.includes(part)) : [];
  const recipe = { ...options, map: first, simulated: false, lists: [...kept, ...added] };
  try {
    return await settle(assembly, recipe, { added, table });
  } catch (error) {
    if (kindOf(error) !== "unknown-place" || others.length === 0) throw error;
    return addLists(assembly, others, added, table);
  }
}
