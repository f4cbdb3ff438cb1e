import { useEffect, useState } from "preact/hooks";
import { service } from "../solver/client";
import type * as PlanService from "../solver/plans";
import { format, map, outcome, settled, updateTrip } from "../state";
import { Section } from "../ui";
import { Lane } from "../worker/lane";

const remote = service("plans");
const lane = new Lane();
const SETTLE_MILLIS = 400;
/** The tallest bar's share of the chart, and the shortest's. */
const [TALLEST, SHORTEST] = [100, 22];

/** The best cost for each stop limit, worked out once the trip is at rest. */
function useChoices() {
  const [found, setFound] = useState<{ request: string; choices: PlanService.StopChoice[] }>();
  const unlimited = outcome.value && { ...outcome.value.asked, stops: undefined };
  const request = JSON.stringify(unlimited);
  const due = settled.value !== undefined && found?.request !== request;
  useEffect(() => {
    if (!due || !unlimited) return;
    const ask = async () => {
      const choices = await lane.run((job) => remote.costByStops(unlimited, job)).catch(() => []);
      if (choices) setFound({ request, choices });
    };
    const timer = setTimeout(ask, SETTLE_MILLIS);
    return () => {
      clearTimeout(timer);
      lane.cancel();
    };
  }, [due, request]);
  return { choices: found?.choices, outdated: found?.request !== request };
}

function Chart() {
  const { choices, outdated } = useChoices();
  const answer = outcome.value?.answer;
  const made = answer?.status === "optimal" ? answer.stops.length : undefined;
  if (!choices) return <div class="stop-choices" />;
  if (choices.length < 2) {
    return (
      <p class={outdated ? "hint outdated" : "hint"}>
        {choices.length
          ? "No other number of stops is worth making on this trip."
          : "No stop limit gives a plan."}
      </p>
    );
  }
  const costs = choices.map((choice) => choice.cost);
  const [least, most] = [Math.min(...costs), Math.max(...costs)];
  const height = (cost: number) =>
    SHORTEST + ((TALLEST - SHORTEST) * (cost - least)) / (most - least || 1);
  const current = choices.findLast((choice) => made !== undefined && choice.stops <= made);
  return (
    <>
      <div
        class={`stop-choices figures ${outdated ? "outdated" : ""} ${choices.length > 6 ? "many" : ""}`}
      >
        {choices.map((choice) => (
          <button
            key={choice.stops}
            type="button"
            aria-pressed={choice === current}
            onClick={() => updateTrip({ stops: choice.stops })}
          >
            <span class="visually-hidden">At most </span>
            {choice.stops}
            <span class="visually-hidden"> {choice.stops === 1 ? "stop" : "stops"}: </span>
            <span class="choice-stem" style={{ "--height": height(choice.cost) }}>
              <span>{format.money(choice.cost)}</span>
            </span>
          </button>
        ))}
      </div>
      <p class="hint">The best fuel cost for each stop limit. Choose one to use its plan.</p>
    </>
  );
}

export function CostByStops() {
  const answer = outcome.value?.answer;
  const hasStops =
    answer?.status === "optimal" ? answer.stops.length > 0 : answer?.cause === "too-few-stops";
  if (!hasStops) return null;
  return (
    <Section title="Cost against stops">
      <Chart key={map.value} />
    </Section>
  );
}
