import { useComputed } from "@preact/signals";
import { MapPin } from "lucide-preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Stop } from "#wasm";
import { pointAt } from "../geo/projection";
import { frameTrip, isDiagram, reveal } from "../map";
import { visit } from "../map/camera";
import { priceShape, priceShare } from "../map/marks";
import { RoadNotes } from "../roads";
import { raiseSheet } from "../shell/sheet-handle";
import { format, map, markedStop, outcome, selection } from "../state";
import { outcomeInFull } from "../state/planning";
import { nameOf } from "../trip/place-names";
import { doubtsAbout } from "../trip/station-words";
import { offTheWay, stopName, whyBuy } from "../trip/wording";
import { Badge, Glyph, Section, useAsync } from "../ui";
import { Gauge } from "./gauge";
import { StationEditor } from "./station-editor";
import { StationFacts } from "./station-facts";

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
  open: boolean;
  onToggle(): void;
}

function StopRow({ stop, index, why, passes, open, onToggle }: StopRowProps) {
  const row = useRef<HTMLLIElement>(null);
  const marked = useComputed(() => markedStop.value).value === index;
  const shape = priceShape(priceShare(stop.price, map.value?.priceRamp ?? []));
  const mark = (on: boolean) => () => {
    markedStop.value = on ? index : undefined;
  };

  useLayoutEffect(() => {
    if (open) row.current?.scrollIntoView({ block: "nearest" });
  }, [open]);

  return (
    <li
      ref={row}
      class={`${marked ? "marked" : ""} ${open ? "open" : ""}`}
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
        onClick={onToggle}
        onFocus={mark(true)}
        onBlur={mark(false)}
      >
        <span class="stop-number">{index + 1}</span>
        <strong class="stop-name">{stopName(stop)}</strong>
        <strong class="stop-cost">{format.money(stop.cost)}</strong>
        <span class="stop-buy">
          Buy <b>{format.volume(stop.buy)}</b> at {format.price(stop.price)} <Glyph of={shape} />
          {doubtsAbout(stop).map((doubt) => (
            <Badge key={doubt} tone="warning">
              {doubt}
            </Badge>
          ))}
        </span>
        <span class="hint stop-where">{stop.km !== undefined && format.distance(stop.km)}</span>
        <span class="hint stop-why">
          Arrive with {format.volume(stop.arrive)}. {why}.
          {offTheWay(stop) && <span class="stop-detour">{offTheWay(stop)}</span>}
        </span>
      </button>
      {open && (
        <div class="stop-details stack">
          <StationFacts station={stop} />
          <StationEditor id={stop.id} price={stop.price} />
        </div>
      )}
    </li>
  );
}

/** Takes the map to a stop, or with none back to the whole trip. */
function goTo(index: number | undefined) {
  const solved = outcome.peek();
  selection.value = { vertex: index === undefined ? undefined : solved?.stopVertices[index] };
  if (!solved || index === undefined) return frameTrip();
  raiseSheet(false);
  const show = isDiagram(solved.map) ? reveal : visit;
  // The sheet settles first.
  requestAnimationFrame(() => show(pointAt(solved.stopPoints, index)));
}

export function Stops() {
  const [opened, setOpened] = useState<string>();
  const solved = outcomeInFull.value;
  const found = solved?.answer;
  if (!solved || found?.status !== "optimal") return null;
  const { via } = solved.trip;
  // A plan can buy at one station twice.
  const keys = found.stops.map(
    (stop, at) =>
      `${found.stops.slice(0, at).filter(({ id }) => id === stop.id).length} ${stop.id}`,
  );
  const toggle = (at: number) => () => {
    const opens = opened !== keys[at];
    setOpened(opens ? keys[at] : undefined);
    goTo(opens ? at : undefined);
  };
  return (
    <Section class="stops">
      <h2 class="visually-hidden">Stops</h2>
      <ol aria-label="Stops">
        {found.stops.map((stop, at) => (
          <StopRow
            key={keys[at]}
            open={opened === keys[at]}
            onToggle={toggle(at)}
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
      <p class="hint figures">You reach the goal with {format.volume(found.endFuel)}.</p>
      <Gauge plan={found} trip={solved.trip} />
      <RoadNotes plan={found} />
    </Section>
  );
}
