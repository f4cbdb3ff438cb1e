// Opens the imported map that a link names, or says which files it needs.
import { builtInSource, currentLink, type MapSource, map } from "../state";
import { dismiss, notices } from "../state/notices";
import { WORLD } from "../state/sources";
import { listed } from "../ui/locale";
import { act, chooseFiles } from "./act";
import { Assembly, titleOf } from "./assemble";
import { feedOf } from "./feeds";
import { isFile, isLive, nameOf, partsOf, type Recipe, readRecipe, writeRecipe } from "./recipe";
import { requests } from "./state";
import { loadPart } from "./storage";
import { runTask } from "./task";

/** The last link that could not be opened for want of a file. */
let waiting: { link: URLSearchParams; recipe: Recipe; message: string } | undefined;

async function missingParts(recipe: Recipe): Promise<string[]> {
  const parts = partsOf(recipe);
  const found = await Promise.all(parts.map(loadPart));
  return parts.filter((_, at) => !found[at]);
}

const lack = (parts: string[]) =>
  `It needs ${listed(parts.map(titleOf))}, which this browser does not have.`;

const request = (parts: string[]) =>
  `${lack(parts)} Drop ${parts.length > 1 ? "them" : "it"} on the page, or choose “Open a file” in the map menu.`;

/** The link's roads with simulated prices, on which its places and vehicle can still be shown. */
function standIn(key: string, recipe: Recipe, missing: string[]): MapSource {
  const source = { ...builtInSource(recipe.map), key, standIn: true };
  const actions = missing
    .flatMap((part) => feedOf(part) ?? [])
    .map((feed) => ({
      label: `Load ${feed.adjective} prices`,
      run: () => act(({ loadFeed }) => loadFeed(feed)),
    }));
  if (!missing.every(isLive)) actions.push({ label: "Open the file", run: chooseFiles });
  const prices = recipe.map === WORLD ? "without prices" : "with simulated prices";
  const lines = [`${lack(missing)} Until then, this is its trip ${prices}.`];
  const title = "This link's prices are missing";
  requests.set(source, { tone: "warning", title, lines, actions, waits: true });
  return source;
}

export async function resolve(key: string): Promise<MapSource> {
  const shown = map.peek()?.source;
  if (shown?.key === key && !requests.has(shown)) return shown;
  const link = new URLSearchParams(location.hash.slice(1));
  const recipe = readRecipe(key);
  const missing = await missingParts(recipe);
  if (missing.length > 0) {
    waiting = { link, recipe, message: request(missing) };
    if (isFile(recipe.map)) throw new Error(waiting.message);
    return standIn(key, recipe, missing);
  }
  return runTask(async (task) => {
    const assembly = new Assembly(task);
    await assembly.readLists(recipe);
    return (await assembly.finish(recipe)).source;
  });
}

/** Follows the link that was waiting, if what was just opened completes it. */
export async function resumeLink(opened: Recipe): Promise<void> {
  if (!waiting) return;
  const { link, recipe, message } = waiting;
  // A later extract under the same name will do.
  const isNamesake =
    isFile(opened.map) && isFile(recipe.map) && nameOf(opened.map) === nameOf(recipe.map);
  if (isNamesake) recipe.map = opened.map;
  if ((await missingParts(recipe)).length > 0) return;
  waiting = undefined;
  dismiss(notices.peek().find(({ text }) => text.endsWith(message)));
  // On a stand-in the user may have changed the trip, but its stations' keys had to wait.
  const next = isFile(recipe.map)
    ? link
    : new URLSearchParams(new URL(currentLink()).hash.slice(1));
  for (const [name, value] of [...link]) {
    if (next !== link && (name === "avoid" || name === "price")) next.append(name, value);
  }
  next.set("map", writeRecipe(recipe));
  location.hash = next.toString();
}
