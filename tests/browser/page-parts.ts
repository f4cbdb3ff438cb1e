// The parts of the page that many tests touch.
import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { expect } from "./harness";

export const FIGURE_1 = "./#map=figure-1&from=A&to=F&tank=5&stops=3";
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const total = (page: Page) => page.getByTestId("total-cost");
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const stopRows = (page: Page) =>
  page.getByRole("list", { name: "Stops" }).getByRole("listitem");
export const linkOf = (page: Page) => new URLSearchParams(new URL(page.url()).hash.slice(1));

/** Unfolds the trip's form and the vehicle's fields, wherever they are folded. */
export async function unfold(page: Page) {
  for (const name of [/^Change the trip/, /^Tank and fuel/]) {
    const fold = page.getByRole("button", { name, expanded: false });
    if (await fold.isVisible()) await fold.click();
  }
}

export async function enter(page: Page, name: string, text: string) {
  await expect(field(page, name).or(page.locator(".plan-panel")).first()).toBeVisible();
  if (!(await field(page, name).isVisible())) await unfold(page);
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

export async function expectLink(page: Page, key: string, value: string | RegExp | null) {
  const found = expect.poll(() => linkOf(page).get(key) ?? (value === null ? null : ""));
  await (value instanceof RegExp ? found.toMatch(value) : found.toBe(value));
}

/** A plan is framed a frame after it shows, and Leaflet sets off a frame later still. */
export const mapAtRest = (page: Page) =>
  page.evaluate(async () => {
    for (let still = 0; still < 4; still++) {
      await new Promise(requestAnimationFrame);
      if (document.querySelector(".leaflet-zoom-anim, .leaflet-pan-anim")) still = -1;
    }
  });

/** Opens a link and waits for its plan, with the map at rest on it. */
export async function open(page: Page, link: string) {
  await page.goto(link);
  await expect(total(page)).toBeVisible();
  await mapAtRest(page);
}

export async function workerNamed(page: Page, name: string) {
  for (const worker of page.workers()) {
    if ((await worker.evaluate("self.name")) === name) return worker;
  }
}

export const solver = (page: Page) => workerNamed(page, "solver");

export async function centreOf(locator: Locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The text of the file that a click on `control` saves. */
export async function savedBy(page: Page, control: Locator) {
  const arriving = page.waitForEvent("download");
  await control.click();
  return readFileSync(await (await arriving).path(), "utf8");
}

export async function downloaded(page: Page, format: string) {
  await button(page, "Download").click();
  return savedBy(page, page.getByRole("button", { name: format }));
}

/** Drops a file on the page, as from a file manager. */
export async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.locator(".main-map").dispatchEvent("drop", { dataTransfer });
}

/** A fingerprint of what the layers of the main map show now. */
export const drawing = (page: Page) =>
  page.evaluate(async () => {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    const canvas = document.querySelector(".main-map .leaflet-layers-pane canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(await crypto.subtle.digest("SHA-1", data)).join();
  });

export async function chooseUnits(page: Page, system: string) {
  await page.getByRole("button", { name: /^Units/ }).click();
  await button(page, system).click();
  await button(page, "Done").click();
}

export async function showView(page: Page, name: string) {
  await button(page, name).click();
  await expect(button(page, name)).toHaveAttribute("aria-current", "page");
}

export async function chooseMap(page: Page, title: string) {
  await page.getByRole("button", { name: /^Map: / }).click();
  await page.getByRole("button", { name: new RegExp(`^${title}`) }).click();
  await expect(button(page, `Map: ${title}`)).toBeVisible();
}

export async function drag(page: Page, handle: Locator, right: number, down: number) {
  await mapAtRest(page);
  await handle.hover();
  const { x, y } = await centreOf(handle);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 4 });
  await page.mouse.up();
}
