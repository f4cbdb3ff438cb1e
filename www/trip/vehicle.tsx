import "./form.css";
import { signal, useComputed } from "@preact/signals";
import { nice, tickStep } from "d3-array";
import { ChevronDown, ChevronUp, SlidersHorizontal } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { conditions, format, map, measures, plan, trip, updateTrip } from "../state";
import { tall } from "../state/appearance";
import { isVehicleSet, PRESETS, settingsFor } from "../state/vehicle";
import { Button, Menu, MenuItem, NumberField, Section, Slider } from "../ui";
import { AmountField, FuelField, fromShown, fuelDigits } from "./amount-field";
import { changeVehicle, setTank } from "./trip-edits";
import { UnitsButton } from "./units-dialog";

const USUAL_TANK_LITRES = 120;
const USUAL_STOPS = 12;
const USUAL_CONSUMPTION = 7;

/** The end of a slider's scale, which must hold still while the slider itself sets the value. */
function useScaleEnd(value: number, endFor: (value: number) => number, scope: unknown[]) {
  const kept = useRef({ end: 0, scope });
  const changed = scope.some((part, at) => part !== kept.current.scope[at]);
  if (changed || value > kept.current.end || kept.current.end === 0)
    kept.current = { end: endFor(value), scope };
  return kept.current.end;
}

function Tank() {
  const { volume } = measures.value;
  const { tank, reserve, consumption } = conditions.value;
  const onRoads = map.value?.info.kind === "road";
  const shown = volume.toShown(tank);
  const usual = onRoads ? volume.toShown(USUAL_TANK_LITRES) : 0;
  const endFor = (value: number) =>
    nice(0, value <= usual ? usual : value * (onRoads ? 1.5 : 3), 8)[1];
  const end = useScaleEnd(shown, endFor, [volume, map.value, consumption]);
  const step = end >= 10 ? Math.max(1, tickStep(0, end, 100)) : tickStep(0, end, 20);
  return (
    <AmountField
      class="slider-field"
      label="Tank"
      measure={volume}
      value={tank}
      positive
      step={step}
      digits={fuelDigits()}
      onChange={setTank}
    >
      <Slider
        label="Tank slider"
        value={shown}
        valueText={format.volume(tank)}
        min={(Math.floor(volume.toShown(reserve) / step) + 1) * step}
        max={end}
        step={step}
        onChange={(value) => setTank(fromShown(volume, value))}
      />
    </AmountField>
  );
}

function StopLimit() {
  const { stops } = conditions.value;
  const made = useComputed(() => plan.value?.stops.length ?? 0).value;
  const most = useScaleEnd(stops ?? made, (count) => Math.max(USUAL_STOPS, count + 4), [map.value]);
  const set = (limit: number | undefined) => updateTrip({ stops: limit });
  return (
    <NumberField
      class="slider-field"
      label="Stop limit"
      value={stops}
      integer
      placeholder="None"
      onChange={set}
      onClear={() => set(undefined)}
    >
      <Slider
        label="Stop limit slider"
        value={stops ?? most + 1}
        valueText={stops === undefined ? "No limit" : format.plural(stops, "stop")}
        min={0}
        max={most + 1}
        onChange={(value) => set(value > most ? undefined : value)}
      />
    </NumberField>
  );
}

function Presets() {
  const { tank, consumption } = conditions.value;
  const current = PRESETS.find(
    (preset) => preset.tank === tank && preset.consumption === consumption,
  );
  const name = current?.name ?? "Your vehicle";
  const children: ComponentChildren = [
    name,
    <ChevronDown key="more" size={15} aria-hidden="true" />,
  ];
  return (
    <Menu
      button={{
        variant: "quiet",
        small: true,
        class: "presets",
        "aria-label": `Vehicle: ${name}`,
        children,
      }}
    >
      {PRESETS.map((preset) => (
        <MenuItem
          key={preset.name}
          label={preset.name}
          hint={`${format.volume(preset.tank)} tank, ${format.consumption(preset.consumption)}`}
          current={preset === current}
          onClick={() =>
            changeVehicle({
              ...settingsFor(preset),
              arriveWith: Math.min(trip.peek().arriveWith, preset.tank),
            })
          }
        />
      ))}
    </Menu>
  );
}

/** The fields fold away once they have been set, or where they would hide the first stop. */
const unfolded = signal(tall.peek() && !isVehicleSet());

function Fold() {
  const { tank, consumption = USUAL_CONSUMPTION, stops } = conditions.value;
  const open = unfolded.value;
  const Icon = open ? ChevronUp : SlidersHorizontal;
  // A stop limit that is out of sight would make the plan a puzzle.
  const second =
    stops === undefined ? format.consumption(consumption) : `≤ ${format.plural(stops, "stop")}`;
  return (
    <Button
      variant="quiet"
      small
      class="vehicle-fold muted figures"
      title="Tank and fuel"
      aria-expanded={open}
      onClick={() => {
        unfolded.value = !open;
      }}
    >
      <span class="visually-hidden">Tank and fuel: </span>
      <span>{open ? "Fold" : `${format.volume(tank)} · ${second}`}</span>
      <Icon size={15} aria-hidden="true" />
    </Button>
  );
}

function Fields({ onRoads }: { onRoads: boolean }) {
  const { consumption, money } = measures.value;
  const current = conditions.value;
  const limits = map.value?.unitTable.consumptionRange?.map(consumption.toShown);
  return (
    <>
      <Tank />
      <StopLimit />
      <div class={onRoads ? "vehicle-fields" : "vehicle-fields three"}>
        <FuelField
          label="Start fuel"
          value={current.fuel ?? (onRoads ? current.tank / 4 : 0)}
          onChange={(fuel) => updateTrip({ fuel })}
        />
        {onRoads && (
          <AmountField
            label="Consumption"
            measure={consumption}
            value={current.consumption ?? USUAL_CONSUMPTION}
            positive
            min={limits && Math.min(...limits)}
            max={limits && Math.max(...limits)}
            digits={1}
            onChange={(value) => changeVehicle({ consumption: value })}
          />
        )}
        <FuelField
          label="Reserve"
          value={current.reserve}
          onChange={(reserve) => changeVehicle({ reserve })}
        />
        <AmountField
          label="Cost per stop"
          measure={money}
          value={current.stopCost}
          onChange={(stopCost) => updateTrip({ stopCost })}
        />
      </div>
    </>
  );
}

/** With `folds`, a road map's vehicle can be folded into one line. */
export function Vehicle({ folds = false }) {
  const onRoads = map.value?.info.kind === "road";
  return (
    <Section class="vehicle">
      <h2 class="visually-hidden">Vehicle</h2>
      {onRoads && (
        <div class="section-title">
          <Presets />
          <UnitsButton />
          {folds && <Fold />}
        </div>
      )}
      {(!onRoads || !folds || unfolded.value) && <Fields onRoads={onRoads} />}
    </Section>
  );
}
