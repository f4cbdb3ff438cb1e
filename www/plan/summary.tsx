import { useRef } from "preact/hooks";
import { account } from "../import/state";
import type { Comparison } from "../solver/plans";
import { comparing, format, map, outcome, plan, planning, savings } from "../state";
import { planProgress } from "../state/planning";
import { NoPlan } from "../trip/no-plan";
import {
  extraDistance,
  factsOf,
  farFromRoad,
  NOTHING,
  priceSource,
  shownSaving,
} from "../trip/wording";
import { Badge, Callout, ProgressBar } from "../ui";

function Saving() {
  // The last comparison stays, greyed, until the new one comes, so that nothing jumps.
  const last = useRef<Comparison>(undefined);
  if (!comparing.value) last.current = savings.value;
  if (!last.current) return comparing.value ? <div class="saving" /> : null;
  const { ordinary } = last.current;
  const saving = shownSaving(last.current);
  const percent = Math.round((100 * saving) / ordinary.cost);
  const tone = saving > NOTHING && !comparing.value ? "tone-good" : "";
  return (
    <div class={`saving ${tone}`} data-testid="saving" aria-busy={comparing.value}>
      <strong>
        {saving > NOTHING && `Saves ${format.money(saving)}${percent > 0 ? ` (${percent}%)` : ""}`}
        {saving < -NOTHING && `${format.money(-saving)} more for fuel, to meet your settings`}
        {Math.abs(saving) <= NOTHING && "No saving on this trip"}
      </strong>
      <p>
        An ordinary driver on the shortest route pays {format.money(ordinary.cost)} at{" "}
        {format.plural(ordinary.stops.length, "stop")}. {extraDistance(last.current)}
      </p>
    </div>
  );
}

function NothingToBuy() {
  return (
    <div class="saving">
      <strong>The fuel in the tank is enough</strong>
      <p>
        To find the cheapest place to fill up on the way, set the fuel on arrival under More
        options.
      </p>
    </div>
  );
}

/** Real prices are for one kind of fuel. "Diesel" loses its capital, and "LPG" does not. */
const fuelName = () =>
  account.value?.report.fuel.label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()) ??
  "fuel";

/** Stays in view when the panel is scrolled, so that every change shows its effect. */
function Total() {
  const [found, info] = [plan.value, map.value?.info];
  const source = info && priceSource(info);
  if (!found) return null;
  return (
    <div class="total">
      <p class="total-cost figures" data-testid="total-cost">
        {format.money(found.cost)}
      </p>
      <h2 class="muted">for {fuelName()}</h2>
      {source && <Badge tone={found.simulated ? "warning" : undefined}>{source}</Badge>}
    </div>
  );
}

function Working() {
  const progress = planProgress.value;
  if (!planning.value) return null;
  return (
    <div class="working">
      <ProgressBar label="Planning" />
      <span class="hint figures">{progress?.text}</span>
    </div>
  );
}

function Details() {
  const answer = outcome.value?.answer;
  if (!answer)
    return planning.value ? (
      <p class="muted">Planning…</p>
    ) : (
      <Callout>Choose a start and a goal.</Callout>
    );
  if (answer.status === "infeasible") return <NoPlan why={answer} />;
  return (
    <>
      <p class="facts muted figures">{factsOf(answer)}</p>
      {answer.stops.length > 0 ? <Saving key={map.value} /> : <NothingToBuy />}
      {farFromRoad(answer) && <Callout tone="warning">{farFromRoad(answer)}</Callout>}
    </>
  );
}

export function Summary() {
  return (
    <>
      <Working />
      <Total />
      <section class="summary" aria-label="Result" aria-busy={planning} tabIndex={-1}>
        <Details />
      </section>
    </>
  );
}
