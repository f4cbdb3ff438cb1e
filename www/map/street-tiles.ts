import { computed, effect } from "@preact/signals";
import { latLngBounds, TileLayer } from "leaflet";
import { map, notify } from "../state";
import { streetTiles } from "../state/appearance";
import type { MapView } from "./map-view";

const TILE_URL: string =
  import.meta.env.VITE_TILE_URL ?? "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

/** A hair inside the edges, or Leaflet asks for the tiles that merely touch them. */
const WORLD = latLngBounds([-85.05, -179.9999], [85.05, 179.9999]);

export const showsTiles = computed(() => streetTiles.value && map.value?.projection === "mercator");

/** Lays street tiles over the built-in base map, which shows through wherever one is missing. */
export function followTileSwitch(view: MapView): () => void {
  return effect(() => {
    if (!showsTiles.value) return;
    // The tile policy forbids fetching ahead, so tiles load only where the map comes to rest.
    const tiles = new TileLayer(TILE_URL, {
      maxZoom: 19,
      noWrap: true,
      bounds: WORLD,
      updateWhenIdle: true,
      updateWhenZooming: false,
      referrerPolicy: "strict-origin-when-cross-origin",
    });
    let arrived = false;
    tiles.on("tileload", () => {
      arrived = true;
    });
    tiles.once("load", () => {
      if (arrived) return;
      notify("The street tiles could not be loaded, so the built-in map stays.", "warning");
      // Leaflet is still at work on the layer.
      queueMicrotask(() => {
        streetTiles.value = false;
      });
    });
    tiles.addTo(view.leaflet);
    return () => void tiles.remove();
  });
}
