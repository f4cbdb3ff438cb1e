// One map on the page: Leaflet moves it, a worker paints the ground, and layers draw the rest.
import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { Map as Leaflet, type LeafletMouseEvent } from "leaflet";
import { isDiagram } from "../geo/geometry";
import { nearestPoint, type Point } from "../geo/projection";
import { map, selection } from "../state";
import { colours } from "./colours";
import { VERTEX_RADIUS } from "./layers/diagram";
import { paint } from "./painter/client";
import { drawLayers, type MapLayer, type Pick } from "./scene";
import { Sheet } from "./sheet";
import { scaleAt, type Viewport, widened } from "./viewport";

/** How far the ground is painted beyond the edges, so that a pan finds it ready. */
const OVERSCAN = 128;
/** Far out, stations are so close that a wide reach would leave no other spot to click. */
const pickRadius = (zoom: number) => (zoom < 7 ? 4 : 10);
const DEFAULT_ORDER = 30;

export class MapView {
  readonly leaflet: Leaflet;
  /** What is in view, or nothing while a zoom is being animated. */
  readonly viewport = signal<Viewport | undefined>();
  readonly sheets: Record<"ground" | "stations" | "layers", Sheet>;
  zooming = false;
  /** Whether the zoom is changing, by a flight, a pinch or an animation. */
  private readonly flying = signal(false);
  private frame = 0;
  private painting = false;
  private stopWatching = () => {};
  private readonly cleanUps: (() => void)[] = [];

  constructor(
    container: HTMLElement,
    private readonly layers: ReadonlySignal<readonly MapLayer[]>,
    animated: boolean,
  ) {
    const leaflet = new Leaflet(container, {
      center: [39, -97],
      zoom: 4,
      minZoom: 2,
      maxZoom: 18,
      zoomSnap: 0,
      wheelPxPerZoomLevel: 100,
      maxBounds: [
        [-85, -230],
        [85, 230],
      ],
      zoomControl: false,
      attributionControl: false,
      keyboard: false,
      trackResize: false,
      zoomAnimation: animated,
      fadeAnimation: animated,
      inertia: animated,
    });
    this.leaflet = leaflet;
    const sheet = (name: string) => new Sheet(leaflet, name, name === "ground");
    this.sheets = { ground: sheet("ground"), stations: sheet("stations"), layers: sheet("layers") };

    leaflet.on("zoomstart zoomend", ({ type }) => {
      if (type === "zoomend") this.zooming = false;
      this.flying.value = container.classList.toggle("flying", type === "zoomstart");
    });
    leaflet.on("zoomanim", () => {
      // Leaflet ends a zoom that goes nowhere before it tells us of the animation.
      if (!this.flying.peek()) return;
      this.zooming = true;
      this.viewport.value = undefined;
    });
    leaflet.on("move moveend viewreset", () => this.measure());
    leaflet.on("click", (event) => this.click(pixelOf(event)));
    leaflet.on("mousemove", (event) =>
      this.hover(event.originalEvent.buttons ? undefined : pixelOf(event)),
    );
    leaflet.on("mouseout movestart", () => this.hover(undefined));

    const resizes = new ResizeObserver(() => leaflet.invalidateSize());
    resizes.observe(container);
    this.cleanUps.push(
      () => resizes.disconnect(),
      effect(() => void this.paintGround()),
      this.clearOnNewMap(),
    );
    this.measure();
    this.redraw();
    document.fonts.ready.then(this.redraw);
  }

  dispose(): void {
    for (const cleanUp of [...this.cleanUps, this.stopWatching]) cleanUp();
    cancelAnimationFrame(this.frame);
    // No later frame is asked for while this is set.
    this.frame = -1;
    this.viewport.value = undefined;
    this.leaflet.off().remove();
  }

  readonly redraw = (): void => {
    this.frame ||= requestAnimationFrame(() => this.drawNow());
  };

