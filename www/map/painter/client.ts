import { type Remote, wrap } from "comlink";
import { isDiagram } from "../../geo/geometry";
import type { LoadedMap } from "../../state";
import { baseMapUrl } from "../../state/sources";
import type { Colours } from "../colours";
import type { Viewport } from "../viewport";
import type { Painter } from "./entry";

let painter: Remote<Painter> | undefined;
let painterHas: LoadedMap | undefined;

export function startPainter(): Remote<Painter> {
  painter ??= wrap(
    new Worker(new URL("./entry.ts", import.meta.url), { type: "module", name: "painter" }),
  );
  return painter;
}

export function paint(map: LoadedMap, viewport: Viewport, colours: Colours) {
  if (painterHas !== map) {
    const { world, edges, edgeClasses, stationVertices, stationPrices, priceRamp } = map;
    const network = { world, edges, edgeClasses, stationVertices, stationPrices, priceRamp };
    void startPainter().setMap(isDiagram(map) ? undefined : network, baseMapUrl(map));
    painterHas = map;
  }
  return startPainter().paint(viewport, colours);
}
