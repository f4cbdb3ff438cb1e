// In the worker: the rules of the search that the story shows.
import { type Rules, rulesOf } from "#wasm";

/** About half a million events, which take a fraction of a second to record. */
const MOST_LABELS = 250_000;

/** The tuned search without its preview of the prices ahead, so that it has to spread. */
export const spreadingRules = (): Rules => ({
  ...rulesOf("tuned"),
  heuristic: "cheapest-price",
  labelLimit: MOST_LABELS,
});
