// Links that hand a station to a navigation app.
import type { StationDetails } from "#wasm";
import type { LoadedMap } from "../state";
import { engine } from "../state/roads";

/** How the apps' links name what the plan keeps off. Apple's have no way to. */
const AVOIDING = {
  toll: { google: "&avoid=tolls", waze: "&avoid_tolls=true" },
  motorway: { google: "&avoid=highways", waze: "&avoid_freeways=true" },
  ferry: { google: "&avoid=ferries", waze: "&avoid_ferries=true" },
};

export const avoiding = () =>
  engine.value?.exclude ? AVOIDING[engine.value.exclude] : { google: "", waze: "" };

export interface Destination {
  name?: string | undefined;
  lat?: number | undefined;
  lon?: number | undefined;
  details?: StationDetails | undefined;
}

/** Nobody may be sent to a station that was made up. */
export const isNavigable = ({ projection, info }: LoadedMap) =>
  projection === "mercator" && info.source?.kind !== "simulated";

export function navigationLinks({ name, lat, lon, details = {} }: Destination) {
  if (lat === undefined || lon === undefined) return [];
  const point = `${lat.toFixed(6)},${lon.toFixed(6)}`;
  // The position of a station that was placed by its town is the town's, so the app must search.
  const words = details.approximate && [name, details.address, details.town].filter(Boolean);
  const sought = words && words.length > 0 ? words.join(", ") : undefined;
  const to = encodeURIComponent(sought ?? point);
  return [
    {
      app: "Google Maps",
      href: `https://www.google.com/maps/dir/?api=1&destination=${to}&travelmode=driving${avoiding().google}`,
    },
    { app: "Apple Maps", href: `https://maps.apple.com/?daddr=${to}&dirflg=d` },
    {
      app: "Waze",
      href: `https://waze.com/ul?${sought ? "q" : "ll"}=${to}&navigate=yes${avoiding().waze}`,
    },
  ];
}
