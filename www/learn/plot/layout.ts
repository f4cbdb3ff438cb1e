// Where everything lies in the frontier plot: fuel to the right, cost upward.
import { extent } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { Point } from "../../geo/projection";
import type { Label } from "../../solver/inspect/labels";
import { nameOf, type Terms } from "../three-tests";
import type { Size } from "../use-size";

/** With more labels than this, only those under discussion are drawn large and named. */
const MOST_NAMED = 12;
const MOST_FANNED = 3;

export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: (fuel: number) => number;
  y: (cost: number) => number;
  costTicks: number[];
  radius: number;
}

export interface Mark {
  label: Label;
  /** Where its cost and fuel put it. */
  point: Point;
  /** Where it is drawn: a little aside, if another label is on the same point. */
  centre: Point;
  radius: number;
  /** Where its name stands, if it has room for one. */
  name: Point | undefined;
}

export function frameOf(size: Size, tank: number, costs: number[], tickWidth: number): Frame {
  const [least = 0, most = 10] = extent(costs);
  const margin = Math.max((most - least) * 0.3, most * (least === most ? 0.5 : 0.01)) || 10;
  const isSmall = size.height < 220 || size.width < 380;
  const radius = isSmall ? 11 : 16;
  const [left, right] = [tickWidth + 12, size.width - 14];
  const [top, bottom] = [isSmall ? 20 : 28, size.height - (isSmall ? 36 : 48)];
  const count = Math.max(3, Math.floor((bottom - top) / 60));
  const y = scaleLinear(
    [Math.max(0, least - margin), most + 1.4 * margin],
    [bottom - radius - 6, top],
  );
  const x = scaleLinear([0, tank], [left + 2 * radius + 4, right - radius - 4]);
  return {
    left,
    right,
    top,
    bottom,
    x,
    y,
    costTicks: costs.length > 0 ? y.ticks(count) : [],
    radius,
  };
}

/** The edge of the region that a label dominates, from the plot's left to its top or right. */
export function shadeEdge(label: Label, frame: Frame, tank: number, { rules }: Terms): Point[] {
  const [x, y] = [frame.x(label.fuel), frame.y(label.cost)];
  const floor: Point = [frame.left, y];
  if (!rules.fuelTest) return [floor, [frame.right, y]];
  if (!rules.pricedDominance) return [floor, [x, y], [x, frame.top]];
  const slope =
    (y - frame.y(label.cost + tank * (label.price ?? 0))) / (frame.x(tank) - frame.x(0));
  const run = Math.min(frame.right - x, (y - frame.top) / slope);
  return [floor, [x, y], [x + run, y - run * slope]];
}

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Names go below and to the right if they can, where the label's own shade never is. */
function placeName(mark: Mark, marks: Mark[], frame: Frame): Point {
  const half = 5.5 * nameOf(mark.label).length;
  const [x, y] = mark.centre;
  const [aside, above] = [mark.radius + half + 15, mark.radius + 19];
  // Below and to the right of a pruned label lies the edge of its dominator's shade.
  const goesLeft = mark.label.by !== undefined && x > (frame.left + frame.right) / 2;
  const first: Point = goesLeft ? [x - aside, y - 14] : [x + aside - 4, y + 16];
  const spots: Point[] = [
    first,
    [x + aside, y],
    [x, y + above],
    [x, y - above],
    [x - aside, y],
    [x + aside, y - above],
    [x + aside, y + above],
  ];
  const covers = ([nameX, nameY]: Point, [otherX, otherY]: Point, wide: number, high: number) =>
    Math.abs(nameX - otherX) < half + wide && Math.abs(nameY - otherY) < 9 + high;
  const isFree = (spot: Point) =>
    spot[0] + half < frame.right + 12 &&
    spot[0] - half > frame.left &&
    spot[1] + 9 < frame.bottom &&
    marks.every(
      ({ centre, radius, name }) =>
        !covers(spot, centre, radius, radius) && !(name && covers(spot, name, half, 9)),
    );
  return spots.find(isFree) ?? spots[3];
}

/** `leading` are the ids of the labels under discussion. They come last, and so lie on top. */
export function marksOf(labels: Label[], leading: (number | undefined)[], frame: Frame): Mark[] {
  const leads = (label: Label) => leading.includes(label.id);
  const marks: Mark[] = [];
  for (const label of labels.toSorted((a, b) => a.id - b.id)) {
    const point: Point = [frame.x(label.fuel), frame.y(label.cost)];
    const isLarge = labels.length <= MOST_NAMED || leads(label);
    const radius = isLarge ? frame.radius : 6;
    const twins = marks.filter(
      (other) => other.radius === radius && distance(other.point, point) < 4,
    );
    const shift = isLarge ? Math.min(twins.length, MOST_FANNED) * radius * 1.5 : 0;
    const side = point[0] < (frame.left + frame.right) / 2 ? 1 : -1;
    marks.push({
      label,
      point,
      centre: [point[0] + side * shift, point[1]],
      radius,
      name: undefined,
    });
  }
  marks.sort((a, b) => Number(leads(a.label)) - Number(leads(b.label)));
  const large = marks.filter(({ radius }) => radius === frame.radius);
  for (const mark of large.toReversed()) mark.name = placeName(mark, large, frame);
  return marks;
}
