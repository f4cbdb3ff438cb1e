// The French test roads and stations, and seeded long trips on them.
import { readFileSync } from "node:fs";
import { join } from "node:path";

const SHORTEST_TRIP_DEGREES = 5;

/** @param {string} data The folder of other people's files. */
export function readFrance(data) {
  const list = join(data, "prices/fr/france-test-stations.csv");
  const stations = readFileSync(list, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number))
    .map(([, lat, lon, price]) => ({ lat, lon, price }));
  return { roads: join(data, "osm/france-test-roads.osm.gz"), list, stations };
}

/**
 * From station to station, over 550 km apart, with a half-full tank of 20 to 60 L.
 * @param {{lat: number, lon: number}[]} stations @param {number} count @param {number} seed
 */
export function frenchTrips(stations, count, seed) {
  let state = seed;
  function random() {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  }
  function place() {
    const { lat, lon } = stations[Math.floor(random() * stations.length)];
    return { lat, lon };
  }
  const trips = [];
  while (trips.length < count) {
    const [from, to, tank] = [place(), place(), 20 + Math.floor(random() * 41)];
    if (Math.hypot(from.lat - to.lat, (from.lon - to.lon) * 0.68) < SHORTEST_TRIP_DEGREES) continue;
    trips.push({ from, to, tank, fuel: tank / 2, consumption: 7 });
  }
  return trips;
}
