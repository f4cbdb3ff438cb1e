// The ways in which a student can change the search's rules, under their names in links.
import type { Rules } from "#wasm";

/** A search that makes more labels than this is stopped. */
export const LABEL_LIMIT = 250_000;

export const CHANGES = {
  "no-heuristic": { heuristic: "none" },
  "no-pruning": { pruning: false },
  "no-cost-test": { costTest: false },
  "no-fuel-test": { fuelTest: false },
  "no-stops-test": { stopsTest: false },
  "waiting-prune": { waitingLabelsPrune: true },
  priced: { pricedDominance: true },
} satisfies Record<string, Partial<Rules>>;

export type Change = keyof typeof CHANGES;

export const CHANGE_NAMES = Object.keys(CHANGES) as Change[];

export const changedRules = (base: Rules, changes: readonly Change[]): Rules =>
  Object.assign({ ...base, labelLimit: LABEL_LIMIT }, ...changes.map((name) => CHANGES[name]));

/** The rules by which a label is kept or pruned, for whoever is asked to apply them. */
export function pruningRules(rules: Rules, stopLimit: number | undefined): string[] {
  const tests = { cost: rules.costTest, fuel: rules.fuelTest, stops: rules.stopsTest };
  const off = Object.entries(tests).filter(([, isOn]) => isOn === false);
  const onlyTies = stopLimit === undefined && rules.pricedDominance;
  return [
    rules.pricedDominance
      ? "Priced dominance: a label may buy the fuel that it lacks, at this station's price."
      : "Plain dominance: a label may not buy the fuel that it lacks.",
    ...off.map(([name]) => `The ${name} test is off.`),
    rules.waitingLabelsPrune
      ? "Expanded and waiting labels may prune."
      : "Only expanded labels may prune.",
    stopLimit === undefined
      ? `There is no stop limit${onlyTies ? ", so stops only break ties" : ""}.`
      : `The trip may stop ${stopLimit} times at most, and a label must stop where it stands.`.replace(
          " 1 times",
          " once",
        ),
  ];
}
