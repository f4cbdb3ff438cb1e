import type { Locator, Page } from "@playwright/test";
import { expect } from "./harness";
import { drawing } from "./page-parts";

/** What the main map shows once the camera has landed and the traces are drawn for that view. */
export async function restingDrawing(page: Page) {
  let [last, now] = ["", await drawing(page)];
  const isResting = async () => {
    [last, now] = [now, await drawing(page)];
    return last === now;
  };
  await expect
    .poll(async () => (await isResting()) && isResting(), { intervals: [150] })
    .toBe(true);
  return now;
}

/** The pixels of a map's layers, or of a chart, that have exactly the colour of a token, as `[x, y]` on the page. */
export const pixelsOf = (map: Locator, token: string) =>
  map.locator(".leaflet-layers-pane canvas, .race canvas").evaluate((canvas, token) => {
    const colour = getComputedStyle(canvas).getPropertyValue(token).trim();
    const wanted = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const box = canvas.getBoundingClientRect();
    const found = [];
    for (let at = 0; at < data.length / 4; at++) {
      if (
        data[4 * at + 3] < 200 ||
        wanted.some((part, of) => Math.abs(data[4 * at + of] - part) > 3)
      )
        continue;
      const shrink = box.width / width;
      found.push([box.x + shrink * (at % width), box.y + shrink * Math.floor(at / width)]);
    }
    return found;
  }, token);

export const routePixels = async (map: Locator) => (await pixelsOf(map, "--route-cheapest")).length;
