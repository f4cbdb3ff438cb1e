// Break the rule: the switches, and what they do to the search.
import type { Answer } from "#wasm";
import { CHANGE_NAMES, type Change, LABEL_LIMIT } from "../../solver/inspect/rule-changes";
import type { Effort } from "../../solver/inspect/verdict";
import { format } from "../../state";
import { isLargeMap, type SearchName, SearchSelect } from "../../timeline";
import { Button, Callout, Disclosure, Switch } from "../../ui";
import { keepingPlace } from "../state/bookmark";
import { isTaught, screen } from "../state/lesson";
import { replay, verdict } from "../state/search";
import { base, changes } from "../state/settings";
import { snapshot } from "../state/snapshot";

const SWITCHES: Record<Change, { label: string; hint: string }> = {
  "no-heuristic": { label: "Heuristic", hint: "Order by f = g + h, not by cost alone" },
  "no-pruning": { label: "Pruning", hint: "Throw dominated labels away" },
  "no-cost-test": { label: "Cost test", hint: "A dominator has paid no more" },
  "no-fuel-test": { label: "Fuel test", hint: "A dominator needs no less fuel" },
  "no-stops-test": { label: "Stops test", hint: "A dominator needs no more stops" },
  "waiting-prune": { label: "Waiting labels prune", hint: "A dominator need not be expanded yet" },
  priced: { label: "Priced dominance", hint: "A dominator may buy the fuel that it lacks" },
};

const BASES: Record<SearchName, string> = {
  rfa: "The paper's rules",
  "rfa-noh": "No heuristic",
  tuned: "Tuned",
};

/** The terms that a lesson must have defined before it offers these switches. */
const TERMS: Partial<Record<Change, string>> = {
  "waiting-prune": "tuned",
  priced: "priced dominance",
};

const isOff = (change: Change) => change.startsWith("no-");

function changesInBrief(): string {
  const [first, ...rest] = changes.chosen.value;
  if (rest.length > 0) return `${rest.length + 1} rules changed`;
  return first ? SWITCHES[first].label + (isOff(first) ? " off" : "") : "";
}

const labelCount = ({ labels, stopped }: Effort) =>
  stopped ? `over ${format.count(LABEL_LIMIT)}` : format.count(labels);

/** The rules and their label count in one line, for the stage. */
export function LabelCounts() {
  const found = verdict.value;
  const name = changesInBrief() || (screen.value ? "The usual rules" : BASES[base.value]);
  return (
    <p class="label-counts figures" data-testid="label-counts">
      {name}
      {found && (
        <>
          : <b>{labelCount(found.own)}</b> labels
          {changesInBrief() && `, normally ${labelCount(found.normal)}`}
        </>
      )}
    </p>
  );
}

function RuleSwitch({ change }: { change: Change }) {
  const isBuiltIn = isOff(change)
    ? change === "no-heuristic" && base.value === "rfa-noh"
    : base.value === "tuned";
  const needsPruning = change !== "no-heuristic" && change !== "no-pruning";
  return (
    <Switch
      {...SWITCHES[change]}
      checked={(isBuiltIn || changes.has(change)) !== isOff(change)}
      disabled={isBuiltIn || (needsPruning && changes.has("no-pruning"))}
      onChange={(on) =>
        keepingPlace(snapshot.peek()?.subject, () => changes.turn(change, on !== isOff(change)))
      }
    />
  );
}

function PlanColumn({ title, answer }: { title: string; answer: Answer | undefined }) {
  const plan = answer?.status === "optimal" ? answer : undefined;
  return (
    <div class="inspector-column figures">
      <h3>
        {title}: {plan ? format.money(plan.objective) : "no plan"}
      </h3>
      <ol aria-label={title}>
        {plan?.stops.map((stop, at) => (
          <li key={at}>
            {stop.name || stop.id}
            <span class="hint">
              {format.volume(stop.buy)} × {format.price(stop.price)}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Outcome() {
  const [found, answer] = [verdict.value, replay.value?.answer];
  if (!found) return <p class="muted">Running the search…</p>;
  const { own, normal, loss } = found;
  const isChanged = changes.chosen.value.length > 0;
  const isRisky = changes.chosen.value.some((name) => name.endsWith("-test"));
  return (
    <>
      <table class="table" aria-label="Work done">
        <thead>
          <tr>
            <td />
            <th scope="col">These rules</th>
            <th scope="col">Normal rules</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Labels</th>
            <td>{labelCount(own)}</td>
            <td>{labelCount(normal)}</td>
          </tr>
          <tr>
            <th scope="row">Expanded</th>
            <td>{format.count(own.expanded)}</td>
            <td>{format.count(normal.expanded)}</td>
          </tr>
        </tbody>
      </table>
      {loss && (
        <div class="columns" data-testid="both-plans">
          <PlanColumn title="Found" answer={answer} />
          <PlanColumn title="Optimum" answer={{ status: "optimal", ...loss.optimum }} />
        </div>
      )}
      {isChanged && !loss && answer?.status === "optimal" && (
        <Callout tone="good">
          Still the optimum, {format.money(answer.objective)}.
          {isRisky && !changes.has("no-pruning") && " On this trip the missing test did no harm."}
        </Callout>
      )}
      {isChanged && <Button onClick={() => changes.set([])}>Restore the rules</Button>}
    </>
  );
}

export function RulesSection() {
  const offered = CHANGE_NAMES.filter((change) => isTaught(TERMS[change] ?? "frontier"));
  return (
    <Disclosure
      title="Break the rule"
      summary={changesInBrief()}
      open={changes.chosen.peek().length > 0 && !screen.peek()}
    >
      {!screen.value && !isLargeMap.value && <SearchSelect />}
      {offered.map((change) => (
        <RuleSwitch key={change} change={change} />
      ))}
      <Outcome />
    </Disclosure>
  );
}
