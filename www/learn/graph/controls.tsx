// A price or the tank, changed on the graph. The search runs again, and keeps its place.
import { max } from "d3-array";
import type { Point } from "../../geo/projection";
import { format, type LoadedMap, trip } from "../../state";
import { changedPrice, setPrice, setTank } from "../../trip/trip-edits";
import { Slider } from "../../ui";
import { ARROWS, snapped, startDrag, stepFor } from "../dragging";
import { keepingPlace } from "../state/bookmark";
import { snapshot } from "../state/snapshot";
import { PriceTag } from "./parts";

/** How far the pointer goes to double the dearest price, in the units of the drawing. */
const PRICE_TRAVEL = 120;

const change = (edit: () => void) => keepingPlace(snapshot.peek()?.subject, edit);

interface PriceProps {
  map: LoadedMap;
  vertex: number;
  id: string;
  price: number;
  at: Point;
}

export function PriceControl({ map, vertex, id, price, at }: PriceProps) {
  const dearest = max(map.stationPrices) || 1;
  const step = stepFor(2 * dearest, [...map.stationPrices]);
  const most = Math.max(2 * dearest, price);
  const listed = map.stationPrices[map.stationVertices.indexOf(vertex)];
  function set(wanted: number) {
    const next = snapped(wanted, step, 0, most);
    const now = changedPrice(trip.peek(), id) ?? listed;
    if (next !== now) change(() => setPrice(id, next === listed ? undefined : next));
  }
  return (
    <PriceTag
      price={price}
      at={at}
      class={price === listed ? "price-tag" : "price-tag changed"}
      role="slider"
      tabindex={0}
      aria-label={`Price at ${id}`}
      aria-valuemin={0}
      aria-valuemax={most}
      aria-valuenow={price}
      onPointerDown={(down) =>
        startDrag(down, (_, [right, lower]) =>
          set(price + ((right - lower) / PRICE_TRAVEL) * dearest),
        )
      }
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        set(price + (arrow[0] - arrow[1]) * step);
      }}
    />
  );
}

export function TankControl({ map }: { map: LoadedMap }) {
  const { tank, reserve } = trip.value;
  const longest = max(map.edgeFuel) || 1;
  const step = stepFor(2 * longest, [...map.edgeFuel]);
  return (
    <div class="tank-control figures">
      <span>
        <span class="muted">Tank</span> <b>{format.volume(tank)}</b>
      </span>
      <Slider
        label="Size of the tank"
        value={tank}
        min={snapped(reserve + step, step, step, Infinity)}
        max={Math.max(snapped(3 * longest, step, step, Infinity), tank)}
        step={step}
        onChange={(size) => change(() => setTank(size))}
      />
    </div>
  );
}
