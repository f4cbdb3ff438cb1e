type Pen = CanvasRenderingContext2D;

/** The fewest items between two kept pictures. */
const STRIDE = 96;

/** The counts at which pictures are kept on the way to one: ever closer, and only a handful. */
function landingsBefore(count: number): number[] {
  const landings = [];
  for (let strides = Math.floor(count / STRIDE); strides > 0; strides &= strides - 1)
    landings.unshift(strides * STRIDE);
  return landings;
}

function paste(pen: Pen | null, picture: HTMLCanvasElement) {
  if (!pen) return;
  pen.save();
  pen.resetTransform();
  [pen.globalAlpha, pen.globalCompositeOperation] = [1, "copy"];
  pen.drawImage(picture, 0, 0);
  pen.restore();
}

function copyOf(picture: HTMLCanvasElement): HTMLCanvasElement {
  const copy = document.createElement("canvas");
  [copy.width, copy.height] = [picture.width, picture.height];
  paste(copy.getContext("2d"), picture);
  return copy;
}

/** A picture that mostly only grows, so that a frame draws just what is new and copies the rest. */
export class Pile {
  readonly canvas = document.createElement("canvas");
  private madeFor: unknown[] = [];
  private count = 0;
  /** Earlier pictures by their counts, so that scrubbing back need not start from nothing. */
  private readonly kept = new Map<number, HTMLCanvasElement>();

  /** Brings it to the first `count` items. It starts again if anything in `look` has changed. */
  grow(
    size: { width: number; height: number; density: number },
    look: unknown[],
    count: number,
    draw: (pen: Pen, item: number) => void,
  ): HTMLCanvasElement {
    const { canvas, kept } = this;
    const { width, height, density } = size;
    const pen = canvas.getContext("2d");
    const madeFor = [width, height, density, ...look];
    if (!pen) return canvas;
    const isNew = madeFor.some((part, at) => part !== this.madeFor[at]);
    const landings = !isNew && count < this.count ? landingsBefore(count) : [];
    if (isNew || count < this.count) {
      for (const at of kept.keys()) if (!landings.includes(at)) kept.delete(at);
      [this.madeFor, this.count] = [madeFor, Math.max(0, ...kept.keys())];
      const earlier = kept.get(this.count);
      if (earlier) {
        paste(pen, earlier);
      } else {
        // Setting the size clears the canvas and its state.
        canvas.width = Math.max(1, Math.round(width * density));
        canvas.height = Math.max(1, Math.round(height * density));
        pen.scale(density, density);
      }
    }
    while (this.count < count) {
      draw(pen, this.count++);
      if (landings.includes(this.count)) kept.set(this.count, copyOf(canvas));
    }
    return canvas;
  }
}
