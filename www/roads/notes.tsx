// What a plan on real roads does and does not promise.
import type { Plan } from "#wasm";
import { format } from "../state";

export function RoadNotes({ plan: { considered, stops } }: { plan: Plan }) {
  if (considered === undefined) return null;
  return (
    <p class="hint" data-testid="road-notes">
      {stops.length > 0 &&
        `This plan is the exact best among the ${format.plural(considered, "station")} considered. `}
      Tolls are not priced, times are without traffic, and the route is a car's: it ignores a
      truck's height and weight limits.
    </p>
  );
}
