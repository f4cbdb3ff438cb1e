// Fits a sketch into a rectangle: where its vertices, roads and their texts lie.
import { min, range, sum } from "d3-array";
import type { GraphEdge } from "#wasm";
import type { Box, Point } from "../../geo/projection";
import { type Size, zoomFor } from "../use-size";
import { shortened } from "../wording";
import type { Sketch, Vertex } from "./sketch";

export const RADIUS = 25;
/** With more roads than this, only those of the station under discussion show their fuel. */
export const MOST_LABELLED = 60;
/** Vertices this far apart are drawn at full size. */
const ROOMY = 135;
/** How much more one axis may be stretched than the other, to use the room. */
const MOST_STRETCH = 2.4;
const FULL_SIZE = { width: 480, height: 420 };
/** Below this zoom a graph's text could not be read, so it outgrows its pane and scrolls. */
const LEAST_ZOOM = 0.75;
/** Vertices closer than this, in the units of the drawing, leave no room for the road between. */
const CRAMPED = 92;
const MOST_GROWTH = 2.5;
const BEND = 46;
const LONGEST_NAME = 10;
/** The text of a road keeps this far from other texts and stations, and from other roads. */
const CLEARANCE = { text: 38, road: 20 };

export interface Road {
  edge: GraphEdge;
  ends: [from: Point, control: Point, to: Point];
  /** Where its fuel is written. */
  middle: Point;
}

export interface Layout {
  /** All other numbers are in units that shrink by this factor on a crowded graph. */
  zoom: number;
  points: Map<string, Point>;
  roads: Road[];
  /** From pixels to the sketch's coordinates, kept within the picture. */
  toSketch(pixel: Point): { x: number; y: number };
  size: Size;
}

/** A fair guess, in the type of long names. */
const widthOfLetter = (letter: string) =>
  /[MWmw]|[^ -\u052f]/.test(letter) ? 14.5 : /\p{Lu}/u.test(letter) ? 11 : 8.5;

/** A name as it is drawn, and half the width of the station around it. */
export function bodyOf(id: string): { name: string; isLong: boolean; across: number } {
  const name = shortened(id, LONGEST_NAME);
  const letters = [...name];
  const across = Math.max(RADIUS, 8 + sum(letters, widthOfLetter) / 2);
  return { name, isLong: letters.length > 2, across };
}

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

function pointOn([from, control, to]: Road["ends"], share: number): Point {
  const along = (axis: number) =>
    (1 - share) ** 2 * from[axis] + 2 * share * (1 - share) * control[axis] + share ** 2 * to[axis];
  return [along(0), along(1)];
}

/** Points all along a road, for keeping clear of it. */
export const samplesOf = (ends: Road["ends"]) =>
  range(0.05, 1, 0.05).map((share) => pointOn(ends, share));

function fit([left, bottom, right, top]: Box, { width, height }: Size, zoom: number) {
  const [across, upright] = [width - 116 * zoom, height - 150 * zoom].map((room) =>
    Math.max(room, 20),
  );
  const scales = [across / (right - left), upright / (top - bottom)];
  const least = Number.isFinite(Math.min(...scales)) ? Math.min(...scales) : 50;
  const [scaleX, scaleY] = scales.map((scale) => Math.min(scale, least * MOST_STRETCH));
  const [middleX, middleY] = [(left + right) / 2, (bottom + top) / 2];
  const within = (pixel: number, side: number) => Math.min(Math.max(pixel, 30), side - 30);
  return {
    toPixel: ({ x, y }: Vertex): Point => [
      width / 2 + (x - middleX) * scaleX,
      height / 2 - (y - middleY) * scaleY,
    ],
    toSketch: ([x, y]: Point) => ({
      x: middleX + (within(x, width) - width / 2) / scaleX,
      y: middleY - (within(y, height) - height / 2) / scaleY,
    }),
  };
}

/** Roads between the same two vertices bend apart. */
function curvesOf(edges: GraphEdge[], points: Map<string, Point>): Road["ends"][] {
  const pairOf = ({ from, to }: GraphEdge) => JSON.stringify([from, to].sort());
  const pairs = edges.map(pairOf);
  return edges.map((edge, at) => {
    const [from, to] = [edge.from, edge.to].map((id): Point => points.get(id) ?? [0, 0]);
    const twins = range(edges.length).filter((other) => pairs[other] === pairs[at]);
    const lane = (twins.indexOf(at) - (twins.length - 1) / 2) * (edge.from < edge.to ? 1 : -1);
    const bend = (lane * 2 * BEND) / (distance(from, to) || 1);
    const control: Point = [
      (from[0] + to[0]) / 2 + (to[1] - from[1]) * bend,
      (from[1] + to[1]) / 2 - (to[0] - from[0]) * bend,
    ];
    return [from, control, to];
  });
}

/** A road's text goes where it cannot be taken for another's, and so not on a crossing. */
function roadsOf(edges: GraphEdge[], points: Map<string, Point>): Road[] {
  const curves = curvesOf(edges, points);
  const samples = edges.length <= MOST_LABELLED ? curves.map(samplesOf) : [];
  const taken = [...points.values()];
  const isClear = (spot: Point, others: Point[], by: number) =>
    others.every((other) => distance(other, spot) > by);
  return curves.map((ends, at) => {
    const spots = [0.5, 0.38, 0.62, 0.28, 0.72].map((share) => pointOn(ends, share));
    const free = spots.filter((spot) => isClear(spot, taken, CLEARANCE.text));
    const otherRoads = samples.toSpliced(at, 1).flat();
    const middle =
      free.find((spot) => isClear(spot, otherRoads, CLEARANCE.road)) ?? free[0] ?? spots[0];
    taken.push(middle);
    return { edge: edges[at], ends, middle };
  });
}

interface Framed {
  box: Box;
  sketch: Sketch;
}

/** The least distance between two vertices, in pixels. */
function spacingOf({ box, sketch }: Framed, size: Size, zoom: number): number {
  const points = sketch.vertices.map(fit(box, size, zoom).toPixel);
  return min(points, (a) => min(points, (b) => distance(a, b) || undefined)) ?? ROOMY;
}

/** The size that a graph needs to be legible. It is that of its pane, if that will do. */
export function legibleSize(framed: Framed, { width, height }: Size): Size {
  const grown = (by: number) => ({ width: width * by, height: height * by });
  const fits = (by: number) => spacingOf(framed, grown(by), LEAST_ZOOM) >= CRAMPED * LEAST_ZOOM;
  return grown(range(1, MOST_GROWTH, 0.1).find(fits) ?? 1);
}

/** `framed` decides the scale, so that it can stay still while `sketch` is edited. */
export function layOut(sketch: Sketch, framed: Framed, size: Size): Layout {
  const closest = spacingOf(framed, size, Math.min(1, size.height / 500));
  const largest = Math.max(1.15, zoomFor(size, FULL_SIZE));
  const zoom = Math.max(LEAST_ZOOM, Math.min(largest, closest / ROOMY, size.height / 380));
  const { toPixel, toSketch } = fit(framed.box, size, zoom);
  const points = new Map(
    sketch.vertices.map((vertex) => [vertex.id, toPixel(vertex).map((at) => at / zoom) as Point]),
  );
  const inUnits = { width: size.width / zoom, height: size.height / zoom };
  return { zoom, points, roads: roadsOf(sketch.edges, points), toSketch, size: inUnits };
}
