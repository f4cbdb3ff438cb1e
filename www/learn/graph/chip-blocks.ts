// Finds room beside each station for the chips of its labels.
import { greatest, min, range } from "d3-array";
import type { Point } from "../../geo/projection";
import { CHIP_HEIGHT } from "../label-marks";
import { bodyOf, type Layout, RADIUS, samplesOf } from "./layout";

const GAP = 5;
/** More room than this is no better, so the first place that has it is taken. */
const ENOUGH_ROOM = 8;
const NEARBY = 200;

/** A rectangle by its centre and half its sides. */
interface Patch {
  x: number;
  y: number;
  across: number;
  up: number;
}

export interface Wish {
  id: string;
  count: number;
  chipWidth: number;
  /** A price tag hangs under its station. */
  hasPrice: boolean;
}

const gap = (a: Patch, b: Patch) =>
  Math.max(Math.abs(a.x - b.x) - a.across - b.across, Math.abs(a.y - b.y) - a.up - b.up);

/** The roads, their texts and the other stations near each vertex. */
export function obstaclesOf({ points, roads }: Layout): Map<string, Patch[]> {
  const around = ([x, y]: Point, size: number) => ({ x, y, across: size, up: size });
  const ofRoads = roads.flatMap(({ ends, middle }) => [
    around(middle, 12),
    ...samplesOf(ends).map((point) => around(point, 0)),
  ]);
  const near = (id: string, [x, y]: Point) =>
    [...points]
      .flatMap(([other, point]) =>
        other === id ? [] : [{ ...around(point, RADIUS + 14), across: bodyOf(other).across + 8 }],
      )
      .concat(ofRoads)
      .filter((patch) => Math.hypot(patch.x - x, patch.y - y) < NEARBY);
  return new Map([...points].map(([id, point]) => [id, near(id, point)]));
}

function candidates([x, y]: Point, wish: Wish, columns: number) {
  const { count, chipWidth } = wish;
  const rows = Math.ceil(count / columns);
  const across = (columns * (chipWidth + GAP) - GAP) / 2;
  const up = (rows * (CHIP_HEIGHT + GAP) - GAP) / 2;
  const [aside, above] = [bodyOf(wish.id).across + 12 + across, RADIUS + 10 + up];
  const corners = [-1, 1].flatMap((down) =>
    [1, -1].map((right) => [right * (aside - 6), down * (above - 8)]),
  );
  const offsets = [
    [0, -above],
    [0, above + (wish.hasPrice ? 14 : 0)],
    [aside, 0],
    [-aside, 0],
    ...corners,
  ];
  return offsets.map(([right, down]) => ({ x: x + right, y: y + down, across, up, columns }));
}

/** For each wish, the centres of its chips. */
export function placeChips(wishes: Wish[], layout: Layout, obstacles: Map<string, Patch[]>) {
  const { width, height } = layout.size;
  const taken: Patch[] = [];
  const overhang = ({ x, y, across, up }: Patch) =>
    Math.max(0, across + 4 - Math.min(x, width - x)) + Math.max(0, up - Math.min(y, height - y));
  return wishes.map((wish): Point[] => {
    if (wish.count === 0) return [];
    const fixed = obstacles.get(wish.id) ?? [];
    const clearance = (patch: Patch, others: Patch[]) =>
      Math.min(ENOUGH_ROOM, min(others, (other) => gap(patch, other)) ?? ENOUGH_ROOM);
    const room = (patch: Patch) =>
      clearance(patch, fixed) + 2 * clearance(patch, taken) - 8 * overhang(patch);
    const point = layout.points.get(wish.id) ?? [0, 0];
    const options = [Math.min(wish.count, 2), 1].flatMap((wide) => candidates(point, wish, wide));
    const best = greatest(options, room) ?? options[0];
    taken.push(best);
    return range(wish.count).map((at) => [
      best.x - best.across + wish.chipWidth / 2 + (at % best.columns) * (wish.chipWidth + GAP),
      best.y - best.up + CHIP_HEIGHT / 2 + Math.floor(at / best.columns) * (CHIP_HEIGHT + GAP),
    ]);
  });
}
