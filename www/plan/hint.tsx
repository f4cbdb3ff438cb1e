import { effect, signal } from "@preact/signals";
import { Hand } from "lucide-preact";
import { dragging } from "../state";
import { clicked } from "./map-cards";
import { watching } from "./watching";

const understood = signal(false);

effect(() => {
  if (dragging.value || clicked.value) understood.value = true;
});

/** Says that the map can be used, until it has been. */
export function Hint() {
  if (understood.value || watching.value) return null;
  return (
    <p class="map-hint card">
      <Hand size={14} aria-hidden="true" /> Drag a pin, or click the map
    </p>
  );
}
