// Whether trips are planned on a routing engine, and on which. Only the user chooses a server.
import { computed, signal } from "@preact/signals";
import type { MapInfo, Server } from "#wasm";
import type { RealRoads } from "../solver/page-trip";
import { map, trip, view } from "./core";
import { stored } from "./stored";

export interface Servers {
  engine: string;
  /** Empty for no address search. */
  geocoder: string;
  tableSize?: number | undefined;
}

export const PUBLIC_SERVERS: Servers = {
  engine: "https://routing.openstreetmap.de/routed-car",
  geocoder: "https://photon.komoot.io",
};

/** An hour is taken to be worth this much fuel, which suits any currency. */
const LITRES_AN_HOUR = 10;

function areServers(value: unknown): boolean {
  const { engine, geocoder, tableSize = 0 } = value as Servers;
  return typeof engine === "string" && typeof geocoder === "string" && Number.isInteger(tableSize);
}

/** The servers that the user has agreed to send places to. */
export const agreedServers = stored<Servers>("servers", 1, areServers);
/** Whether the dialog that asks for that is open. */
export const choosingServers = signal(false);

export const lacksRoads = ({ kind, edges }: MapInfo) => kind === "road" && edges === 0;
export const isRoadless = computed(() => !!map.value && lacksRoads(map.value.info));

const NO_CHOICES: RealRoads = {};

/** What the trip asks for, whether or not the user has agreed. */
export const realRoads = computed(() => {
  if (map.value?.info.kind !== "road") return undefined;
  return trip.value.roads ?? (isRoadless.value ? NO_CHOICES : undefined);
});

export const timeCost = computed(() => {
  const usual = LITRES_AN_HOUR * (map.value?.priceRamp[1] ?? 0);
  return realRoads.value?.timeCost ?? Number(usual.toPrecision(2));
});

/** Learn and Compare study the map's own graph. */
const isAskedFor = computed(() => !!realRoads.value && ["plan", "present"].includes(view.value));
const exclude = computed(() => realRoads.value?.exclude);

export const serverOf = ({ engine, tableSize }: Servers): Server => ({ url: engine, tableSize });

/** The server that plans are made on now, if any. */
export const engine = computed(() =>
  isAskedFor.value && agreedServers.value
    ? { ...serverOf(agreedServers.value), exclude: exclude.value }
    : undefined,
);

export const geocoder = computed(
  () => (engine.value && agreedServers.value?.geocoder) || undefined,
);

export const needsConsent = computed(() => isAskedFor.value && !agreedServers.value);
