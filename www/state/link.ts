// Keeps the address and the state in step, both ways.
import { batch, computed, effect, type Signal, signal } from "@preact/signals";
import { messageOf } from "../worker/errors";
import { type MapSource, map, placesOf, trip, VIEWS, type View, view } from "./core";
import { adoptEntry, type Entry, leaveEntry, noticeGestures, record } from "./history";
import { type Link, readLink, writeLink } from "./link-format";
import { openMap } from "./maps";
import { dismiss, type Notice, notify, notifyError } from "./notices";
import { builtInSource, DEFAULT_MAP, home, isLesson } from "./sources";
import { keepTrip, withoutStations } from "./trips";

const NO_LINK: Link = { map: undefined, trip: {}, extras: new Map() };

const keys = signal(new Map<string, Signal<string | undefined>>());

/** A key of the link that belongs to a feature. Setting it changes the address, and the reverse. */
export function linkKey(name: string): Signal<string | undefined> {
  const known = keys.peek().get(name);
  if (known) return known;
  const added = signal<string | undefined>(
    new URLSearchParams(location.hash.slice(1)).get(name) ?? undefined,
  );
  keys.value = new Map(keys.peek()).set(name, added);
  return added;
}

const entry = computed((): Entry | undefined => {
  if (!map.value) return undefined;
  const { key } = map.value.source;
  const extras = new Map<string, string>();
  if (view.value !== "plan") extras.set("view", view.value);
  const step =
    isLesson(key) && view.value === "learn" ? "lessons" : writeLink(key, trip.value, extras);
  for (const [name, { value }] of keys.value) if (value !== undefined) extras.set(name, value);
  return { step, fragment: writeLink(key, trip.value, extras) };
});

export const currentFragment = () => entry.value?.fragment ?? "";
export const currentLink = () => `${location.href.split("#")[0]}#${currentFragment()}`;

export function applyExtras({ extras }: Link): void {
  const named = extras.get("view") as View;
  view.value = VIEWS.includes(named) ? named : "plan";
  for (const name of new Set([...keys.peek().keys(), ...extras.keys()])) {
    if (name !== "view") linkKey(name).value = extras.get(name);
  }
}

/** Finds the maps that are not built in. */
type Resolver = (key: string) => Promise<MapSource | undefined>;

let resolve: Resolver = async () => undefined;
let latestLink: Link | undefined;

/** Shows a link's map and trip. `along` makes further changes together with theirs. */
export async function openLink(link: Link, along: () => void): Promise<void> {
  latestLink = link;
  const statesTrip = Object.keys(link.trip).length > 0;
  const shown = map.peek()?.source;
  if (!link.map && !statesTrip) {
    if (shown) return batch(along);
    // A lesson or an exam brings its own graph, so no country is downloaded for it.
    const { extras } = link;
    const teaches = extras.get("view") === "learn" && (extras.has("lesson") || extras.has("exam"));
    if (teaches) return openLink({ ...link, map: "lesson-top-up" }, along);
    return openMap(builtInSource(home.map), { along });
  }
  const key = link.map ?? DEFAULT_MAP;
  const source = (await resolve(key)) ?? (shown?.key === key ? shown : builtInSource(key));
  if (latestLink !== link) return;
  const places = placesOf({ ...trip.peek(), via: [], ...link.trip });
  await openMap(source, {
    trip: source.standIn ? withoutStations(link.trip) : link.trip,
    strict: statesTrip,
    keepCamera: statesTrip && source === shown && `${places}` === `${placesOf(trip.peek())}`,
    along,
  });
}

/** Why the last link was not opened. It goes with the next step. */
let complaint: Notice | undefined;

function complain(error: unknown, link: Link | undefined) {
  const { from, to } = link?.trip ?? {};
  // On a map that is not to be had, the places are all that can be told of the trip.
  const isMapMissing = link?.map && link.map !== map.peek()?.source.key && link.map.includes(":");
  const what = isMapMissing && from && to ? `, a trip from ${from} to ${to},` : "";
  complaint = notify(`This link${what} cannot be opened. ${messageOf(error)}`, "danger");
}

/** Opens the link in the address, or says why not and keeps what is shown. */
async function follow(hash: string) {
  let link: Link | undefined;
  dismiss(complaint);
  try {
    const read = readLink(hash);
    link = read;
    await openLink(read, () => applyExtras(read));
  } catch (error) {
    if (hash.length > 1) complain(error, link);
    if (map.peek()) return;
    applyExtras(NO_LINK);
    await openLink({ ...NO_LINK, map: link?.map }, () => {}).catch(() =>
      openMap(builtInSource(home.map)),
    );
  }
}

/** Resolves when the first map is open, and rejects if none can be. */
export async function startLinks(resolver: Resolver): Promise<void> {
  resolve = resolver;
  let following = 0;
  let step: string | undefined;
  async function followAddress() {
    following += 1;
    leaveEntry();
    await follow(location.hash).finally(() => following--);
    const arrived = entry.peek();
    if (!following && arrived) adoptEntry(arrived);
    step = arrived?.step;
  }
  noticeGestures();
  effect(() => {
    if (map.value) keepTrip(map.value.source, trip.value);
  });
  entry.subscribe((now) => {
    if (!now || following) return;
    if (now.step !== step) dismiss(complaint);
    step = now.step;
    record(now);
  });
  addEventListener("hashchange", () => followAddress().catch(notifyError));
  await followAddress();
}
