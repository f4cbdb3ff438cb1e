import "leaflet/dist/leaflet.css";
import "./map.css";
import { computed, signal, useComputed, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { map, reducedMotion } from "../state";
import { builtInUnder } from "../state/sources";
import { timeline } from "../timeline";
import {
  followFrameRequests,
  frameBox,
  mainView,
  noticeSteering,
  otherViews,
  tripBox,
} from "./camera";
import { listenToKeys } from "./keyboard";
import { diagramLayers } from "./layers/diagram";
import { pricesLayer } from "./layers/prices";
import { townsLayer } from "./layers/towns";
import { MapView } from "./map-view";
import { showPins } from "./pins";
import type { MapLayer } from "./scene";
import { followTileSwitch, showsTiles } from "./street-tiles";

const ALWAYS = [...diagramLayers, pricesLayer];

const added = signal<readonly MapLayer[]>([]);
// Street tiles bring their own names.
const mainLayers = computed(() => [
  ...ALWAYS,
  ...(showsTiles.value ? [] : [townsLayer]),
  ...added.value,
]);
/** The built-in roads are too coarse to be looked at closely. */
const closestZoom = computed(() => {
  const coarse = builtInUnder(map.value?.source.key ?? "") && map.value?.info.kind === "road";
  return coarse && !showsTiles.value ? 13 : 18;
});
const searchOnShow = computed(() => timeline.moment.value > 0);

/** Puts a layer on the main map while the component is mounted. */
export function useMapLayer(layer: MapLayer | undefined): void {
  useLayoutEffect(() => {
    if (!layer) return;
    added.value = [...added.peek(), layer];
    return () => {
      added.value = added.peek().filter((other) => other !== layer);
    };
  }, [layer]);
}

/** The stations fade while a search is drawn over them. */
const fadeStations = (view: MapView) =>
  searchOnShow.subscribe((shown) => view.sheets.stations.canvas.classList.toggle("faded", shown));

export function MainMap() {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!container.current) return;
    const view = new MapView(container.current, mainLayers, !reducedMotion.peek());
    mainView.value = view;
    listenToKeys(view);
    noticeSteering(view);
    const stops = [
      followFrameRequests(),
      showPins(view),
      followTileSwitch(view),
      fadeStations(view),
      closestZoom.subscribe((zoom) => view.leaflet.setMaxZoom(zoom)),
    ];
    return () => {
      for (const stop of stops) stop();
      view.dispose();
    };
  }, []);
  return (
    <div
      ref={container}
      class="map main-map"
      role="application"
      aria-label="Map. The arrow keys pan, plus and minus zoom, and Enter picks the centre."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the map is steered with the keys.
      tabIndex={0}
    />
  );
}

let following = false;

/** Maps side by side move as one. */
function lead({ leaflet }: MapView) {
  if (following) return;
  following = true;
  for (const other of otherViews) {
    if (other.leaflet !== leaflet)
      other.leaflet.setView(leaflet.getCenter(), leaflet.getZoom(), { animate: false });
  }
  following = false;
}

/** A further map, which fills its parent and starts on the trip. */
export function MapCanvas({ layers }: { layers: readonly MapLayer[] }) {
  const container = useRef<HTMLDivElement>(null);
  const own = useSignal(layers);
  const all = useComputed(() => [...ALWAYS, townsLayer, ...own.value]);
  useLayoutEffect(() => {
    own.value = layers;
  }, [layers]);
  useLayoutEffect(() => {
    if (!container.current) return;
    const view = new MapView(container.current, all, false);
    const frame = () => {
      const box = tripBox();
      if (box) frameBox(view, box, undefined, false);
    };
    frame();
    otherViews.add(view);
    view.leaflet.on("move", () => lead(view)).on("resize", frame);
    const stop = fadeStations(view);
    return () => {
      stop();
      otherViews.delete(view);
      view.dispose();
    };
  }, []);
  return <div ref={container} class="map" />;
}
