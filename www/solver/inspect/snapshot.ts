// In the worker: all that the views show of one position, in one reply so that they agree.
import { ascending, greatest, range } from "d3-array";
import type { TraceEvent } from "#wasm";
import { keptSearch, searchAt } from "../session";
import { type Label, Labels, type Trail } from "./labels";
import { firstCosts, type Station, stationAt } from "./station";
import { type Tree, treeAround } from "./tree";
import { imagine, type Move } from "./what-if";

const CHIPS_PER_VERTEX = 4;

export interface Query {
  replay: number;
  position: number;
  /** The label and the station to look at. Default: those of the latest event. */
  label?: number | undefined;
  vertex?: number | undefined;
  /** With it, `label` is judged again. */
  move?: Move | undefined;
  /** The number of vertices whose labels are drawn beside them. */
  chipVertices: number;
  openRows?: { first: number; count: number } | undefined;
  tree: boolean;
}

/** The latest event, with the labels that explain it. */
export interface Moment {
  type: TraceEvent["type"];
  label: Label;
  parent: Label | undefined;
  dominator: Label | undefined;
}

export interface Snapshot {
  query: Query;
  moment: Moment | undefined;
  /** The selected label, or else the latest event's. */
  subject: Trail | undefined;
  /** The label that pruned the subject. */
  dominator: Trail | undefined;
  /** Its dominator, or else the label of the frontier that is ahead of it in the most tests. */
  rival: Trail | undefined;
  /** The subject as it stands when the search has ended. */
  finally: Label | undefined;
  station: (Station & { firstCosts: number[] }) | undefined;
  /** The latest labels at each vertex. */
  chips: { labels: Label[]; total: number }[];
  open: { total: number; first: number; labels: Label[] } | undefined;
  tree: Tree | undefined;
}

function momentOf(labels: Labels, position: number): Moment | undefined {
  const event = position > 0 ? labels.search.event(position - 1) : undefined;
  const label = labels.one(event?.label.id);
  if (!event || !label) return undefined;
  const [parent, dominator] = [labels.one(label.parent), labels.one(event.by)];
  return { type: event.type, label, parent, dominator };
}

/** The latest labels at a vertex, but those under discussion before any other. */
function chipsAt(labels: Labels, vertex: number, discussed: Label[]) {
  const ids = labels.search.labelsAt(vertex);
  const room = ids.length > CHIPS_PER_VERTEX ? CHIPS_PER_VERTEX - 1 : CHIPS_PER_VERTEX;
  const wanted = new Set([...discussed.map(({ id }) => id), ...ids.slice(-room).reverse()]);
  return { labels: labels.all([...wanted].slice(0, room).sort(ascending)), total: ids.length };
}

function rivalOf(subject: Trail | undefined, station: Station | undefined): number | undefined {
  const label = subject?.label;
  if (!label || label.vertexIndex !== station?.vertex) return undefined;
  const lead = ({ cost, fuel, stops }: Label) =>
    Number(cost <= label.cost) + Number(fuel >= label.fuel) + Number(stops <= label.stops);
  return greatest(
    station.frontier.filter(({ id }) => id !== label.id),
    lead,
  )?.id;
}

function openRows(labels: Labels, { first, count }: NonNullable<Query["openRows"]>) {
  const { total, labels: rows } = labels.search.openList(first, count);
  return { total, first, labels: rows.map(labels.named) };
}

export function takeSnapshot(query: Query): Snapshot {
  const labels = new Labels(searchAt(query.replay, query.position));
  const moment = momentOf(labels, query.position);
  const open = query.openRows && openRows(labels, query.openRows);
  if (query.move && query.label !== undefined) imagine(labels, query.move, query.label);
  const subject = labels.trail(query.label) ?? labels.trail(moment?.label.id);
  const dominator = labels.trail(subject?.label.by);
  const isSelected = subject !== undefined && subject.label.id === query.label;
  const vertex = (isSelected ? undefined : query.vertex) ?? subject?.label.vertexIndex;
  const discussedAt = (at: number) =>
    [subject, dominator].flatMap((trail) => (trail?.label.vertexIndex === at ? [trail.label] : []));
  const station = vertex === undefined ? undefined : stationAt(labels, vertex, discussedAt(vertex));
  const now = {
    query,
    moment,
    subject,
    dominator,
    rival:
      dominator ?? (query.chipVertices > 0 ? labels.trail(rivalOf(subject, station)) : undefined),
    chips: range(query.chipVertices).map((at) => chipsAt(labels, at, discussedAt(at))),
    open,
    tree: query.tree ? treeAround(labels, subject?.label.id) : undefined,
  };

  keptSearch(query.replay).seek(Infinity);
  return {
    ...now,
    finally: labels.one(subject?.label.id),
    station: station && { ...station, firstCosts: firstCosts(labels, station.vertex) },
  };
}
