// The plan on paper: a sheet that exists only while the page is being printed.
import "./print.css";
import { render } from "preact";
import { colours, endsLayer, routeLayer } from "../map";
import { tripBox } from "../map/camera";
import { diagramLayers } from "../map/layers/diagram";
import { townsLayer } from "../map/layers/towns";
import { paint } from "../map/painter/client";
import { drawLayers } from "../map/scene";
import type { Viewport } from "../map/viewport";
import { format, type Outcome, outcome, placesOf, plan } from "../state";
import { printing } from "../state/appearance";
import { nameOf } from "../trip/place-names";
import { factsOf, priceSource, stopName, whyBuy } from "../trip/wording";
import { Gauge } from "./gauge";

const [WIDTH, HEIGHT, MARGIN] = [720, 340, 50];
const LARGEST_SCALE = 2 ** 23;

/** What takes time to make. The browser's own print command cannot wait for it. */
let prepared: { of: Outcome; ground: ImageBitmap; names: string[] } | undefined;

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
  drawLayers(canvas, layers, solved.map, paperViewport(), () => {});
  const context = canvas.getContext("2d");
  if (!context || prepared?.of !== solved) return;
  context.globalCompositeOperation = "destination-over";
  context.drawImage(prepared.ground, 0, 0, WIDTH, HEIGHT);
}

function Sheet({ solved }: { solved: Outcome }) {
  const found = plan.peek();
  if (!found) return null;
  const { info } = solved.map;
  const names = prepared?.of === solved ? prepared.names : placesOf(solved.trip);
  return (
    <article class="print-sheet figures">
      <h1>{names.join(" to ")}</h1>
      <p>
        <strong>{format.money(found.cost)}</strong> ·{" "}
        {[factsOf(found), priceSource(info)].filter(Boolean).join(" · ")}
      </p>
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
                <p class="hint">
                  {whyBuy(stop, solved.trip)}.{" "}
                  {stop.lat !== undefined && `${stop.lat.toFixed(5)}, ${stop.lon?.toFixed(5)}`}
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
      <p class="hint">Planned with Refuel. {info.credit}</p>
    </article>
  );
}

export async function printPlan(): Promise<void> {
  const of = outcome.peek();
  if (!of) return;
  printing.value = true;
  const onPaper = colours.peek();
  printing.value = false;
  const { ground } = await paint(of.map, paperViewport(), onPaper);
  prepared = { of, ground, names: await Promise.all(placesOf(of.trip).map(nameOf)) };
  print();
}

export function startPrinting(): void {
  const paper = document.body.appendChild(document.createElement("div"));
  addEventListener("beforeprint", () => {
    const solved = outcome.peek();
    printing.value = true;
    render(solved && <Sheet solved={solved} />, paper);
  });
  addEventListener("afterprint", () => {
    render(null, paper);
    printing.value = false;
  });
}
