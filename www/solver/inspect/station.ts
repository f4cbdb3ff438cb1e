// In the worker: the labels of one station, for the frontier plot.
import { planner } from "../session";
import { type Label, type Labels, placeName } from "./labels";

const MOST_ON_FRONTIER = 60;
const MOST_OTHERS = 40;

export interface Station {
  vertex: number;
  name: string;
  price: number | undefined;
  /** The labels that a newcomer is held against. */
  frontier: Label[];
  /** The latest of the rest. */
  others: Label[];
  /** The number of labels made here so far, shown or not. */
  total: number;
  /** Whether a trip with via points also has labels here that are on another leg. */
  leg: number | undefined;
}

/** Labels that differ in the via points passed, or in whether they end the trip, never meet. */
const areRivals = (a: Label, b: Label) =>
  a.passed === b.passed && (a.price === undefined) === (b.price === undefined);

/** `shown` are labels that must not be left out. The first decides which leg of the trip it is. */
export function stationAt(labels: Labels, vertex: number, shown: Label[]): Station {
  const ids = labels.search.labelsAt(vertex);
  const latest = labels.all(ids.slice(-MOST_OTHERS));
  const model = shown[0] ?? latest.at(-1);
  const isRival = (label: Label) => !model || areRivals(label, model);
  const isShown = (label: Label) => shown.some(({ id }) => id === label.id);

  const whole = labels.search.frontier(vertex).map(labels.named).filter(isRival);
  const frontier = whole.filter(
    (label, at) => at >= whole.length - MOST_ON_FRONTIER || isShown(label),
  );
  const others = [...latest.filter((label) => isRival(label) && !isShown(label)), ...shown].filter(
    (label) => !frontier.some(({ id }) => id === label.id),
  );
  return {
    vertex,
    name: placeName(vertex),
    price: model ? model.price : planner().vertex(vertex)?.price,
    frontier,
    others,
    total: ids.length,
    leg: model?.passed,
  };
}

/** The costs of a station's first labels, which keep the plot's axis still while they arrive. */
export function firstCosts({ search }: Labels, vertex: number): number[] {
  const ids = [...search.labelsAt(vertex).slice(0, MOST_OTHERS / 4)];
  return ids.flatMap((id) => search.label(id)?.cost ?? []);
}
