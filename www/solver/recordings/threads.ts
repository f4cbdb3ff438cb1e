// In the worker: the labels that stand for a search in its picture, each with a line to draw.
import type { LabelDetail, LabelStatus, Search } from "#wasm";
import { type Point, pointAt } from "../../geo/projection";
import type { Job } from "../../worker/job";
import { searchAt } from "../session";
import { driveKey, EventKind, type Events } from "./events";
import { placesOf, roadOf } from "./geometry";
import { type Par, parOf, placeInRace } from "./par";
import { evenlySpaced, fanOut } from "./strands";

/** A label, drawn as its last drive. */
export interface Thread {
  label: number;
  parent: Thread | undefined;
  /** The label that beat it. */
  by: number | undefined;
  /** The events that made it and that settled its fate, which is never if it is left waiting. */
  born: number;
  closed: number;
  fate: LabelStatus;
  /** From this event on it stays in the picture. Of a search that gave up, all that waits does. */
  settled: number;
  cost: number;
  fuel: number;
  /** Flat world `x, y`: its road, bowed a little so that it shows beside others on that road. */
  strand: Float64Array;
  /** Its place in the race: the share of the way behind it, and its money over par. */
  race: Point;
}

export interface Site {
  vertex: number;
  at: Point;
  price: number | undefined;
}

export interface Thicket {
  /** In the order of their birth. */
  threads: Thread[];
  sites: Site[];
  par: Par;
  /** Whether the search is so large that most of its expansions have no thread. */
  sampled: boolean;
}

const MOST = { opening: 200, expanded: 1200, pruned: 2200, tried: 1200 };
const STRAND_POINTS = 20;
/** How far a strand may bow, as a share of its length. */
const BOW = { expanded: 0.035, solved: 0, pruned: 0.11, waiting: 0.1 };
const LABELS_PER_BREATH = 250;

const spread = <Item>(items: Item[], most: number) =>
  items.filter(
    (_, at) =>
      Math.floor((at * most) / items.length) > Math.floor(((at - 1) * most) / items.length),
  );

/** The expanded labels, and for each drive the first that tries it and the first pruned on it. */
function choose(events: Events): { labels: number[]; sampled: boolean } {
  const { kind, label } = events;
  const expansions: number[] = [];
  for (let event = 0; event < kind.length; event++) {
    if (kind[event] === EventKind.expand || kind[event] === EventKind.solve)
      expansions.push(label[event]);
  }
  const isHuge = expansions.length > 2 * MOST.expanded;
  const expanded = new Set(spread(expansions, isHuge ? MOST.expanded / 3 : MOST.expanded));
  const [opening, children] = [[] as number[], new Set<number>()];
  const [tried, pruned] = [new Map<number, number>(), new Map<number, number>()];
  let isFollowed = true;
  for (let event = 0; event < kind.length; event++) {
    const [what, id] = [kind[event], label[event]];
    if (what === EventKind.expand || what === EventKind.revisit) isFollowed = expanded.has(id);
    if (what === EventKind.solve) expanded.add(id);
    if (what === EventKind.generate && id < MOST.opening) opening.push(id);
    if (what === EventKind.generate && isFollowed) children.add(id);
    const firsts = what === EventKind.generate ? tried : what === EventKind.prune && pruned;
    if (!firsts || !children.has(id)) continue;
    const drive = driveKey(events, event);
    if (!firsts.has(drive)) firsts.set(drive, id);
  }
  const labels = [
    ...opening,
    ...expanded,
    // Without prunes, the story is how many labels make the same drives.
    ...spread([...(pruned.size > 0 ? pruned.values() : children)], MOST.pruned),
    ...spread([...tried.values()], MOST.tried),
  ];
  return { labels, sampled: isHuge };
}

function withAncestors(search: Search, labels: number[]): LabelDetail[] {
  const found = new Map<number, LabelDetail>();
  for (const id of labels) {
    let next: number | null = id;
    while (next !== null && !found.has(next)) {
      const detail = search.label(next);
      if (detail) found.set(next, detail);
      next = detail?.parent ?? null;
    }
  }
  return [...found.values()].sort((a, b) => a.id - b.id);
}

/** From -1 to 1, mostly near 0, and the same each time. */
const scatter = (id: number) => ((id * 0.618034) % 1) + ((id * 0.414214 + 0.7) % 1) - 1;

export async function thicketOf(
  id: number,
  events: Events,
  gaveUp: boolean,
  job: Job,
): Promise<Thicket> {
  const atEnd = () => searchAt(id, events.kind.length);
  const chosen = choose(events);
  const labels = withAncestors(atEnd(), chosen.labels);
  const par = parOf(labels);
  const [roads, threads] = [new Map<string, Float64Array>(), new Map<number, Thread>()];
  for (const [count, label] of labels.entries()) {
    if (count % LABELS_PER_BREATH === LABELS_PER_BREATH - 1)
      await job.breathe({ text: "Drawing…" });
    const drive = `${driveKey(events, label.generatedAt)} ${label.burnt}`;
    const road = roads.get(drive) ?? evenlySpaced(roadOf(atEnd(), label.id), STRAND_POINTS);
    roads.set(drive, road);
    threads.set(label.id, {
      label: label.id,
      parent: threads.get(label.parent ?? -1),
      by: label.by,
      born: label.generatedAt,
      closed: label.closedAt ?? Infinity,
      fate: label.status,
      settled: label.closedAt ?? (gaveUp ? label.generatedAt : Infinity),
      cost: label.cost,
      fuel: label.fuel,
      strand: fanOut(road, BOW[label.status] * scatter(label.id)),
      race: placeInRace(par, label),
    });
  }
  const prices = new Map(labels.map(({ vertexIndex, price }) => [vertexIndex, price]));
  const places = placesOf(atEnd(), Uint32Array.from(prices.keys()));
  const sites = [...prices].map(([vertex, price], at) => ({
    vertex,
    price,
    at: pointAt(places, at),
  }));
  return { threads: [...threads.values()], sites, par, sampled: chosen.sampled };
}
