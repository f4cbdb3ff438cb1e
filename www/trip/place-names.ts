import type { Namesake, Town } from "#wasm";
import { IN_TOWN, mercator } from "../geo/projection";
import { coordinatesOf, mapService } from "../map/places";
import { format, map } from "../state";
import { BLANK_TRIP } from "../state/core";
import { engine, isRoadless } from "../state/roads";
import { checkTrip } from "../state/solving";
import { kindOf, messageOf } from "../worker/errors";
import { labelOf } from "./addresses";
import { fullName, whereToFind } from "./namesakes";

const MOST_SUGGESTIONS = 7;
/** In world coordinates: about 120 km. */
const NEAR_TOWN = 4e-3;

export interface Suggestion {
  name: string;
  detail: string;
  /** What goes in the trip. */
  place: string;
  /** Set for a city that this map lacks. */
  elsewhere?: Namesake;
  /** Set for an address: what to call the place from then on. */
  label?: string;
}

/** A place as people would say it: coordinates become the town that they are in or near. */
export async function nameOf(place: string): Promise<string> {
  const at = map.peek()?.info.kind === "road" ? coordinatesOf(place) : undefined;
  const label = at && labelOf(place);
  if (!at || label) return label ?? place;
  const town = await mapService.nearestTown(...at);
  const [here, there] = [mercator(...at), town ? mercator(town.lat, town.lon) : [Infinity, 0]];
  const away = Math.hypot(here[0] - there[0], here[1] - there[1]);
  if (!town || away > NEAR_TOWN) return at.join(", ");
  return away < IN_TOWN ? fullName(town) : `Near ${fullName(town)}`;
}

function suggestIds(ids: string[], text: string): Suggestion[] {
  const sought = text.toLowerCase();
  const rank = (id: string) => (id === text ? 0 : id.toLowerCase() === sought ? 1 : 2);
  return ids
    .filter((id) => id.toLowerCase().startsWith(sought))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_SUGGESTIONS)
    .map((id) => ({ name: id, detail: "", place: id }));
}

/** The towns, or on a graph the vertices, that some typed text could mean, best first. */
export async function suggest(text: string): Promise<Suggestion[]> {
  const ids = map.peek()?.ids;
  if (text === "" || coordinatesOf(text)) return [];
  if (ids) return suggestIds(ids, text);
  const [towns, city] = await Promise.all([
    mapService.findTowns(text, MOST_SUGGESTIONS).catch(() => []),
    mapService.betterKnown(text).catch(() => undefined),
  ]);
  const names = towns.map(fullName);
  // A name and region stand for the largest such town, so a smaller twin goes by its position.
  const place = (town: Town, at: number) =>
    names.indexOf(names[at]) === at ? names[at] : `${town.lat.toFixed(5)},${town.lon.toFixed(5)}`;
  const hasTwin = (at: number) => names.indexOf(names[at]) !== names.lastIndexOf(names[at]);
  const onMap = towns.map(
    (town, at): Suggestion => ({
      name: town.name,
      detail: hasTwin(at) ? `${town.region}, ${format.count(town.population)} people` : town.region,
      place: place(town, at),
    }),
  );
  if (!city) return onMap;
  // It comes after a town of the same name, but before those that merely begin like it.
  return onMap.toSpliced(towns[0]?.name === city.name ? 1 : 0, 0, {
    name: city.name,
    detail: `${city.region}, ${whereToFind(city)}`,
    place: fullName(city),
    elsewhere: city,
  });
}

/** Why some text is no place on this map. Nothing if it is one. */
export async function objectionTo(text: string): Promise<string | undefined> {
  try {
    await checkTrip({ ...BLANK_TRIP, from: text, to: text }, !!engine.peek() || isRoadless.peek());
  } catch (error) {
    const isAboutText =
      error instanceof Error && /^(unknown-place|bad-trip)$/.test(`${kindOf(error)}`);
    if (isAboutText) return messageOf(error.message.replace(/^the start: /, ""));
  }
}
