import { useLayoutEffect, useRef } from "preact/hooks";
import type { Rules } from "#wasm";
import type { Moment } from "../../solver/inspect/snapshot";
import { Pane } from "../pane";
import { rules } from "../state/search";
import { snapshot } from "../state/snapshot";
import { filledUp } from "../wording";

const DEFINITION = ["dominates", "cost", "fuel", "stopped"];

function linesOf(rules: Rules) {
  const { heuristic, pruning, pricedDominance, waitingLabelsPrune, bounds } = rules;
  const order = heuristic === "none" ? "cost g" : "f = g + h";
  const isPriced = pricedDominance && rules.fuelTest;
  const lines = {
    dominates: [0, "A dominates B at one station if"],
    cost: [1, isPriced ? "A.cost + fuel gap × price ≤ B.cost" : "A.cost ≤ B.cost"],
    fuel: !isPriced && [1, "and A.fuel ≥ B.fuel"],
    stopped: [1, "and A.stops ≤ B.stops"],
    start: [0, "put the start labels in OPEN"],
    take: [0, `repeat: take L, with least ${order}`],
    solve: [1, "if L is at the goal: return L"],
    taken: !waitingLabelsPrune && [1, "if its frontier dominates L: prune"],
    stops: !bounds && [1, "if L has no stop left: prune"],
    join: !waitingLabelsPrune && [1, "add L to its station's frontier"],
    expand: [1, "expand L: a new N at each v in reach"],
    fill: [2, "if v is dearer: N ← fill up"],
    enough: [2, "else: N ← buy just enough"],
    hopeless: [2, bounds ? "if N cannot finish or win: prune" : "if v has no way to goal: prune N"],
    made: [2, "if v's frontier dominates N: prune"],
    keep: [2, "else: put N in OPEN"],
    joinEarly: waitingLabelsPrune && [3, "add N to v's frontier"],
    beaten: waitingLabelsPrune && [3, "prune those that N dominates"],
  } satisfies Record<string, [number, string] | false>;
  const off = [
    ...(pruning ? [] : [...DEFINITION, "taken", "join", "made", "joinEarly", "beaten"]),
    rules.costTest === false && "cost",
    !rules.fuelTest && "fuel",
    !rules.stopsTest && "stopped",
  ];
  return Object.entries(lines).flatMap(([name, line]) =>
    line ? [{ name, depth: line[0], text: line[1], isOff: off.includes(name) }] : [],
  );
}

/** The lines that go with the current one: the check that comes next, or the test that was used. */
const RELATED: Record<string, string[] | undefined> = {
  fill: ["made"],
  enough: ["made"],
  expand: ["join"],
  made: DEFINITION,
  taken: DEFINITION,
  beaten: DEFINITION,
};

function lineOf({ type, label, parent, dominator }: Moment, rules: Rules): string {
  if (type === "generate") return parent ? (filledUp(label, parent) ? "fill" : "enough") : "start";
  if (type !== "prune") return type === "solve" ? "solve" : "expand";
  if (!dominator) return label.reason === "stop-limit" && !rules.bounds ? "stops" : "hopeless";
  if (rules.waitingLabelsPrune) return dominator.id > label.id ? "beaten" : "made";
  // A label that was taken straight after it was made had just passed the same check.
  return label.closedAt === label.generatedAt + 1 ? "made" : "taken";
}

export function PseudocodePane() {
  const list = useRef<HTMLOListElement>(null);
  const [moment, under] = [snapshot.value?.moment, rules.value];
  const current = moment && under && lineOf(moment, under);
  useLayoutEffect(() => {
    list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [current]);
  return (
    <Pane name="code" title="Pseudocode">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may have to be scrolled by keyboard. */}
      <ol class="pseudocode pane-scroll" ref={list} tabIndex={0} aria-label="Pseudocode">
        {under &&
          linesOf(under).map(({ name, depth, text, isOff }) => (
            <li
              key={name}
              class={RELATED[current ?? ""]?.includes(name) ? "related" : undefined}
              data-line={name}
              style={{ "--depth": depth }}
              aria-current={name === current ? "step" : undefined}
            >
              {isOff ? <s>{text}</s> : text}
            </li>
          ))}
      </ol>
    </Pane>
  );
}
