import { Navigation } from "lucide-preact";
import { map } from "../state";
import { priceDate, whereIs } from "../trip/station-words";
import { type Destination, isNavigable, navigationLinks } from "./navigation";
import { priceDay } from "./price-day";

/** Where a station is, how old its price is, and the way there. */
export function StationFacts({ station }: { station: Destination }) {
  const shown = map.value;
  const { details = {} } = station;
  const source = shown?.info.source;
  const date = priceDate({ date: priceDay(details) ?? "" });
  const links = shown && isNavigable(shown) ? navigationLinks(station) : [];
  return (
    <>
      {whereIs(details) && <p class="station-address">{whereIs(details)}</p>}
      {date && <p class="hint">{date}.</p>}
      {details.approximate && (
        <p class="hint">The list gives no position, so the map shows it in its town.</p>
      )}
      {source?.kind === "simulated" && (
        <p class="hint">This price is simulated, and the station may not exist.</p>
      )}
      {links.length > 0 && (
        <fieldset class="navigate" aria-label="Navigate">
          <Navigation size={15} aria-hidden="true" />
          {links.map(({ app, href }) => (
            <a key={app} class="button small" href={href} target="_blank" rel="noreferrer">
              {app}
            </a>
          ))}
        </fieldset>
      )}
    </>
  );
}
