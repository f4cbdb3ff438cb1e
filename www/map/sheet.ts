import { DomUtil, type Map as Leaflet, Point } from "leaflet";
import { scaleAt, type Viewport, worldBox } from "./viewport";

/** A canvas that stays over the part of the world it shows, stretched until it is drawn anew. */
export class Sheet {
  readonly canvas: HTMLCanvasElement;
  private shows: Viewport | undefined;

  constructor(
    private readonly leaflet: Leaflet,
    name: string,
    /** Without a GPU, copying is far quicker than blending. */
    private readonly isOpaque = false,
  ) {
    this.canvas = DomUtil.create("canvas", "leaflet-zoom-animated", leaflet.createPane(name));
    leaflet.on("zoom viewreset", () => this.place());
    leaflet.on("zoomanim", ({ center, zoom }) => {
      const corner = leaflet.project(center, zoom).subtract(leaflet.getSize().divideBy(2));
      this.place(zoom, corner.add(leaflet.layerPointToContainerPoint([0, 0])).round());
    });
  }

  cover(viewport: Viewport): void {
    this.shows = viewport;
    this.canvas.style.width = `${viewport.width}px`;
    this.canvas.style.height = `${viewport.height}px`;
    this.place();
  }

  covers(viewport: Viewport): boolean {
    if (!this.shows) return false;
    const [own, other] = [this.shows, viewport].map((it) => worldBox(it));
    return own[0] <= other[0] && own[1] <= other[1] && own[2] >= other[2] && own[3] >= other[3];
  }

  show(picture: ImageBitmap | null, viewport: Viewport): void {
    if (picture) Object.assign(this.canvas, { width: picture.width, height: picture.height });
    this.canvas.hidden = !picture;
    this.canvas
      .getContext("bitmaprenderer", { alpha: !this.isOpaque })
      ?.transferFromImageBitmap(picture);
    this.cover(viewport);
  }

  private place(zoom = this.leaflet.getZoom(), origin = this.leaflet.getPixelOrigin()) {
    if (!this.shows) return;
    const stretch = scaleAt(zoom) / this.shows.scale;
    const corner = new Point(this.shows.left, this.shows.top).multiplyBy(stretch).subtract(origin);
    DomUtil.setTransform(this.canvas, corner, stretch);
  }
}
