// The link format: the fragment holds the trip under the command line's option names.
import type { PageTrip, RealRoads } from "../solver/page-trip";

export const LINK_VERSION = 1;

const NUMBERS = {
  tank: "tank",
  stops: "stops",
  fuel: "fuel",
  consumption: "consumption",
  reserve: "reserve",
  "arrive-with": "arriveWith",
  "stop-cost": "stopCost",
  "distance-cost": "distanceCost",
} as const;

const ZERO_BY_DEFAULT = ["reserve", "arrive-with", "stop-cost", "distance-cost"];
const OWN_KEYS = [
  "v",
  "map",
  "from",
  "to",
  "via",
  "avoid",
  "price",
  "roads",
  "time-cost",
  "exclude",
  ...Object.keys(NUMBERS),
];
const EXCLUDES = ["toll", "motorway", "ferry"] as const;

export interface Link {
  map: string | undefined;
  /** Only what the link states. */
  trip: Partial<PageTrip>;
  /** Every other key. */
  extras: Map<string, string>;
}

function readNumber(name: string, text: string): number {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())
    ? Number(text)
    : Number.NaN;
  if (!Number.isFinite(value)) throw new Error(`${name} is "${text}", which is not a number`);
  if (value < 0) throw new Error(`${name} is ${text}, but cannot be negative`);
  if (name === "stops" && !(Number.isInteger(value) && value < 2 ** 32)) {
    throw new Error(`stops is ${text}, but must be a whole number below four billion`);
  }
  return value;
}

function readPrice(entry: string): [string, number] {
  const cut = entry.lastIndexOf("=");
  if (cut < 1) throw new Error(`price is "${entry}", but must read STATION=PRICE`);
  return [entry.slice(0, cut), readNumber("price", entry.slice(cut + 1))];
}

/** A link can ask for real roads, but never names a server. */
function readRoads(keys: URLSearchParams): RealRoads {
  const [roads, hour, avoided] = ["roads", "time-cost", "exclude"].map((name) => keys.get(name));
  if (roads !== "real") throw new Error(`roads is "${roads}", but can only be "real"`);
  const exclude = EXCLUDES.find((known) => known === avoided);
  if (avoided && !exclude)
    throw new Error(`exclude is "${avoided}", but must be toll, motorway or ferry`);
  return { timeCost: hour ? readNumber("time-cost", hour) : undefined, exclude };
}

/** Throws an error that names the damaged part. */
export function readLink(fragment: string): Link {
  const keys = new URLSearchParams(fragment.replace(/^#/, ""));
  const version = readNumber("its version", keys.get("v") ?? "1");
  if (version > LINK_VERSION) {
    throw new Error(`it is of version ${version}, from a newer Refuel than this one`);
  }
  const trip: Partial<PageTrip> = {};
  for (const [name, field] of Object.entries(NUMBERS)) {
    const text = keys.get(name);
    if (text) trip[field] = readNumber(name, text);
  }
  for (const name of ["from", "to"] as const) {
    const place = keys.get(name);
    if (place) trip[name] = place;
  }
  for (const name of ["via", "avoid"] as const) if (keys.has(name)) trip[name] = keys.getAll(name);
  if (keys.has("price")) trip.prices = Object.fromEntries(keys.getAll("price").map(readPrice));
  if (keys.get("roads")) trip.roads = readRoads(keys);
  const extras = new Map([...keys].filter(([name]) => !OWN_KEYS.includes(name)));
  return { map: keys.get("map") || undefined, trip, extras };
}

/** The fragment, without its `#`. */
export function writeLink(map: string, trip: PageTrip, extras: Map<string, string>): string {
  const keys = new URLSearchParams({ map, from: trip.from, to: trip.to });
  for (const place of trip.via) keys.append("via", place);
  for (const [name, field] of Object.entries(NUMBERS)) {
    const value = trip[field];
    if (value || (value === 0 && !ZERO_BY_DEFAULT.includes(name))) keys.set(name, String(value));
  }
  for (const id of trip.avoid) keys.append("avoid", id);
  for (const [id, price] of Object.entries(trip.prices)) keys.append("price", `${id}=${price}`);
  if (trip.roads) keys.set("roads", "real");
  if (trip.roads?.timeCost !== undefined) keys.set("time-cost", String(trip.roads.timeCost));
  if (trip.roads?.exclude) keys.set("exclude", trip.roads.exclude);
  for (const [name, value] of extras) keys.set(name, value);
  keys.set("v", String(LINK_VERSION));
  return keys.toString().replaceAll("%2C", ",");
}
