// The switch for real roads, and what a driver can set on them.
import { Settings } from "lucide-preact";
import type { Exclude } from "#wasm";
import type { RealRoads } from "../solver/page-trip";
import { map, measures, updateTrip } from "../state";
import { choosingServers, engine, isRoadless, realRoads, timeCost } from "../state/roads";
import { askForRealRoads, leaveRealRoads } from "../trip/trip-edits";
import { IconButton, NumberField, Section, Select, Switch } from "../ui";

const EXCLUDES: { value: Exclude | undefined; label: string }[] = [
  { value: undefined, label: "Nothing" },
  { value: "toll", label: "Tolls" },
  { value: "motorway", label: "Motorways" },
  { value: "ferry", label: "Ferries" },
];

const change = (choice: RealRoads) => updateTrip({ roads: { ...realRoads.peek(), ...choice } });

function Fields() {
  return (
    <div class="road-fields">
      <NumberField
        label="Your time"
        unit={`${measures.value.money.symbol}/h`}
        value={timeCost.value}
        onChange={(timeCost) => change({ timeCost })}
      />
      <Select
        label="Avoid"
        value={realRoads.value?.exclude}
        options={EXCLUDES}
        onChange={(exclude) => change({ exclude })}
      />
      <IconButton
        icon={Settings}
        label="Servers for real roads"
        onClick={() => {
          choosingServers.value = true;
        }}
      />
    </div>
  );
}

export function RoadChoice() {
  if (map.value?.info.kind !== "road") return null;
  const isOn = engine.value !== undefined;
  return (
    <Section class="road-choice">
      <Switch
        label="Real roads"
        hint={isOn ? undefined : "with driving times and addresses"}
        checked={isOn || choosingServers.value}
        disabled={isOn && isRoadless.value}
        onChange={(on) => (on ? askForRealRoads() : leaveRealRoads())}
      />
      {isOn && <Fields />}
    </Section>
  );
}
