import { useComputed } from "@preact/signals";
import { MapPin } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Stop } from "#wasm";
import { pointAt } from "../geo/projection";
import { reveal } from "../map";
import { priceShape, priceShare } from "../map/marks";
import { format, map, markedStop, outcome, plan, selection } from "../state";
import { nameOf } from "../trip/place-names";
import { stopName, whyBuy } from "../trip/wording";
import { Badge, Glyph, Section, useAsync } from "../ui";
import { Gauge } from "./gauge";
import { StationEditor } from "./station-editor";

function Passing({ place }: { place: string }) {
  return (
    <p class="passing hint">
      <MapPin size={14} aria-hidden="true" /> {useAsync(() => nameOf(place), [place])}
    </p>
  );
}

interface StopRowProps {
  stop: Stop;
  index: number;
  why: string;
  /** The via points between the stop before and this one. */
  passes: string[];
}

function StopRow({ stop, index, why, passes }: StopRowProps) {
  const [open, setOpen] = useState(false);
  const marked = useComputed(() => markedStop.value).value === index;
  const shape = priceShape(priceShare(stop.price, map.value?.priceRamp ?? []));
  const mark = (on: boolean) => () => {
    markedStop.value = on ? index : undefined;
  };

  function toggle() {
    const solved = outcome.peek();
    setOpen(!open);
    if (open || !solved) return;
    selection.value = { vertex: solved.stopVertices[index] };
    reveal(pointAt(solved.map.world, solved.stopVertices[index]));
  }

  return (
    <li
      class={marked ? "marked" : undefined}
      onPointerEnter={mark(true)}
      onPointerLeave={mark(false)}
    >
      {passes.map((place, at) => (
        <Passing key={at} place={place} />
      ))}
      <button
        type="button"
        class="stop-row figures"
        aria-expanded={open}
        onClick={toggle}
        onFocus={mark(true)}
        onBlur={mark(false)}
      >
        <span class="stop-number">{index + 1}</span>
        <strong class="stop-name">{stopName(stop)}</strong>
        <strong class="stop-cost">{format.money(stop.cost)}</strong>
        <span class="stop-buy">
          Buy <b>{format.volume(stop.buy)}</b> at {format.price(stop.price)} <Glyph of={shape} />
          {stop.stale && <Badge tone="warning">old price</Badge>}
        </span>
        <span class="hint stop-where">{stop.km !== undefined && format.distance(stop.km)}</span>
        <span class="hint stop-why">
          Arrive with {format.volume(stop.arrive)}. {why}.
        </span>
      </button>
      {open && <StationEditor id={stop.id} price={stop.price} />}
    </li>
  );
}

export function Stops() {
  const [found, solved] = [plan.value, outcome.value];
  if (!found || !solved) return null;
  const { via } = solved.trip;
  const extras = found.objective > found.cost;
  // A plan can buy at one station twice.
  const visit = (stop: Stop, at: number) =>
    found.stops.slice(0, at).filter(({ id }) => id === stop.id).length;
  return (
    <Section class="stops">
      <h2 class="visually-hidden">Stops</h2>
      <Gauge plan={found} trip={solved.trip} />
      <ol aria-label="Stops">
        {found.stops.map((stop, at) => (
          <StopRow
            key={`${visit(stop, at)} ${stop.id}`}
            stop={stop}
            index={at}
            why={whyBuy(stop, solved.trip)}
            passes={via.slice(found.stops[at - 1]?.passed ?? 0, stop.passed ?? 0)}
          />
        ))}
      </ol>
      {via.slice(found.stops.at(-1)?.passed ?? 0).map((place, at) => (
        <Passing key={at} place={place} />
      ))}
      <p class="hint figures">
        You reach the goal with {format.volume(found.endFuel)}.
        {extras &&
          ` With the costs that you set for stops and distance, the trip comes to ${format.money(found.objective)}.`}
      </p>
    </Section>
  );
}
