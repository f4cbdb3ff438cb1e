type Pen = CanvasRenderingContext2D;

/** A picture that mostly only grows, so that a frame draws just what is new and copies the rest. */
export class Pile {
  readonly canvas = document.createElement("canvas");
  private madeFor: unknown[] = [];
  private count = 0;

  /**
   * Brings it to the first `count` items. It starts again if that is fewer than it has, or if
   * anything in `look` has changed.
   */
  grow(
    size: { width: number; height: number; density: number },
    look: unknown[],
    count: number,
    draw: (pen: Pen, item: number) => void,
  ): HTMLCanvasElement {
    const { canvas } = this;
    const { width, height, density } = size;
    const pen = canvas.getContext("2d");
    const madeFor = [width, height, density, ...look];
    if (!pen) return canvas;
    if (count < this.count || madeFor.some((part, at) => part !== this.madeFor[at])) {
      // Setting the size clears the canvas and its state.
      canvas.width = Math.max(1, Math.round(width * density));
      canvas.height = Math.max(1, Math.round(height * density));
      pen.scale(density, density);
      [this.madeFor, this.count] = [madeFor, 0];
    }
    while (this.count < count) draw(pen, this.count++);
    return canvas;
  }
}
