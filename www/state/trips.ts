// Each map keeps the trip that it last showed, for as long as the tab is open.
import { signal } from "@preact/signals";
import type { MapSource, PageTrip } from "./core";
import { type Link, readLink, writeLink } from "./link-format";
import { builtInUnder, isLesson } from "./sources";

const STORAGE_KEY = "refuel.trips";
const MOST_KEPT = 24;

/** As links, which carry their own version. The latest comes first. */
function read(): Link[] {
  try {
    const fragments: string[] = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]");
    return fragments.map(readLink);
  } catch {
    return [];
  }
}

const kept = signal(read());

function write() {
  const fragment = ({ map = "", trip, extras }: Link) => writeLink(map, trip as PageTrip, extras);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(kept.peek().map(fragment)));
  } catch {
    // The trips are then kept until the next reload.
  }
}

addEventListener("pagehide", write);
document.addEventListener("visibilitychange", write);

/** Other prices on the same roads are the same map to a trip. */
const roadsOf = (key = "") => builtInUnder(key)?.key ?? key;

export function keepTrip({ key, title }: MapSource, trip: PageTrip): void {
  // Editing a graph makes a new map at every change, which must not crowd out the built-in ones.
  const others = kept
    .peek()
    .filter(({ map }) => roadsOf(map) !== roadsOf(key))
    .filter(({ map = "" }, at) => at < MOST_KEPT || builtInUnder(map));
  kept.value = [{ map: key, trip, extras: new Map([["title", title]]) }, ...others];
}

export function keptTrip(key: string): Partial<PageTrip> | undefined {
  const found = kept.peek().find(({ map }) => roadsOf(map) === roadsOf(key));
  return found && (found.map === key ? found.trip : withoutStations(found.trip));
}

/** A trip for other stations than those that it names. */
export const withoutStations = (trip: Partial<PageTrip>) => ({ ...trip, avoid: [], prices: {} });

/** The latest map and trip that were not a lesson's. */
export const ownTrip = () => kept.value.find(({ map = "" }) => !isLesson(map));
