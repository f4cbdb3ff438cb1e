import type { Box } from "../geo/projection";
import type { Scene } from "../map";
import { cropped, type Viewport } from "../map/viewport";
import { Pile } from "./pile";

/** A view that lasts this long has come to rest. */
const REST_MILLIS = 80;
/** Drawing a whole pile for a new view would hold up a single frame. */
const FRAMES_TO_REDRAW = 12;
/** In pixels, for the marks at the edge of a subject's box. */
const MARGIN = 16;

type Draw = (pen: CanvasRenderingContext2D, item: number, area: Viewport) => void;

/** What is piled up, and the part of the world that it fills. */
interface Subject {
  box: Box;
}

class Picture {
  readonly area: Viewport;
  count = 0;

  constructor(
    readonly pile: Pile,
    readonly subject: Subject,
    readonly viewport: Viewport,
  ) {
    this.area = cropped(viewport, subject.box, MARGIN);
  }

  grow({ colours }: Scene, count: number, draw: Draw) {
    this.count = count;
    return this.pile.grow(this.area, [this, colours], count, (pen, item) =>
      draw(pen, item, this.area),
    );
  }
}

/** A pile that lies on the map. While the map moves, it is stretched along and not drawn anew. */
export class MapPile {
  private readonly piles = [new Pile(), new Pile()];
  private shown: Picture | undefined;
  /** For the view in which the map has come to rest. */
  private coming: Picture | undefined;
  private seen: { viewport: Viewport; since: number } | undefined;

  show(scene: Scene, subject: Subject, count: number, draw: Draw): void {
    const { context, viewport: now } = scene;
    if (this.seen?.viewport !== now) this.seen = { viewport: now, since: performance.now() };
    if (this.shown?.subject !== subject) this.shown = new Picture(this.piles[0], subject, now);
    if (this.shown.viewport !== now) {
      scene.redraw();
      const isResting = performance.now() - this.seen.since > REST_MILLIS;
      if (isResting) this.shown = this.catchUp(scene, this.shown, count, draw);
    }
    const [canvas, { area }] = [this.shown.grow(scene, count, draw), this.shown];
    const stretch = now.scale / area.scale;
    context.imageSmoothingEnabled = false;
    context.drawImage(
      canvas,
      area.left * stretch - now.left,
      area.top * stretch - now.top,
      (canvas.width / area.density) * stretch,
      (canvas.height / area.density) * stretch,
    );
  }

  /** Draws some more of the picture for the present view, and gives the one to show. */
  private catchUp(scene: Scene, shown: Picture, count: number, draw: Draw): Picture {
    if (this.coming?.viewport !== scene.viewport || this.coming.subject !== shown.subject) {
      const spare = this.piles[this.piles[0] === shown.pile ? 1 : 0];
      this.coming = new Picture(spare, shown.subject, scene.viewport);
    }
    const { coming } = this;
    const step = Math.max(100, Math.ceil(count / FRAMES_TO_REDRAW));
    const canvas = coming.grow(scene, Math.min(count, coming.count + step), draw);
    // A browser puts off its drawing until the canvas is used.
    scene.context.drawImage(canvas, 0, 0, 1, 1, -1, -1, 1.01, 1.01);
    return coming.count === count ? coming : shown;
  }
}
