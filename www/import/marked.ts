// The stations that a street map marks.
import { computed } from "@preact/signals";
import type { MarkedStations } from "#wasm";
import { type MapSource, map } from "../state";

export const markedOn = new WeakMap<MapSource, MarkedStations>();

/** Those of the map on show, unless other stations stand in for them. */
export const marked = computed(() => map.value && markedOn.get(map.value.source));
