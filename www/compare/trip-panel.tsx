import { Route } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { builtInSource, format, map, openMap, plan, trip, updateTrip } from "../state";
import { nameOf } from "../trip/place-names";
import { Places } from "../trip/places";
import { Vehicle } from "../trip/vehicle";
import { Badge, Button, Disclosure, Section, useAsync } from "../ui";
import { Agreement } from "./agreement";
import {
  compare,
  compareAfter,
  comparison,
  comparisonTask,
  FEW_STATIONS,
  followTrip,
  verdict,
} from "./comparison";
import { RunButtons, TimeLimitField } from "./controls";
import { METHODS } from "./methods";
import { MethodsTable } from "./methods-table";
import { roughDuration } from "./numbers";
import { PairPicker } from "./side-by-side";

/** A road trip with a choice of routes that even HiGHS finishes in seconds. */
const SHORT_TRIP = {
  from: "Boise, Idaho",
  to: "Las Vegas, Nevada",
  tank: 22,
  fuel: 11,
  consumption: 6.5,
  stops: 4,
};

/** The one step that lets every method take part. */
function WayOut() {
  const { runs = [], summary } = comparison.value ?? {};
  if (comparisonTask.running.value || !summary) return null;
  if ((map.value?.info.stations ?? 0) > FEW_STATIONS) {
    const finished = summary.methods.filter((method) => method.finished > 0).length;
    if (finished === METHODS.length) return null;
    const openExample = () => openMap(builtInSource("us"), { trip: SHORT_TRIP });
    return (
      <>
        <p class="hint">On a map this large the other methods can take many seconds, or give up.</p>
        <Button icon={Route} onClick={() => compareAfter(openExample)}>
          Run all seven on a short example trip
        </Button>
      </>
    );
  }
  const stops = plan.value?.stops.length;
  const refused = runs.some(({ status }) => status === "refused");
  if (!refused || trip.value.stops !== undefined || stops === undefined) return null;
  return (
    <Button onClick={() => compareAfter(() => updateTrip({ stops }))}>
      Limit the trip to {format.plural(stops, "stop")}, for mip
    </Button>
  );
}

function TripEditor() {
  const { from, to } = trip.value;
  const ends = useAsync(() => Promise.all([from, to].map(nameOf)), [from, to, map.value]);
  return (
    <div class="trip-editor">
      <Disclosure title="Trip" summary={ends?.join(" to ")}>
        <Places />
        <Vehicle />
      </Disclosure>
    </div>
  );
}

export function TripPanel() {
  useEffect(followTrip, []);
  const measured = comparison.value;
  const hasExtras = trip.value.stopCost > 0 || trip.value.distanceCost > 0;
  const isSimulated = map.value?.info.source?.kind === "simulated";
  return (
    <>
      <TripEditor />
      <Section
        title="Seven methods"
        aside={isSimulated && <Badge tone="warning">Simulated prices</Badge>}
      >
        <RunButtons
          task={comparisonTask}
          label="Run all methods"
          onRun={() => compare()}
          results={measured ? [measured] : []}
          fileName="refuel-comparison.csv"
        />
        <MethodsTable />
        {hasExtras && <p class="hint">The cost is the fuel plus your stop and distance costs.</p>}
        {measured && <Agreement summaries={[measured.summary]} agreed={verdict(measured)} />}
        <WayOut />
      </Section>
      <Section title="Side by side">
        <PairPicker />
      </Section>
      <Disclosure title="How it is measured">
        <p class="muted">
          States are labels generated, or table entries computed. A short run is timed in batches,
          and the fastest batch counts. The bars have a log scale.
        </p>
        <p class="muted">
          As in the paper, the times leave out finding what one tank reaches.
          {measured &&
            ` What was missing of that took ${roughDuration(measured.setting.preparationMicros)}.`}
        </p>
        <TimeLimitField />
      </Disclosure>
    </>
  );
}
