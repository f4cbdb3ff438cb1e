// A random search to ask about: its graph, and what the solver did on it.
import { range } from "d3-array";
import { type GraphFile, type LabelDetail, Planner, type Rules, rulesOf, type Search } from "#wasm";
import type { Label } from "../labels";
import { type Change, changedRules } from "../rule-changes";

export type Random = () => number;

/** The start, then the stations row by row, then the goal. Roads lead right and down. */
const NAMES = "SABCDEFHG";
const SIDE = 3;
const TANK = 8;

export interface Setting {
  graph: GraphFile;
  trip: { from: string; to: string; tank: number; stops: number };
  changes: Change[];
}

/** A label about to be checked. */
export interface Check {
  label: Label;
  moment: "made" | "taken";
  /** The number of events before the check. */
  position: number;
  /** The other labels at its station that are waiting or expanded, as they stand then. */
  rivals: Label[];
  /** The label as the check left it, if that pruned it. */
  pruned: Label | undefined;
}

export const between = (random: Random, least: number, most: number) =>
  least + Math.floor(random() * (most - least + 1));

export const shuffled = <Item>(random: Random, items: readonly Item[]) =>
  items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);

function randomGraph(random: Random): GraphFile {
  const vertices = [...NAMES].map((id, at) => ({
    id,
    ...(id !== "G" && { price: between(random, 2, 7) }),
    x: at % SIDE,
    y: SIDE - Math.floor(at / SIDE),
  }));
  const edges = range(NAMES.length).flatMap((at) =>
    [...((at + 1) % SIDE > 0 ? [at + 1] : []), at + SIDE]
      .filter((to) => to < NAMES.length)
      .map((to) => ({ from: NAMES[at], to: NAMES[to], fuel: between(random, 2, 7) })),
  );
  return { version: 1, name: "From an exam", vertices, edges };
}

const named = (label: LabelDetail): Label => ({ ...label, place: label.vertex });

export class Specimen {
  readonly setting: Setting;
  readonly rules: Rules;
  readonly search: Search;
  /** Every label, as it stands at the end. */
  readonly labels: Label[];

  constructor(random: Random, changes: Change[]) {
    const trip = { from: "S", to: "G", tank: TANK, stops: between(random, 3, 4) };
    this.setting = { graph: randomGraph(random), trip, changes };
    this.rules = changedRules(rulesOf("rfa"), changes);
    const planner = Planner.fromGraph(this.setting.graph);
    this.search = planner.search(trip, this.rules);
    planner.free();
    this.search.seek(Infinity);
    this.labels = range(this.search.stats().generated).flatMap((id) => {
      const label = this.search.label(id);
      return label ? [named(label)] : [];
    });
  }

  /** The labels that are waiting or expanded after `position` events, anywhere or at one station. */
  aliveAt(position: number, station?: string): Label[] {
    return this.labels
      .filter(({ generatedAt, vertex }) => generatedAt < position && vertex === (station ?? vertex))
      .map((label) => asAt(label, position))
      .filter(({ status }) => status !== "pruned");
  }

  checks(moment: Check["moment"]): Check[] {
    return this.labels.flatMap((label) => {
      const { id, vertex, generatedAt, closedAt, status, price } = label;
      const position = moment === "made" ? generatedAt + 1 : closedAt;
      // A label that is taken straight after it was made has its two checks in one place.
      const isTwoInOne =
        closedAt === generatedAt + 1 && (moment === "taken" || label.by === undefined);
      if (position === undefined || price === undefined || isTwoInOne) return [];
      const rivals = this.aliveAt(position, vertex).filter((it) => it.id !== id);
      const pruned = status === "pruned" && closedAt === position ? label : undefined;
      return [{ label: asAt(label, position), moment, position, rivals, pruned }];
    });
  }
}

function asAt(label: Label, position: number): Label {
  const { by, reason, closedAt = Infinity, ...rest } = label;
  return closedAt < position ? label : { ...rest, status: "waiting" };
}
