// Strokes and text that the layers share.
import type { Point } from "../geo/projection";
import type { Scene } from "./scene";

export interface Stroke {
  colour: string;
  width: number;
  dash?: number[];
  /** How much of the line to draw, from 0 to 1. */
  share?: number;
}

/** A flat list of world `x, y`, in pixels. */
export const toPoints = ({ x, y }: Scene, pairs: ArrayLike<number>) =>
  Array.from(
    { length: pairs.length / 2 },
    (_, at): Point => [x(pairs[2 * at]), y(pairs[2 * at + 1])],
  );

/** A line of world `x, y` in pixels, without the points that are too close to be seen. */
function toPixels({ x, y }: Scene, line: ArrayLike<number>): Point[] {
  const points: Point[] = [];
  let [lastX, lastY] = [Infinity, Infinity];
  for (let at = 0; at < line.length; at += 2) {
    const nextX = x(line[at]);
    const nextY = y(line[at + 1]);
    if (Math.abs(nextX - lastX) + Math.abs(nextY - lastY) < 2.5 && at + 2 < line.length) continue;
    points.push([nextX, nextY]);
    [lastX, lastY] = [nextX, nextY];
  }
  return points;
}

function shorten(points: Point[], share: number): Point[] {
  const steps = points
    .slice(1)
    .map(([x, y], at) => Math.hypot(x - points[at][0], y - points[at][1]));
  let left = share * steps.reduce((sum, step) => sum + step, 0);
  for (const [at, step] of steps.entries()) {
    if (left < step)
      return [...points.slice(0, at + 1), along(points[at], points[at + 1], left / step)];
    left -= step;
  }
  return points;
}

export const along = (from: Point, to: Point, share: number): Point => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];

/** Draws a flat list of world `x, y`. */
export function strokeLine(scene: Scene, line: ArrayLike<number>, stroke: Stroke): void {
  const { context, width, height } = scene;
  const { share = 1 } = stroke;
  if (share <= 0) return;
  const all = toPixels(scene, line);
  const points = share < 1 ? shorten(all, share) : all;
  // The sides of the view that a point lies beyond. A piece wholly beyond one is left out.
  const beyond = ([x, y]: Point) =>
    (x < -10 ? 1 : 0) | (x > width + 10 ? 2 : 0) | (y < -10 ? 4 : 0) | (y > height + 10 ? 8 : 0);
  context.beginPath();
  for (const [at, point] of points.entries()) {
    if (at === 0 || beyond(point) & beyond(points[at - 1])) context.moveTo(...point);
    else context.lineTo(...point);
  }
  context.strokeStyle = stroke.colour;
  context.lineWidth = stroke.width;
  context.setLineDash(stroke.dash ?? []);
  context.stroke();
  context.setLineDash([]);
}

export const font = (weight: number, size: number) =>
  `${weight} ${size}px "Inter Variable", system-ui, sans-serif`;

interface Disc {
  fill?: string;
  stroke?: string;
  width?: number;
}

export function disc(
  { context }: Scene,
  [x, y]: Point,
  radius: number,
  { fill, stroke, width = 2 }: Disc,
) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = width;
  context.stroke();
}

/** Centred text in the current font, with an outline that lifts it off the map. */
export function write(
  { context }: Scene,
  text: string,
  [x, y]: Point,
  colour: string,
  halo?: string,
) {
  context.textAlign = "center";
  context.textBaseline = "middle";
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = 3.5;
    context.strokeText(text, x, y);
  }
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

/** A rounded plate, centred on a point. */
export function plate({ context, colours }: Scene, [x, y]: Point, width: number, height: number) {
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, height / 2);
  context.fillStyle = colours.surface;
  context.fill();
  context.strokeStyle = colours.state;
  context.lineWidth = 1;
  context.stroke();
}
