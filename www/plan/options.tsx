import { X } from "lucide-preact";
import { mapService } from "../map/places";
import { conditions, format, map, measures, updateTrip } from "../state";
import { AmountField, FuelField } from "../trip/amount-field";
import { setAvoided, setPrice } from "../trip/trip-edits";
import { Disclosure, IconButton, useAsync } from "../ui";

function Change({ id, what, onUndo }: { id: string; what: string; onUndo(): void }) {
  const name = useAsync(() => mapService.vertexById(id), [id])?.name || `Station ${id}`;
  return (
    <li>
      <span>{name}</span>
      <span class="muted figures">{what}</span>
      <IconButton icon={X} small label={`Undo the change to ${name}`} onClick={onUndo} />
    </li>
  );
}

function StationChanges() {
  const { avoid, prices } = conditions.value;
  const changed = Object.entries(prices);
  if (avoid.length + changed.length === 0) {
    return (
      <p class="hint">
        To avoid a station or change its price, choose it in the list of stops or on the map.
      </p>
    );
  }
  return (
    <ul class="station-changes" aria-label="Changed stations">
      {avoid.map((id) => (
        <Change key={`avoid ${id}`} id={id} what="avoided" onUndo={() => setAvoided(id, false)} />
      ))}
      {changed.map(([id, price]) => (
        <Change
          key={`price ${id}`}
          id={id}
          what={format.price(price)}
          onUndo={() => setPrice(id, undefined)}
        />
      ))}
    </ul>
  );
}

export function MoreOptions() {
  const { arriveWith, distanceCost, avoid, prices } = conditions.value;
  const { rate } = measures.value;
  const changed = Object.keys(prices).length;
  const inUse = [
    arriveWith > 0 && `arrive with ${format.volume(arriveWith)}`,
    distanceCost > 0 && "distance cost",
    avoid.length > 0 && `${avoid.length} avoided`,
    changed > 0 && `${format.plural(changed, "price")} changed`,
  ];
  return (
    <Disclosure title="More options" summary={inUse.filter(Boolean).join(", ")}>
      <div class="columns">
        <FuelField
          label="Fuel on arrival"
          value={arriveWith}
          onChange={(fuel) => updateTrip({ arriveWith: fuel })}
        />
        <AmountField
          label={map.value?.info.kind === "road" ? "Cost per distance" : "Cost per fuel burnt"}
          measure={rate}
          value={distanceCost}
          digits={3}
          step={0.01}
          onChange={(cost) => updateTrip({ distanceCost: cost })}
        />
      </div>
      <StationChanges />
    </Disclosure>
  );
}