  /** Draws the layers, and again in a later frame once a signal that they read has changed. */
  drawNow(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.stopWatching();
    let drawn = false;
    this.stopWatching = effect(() => {
      if (drawn) return this.redraw();
      drawn = true;
      const [shown, viewport] = [map.value, this.viewport.value];
      if (!shown || !viewport) return;
      drawLayers(this.sheets.layers.canvas, this.inOrder(), shown, viewport, this.redraw);
      this.sheets.layers.cover(viewport);
    });
  }

  click(pixel: Point): void {
    const pick = this.pick(pixel);
    if (!pick || this.inOrder().findLast((layer) => layer.click?.(pick))) return;
    selection.value = { vertex: pick.vertex };
  }

  private hover(pixel: Point | undefined) {
    const pick = pixel && this.pick(pixel);
    const clickable = this.inOrder().filter((layer) => layer.hover?.(pick)).length > 0;
    this.leaflet
      .getContainer()
      .classList.toggle("pointing", clickable || pick?.vertex !== undefined);
  }

  private pick(pixel: Point): Pick | undefined {
    const [shown, viewport] = [map.peek(), this.viewport.peek()];
    if (!shown || !viewport) return undefined;
    const { left, top, scale } = viewport;
    const world: Point = [(pixel[0] + left) / scale, (pixel[1] + top) / scale];
    const vertex = isDiagram(shown)
      ? nearestPoint(shown.world, world, (VERTEX_RADIUS + 4) / scale)
      : nearestPoint(shown.world, world, pickRadius(viewport.zoom) / scale, shown.stationVertices);
    return { world, pixel, vertex };
  }

  private measure() {
    const { leaflet } = this;
    const corner = leaflet.getPixelOrigin().add(leaflet.containerPointToLayerPoint([0, 0]));
    const { x: width, y: height } = leaflet.getSize();
    const zoom = leaflet.getZoom();
    const density = Math.min(devicePixelRatio, 2);
    const next = {
      left: corner.x,
      top: corner.y,
      width,
      height,
      zoom,
      scale: scaleAt(zoom),
      density,
    };
    if (JSON.stringify(next) === JSON.stringify(this.viewport.peek())) return;
    this.viewport.value = width > 0 && height > 0 ? next : undefined;
  }

  private inOrder() {
    return this.layers.value.toSorted(
      (a, b) => (a.order ?? DEFAULT_ORDER) - (b.order ?? DEFAULT_ORDER),
    );
  }

  private clearOnNewMap() {
    return map.subscribe((shown) => {
      this.leaflet.getContainer().classList.toggle("diagram", !!shown && isDiagram(shown));
      const viewport = this.viewport.peek();
      if (viewport)
        for (const sheet of [this.sheets.ground, this.sheets.stations]) sheet.show(null, viewport);
    });
  }

  /** One picture is on its way at a time. When it arrives, the next is of the newest view. */
  private async paintGround() {
    const [shown, viewport, palette] = [map.value, this.viewport.value, colours.value];
    const flying = this.flying.value;
    if (!shown || !viewport || this.painting) return;
    // A flight would outrun any picture, so it makes do with a wide and coarse one.
    if (flying && this.sheets.ground.covers(viewport)) return;
    const area = flying
      ? { ...widened(viewport, viewport.width / 2), density: 1 / 3 }
      : widened(viewport, OVERSCAN);
    this.painting = true;
    const { ground, stations } = await paint(shown, area, palette).finally(() => {
      this.painting = false;
    });
    if (shown === map.peek() && this.viewport.peek()) {
      this.sheets.ground.show(ground, area);
      this.sheets.stations.show(stations, area);
    }
    const now = [map, this.viewport, colours, this.flying].map((state) => state.peek());
    if ([shown, viewport, palette, flying].some((then, at) => then !== now[at]))
      void this.paintGround();
  }
}

const pixelOf = ({ containerPoint }: LeafletMouseEvent): Point => [
  containerPoint.x,
  containerPoint.y,
];
