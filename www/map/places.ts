// Between the places of a trip, which are text, and points on the map.

import { latLonOf, mercator, nearestPoint, type Point } from "../geo/projection";
import { service } from "../solver/client";
import { type LoadedMap, type PageTrip, trip, updateTrip } from "../state";

export const mapService = service("maps");

/** `[lat, lon]`, if that is how the place is written. */
export function coordinatesOf(place: string): Point | undefined {
  const found = /^\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)\s*$/.exec(place);
  return found ? [Number(found[1]), Number(found[2])] : undefined;
}

export function pointOf(shown: LoadedMap, place: string): Point | undefined {
  const coordinates = shown.projection === "mercator" ? coordinatesOf(place) : undefined;
  return coordinates && mercator(...coordinates);
}

/** Any point on a road map; on a graph the nearest vertex, which with an empty tank must sell fuel. */
export async function placeAt(shown: LoadedMap, point: Point, isStart: boolean): Promise<string> {
  if (shown.info.kind === "road") {
    const [lat, lon] = latLonOf([Math.min(1, Math.max(0, point[0])), point[1]]);
    return `${Number(lat.toFixed(5))},${Number(lon.toFixed(5))}`;
  }
  const needsStation = isStart && !trip.peek().fuel && !shown.ids && shown.info.stations > 0;
  const vertex =
    nearestPoint(shown.world, point, Infinity, needsStation ? shown.stationVertices : undefined) ??
    0;
  return shown.ids?.[vertex] ?? (await mapService.vertex(vertex))?.id ?? "";
}

/** A trip that ends where it began, by way of somewhere else. */
export const isRoundTrip = ({ from, to, via }: PageTrip) => from === to && via.length > 0;

/** Replaces a place of the trip: 0 is the start, and the via points and the goal follow. */
export function setPlace(index: number, place: string): void {
  const current = trip.peek();
  const { via } = current;
  if (index === 0) updateTrip(isRoundTrip(current) ? { from: place, to: place } : { from: place });
  else if (index > via.length) updateTrip({ to: place });
  else updateTrip({ via: via.with(index - 1, place) });
}
