// Where everything lies in the frontier plot: fuel to the right, cost upward.
import { extent } from "d3-array";
import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { Point } from "../../geo/projection";
import type { Label } from "../../solver/inspect/labels";
import { nameOf, type Terms } from "../three-tests";
import type { Size } from "../use-size";

/** With more labels than this, only those under discussion are drawn large and named. */
const MOST_NAMED = 12;
/** Labels that tie lie on one point, as this many nested shapes at most. */
const MOST_NESTED = 3;
const SMALL_RADIUS = 6;

export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  costTicks: number[];
  radius: number;
}

export interface Mark {
  label: Label;
  /** Where its cost and fuel put it. */
  point: Point;
  radius: number;
  /** A small mark has no digit and no name. */
  isLarge: boolean;
  /** Of labels that lie on one another, the uppermost has the names of them all. */
  name: { text: string; at: Point } | undefined;
}

export function frameOf(
  size: Size,
  tank: number,
  costs: number[],
  tickText: (cost: number) => string,
): Frame {
  const [least = 0, most = 10] = extent(costs);
  const margin = Math.max((most - least) * 0.3, most * (least === most ? 0.5 : 0.01)) || 10;
  const isSmall = size.height < 220 || size.width < 380;
  const radius = isSmall ? 11 : 16;
  const [top, bottom] = [isSmall ? 20 : 28, size.height - (isSmall ? 36 : 48)];
  const count = Math.max(3, Math.floor((bottom - top) / 60));
  const y = scaleLinear(
    [Math.max(0, least - margin), most + 1.4 * margin],
    [bottom - radius - 6, top],
  );
  const costTicks = costs.length > 0 ? y.ticks(count) : [];
  const letters = Math.max(2, ...costTicks.map((cost) => tickText(cost).length));
  const [left, right] = [22 + letters * (isSmall ? 8 : 10.5), size.width - 14];
  const x = scaleLinear([0, tank], [left + 2 * radius + 4, right - radius - 4]);
  return { left, right, top, bottom, x, y, costTicks, radius };
}

/** The edge of the region that a label dominates, from the plot's left to its top or right. */
export function shadeEdge(label: Label, frame: Frame, tank: number, { rules }: Terms): Point[] {
  const [x, y] = [
    frame.x(label.fuel),
    rules.costTest === false ? frame.bottom : frame.y(label.cost),
  ];
  const floor: Point = [frame.left, y];
  if (!rules.fuelTest || (rules.pricedDominance && rules.costTest === false))
    return [floor, [frame.right, y]];
  if (!rules.pricedDominance) return [floor, [x, y], [x, frame.top]];
  const slope =
    (y - frame.y(label.cost + tank * (label.price ?? 0))) / (frame.x(tank) - frame.x(0));
  const run = Math.min(frame.right - x, (y - frame.top) / slope);
  return [floor, [x, y], [x + run, y - run * slope]];
}

const distance = ({ point: a }: Mark, { point: b }: Mark) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const ties = (a: Mark, b: Mark) => distance(a, b) < 2;

function namesOf(pile: Mark[]): string {
  const names = pile.map(({ label }) => nameOf(label));
  return names.length > MOST_NESTED ? `${names[0]} and ${names.length - 1} more` : names.join(", ");
}

/** Names go below and to the right if they can, where the label's own shade never is. */
function placeName(text: string, mark: Mark, marks: Mark[], frame: Frame): Point {
  const halfOf = (words: string) => 0.35 * frame.radius * words.length;
  const half = halfOf(text);
  const [x, y] = mark.point;
  const outermost = Math.max(...marks.filter((it) => ties(it, mark)).map(({ radius }) => radius));
  const [aside, above] = [outermost + half + 15, outermost + 19];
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
      ({ point, radius, name }) =>
        !covers(spot, point, radius, radius) &&
        !(name && covers(spot, name.at, halfOf(name.text), 9)),
    );
  return spots.find(isFree) ?? spots[3];
}

/** `leading` are the ids of the labels under discussion. They come last, and so lie on top. */
export function marksOf(labels: Label[], leading: (number | undefined)[], frame: Frame): Mark[] {
  const leads = (label: Label) => leading.includes(label.id);
  const rank = (label: Label) => 2 * Number(leads(label)) + Number(label.status === "expanded");
  const marks = labels
    .toSorted((a, b) => rank(a) - rank(b) || a.id - b.id)
    .map((label): Mark => {
      const isLarge = labels.length <= MOST_NAMED || leads(label);
      const point: Point = [frame.x(label.fuel), frame.y(label.cost)];
      return {
        label,
        point,
        radius: isLarge ? frame.radius : SMALL_RADIUS,
        isLarge,
        name: undefined,
      };
    });
  const named = marks.filter(({ isLarge }) => isLarge);
  // From the top down, each label starts a pile or joins one that would cover it.
  const piles: Mark[][] = [];
  for (const mark of named.toReversed()) {
    const covers = (other: Mark) =>
      distance(mark, other) < (leads(mark.label) ? 2 : 1.4 * frame.radius);
    const pile = piles.find((others) => others.some(covers));
    if (pile) pile.push(mark);
    else piles.push([mark]);
  }
  for (const pile of piles) {
    const isOnePoint = pile.every((mark) => ties(mark, pile[0]));
    for (const [depth, mark] of pile.entries()) {
      if (isOnePoint) mark.radius *= 1 + 0.33 * Math.min(depth, MOST_NESTED - 1);
      else if (!leads(mark.label)) Object.assign(mark, { radius: SMALL_RADIUS, isLarge: false });
    }
  }
  for (const pile of piles) {
    const text = namesOf(pile);
    pile[0].name = { text, at: placeName(text, pile[0], named, frame) };
  }
  return marks;
}
