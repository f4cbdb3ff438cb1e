// The plan on paper: a sheet that exists only while the page is being printed.
import "./print.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import type { Stop } from "#wasm";
import { endsLayer, type MapLayer, routeLayer } from "../map";
import { tripBox } from "../map/camera";
import { diagramLayers } from "../map/layers/diagram";
import { townsLayer } from "../map/layers/towns";
import { drawLayers } from "../map/scene";
import type { Viewport } from "../map/viewport";
import { RoadNotes } from "../roads";
import { format, type LoadedMap, map, type Outcome, placesOf, plan, settled, view } from "../state";
import { printing } from "../state/appearance";
import { allInNote } from "../trip/money";
import { nameOf } from "../trip/place-names";
import { doubtsAbout, priceDate, whereIs } from "../trip/station-words";
import { factsOf, offTheWay, priceSource, stopName, whyBuy } from "../trip/wording";
import { cautionsAbout } from "./cautions";
import { Gauge } from "./gauge";

const [WIDTH, HEIGHT, MARGIN] = [720, 340, 50];
const LARGEST_SCALE = 2 ** 23;

/** What takes time to make is made ahead, since the browser's print command cannot wait. */
let ground: { of: LoadedMap; layer: MapLayer } | undefined;
let named: { of: Outcome; names: string[] } | undefined;

function paperViewport(): Viewport {
  const [left, top, right, bottom] = tripBox() ?? [0, 0, 1, 1];
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (right - left),
    (HEIGHT - 2 * MARGIN) / (bottom - top),
    LARGEST_SCALE,
  );
  return {
    left: ((left + right) * scale - WIDTH) / 2,
    top: ((top + bottom) * scale - HEIGHT) / 2,
    width: WIDTH,
    height: HEIGHT,
    scale,
    zoom: Math.log2(scale / 256),
    density: 2,
  };
}

function drawMap(canvas: HTMLCanvasElement | null, solved: Outcome) {
  if (!canvas) return;
  const layers = [diagramLayers[0], routeLayer, diagramLayers[1], townsLayer, endsLayer];
  if (ground?.of === solved.map) layers.unshift(ground.layer);
  drawLayers(canvas, layers, solved.map, paperViewport(), () => {});
}

function aboutStop(stop: Stop): string {
  const { lat, lon, details = {} } = stop;
  const position =
    lat !== undefined && !details.approximate && `${lat.toFixed(5)}, ${lon?.toFixed(5)}`;
  return [whereIs(details), position, priceDate(details), ...doubtsAbout(stop)]
    .filter(Boolean)
    .join(" · ");
}

function Sheet({ solved }: { solved: Outcome }) {
  const found = plan.peek();
  if (!found) return null;
  const { info } = solved.map;
  const names = named?.of === solved ? named.names : placesOf(solved.trip);
  return (
    <article class="print-sheet figures">
      <h1>{names.join(" to ")}</h1>
      <p>
        <strong>{format.money(found.cost)}</strong> ·{" "}
        {[factsOf(found), allInNote(found, solved.trip), priceSource(info)]
          .filter(Boolean)
          .join(" · ")}
      </p>
      {cautionsAbout(solved).map((caution) => (
        <p key={caution}>{caution}</p>
      ))}
      <canvas ref={(canvas) => drawMap(canvas, solved)} />
      <table class="table">
        <thead>
          <tr>
            {[
              "Stop",
              found.km === undefined ? "" : "After",
              "Arrive with",
              "Buy",
              "Price",
              "Pay",
            ].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {found.stops.map((stop, at) => (
            <tr key={at}>
              <td>
                <strong>{`${at + 1}. ${stopName(stop)}`}</strong>
                <p>{aboutStop(stop)}</p>
                <p class="hint">
                  {[whyBuy(stop, solved.trip), offTheWay(stop)].filter(Boolean).join(". ")}.
                </p>
              </td>
              <td>{stop.km !== undefined && format.distance(stop.km)}</td>
              <td>{format.volume(stop.arrive)}</td>
              <td>{format.volume(stop.buy)}</td>
              <td>{format.price(stop.price)}</td>
              <td>{format.money(stop.cost)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Gauge plan={found} trip={solved.trip} />
      <RoadNotes plan={found} />
      <p class="hint">
        Planned with Refuel. {solved.engine && "Routes by OSRM, © OpenStreetMap contributors. "}
        {info.credit}
      </p>
    </article>
  );
}

async function prepare(of: Outcome) {
  named = { of, names: await Promise.all(placesOf(of.trip).map(nameOf)) };
  if (ground?.of === of.map) return;
  const layer = await (await import("./print-ground")).groundOf(of.map);
  if (map.peek() === of.map) ground = { of: of.map, layer };
}

export function startPrinting(): void {
  const paper = document.body.appendChild(document.createElement("div"));
  effect(() => {
    // Without these, the sheet still has the route and the stops.
    if (settled.value && view.value !== "learn") prepare(settled.value).catch(() => {});
  });
  addEventListener("beforeprint", () => {
    // Learn prints sheets of its own.
    if (view.peek() === "learn") return;
    const solved = settled.peek();
    printing.value = true;
    if (!solved || !plan.peek()) return;
    document.body.classList.add("printing-plan");
    render(<Sheet solved={solved} />, paper);
  });
  addEventListener("afterprint", () => {
    render(null, paper);
    document.body.classList.remove("printing-plan");
    printing.value = false;
  });
}
