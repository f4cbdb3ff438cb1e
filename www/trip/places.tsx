import "./form.css";
import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import {
  ArrowUpDown,
  CircleDot,
  Flag,
  type LucideIcon,
  MapPin,
  Plus,
  Repeat,
  X,
} from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { frameNextPlan } from "../map/camera";
import { isRoundTrip, setPlace } from "../map/places";
import { dragging, type PageTrip, trip } from "../state";
import { Button, IconButton, Section } from "../ui";
import { MyLocation } from "./my-location";
import { PlaceField } from "./place-field";
import { addVia, removeVia, swapEnds, toggleRoundTrip } from "./trip-edits";

function Row({ icon: Icon, children }: { icon: LucideIcon; children: ComponentChildren }) {
  return (
    <div class="place-row">
      <Icon size={16} aria-hidden="true" />
      {children}
    </div>
  );
}

/** A typed place may be far away, so the map goes to the new trip. */
const typed = (change: (place: string) => void) => (place: string) => {
  change(place);
  frameNextPlan();
};

/** Naming every place of a dragged pin would hold up its plans. */
const NAMING_MILLIS = 200;

function useTripOnShow() {
  const sampled = useSignal<PageTrip | undefined>(undefined);
  useSignalEffect(() => {
    if (!dragging.value) return;
    const sample = () => {
      sampled.value = trip.peek();
    };
    sample();
    const timer = setInterval(sample, NAMING_MILLIS);
    return () => {
      clearInterval(timer);
      sampled.value = undefined;
    };
  });
  return useComputed(() => (dragging.value && sampled.value) || trip.value).value;
}

export function Places() {
  const [adding, setAdding] = useState(false);
  const shown = useTripOnShow();
  const [round, { from, to, via }] = [isRoundTrip(shown), shown];
  const setter = (index: number) => typed((place) => setPlace(index, place));
  const stopAdding = () => setAdding(false);
  const add = typed((place) => {
    addVia(place);
    stopAdding();
  });
  return (
    <Section class="places">
      <h2 class="visually-hidden">Places</h2>
      <Row icon={CircleDot}>
        <PlaceField label="From" end="from" place={from} onChoose={setter(0)} />
        <MyLocation onFind={setter(0)} />
      </Row>
      {/* A new row is one of the list, so that it keeps the focus when it becomes a via point. */}
      {(adding ? [...via, ""] : via).map((place, at) => (
        <Row key={at} icon={MapPin}>
          {at < via.length ? (
            <PlaceField label={`Via ${at + 1}`} place={place} onChoose={setter(at + 1)} />
          ) : (
            <PlaceField label="New via point" place="" onChoose={add} onLeave={stopAdding} />
          )}
          {!(round && via.length === 1 && at === 0) && (
            <IconButton
              icon={X}
              small
              label={`Remove via ${at + 1}`}
              onClick={() => (at < via.length ? removeVia(at) : stopAdding())}
            />
          )}
        </Row>
      ))}
      <Row icon={Flag}>
        {round ? (
          <p class="back-home muted">Back to the start</p>
        ) : (
          <PlaceField label="To" place={to} onChoose={setter(via.length + 1)} />
        )}
      </Row>
      <div class="place-actions">
        <Button variant="quiet" small icon={Plus} onClick={() => setAdding(true)}>
          Add via
        </Button>
        <Button variant="quiet" small icon={Repeat} aria-pressed={round} onClick={toggleRoundTrip}>
          Round trip
        </Button>
        <Button
          variant="quiet"
          small
          icon={ArrowUpDown}
          disabled={round && via.length < 2}
          onClick={swapEnds}
        >
          Swap
        </Button>
      </div>
    </Section>
  );
}
