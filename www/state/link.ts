// Keeps the address and the state in step, both ways.
import { computed, effect, type Signal, signal } from "@preact/signals";
import { messageOf } from "../worker/errors";
import { type MapSource, map, trip, VIEWS, type View, view } from "./core";
import { type Link, readLink, writeLink } from "./link-format";
import { openMap } from "./maps";
import { dismiss, type Notice, notify, notifyError } from "./notices";
import { builtInSource, DEFAULT_MAP } from "./sources";

/** Browsers limit how often the address may change. */
const WRITE_DELAY_MILLIS = 200;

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

const fragment = computed(() => {
  if (!map.value) return undefined;
  const extras = new Map<string, string>();
  if (view.value !== "plan") extras.set("view", view.value);
  for (const [name, { value }] of keys.value) if (value !== undefined) extras.set(name, value);
  return writeLink(map.value.source.key, trip.value, extras);
});

export const currentLink = () => `${location.href.split("#")[0]}#${fragment.value ?? ""}`;

function applyExtras({ extras }: Link) {
  const named = extras.get("view") as View;
  view.value = VIEWS.includes(named) ? named : "plan";
  for (const name of new Set([...keys.peek().keys(), ...extras.keys()])) {
    if (name !== "view") linkKey(name).value = extras.get(name);
  }
}

type Resolver = (key: string) => Promise<MapSource | undefined>;

async function openLink(link: Link, resolve: Resolver) {
  const key = link.map ?? DEFAULT_MAP;
  const shown = map.peek()?.source;
  const source = (await resolve(key)) ?? (shown?.key === key ? shown : builtInSource(key));
  await openMap(source, {
    trip: link.trip,
    strict: Object.keys(link.trip).length > 0,
    along: () => applyExtras(link),
  });
}

let complaint: Notice | undefined;

/** Opens the link in the address, or says why not and keeps what is shown. */
async function follow(address: string, resolve: Resolver) {
  const { hash } = new URL(address);
  let link: Link | undefined;
  dismiss(complaint);
  try {
    link = readLink(hash);
    await openLink(link, resolve);
  } catch (error) {
    const cause = messageOf(error);
    if (hash.length > 1) complaint = notify(`This link cannot be opened. ${cause}`, "danger");
    if (map.peek()) return;
    const extras = new Map<string, string>();
    applyExtras({ map: undefined, trip: {}, extras });
    await openLink({ map: link?.map, trip: {}, extras }, resolve).catch(() =>
      openMap(builtInSource(DEFAULT_MAP)),
    );
  }
}

/** Resolves when the first map is open, and rejects if none can be. */
export async function startLinks(resolve: Resolver): Promise<void> {
  let timer = 0;
  let following = 0;
  const write = () => {
    if (!following && fragment.peek()) history.replaceState(null, "", currentLink());
  };
  async function followAddress(address: string) {
    following += 1;
    await follow(address, resolve).finally(() => following--);
    write();
  }
  addEventListener("hashchange", ({ newURL }) => followAddress(newURL).catch(notifyError));
  await followAddress(location.href);
  effect(() => {
    fragment.value;
    // The first change is written at once, so that a quick reload finds it.
    if (!timer) write();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = 0;
      write();
    }, WRITE_DELAY_MILLIS);
  });
}
