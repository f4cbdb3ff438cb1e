// Everything is drawn in world coordinates: the Web Mercator square, from 0 to 1, y downward.

export type Point = [x: number, y: number];
export type Box = [left: number, top: number, right: number, bottom: number];

/** How a map's own positions become world coordinates. */
export type Projection = "mercator" | { centre: Point; scale: number };

/** The share of the world that a drawing without a place on Earth is fitted to. */
const DRAWING_SIZE = 1 / 256;
/** About 5 km: a place this near to a town's centre is in that town. */
export const IN_TOWN = 1.6e-4;
const LAST_LATITUDE = 85.05;

export function mercator(lat: number, lon: number): Point {
  const sine = Math.sin((Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, lat)) * Math.PI) / 180);
  return [lon / 360 + 0.5, 0.5 - Math.atanh(sine) / (2 * Math.PI)];
}

export function latLonOf([x, y]: Point): [lat: number, lon: number] {
  return [(Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) * 180) / Math.PI, (x - 0.5) * 360];
}

/** The box around a flat list of pairs. */
export function boxOf(pairs: ArrayLike<number>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < pairs.length; at += 2) {
    box[0] = Math.min(box[0], pairs[at]);
    box[1] = Math.min(box[1], pairs[at + 1]);
    box[2] = Math.max(box[2], pairs[at]);
    box[3] = Math.max(box[3], pairs[at + 1]);
  }
  return box;
}

/** The projection for a flat list of `y, x` pairs. */
export function fitDrawing(positions: Float64Array): Projection {
  const [bottom, left, top, right] = boxOf(positions);
  const extent = Math.max(right - left, top - bottom) || 1;
  return { centre: [(left + right) / 2, (bottom + top) / 2], scale: DRAWING_SIZE / extent };
}

export function project(projection: Projection, [up, right]: readonly number[]): Point {
  if (projection === "mercator") return mercator(up, right);
  const { centre, scale } = projection;
  return [0.5 + (right - centre[0]) * scale, 0.5 - (up - centre[1]) * scale];
}

export function projectAll(projection: Projection, positions: ArrayLike<number>): Float64Array {
  const world = new Float64Array(positions.length);
  for (let at = 0; at < positions.length; at += 2) {
    [world[at], world[at + 1]] = project(projection, [positions[at], positions[at + 1]]);
  }
  return world;
}

export const pointAt = (pairs: ArrayLike<number>, index: number): Point => [
  pairs[2 * index],
  pairs[2 * index + 1],
];

/** The index of the point of a flat list, or of those `among`, that is nearest within `reach`. */
export function nearestPoint(
  pairs: Float64Array,
  [x, y]: Point,
  reach = Infinity,
  among?: Uint32Array,
) {
  let [nearest, least] = [undefined as number | undefined, reach * reach];
  const count = among?.length ?? pairs.length / 2;
  for (let at = 0; at < count; at++) {
    const index = among ? among[at] : at;
    const square = (pairs[2 * index] - x) ** 2 + (pairs[2 * index + 1] - y) ** 2;
    if (square < least) [nearest, least] = [index, square];
  }
  return nearest;
}
