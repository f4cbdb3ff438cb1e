import { Ban, Undo2 } from "lucide-preact";
import { map, measures, trip } from "../state";
import { AmountField } from "../trip/amount-field";
import { changedPrice, setAvoided, setPrice } from "../trip/trip-edits";
import { Button } from "../ui";

/** Beyond this, a decimal sign was left out. */
const MOST_TIMES_DEARER = 8;

/** Changes one station's price for this trip, or avoids the station. */
export function StationEditor({ id, price }: { id: string; price: number }) {
  const avoided = trip.value.avoid.includes(id);
  const changed = changedPrice(trip.value, id);
  const most =
    map.value?.info.kind === "road" ? MOST_TIMES_DEARER * map.value.priceRamp[2] : undefined;
  return (
    <div class="station-editor">
      <AmountField
        label={changed === undefined ? "Price" : "Your price"}
        measure={measures.value.price}
        value={changed ?? price}
        digits={3}
        {...(most ? { max: measures.value.price.toShown(most) } : {})}
        step={0.05}
        onChange={(typed) => setPrice(id, typed)}
        onClear={() => setPrice(id, undefined)}
      />
      <Button icon={avoided ? Undo2 : Ban} onClick={() => setAvoided(id, !avoided)}>
        {avoided ? "Allow" : "Avoid"}
      </Button>
    </div>
  );
}
