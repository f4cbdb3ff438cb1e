import type { GraphFile } from "#wasm";
import { latLonOf } from "../geo/projection";
import { service } from "../solver/client";
import { LOCALE } from "../ui/locale";
import type { LoadedMap, MapSource, PageTrip } from "./core";
import { homeOf } from "./home";

const remote = service("maps");

const FILES = import.meta.glob<string>("../../maps/*.{json,refuel}", {
  query: "?url",
  import: "default",
  eager: true,
});
const urlOf = (file: string) => new URL(FILES[`../../maps/${file}`], location.href).href;

interface BuiltIn {
  key: string;
  title: string;
  about: string;
  file: string;
  trip: Partial<PageTrip>;
}

/** Two degrees of longitude, in world coordinates. */
const SMALLEST_REGION = 2 / 360;

/** The map of a link that names none. It is the same for everyone. */
export const DEFAULT_MAP = "us";

export const home = homeOf(LOCALE, new Intl.DateTimeFormat().resolvedOptions().timeZone);

export const isLesson = (key: string) => key.startsWith("lesson-");

export const BUILT_IN: readonly BuiltIn[] = [
  {
    key: "us",
    title: "United States",
    about: "Real highways, simulated stations",
    file: "us.refuel",
    trip: { from: "Los Angeles, California", to: "Chicago, Illinois" },
  },
  {
    key: "europe",
    title: "Europe",
    about: "Real highways, simulated stations",
    file: "europe.refuel",
    trip: { from: "Berlin, Germany", to: "Madrid, Spain" },
  },
  {
    key: "figure-1",
    title: "Figure 1",
    about: "Six stations: the cheapest route is not the shortest",
    file: "figure-1.json",
    trip: { from: "A", to: "F", tank: 5, stops: 3 },
  },
  {
    key: "figure-2",
    title: "Figure 2",
    about: "Four stations: the paper's walk-through",
    file: "figure-2.json",
    trip: { from: "o", to: "t", tank: 6, stops: 2 },
  },
];

export const WORLD = "world";

/** Towns and no roads, for the price lists that the other maps do not reach. */
const BARE: BuiltIn = {
  key: WORLD,
  title: "World",
  about: "Larger towns, for a price list and a routing engine",
  file: "world.refuel",
  trip: { from: "Sydney, Australia", to: "Melbourne, Australia" },
};

const named = (key: string) => [...BUILT_IN, BARE].find((known) => known.key === key);

/** The built-in map that a key such as "europe" or "europe+prices" stands on. */
export const builtInUnder = (key: string) => named(key.split(/[+ ]/)[0]);

/** The address of the base map under a map. Its coasts are too coarse for a single town. */
export function baseMapUrl({ projection, box, source }: LoadedMap): string | undefined {
  if (builtInUnder(source.key) === BARE) return urlOf("world.base.json");
  if (projection !== "mercator" || box[2] - box[0] < SMALLEST_REGION) return undefined;
  // Each covers the world, and is fine on its own side of the Atlantic.
  const [, lon] = latLonOf([(box[0] + box[2]) / 2, 0.5]);
  return urlOf(lon < -30 ? "us.base.json" : "europe.base.json");
}

function builtIn(key: string): BuiltIn {
  const found = named(key);
  if (!found) {
    const names = BUILT_IN.map((known) => known.key).join(", ");
    throw new Error(`There is no map called "${key}". The built-in maps are ${names}.`);
  }
  return found;
}

export async function fetchBuiltIn(key: string): Promise<Blob> {
  const reply = await fetch(urlOf(builtIn(key).file)).catch(() => undefined);
  if (!reply?.ok) throw new Error("The map could not be downloaded. Check the connection.");
  return reply.blob();
}

/** The page fetches the map, not the worker, so that it arrives together with the solver. */
export function builtInSource(key: string): MapSource {
  let file: Blob | undefined;
  async function open() {
    file ??= await fetchBuiltIn(key);
    await remote.openBytes(new Uint8Array(await file.arrayBuffer()));
  }
  return { key, title: builtIn(key).title, open };
}

export function bytesSource(key: string, title: string, bytes: Uint8Array): MapSource {
  return { key, title, open: () => remote.openBytes(bytes) };
}

export function graphSource(key: string, title: string, graph: GraphFile): MapSource {
  return { key, title, open: () => remote.openGraph(graph) };
}
