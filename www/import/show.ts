// Puts an assembled map on the page, stores its parts, and says what was read.
import type { Imported, LatLon } from "#wasm";
import { latLonOf } from "../geo/projection";
import { frameLine } from "../map";
import { format, map, openMap, outcome, type PageTrip, trip, updateTrip } from "../state";
import { cornersOf, covers, newestStations, tripAmong } from "./area";
import { type Assembled, type Assembly, titleOf } from "./assemble";
import { isFile } from "./recipe";
import { recipe as shownRecipe } from "./state";
import { remember, savePart } from "./storage";

function waypoints(): LatLon[] {
  const flat = outcome.peek()?.waypoints ?? [];
  return Array.from({ length: flat.length / 2 }, (_, at) => {
    const [lat, lon] = latLonOf([flat[2 * at], flat[2 * at + 1]]);
    return { lat, lon };
  });
}

/** A trip whose places are not known, as before a routing engine is asked, is not held against them. */
export function coversTrip(imported: Imported): boolean {
  const places = waypoints();
  return places.length === 0 || covers(imported, places);
}

/** On the same roads the trip stays. Only a list that brings another map brings a trip on it. */
function tripFor({ recipe, imported }: Assembled, isSameMap: boolean): Partial<PageTrip> {
  const hadStations = map.peek()?.info.stations !== 0;
  if (isSameMap && (imported || hadStations)) return { ...trip.peek(), avoid: [], prices: {} };
  return imported && !isFile(recipe.map) ? tripAmong(imported) : {};
}

function frameStations(imported: Imported) {
  const corners = cornersOf(newestStations(imported));
  const line = corners.flatMap(({ lat, lon }) => map.peek()?.toWorld([lat, lon]) ?? []);
  requestAnimationFrame(() => frameLine(line));
}

export function planAmong(imported: Imported): void {
  updateTrip({ via: [], ...tripAmong(imported) });
  frameStations(imported);
}

export async function show(assembly: Assembly, assembled: Assembled): Promise<void> {
  const { recipe, source, imported } = assembled;
  const isSameMap = shownRecipe.peek()?.map === recipe.map;
  const framed = isSameMap || isFile(recipe.map) ? undefined : imported;
  assembly.task.signal.throwIfAborted();
  assembly.task.show("Opening the map");
  const keepCamera = isSameMap || framed !== undefined;
  await openMap(source, { trip: tripFor(assembled, isSameMap), keepCamera });
  if (framed) frameStations(framed);

  for (const [name, part] of assembly.fresh) await savePart(name, part);
  const stations = format.plural(map.peek()?.info.stations ?? 0, "station");
  const hint = imported ? `From ${recipe.lists.map(titleOf).join(", ")}` : stations;
  await remember({ key: source.key, title: source.title, hint });
}
