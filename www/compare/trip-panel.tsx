import { useEffect } from "preact/hooks";
import { format, map, plan, trip, updateTrip } from "../state";
import { algorithm, chooseSearch, isLargeMap, shortlist, USUAL_SHORTLIST } from "../timeline";
import { AMOUNT, extrasOf } from "../trip/money";
import { nameOf } from "../trip/place-names";
import { Places } from "../trip/places";
import { Vehicle } from "../trip/vehicle";
import { Badge, Button, Disclosure, Section, Segmented, useAsync } from "../ui";
import { Agreement } from "./agreement";
import {
  compare,
  compareAfter,
  comparison,
  comparisonTask,
  followTrip,
  verdict,
} from "./comparison";
import { RunButtons, TimeLimitField } from "./controls";
import { MethodsTable } from "./methods-table";
import { roughDuration } from "./numbers";
import { PairPicker } from "./side-by-side";

/** On a large map, the methods run among chosen stations or among all. */
function Scope() {
  const [among, all] = [shortlist.value, map.value?.info.stations ?? 0];
  if (!isLargeMap.value) return null;
  const few = among ?? USUAL_SHORTLIST;
  return (
    <>
      <Segmented
        label="Stations"
        value={among ?? 0}
        options={[
          { value: few, label: format.plural(few, "chosen station") },
          { value: 0, label: `All ${format.count(all)}` },
        ]}
        onChange={(count) => chooseSearch(algorithm.peek(), count || undefined)}
      />
      <p class="hint">
        {among
          ? "The most promising for this trip, with the best plan's stops among them. So the optimum is the whole map's."
          : "On a map this large, all but tuned can take many seconds, or give up."}
      </p>
    </>
  );
}

/** The one step that lets mip take part. */
function WayOut() {
  const { runs = [], summary } = comparison.value ?? {};
  if (comparisonTask.running.value || !summary || isLargeMap.value) return null;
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
  const extras = extrasOf(trip.value);
  const isSimulated = map.value?.info.source?.kind === "simulated";
  return (
    <>
      <TripEditor />
      <Section
        title="Seven methods"
        aside={isSimulated && <Badge tone="warning">Simulated prices</Badge>}
      >
        <Scope />
        <RunButtons
          task={comparisonTask}
          label="Run all methods"
          onRun={() => compare()}
          results={measured ? [measured] : []}
          fileName="refuel-comparison.csv"
        />
        <MethodsTable />
        {extras && (
          <p class="hint">
            The {AMOUNT.allIn} is the {AMOUNT.fuel} plus {extras}.
          </p>
        )}
        {shortlist.value && (
          <p class="hint">tuned is built for the whole map, and can be slower among so few.</p>
        )}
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
