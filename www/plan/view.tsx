import "./plan.css";
import "./result.css";
import { useSignalEffect } from "@preact/signals";
import { PricesSection } from "../import";
import { useMapLayer } from "../map";
import { announce, format, narrow, plan, savings, settled } from "../state";
import { explain } from "../trip/no-plan";
import { Places } from "../trip/places";
import { Vehicle } from "../trip/vehicle";
import { factsOf, OBSTACLES } from "../trip/wording";
import { Glyph } from "../ui";
import { WatchStage } from "../watch";
import { CostByStops } from "./cost-by-stops";
import { Exports } from "./exports";
import { Hint } from "./hint";
import { planLayer, watching } from "./layer";
import { MapCards } from "./map-cards";
import { MoreOptions } from "./options";
import { Stops } from "./stops";
import { Summary } from "./summary";

export function Stage() {
  if (watching.value) return <WatchStage />;
  return (
    <>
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
          <Glyph of="shortest" /> Shortest
        </span>
      )}
    </>
  );
}

function announceResult() {
  const answer = settled.value?.answer;
  if (answer?.status === "infeasible")
    announce(`No plan. ${OBSTACLES[answer.cause]}. ${explain(answer)}`);
  if (answer?.status !== "optimal") return;
  const prices = answer.simulated ? " Prices are simulated." : "";
  announce(
    `The cheapest plan costs ${format.money(answer.cost)}. ${factsOf(answer).replaceAll(" ·", ",")}.${prices}`,
  );
}

export default function PlanPanel() {
  useMapLayer(planLayer);
  useSignalEffect(announceResult);
  // On a phone only the top of the panel shows at first, and that should be the answer.
  return (
    <>
      {narrow.value && <Summary />}
      <Places />
      <Vehicle />
      {!narrow.value && <Summary />}
      <Stops />
      <CostByStops />
      <PricesSection />
      <MoreOptions />
      <Exports />
    </>
  );
}
