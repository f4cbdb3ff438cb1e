// Puts an assembled map on the page, stores its parts, and says what was read.
import type { Imported, LatLon } from "#wasm";
import { latLonOf } from "../geo/projection";
import { frameLine } from "../map";
import { format, map, openMap, outcome, type PageTrip, trip } from "../state";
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

/** The trip stays where it can. A list of another country brings a trip in that country. */
function tripFor({ recipe, imported }: Assembled, isNewArea: boolean): Partial<PageTrip> {
  const isSameMap = shownRecipe.peek()?.map === recipe.map;
  const kept = isSameMap ? { ...trip.peek(), avoid: [], prices: {} } : {};
  const staysPut = isSameMap && imported && (!isNewArea || covers(imported, waypoints()));
  if (!imported || staysPut || isFile(recipe.map)) {
    return map.peek()?.info.stations === 0 ? {} : kept;
  }
  return { ...kept, via: [], ...tripAmong(imported) };
}

function frameStations(imported: Imported) {
  const corners = cornersOf(newestStations(imported));
  const line = corners.flatMap(({ lat, lon }) => map.peek()?.toWorld([lat, lon]) ?? []);
  requestAnimationFrame(() => frameLine(line));
}

/** `isNewArea` frames the stations of the last list. */
export async function show(assembly: Assembly, assembled: Assembled, isNewArea = false) {
  const { recipe, source, imported } = assembled;
  const framed = isNewArea && !isFile(recipe.map) ? imported : undefined;
  const keepCamera = framed !== undefined || shownRecipe.peek()?.map === recipe.map;
  assembly.task.signal.throwIfAborted();
  assembly.task.show("Opening the map");
  await openMap(source, { trip: tripFor(assembled, isNewArea), keepCamera });
  if (framed) frameStations(framed);

  for (const [name, part] of assembly.fresh) await savePart(name, part);
  const stations = format.plural(map.peek()?.info.stations ?? 0, "station");
  const hint = imported ? `From ${recipe.lists.map(titleOf).join(", ")}` : stations;
  await remember({ key: source.key, title: source.title, hint });
}
