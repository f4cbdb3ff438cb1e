import "./plan.css";
import "./result.css";
import { computed, useSignalEffect } from "@preact/signals";
import { PricesSection } from "../import";
import { useMapLayer } from "../map";
import { EngineStatus, ServersDialog } from "../roads";
import { announce, format, outcome, plan, savings, settled } from "../state";
import { low } from "../state/appearance";
import { isFollowingPin, isOutdated, outcomeInFull } from "../state/planning";
import { capitalised } from "../trip/money";
import { explain, obstacleOf } from "../trip/no-plan";
import { factsOf, usualRoute } from "../trip/wording";
import { Glyph } from "../ui";
import { CostByStops } from "./cost-by-stops";
import { Exports } from "./exports";
import { Hint } from "./hint";
import { planLayer } from "./layer";
import { LearnLink } from "./learn-link";
import { MapCards } from "./map-cards";
import { MoreOptions } from "./options";
import { Stops } from "./stops";
import { Summary, Worth } from "./summary";
import { TripForm } from "./trip-form";
import { watching } from "./watching";

export function Stage() {
  const search = watching.value;
  if (search) return <search.Stage />;
  return (
    <>
      <LearnLink />
      <Hint />
      <MapCards />
    </>
  );
}

export function Legend() {
  if (watching.value || !plan.value) return null;
  return (
    <>
      <span>
        <Glyph of="cheapest" /> Cheapest
      </span>
      {savings.value && (
        <span>
          <Glyph of="shortest" /> {capitalised(usualRoute())}
        </span>
      )}
    </>
  );
}

function announceResult() {
  const answer = settled.value?.answer;
  if (answer?.status === "infeasible")
    announce(`No plan. ${obstacleOf(answer)}. ${explain(answer)}`);
  if (answer?.status !== "optimal") return;
  const prices = answer.simulated ? " Prices are simulated." : "";
  announce(
    `The cheapest plan costs ${format.money(answer.cost)}. ${factsOf(answer).replaceAll(" ·", ",")}.${prices}`,
  );
}

const panelClass = computed(() => {
  const lags = isOutdated.value || outcomeInFull.value !== outcome.value;
  return `plan-panel ${lags ? "answer-outdated" : ""} ${isFollowingPin.value ? "following" : ""}`;
});

export default function PlanPanel() {
  useMapLayer(planLayer);
  useSignalEffect(announceResult);
  return (
    <div class={panelClass}>
      <TripForm />
      <ServersDialog />
      <EngineStatus />
      <Summary />
      {!low.value && <Worth />}
      <Exports />
      <Stops />
      {low.value && <Worth />}
      <CostByStops />
      <div id="prices" tabIndex={-1}>
        <PricesSection />
      </div>
      <MoreOptions />
    </div>
  );
}
