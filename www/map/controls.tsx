// What lies over the main map: its buttons, its legend and its credits.
import { Layers, Minus, Plus, Scan } from "lucide-preact";
import { isDense, isDiagram } from "../geo/geometry";
import { format, map } from "../state";
import { streetTiles } from "../state/appearance";
import { engine } from "../state/roads";
import { IconButton } from "../ui";
import { Glyph } from "../ui/glyph";
import { frameTrip, mainView } from "./camera";
import { zoomBy } from "./keyboard";
import { showsTiles } from "./street-tiles";

export function MapButtons() {
  const zoom = (levels: number) => mainView.value && zoomBy(mainView.value, levels);
  return (
    <div class="map-buttons">
      <div class="card map-zoom">
        <IconButton icon={Plus} label="Zoom in" onClick={() => zoom(1)} />
        <IconButton icon={Minus} label="Zoom out" onClick={() => zoom(-1)} />
      </div>
      <div class="card">
        <IconButton icon={Scan} label="Show the whole trip" onClick={() => frameTrip()} />
        {map.value?.projection === "mercator" && (
          <IconButton
            icon={Layers}
            label="Street tiles from OpenStreetMap"
            aria-pressed={streetTiles.value}
            onClick={() => {
              streetTiles.value = !streetTiles.value;
            }}
          />
        )}
      </div>
    </div>
  );
}

export function PriceLegend() {
  const shown = map.value;
  if (!shown?.info.stations) return null;
  if (isDiagram(shown))
    return <span>Under a station: its price. On a road: the fuel it burns.</span>;
  const [cheap, , dear] = shown.priceRamp;
  // The colours end short of a large map's few extreme prices.
  const [least = cheap, most = dear] = shown.info.priceRange ?? [];
  return (
    <span class="figures">
      <Glyph of="cheap" /> {least < cheap && "≤"}
      {format.barePrice(cheap)} <i class="price-ramp" /> {most > dear && "≥"}
      {format.price(dear)}
      <Glyph of="dear" />
      {shown.info.source?.kind === "simulated" && <span class="muted">simulated</span>}
      {isDense(shown) && <span class="muted">Only the shortest edges are drawn.</span>}
    </span>
  );
}

/** The public routing server's terms ask for the site operator's address. */
const CONTACT: string | undefined = import.meta.env.VITE_CONTACT_EMAIL;

function EngineCredit() {
  return (
    <>
      Routes by OSRM ·{" "}
      <a href="https://www.openstreetmap.org/fixthemap" target="_blank" rel="noreferrer">
        Fix the map
      </a>
      {" · "}
      {CONTACT && <a href={`mailto:${CONTACT}`}>{CONTACT}</a>}
      {CONTACT && " · "}
    </>
  );
}

export function Credits() {
  const credit = map.value?.info.credit ?? "";
  const [before, after] = credit.split("OpenStreetMap contributors");
  const usesOsm = showsTiles.value || !!engine.value;
  if (!credit && !usesOsm) return null;
  const link = (
    <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
      OpenStreetMap contributors
    </a>
  );
  return (
    <p class="credits" title={credit}>
      {engine.value && <EngineCredit />}
      {after === undefined && usesOsm && <>© {link} </>}
      {before}
      {after !== undefined && link}
      {after}
    </p>
  );
}
