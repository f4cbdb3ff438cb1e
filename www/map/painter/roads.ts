// Roads and stations.

import { type Geometry, isDense } from "../../geo/geometry";
import type { Colours } from "../colours";
import { type Pen, priceColour, priceShape, priceShare, stamp } from "../marks";
import { type Viewport, worldBox } from "../viewport";

export type Network = Pick<
  Geometry,
  "world" | "edges" | "edgeClasses" | "stationVertices" | "stationPrices" | "priceRamp"
>;

/** Long paths take more than linear time to stroke. */
const SEGMENTS_PER_STROKE = 500;
/** The zoom at which each class of road appears, and its width there and at street level. */
const CLASSES = [
  { from: 0, widths: [0.6, 4.5] },
  { from: 7, widths: [0.6, 3.2] },
  { from: 10, widths: [0.7, 2] },
  { from: 13, widths: [0.5, 0.9] },
  { from: 13, widths: [0.5, 0.9] },
];
const STREET_ZOOM = 8;
const RAMP_STEPS = 9;
const EDGES_KEPT = 4;

const between = (low: number, high: number, share: number) =>
  low + (high - low) * Math.min(1, Math.max(0, share));

/** A complete graph drawn whole is a blot. This keeps the edges to each vertex's near neighbours. */
export function thinOut(network: Network): Network {
  const { world, edges } = network;
  if (!isDense(network)) return network;
  const length = (edge: number) => {
    const [from, to] = [2 * edges[2 * edge], 2 * edges[2 * edge + 1]];
    return Math.hypot(world[from] - world[to], world[from + 1] - world[to + 1]);
  };
  const lengths = Float64Array.from({ length: edges.length / 2 }, (_, edge) => length(edge));
  const drawn = new Uint32Array(world.length / 2);
  const kept = Uint32Array.from(lengths.keys())
    .sort((a, b) => lengths[a] - lengths[b])
    .filter((edge) => drawn[edges[2 * edge]]++ < EDGES_KEPT);
  const pairs = [...kept].flatMap((edge) => [edges[2 * edge], edges[2 * edge + 1]]);
  return { ...network, edges: Uint32Array.from(pairs), edgeClasses: new Uint8Array(kept.length) };
}

function paintClass(
  pen: Pen,
  { world, edges, edgeClasses }: Network,
  viewport: Viewport,
  kind: number,
) {
  const { left, top, scale, width, height } = viewport;
  // Ends snap to a fine grid, and an edge within one cell vanishes without leaving a hole.
  const snap = (pixel: number) => Math.round(pixel * 1.5) / 1.5;
  let segments = 0;
  pen.beginPath();
  for (let edge = 0; 2 * edge < edges.length; edge++) {
    if ((edgeClasses[edge] ?? 0) !== kind) continue;
    const from = 2 * edges[2 * edge];
    const to = 2 * edges[2 * edge + 1];
    const x1 = snap(world[from] * scale) - left;
    const x2 = snap(world[to] * scale) - left;
    if (Math.max(x1, x2) < 0 || Math.min(x1, x2) > width) continue;
    const y1 = snap(world[from + 1] * scale) - top;
    const y2 = snap(world[to + 1] * scale) - top;
    if (Math.max(y1, y2) < 0 || Math.min(y1, y2) > height || (x1 === x2 && y1 === y2)) continue;
    pen.moveTo(x1, y1);
    pen.lineTo(x2, y2);
    if (++segments % SEGMENTS_PER_STROKE > 0) continue;
    pen.stroke();
    pen.beginPath();
  }
  pen.stroke();
}

export function paintRoads(pen: Pen, network: Network, viewport: Viewport, colours: Colours): void {
  const { zoom } = viewport;
  // Far out, roads are a texture behind the stations. Close up, they are the map.
  pen.strokeStyle = zoom < STREET_ZOOM ? colours.road : colours.street;
  for (const [kind, { from, widths }] of CLASSES.entries()) {
    if (zoom < from) continue;
    const start = Math.max(from, 5);
    pen.lineWidth = between(widths[0], widths[1], (zoom - start) / (15 - start));
    pen.lineCap = pen.lineWidth > 1.5 ? "round" : "butt";
    paintClass(pen, network, viewport, kind);
  }
}

export function paintStations(
  pen: Pen,
  network: Network,
  viewport: Viewport,
  colours: Colours,
): void {
  const { world, stationVertices, stationPrices, priceRamp } = network;
  const { left, top, scale, width, height, density } = viewport;
  const [west, north, east, south] = worldBox(viewport, 8);
  const visible = [...stationVertices.keys()].filter((station) => {
    const [x, y] = [world[2 * stationVertices[station]], world[2 * stationVertices[station] + 1]];
    return x > west && x < east && y > north && y < south;
  });
  // Sized by the zoom, and for a map with few stations by their number, but never by the pan.
  const sparse = Math.sqrt((width * height) / stationVertices.length) / 16;
  const radius = Math.max(between(1.3, 4.6, (viewport.zoom - 4) / 6), Math.min(sparse, 4.6));
  const stamps = Array.from({ length: RAMP_STEPS }, (_, step) => {
    const share = (step + 0.5) / RAMP_STEPS;
    return stamp(priceShape(share), radius, priceColour(share, colours), density);
  });
  pen.globalAlpha = between(0.45, 1, (radius - 1.3) / 2);
  // The cheapest end up on top.
  for (const station of visible.sort((a, b) => stationPrices[b] - stationPrices[a])) {
    const step = Math.floor(priceShare(stationPrices[station], priceRamp) * RAMP_STEPS);
    const at = 2 * stationVertices[station];
    stamps[Math.min(step, RAMP_STEPS - 1)](
      pen,
      world[at] * scale - left,
      world[at + 1] * scale - top,
    );
  }
}
