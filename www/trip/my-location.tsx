// Starts the trip where the browser says the user is.
import { LocateFixed } from "lucide-preact";
import { useState } from "preact/hooks";
import { map, notify } from "../state";
import { IconButton } from "../ui";
import { objectionTo } from "./place-names";

const TIMEOUT_MILLIS = 20_000;
const RECENT_MILLIS = 60_000;

async function locate(): Promise<string> {
  const { coords } = await new Promise<GeolocationPosition>((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(resolve, reject, {
      timeout: TIMEOUT_MILLIS,
      maximumAge: RECENT_MILLIS,
    }),
  );
  // About ten metres.
  return [coords.latitude, coords.longitude].map((degrees) => Number(degrees.toFixed(4))).join();
}

const whyNot = ({ code, PERMISSION_DENIED }: GeolocationPositionError) =>
  code === PERMISSION_DENIED
    ? "This page is not allowed to know your location. Allow it in the browser, or type a place."
    : "The browser could not find your location. Type a place instead.";

export function MyLocation({ onFind }: { onFind(place: string): void }) {
  const [isBusy, setBusy] = useState(false);
  if (map.value?.info.kind !== "road") return null;
  async function find() {
    setBusy(true);
    const place = await locate().catch((error) => void notify(whyNot(error), "warning"));
    const objection = place && (await objectionTo(place));
    setBusy(false);
    if (objection) notify(`Your location is not on this map. ${objection}`, "warning");
    else if (place) onFind(place);
  }
  return (
    <IconButton
      icon={LocateFixed}
      small
      label="Start at my location"
      aria-busy={isBusy}
      onClick={find}
    />
  );
}
