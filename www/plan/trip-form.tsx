// The trip's form. Where the panel is small it folds into one line, so that the answer comes first.
import { ChevronUp, Pencil } from "lucide-preact";
import { useState } from "preact/hooks";
import { isRoundTrip } from "../map/places";
import { RoadChoice } from "../roads";
import { raiseSheet } from "../shell/sheet-handle";
import { placesOf, trip } from "../state";
import { cramped } from "../state/appearance";
import { nameOf } from "../trip/place-names";
import { Places } from "../trip/places";
import { Vehicle } from "../trip/vehicle";
import { useAsync } from "../ui";

function Form() {
  return (
    <>
      <Places />
      <RoadChoice />
      <Vehicle folds={!cramped.value} />
    </>
  );
}

function useTitle(): string {
  const places = placesOf(trip.value);
  const names = useAsync(() => Promise.all(places.map(nameOf)), [JSON.stringify(places)]) ?? places;
  const [start, ...rest] = names.map((name) => name.replace(/, \D.*/, ""));
  if (isRoundTrip(trip.value)) return `${start} to ${rest.slice(0, -1).join(", ")} and back`;
  const via = rest.length > 1 ? ` via ${rest.slice(0, -1).join(", ")}` : "";
  return `${start} to ${rest.at(-1)}${via}`;
}

function FoldedForm() {
  const [open, setOpen] = useState(false);
  const Icon = open ? ChevronUp : Pencil;
  function toggle() {
    setOpen(!open);
    raiseSheet(!open);
  }
  return (
    <>
      <button type="button" class="trip-line" aria-expanded={open} onClick={toggle}>
        <span class="visually-hidden">Change the trip: </span>
        <strong>{useTitle()}</strong>
        <span aria-hidden="true">{open ? "Done" : "Change"}</span>
        <Icon size={15} aria-hidden="true" />
      </button>
      {open && <Form />}
    </>
  );
}

export const TripForm = () => (cramped.value ? <FoldedForm /> : <Form />);
