import { computed } from "@preact/signals";
import { account } from "../import/state";
import { restartWorker } from "../solver/client";
import { dragging, format, map, notifyError, opening, outcome, plan, planning } from "../state";
import { engineTrouble, isFollowingPin, outcomeInFull, planProgress } from "../state/planning";
import { engine, needsConsent } from "../state/roads";
import { allInNote } from "../trip/money";
import { NoPlan } from "../trip/no-plan";
import { factsOf, priceSource } from "../trip/wording";
import { Badge, Button, Callout, ProgressBar } from "../ui";
import { cautionsAbout } from "./cautions";
import { Saving } from "./saving";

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
      <h2 class="muted">{fuelName()} bill</h2>
      {source && <Badge tone={found.simulated ? "warning" : undefined}>{source}</Badge>}
    </div>
  );
}

function Working() {
  const progress = planProgress.value;
  if (isFollowingPin.value || !planning.value) return null;
  return (
    <div class="working">
      <ProgressBar label="Planning" />
      <span class="hint figures">{!engine.value && progress?.text}</span>
    </div>
  );
}

function Unanswered() {
  if (planning.value || opening.value) return <p class="muted">Planning…</p>;
  if (engineTrouble.value || needsConsent.value || dragging.value) return null;
  return (
    <Callout tone="danger">
      This trip could not be planned.
      <Button onClick={() => restartWorker().catch(notifyError)}>Try again</Button>
    </Callout>
  );
}

/** Those of every place that a pin passes would make the panel jump. */
function Cautions() {
  const cautions = outcomeInFull.value ? cautionsAbout(outcomeInFull.value) : [];
  if (cautions.length === 0) return null;
  return (
    <Callout tone="warning">
      {cautions.map((caution) => (
        <p key={caution}>{caution}</p>
      ))}
    </Callout>
  );
}

function Details() {
  const solved = outcome.value;
  if (!solved) return <Unanswered />;
  const { answer } = solved;
  if (answer.status === "infeasible") return <NoPlan why={answer} />;
  const allIn = answer.stops.length > 0 && allInNote(answer, solved.trip);
  return (
    <>
      <p class="facts muted figures">{factsOf(answer)}</p>
      {allIn && <p class="hint figures">{allIn}</p>}
      <Cautions />
    </>
  );
}

/** What the plan is worth, or why it has nothing to decide. */
export function Worth() {
  if (!plan.value) return null;
  return (
    <div class="worth">
      {plan.value.stops.length > 0 ? <Saving key={map.value} /> : <NothingToBuy />}
    </div>
  );
}

const isBusy = computed(() => isFollowingPin.value || planning.value);

export function Summary() {
  return (
    <>
      <Working />
      <Total />
      <section class="summary" aria-label="Result" aria-busy={isBusy} tabIndex={-1}>
        <Details />
      </section>
    </>
  );
}
