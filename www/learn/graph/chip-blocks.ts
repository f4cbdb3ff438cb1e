// Finds room beside each station for the chips of its labels.
import { greatest, min } from "d3-array";
import type { Point } from "../../geo/projection";
import type { Label } from "../../solver/inspect/labels";
import { format } from "../../state";
import { CHIP_HEIGHT, chipWidth, fullChipWidth } from "../label-marks";
import { nameOf } from "../three-tests";
import { bodyOf, type Layout, RADIUS, samplesOf } from "./layout";

const GAP = 5;
/** More room than this is no better, so the first place that has it is taken. */
const ENOUGH_ROOM = 8;
const NEARBY = 260;

/** A rectangle by its centre and half its sides. */
interface Patch {
  x: number;
  y: number;
  across: number;
  up: number;
}

export interface Wish {
  id: string;
  /** The latest of its `total` labels. */
  labels: Label[];
  total: number;
  /** A price tag hangs under its station. */
  hasPrice: boolean;
}

/** One way to show a station's labels. A text counts those that are left out. */
interface Form {
  items: (Label | string)[];
  isFull: boolean;
}

export interface Block {
  id: string;
  chips: { shows: Label | string; at: Point }[];
  isFull: boolean;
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

/** From the most telling to the smallest. Labels under discussion are never left out. */
function formsOf({ labels, total }: Wish, isDiscussed: (label: Label) => boolean): Form[] {
  const withRest = (shown: Label[]) =>
    total > shown.length ? [...shown, `+${format.count(total - shown.length)}`] : shown;
  const few = labels.some(isDiscussed) ? labels.filter(isDiscussed) : labels.slice(-1);
  return [
    { items: withRest(labels), isFull: true },
    { items: withRest(labels), isFull: false },
    { items: withRest(few), isFull: false },
  ];
}

function placesFor([x, y]: Point, wish: Wish, form: Form, columns: number) {
  const widthOf = (item: Label | string) =>
    typeof item === "string"
      ? chipWidth(item)
      : form.isFull
        ? fullChipWidth(item)
        : chipWidth(nameOf(item));
  const width = Math.max(...form.items.map(widthOf));
  const across = (columns * (width + GAP) - GAP) / 2;
  const up = (Math.ceil(form.items.length / columns) * (CHIP_HEIGHT + GAP) - GAP) / 2;
  const [aside, above] = [bodyOf(wish.id).across + 12 + across, RADIUS + 10 + up];
  const below = above + (wish.hasPrice ? 14 : 0);
  const sides = (right: number, down: number) => [
    [right, down],
    [-right, down],
  ];
  // A wide block may hang by one of its ends, or stand back from roads that fan out.
  const byAnEnd = Math.max(0, across - RADIUS);
  const offsets = [
    [0, -above],
    [0, below],
    ...sides(aside, 0),
    ...sides(aside - 6, 8 - above),
    ...sides(aside - 6, above - 8),
    ...sides(byAnEnd, -above),
    ...sides(byAnEnd, below),
    ...sides(aside + 24, 0),
  ];
  return offsets.map(([right, down]) => ({
    x: x + right,
    y: y + down,
    across,
    up,
    columns,
    width,
    form,
  }));
}

/** Each station gets the most telling form that has room. Those under discussion choose first. */
export function placeChips(
  wishes: Wish[],
  discussed: (number | undefined)[],
  layout: Layout,
  obstacles: Map<string, Patch[]>,
): Block[] {
  const { width, height } = layout.size;
  const taken: Patch[] = [];
  const isDiscussed = ({ id }: Label) => discussed.includes(id);
  const overhang = ({ x, y, across, up }: Patch) =>
    Math.max(0, across + 4 - Math.min(x, width - x)) + Math.max(0, up - Math.min(y, height - y));
  const clearance = (patch: Patch, others: Patch[]) =>
    Math.min(ENOUGH_ROOM, min(others, (other) => gap(patch, other)) ?? ENOUGH_ROOM);

  function place(wish: Wish): Block {
    const fixed = obstacles.get(wish.id) ?? [];
    const room = (patch: Patch) =>
      clearance(patch, fixed) + 2 * clearance(patch, taken) - 8 * overhang(patch);
    const isClear = (patch: Patch) =>
      overhang(patch) === 0 && clearance(patch, fixed) > -GAP && clearance(patch, taken) > 0;
    const point = layout.points.get(wish.id) ?? [0, 0];
    let options: ReturnType<typeof placesFor> = [];
    for (const form of formsOf(wish, isDiscussed)) {
      const shapes = form.isFull || form.items.length === 1 ? [1] : [2, 1];
      options = shapes.flatMap((columns) => placesFor(point, wish, form, columns));
      if (options.some(isClear)) break;
    }
    const best = greatest(options.filter(isClear), room) ?? greatest(options, room) ?? options[0];
    taken.push(best);
    const { x, y, across, up, columns, form } = best;
    const chips = form.items.map((shows, index) => {
      const [column, row] = [index % columns, Math.floor(index / columns)];
      const at: Point = [
        x - across + best.width / 2 + column * (best.width + GAP),
        y - up + CHIP_HEIGHT / 2 + row * (CHIP_HEIGHT + GAP),
      ];
      return { shows, at };
    });
    return { id: wish.id, chips, isFull: form.isFull };
  }

  const isUrgent = ({ labels }: Wish) => Number(labels.some(isDiscussed));
  return wishes
    .filter(({ labels }) => labels.length > 0)
    .sort((a, b) => isUrgent(b) - isUrgent(a))
    .map(place);
}
