import type { Scene } from "../map";
import type { Viewport } from "../map/viewport";
import { Pile } from "./pile";

/** A view that lasts this long has come to rest. */
const REST_MILLIS = 80;

/** A pile that lies on the map. While the map moves, it is stretched along and not drawn anew. */
export class MapPile {
  private readonly pile = new Pile();
  private drawn: { viewport: Viewport; subject: unknown } | undefined;
  private seen: { viewport: Viewport; since: number } | undefined;

  show(
    scene: Scene,
    subject: unknown,
    count: number,
    draw: (pen: CanvasRenderingContext2D, item: number, viewport: Viewport) => void,
  ): void {
    const { context, colours, viewport: now } = scene;
    if (this.seen?.viewport !== now) this.seen = { viewport: now, since: performance.now() };
    const isResting = performance.now() - this.seen.since > REST_MILLIS;
    if (!this.drawn || this.drawn.subject !== subject || isResting)
      this.drawn = { viewport: now, subject };
    const { viewport } = this.drawn;
    if (viewport !== now) scene.redraw();
    const canvas = this.pile.grow(viewport, [viewport, colours, subject], count, (pen, item) =>
      draw(pen, item, viewport),
    );
    const stretch = now.scale / viewport.scale;
    context.imageSmoothingEnabled = false;
    context.drawImage(
      canvas,
      viewport.left * stretch - now.left,
      viewport.top * stretch - now.top,
      (canvas.width / viewport.density) * stretch,
      (canvas.height / viewport.density) * stretch,
    );
  }
}
