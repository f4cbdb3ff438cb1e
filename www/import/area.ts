// Where a price list's stations are, and a trip that stays among them.
import { greatest } from "d3-array";
import type { Imported, LatLon } from "#wasm";

const KM_PER_DEGREE = 111.2;
/** A place this near a station counts as covered by the list. */
const NEAR_KM = 80;
const TOWN_KM = 4;

function kmBetween(a: LatLon, b: LatLon): number {
  const squeeze = Math.cos(((a.lat + b.lat) / 2) * (Math.PI / 180));
  return Math.hypot(a.lat - b.lat, (a.lon - b.lon) * squeeze) * KM_PER_DEGREE;
}

const isNear = (place: LatLon, stations: LatLon[], km: number) =>
  stations.some((station) => kmBetween(place, station) < km);

/** Whether all places have stations near, and some have those of the list that was added last. */
export const covers = (imported: Imported, places: LatLon[]) =>
  places.every((place) => isNear(place, imported.stations.stations, NEAR_KM)) &&
  places.some((place) => isNear(place, newestStations(imported), NEAR_KM));

/** The stations of the list that was added last. */
export function newestStations({ stations, report }: Imported): LatLon[] {
  const count = report.lists.findLast((list) => list.used > 0)?.used ?? 0;
  return stations.stations.slice(-count);
}

/** Two opposite corners around the stations, less the few whose coordinates are far off. */
export function cornersOf(stations: LatLon[]): [LatLon, LatLon] {
  const strays = Math.floor(stations.length / 500);
  const [lats, lons] = (["lat", "lon"] as const).map((axis) =>
    Float64Array.from(stations, (station) => station[axis]).sort(),
  );
  const corner = (at: number) => ({ lat: lats[at], lon: lons[at] });
  return [corner(strays), corner(stations.length - 1 - strays)];
}

/** From the largest town with a station to the largest that is a long drive from it. */
export function tripAmong(imported: Imported): { from: string; to: string } {
  const stations = newestStations(imported);
  const longKm = 0.35 * kmBetween(...cornersOf(stations));
  const served = (town: LatLon) => isNear(town, stations, TOWN_KM);
  const from = imported.towns.find(served);
  const to = from && imported.towns.find((town) => kmBetween(from, town) > longKm && served(town));
  if (from && to) return { from: `${from.name}, ${from.region}`, to: `${to.name}, ${to.region}` };
  const farthest = greatest(stations, (station) => kmBetween(stations[0], station)) ?? stations[0];
  const place = ({ lat, lon }: LatLon) => `${lat.toFixed(5)},${lon.toFixed(5)}`;
  return { from: place(stations[0]), to: place(farthest) };
}
