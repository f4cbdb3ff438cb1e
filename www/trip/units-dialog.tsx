import { Ruler } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Units } from "#wasm";
import { measures, units } from "../state";
import { chosenUnits, UNIT_NAMES, UNIT_SYSTEMS } from "../state/units";
import { Button, Dialog, Segmented, Select } from "../ui";

const KINDS = [
  ["volume", "Fuel"],
  ["distance", "Distance"],
  ["consumption", "Consumption unit"],
] as const;

function choose(chosen: Units | undefined) {
  chosenUnits.value = chosen;
}

function UnitsDialog({ onClose }: { onClose(): void }) {
  const current = units.value;
  const systems = Object.entries(UNIT_SYSTEMS);
  const system = systems.find(([, known]) =>
    KINDS.every(([kind]) => known[kind] === current[kind]),
  );
  return (
    <Dialog title="Units" onClose={onClose}>
      <Segmented<Units | undefined>
        label="System of units"
        value={system?.[1]}
        options={systems.map(([label, value]) => ({ label, value }))}
        onChange={choose}
      />
      {KINDS.map(([kind, label]) => (
        <Select<string>
          key={kind}
          label={label}
          value={current[kind]}
          options={Object.entries(UNIT_NAMES[kind]).map(([value, name]) => ({
            value,
            label: name,
          }))}
          onChange={(unit) => choose({ ...current, [kind]: unit })}
        />
      ))}
      <p class="hint">
        Units change how amounts are shown, never the plan. Prices are in the map's currency.
      </p>
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}

export function UnitsButton() {
  const [open, setOpen] = useState(false);
  const { volume, distance } = measures.value;
  const summary = `${volume.symbol}, ${distance.symbol}`;
  return (
    <>
      <Button
        variant="quiet"
        small
        icon={Ruler}
        class="muted"
        aria-label={`Units: ${summary}`}
        onClick={() => setOpen(true)}
      >
        {summary}
      </Button>
      {open && <UnitsDialog onClose={() => setOpen(false)} />}
    </>
  );
}
