import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { format, map, narrow } from "../state";
import { Vehicle } from "../trip/vehicle";
import { NumberField, ProgressBar, Section, Segmented } from "../ui";
import { Agreement } from "./agreement";
import { RunButtons, TimeLimitField } from "./controls";
import {
  design,
  experimentTask,
  progress,
  redesign,
  runExperiment,
  SIZES,
  series,
} from "./experiment";
import { Claims, Findings } from "./findings";
import { METHODS } from "./methods";
import { MethodMark } from "./plots/marks";

interface ChipsProps<Value> {
  label: string;
  all: readonly Value[];
  chosen: Value[];
  show(value: Value): ComponentChildren;
  onChange(chosen: Value[]): void;
}

function Chips<Value>({ label, all, chosen, show, onChange }: ChipsProps<Value>) {
  const toggle = (value: Value) =>
    onChange(all.filter((other) => chosen.includes(other) !== (other === value)));
  return (
    <fieldset class="toggles">
      <legend>{label}</legend>
      {all.map((value) => (
        <button
          key={value}
          type="button"
          aria-pressed={chosen.includes(value)}
          onClick={() => toggle(value)}
        >
          {show(value)}
        </button>
      ))}
    </fieldset>
  );
}

function Maps() {
  const { source, sizes } = design.value;
  if (source === "map")
    return (
      <div class="experiment-vehicle">
        <p class="muted">Random trips on {map.value?.source.title}, with this vehicle:</p>
        <Vehicle />
      </div>
    );
  return (
    <>
      <Chips
        label="Vertices"
        all={SIZES}
        chosen={sizes}
        show={format.count}
        onChange={(sizes) => redesign({ sizes })}
      />
      <p class="hint">
        Edge probability 0.3, edge fuel 1 to 7, prices 1 to 10. Up to 32 vertices: tank 8 and 3
        stops. Above: tank 15 and 10 stops.
      </p>
    </>
  );
}

function Form() {
  const { source, methods, trips, mipTrips, seed } = design.value;
  return (
    <>
      <Segmented<typeof source>
        label="Maps"
        value={source}
        options={[
          { value: "random", label: "The paper's random graphs" },
          { value: "map", label: "This map" },
        ]}
        onChange={(source) => redesign({ source })}
      />
      <Maps />
      <Chips
        label="Methods"
        all={METHODS}
        chosen={methods}
        show={(method) => (
          <>
            <MethodMark method={method} /> {method}
          </>
        )}
        onChange={(methods) => redesign({ methods })}
      />
      <div class="experiment-fields">
        <NumberField
          label="Trips"
          integer
          min={1}
          max={1000}
          value={trips}
          onChange={(trips) => redesign({ trips })}
        />
        <NumberField label="Seed" integer value={seed} onChange={(seed) => redesign({ seed })} />
        {methods.includes("mip") && (
          <>
            <NumberField
              label="Trips for mip"
              integer
              min={1}
              value={mipTrips}
              onChange={(mipTrips) => redesign({ mipTrips })}
            />
            <TimeLimitField />
          </>
        )}
      </div>
    </>
  );
}

function Progress() {
  if (!experimentTask.running.value) return null;
  return (
    <>
      <ProgressBar label="Experiment" value={progress.value.share} />
      <p class="hint figures">{progress.value.text}</p>
    </>
  );
}

export function ExperimentPanel() {
  useEffect(() => experimentTask.cancel, []);
  const { source, sizes, methods } = design.value;
  const summaries = series.value.map(({ summary }) => summary);
  const checked = summaries.reduce((sum, { checked }) => sum + checked, 0);
  return (
    <>
      <Section>
        <Form />
        <RunButtons
          task={experimentTask}
          label="Run experiment"
          disabled={methods.length === 0 || (source === "random" && sizes.length === 0)}
          onRun={runExperiment}
          results={series.value}
          fileName="refuel-experiment.csv"
        />
        <Progress />
        <Agreement
          summaries={summaries}
          agreed={`The costs agree${checked > 1 ? ` on all ${format.count(checked)} trips` : ""}.`}
        />
      </Section>
      <Claims />
      {narrow.value && series.value.length > 0 && <Findings />}
    </>
  );
}
