import { trip } from "../../state";
import { nameOf } from "../../trip/place-names";
import { Places } from "../../trip/places";
import { Vehicle } from "../../trip/vehicle";
import { Disclosure, useAsync } from "../../ui";

export function TripSection() {
  const { from, to } = trip.value;
  const names = useAsync(() => Promise.all([from, to].map(nameOf)), [from, to]);
  return (
    <Disclosure title="Trip" summary={names?.join(" to ")}>
      <div class="learn-trip">
        <Places />
        <Vehicle />
      </div>
    </Disclosure>
  );
}
