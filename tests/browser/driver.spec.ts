import { gpx } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "./harness";
import {
  button,
  chooseUnits,
  downloaded,
  enter,
  expectLink,
  FIGURE_1,
  field,
  linkOf,
  open,
  stopRows,
  total,
} from "./page-parts";

const PIXEL = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");

test("a round trip by town names in US units: infeasible, fixed with a click, and exported", async ({
  page,
}) => {
  await open(page, "./");
  await chooseUnits(page, "US");
  await field(page, "From").fill("portland");
  await expect(page.getByRole("option", { name: "Portland Maine" })).toBeVisible();
  await page.getByRole("option", { name: "Portland Oregon" }).click();
  await enter(page, "To", "SALT LAKE");
  await expect(field(page, "To")).toHaveValue("Salt Lake City, Utah");
  await button(page, "Round trip").click();
  await expectLink(page, "via", "Salt Lake City, Utah");
  await enter(page, "Consumption", "30");
  await enter(page, "Tank", "12,5");
  await expectLink(page, "tank", /^47\.3176/);
  await expect(page.locator(".facts")).toContainText(/1,[4-6]\d\d\smi/);

  await enter(page, "Stop limit", "1");
  await expect(page.getByTestId("no-plan")).toContainText("stop limit is too low");
  const needed = Number((await page.getByTestId("apply-fix").textContent()).match(/\d+/)[0]);
  await page.getByTestId("apply-fix").click();
  await expect(stopRows(page)).toHaveCount(needed);

  const names = await page.locator(".stop-name").allTextContents();
  const track = gpx(new DOMParser().parseFromString(await downloaded(page, "GPX"), "text/xml"));
  const geoJson = JSON.parse(await downloaded(page, "GeoJSON"));
  for (const { features } of [track, geoJson]) {
    const line = features.find(({ geometry }) => geometry.type === "LineString").geometry
      .coordinates;
    expect(line[0][0]).toBeCloseTo(-122.68, 1);
    expect(line.at(-1)).toEqual(line[0]);
    for (const name of names) expect(JSON.stringify(features)).toContain(name);
    expect(JSON.stringify(features)).toMatch(/simulated/i);
  }
  const table = await downloaded(page, "CSV");
  expect(table).toMatch(/gal/i);
  expect(table).toMatch(/simulated/i);

  expect(table).toMatch(/^\ufeffstop,/);
});

test("a gap longer than the range is named, and its fix is a tank that works", async ({ page }) => {
  await page.goto("./#map=us&from=Reno&to=Salt Lake City&tank=4&fuel=4");
  await expect(page.getByTestId("no-plan")).toContainText(/is \d+\smi and burns/);
  await expect(button(page, "Show the gap")).toBeVisible();
  await page.getByTestId("apply-fix").click();
  await expect(total(page)).toBeVisible();
});

test("units never change the plan, and they and the vehicle are remembered", async ({ page }) => {
  await open(page, "./");
  await page.getByRole("button", { name: /^Vehicle/ }).click();
  await page.getByRole("button", { name: /^Van/ }).click();
  await expectLink(page, "tank", "80");
  await expect(page.getByRole("region", { name: "Result" })).toHaveAttribute("aria-busy", "false");
  const [cost, link] = [await total(page).textContent(), page.url()];
  for (const [system, tank, consumption] of [
    ["US", "21.1", "20.5"],
    ["UK", "80", "24.6"],
    ["Metric", "80", "11.5"],
  ]) {
    await chooseUnits(page, system);
    await expect(field(page, "Tank")).toHaveValue(tank);
    await expect(field(page, "Consumption")).toHaveValue(consumption);
    await expect(total(page)).toHaveText(cost);
    expect(page.url()).toBe(link);
  }
  await open(page, "./");
  await expect(button(page, "Vehicle: Van")).toBeVisible();
  await expect(page.locator(".facts")).toContainText("km");
});

test("a tank that shrinks and grows again gets its start fuel back", async ({ page }) => {
  await open(page, "./#map=figure-1&from=A&to=F&tank=7&fuel=6");
  await field(page, "Tank slider").fill("3");
  await expect(field(page, "Start fuel")).toHaveValue("3");
  await field(page, "Tank slider").fill("8");
  await expect(field(page, "Start fuel")).toHaveValue("6");
});

test("town search ignores accents, and swap turns the trip round", async ({ page }) => {
  await open(page, "./#map=europe");
  await enter(page, "To", "malaga");
  await expect(field(page, "To")).toHaveValue("Málaga, Spain");
  const from = await field(page, "From").inputValue();
  await button(page, "Swap").click();
  await expectLink(page, "from", "Málaga, Spain");
  await expect(field(page, "To")).toHaveValue(from);
});

test("a station can be avoided or given another price, and both can be undone", async ({
  page,
}) => {
  await open(page, FIGURE_1);
  await page.getByRole("button", { name: /Station E/ }).click();
  await enter(page, "Price", "1,5");
  await expect(total(page)).toHaveText("20");
  await button(page, "Avoid").click();
  await expect(page.locator(".stop-name", { hasText: "Station E" })).toHaveCount(0);
  await expectLink(page, "avoid", "E");
  await page.reload();
  await page.getByText("More options").click();
  for (const _ of ["avoided", "priced"])
    await button(page, "Undo the change to Station E").first().click();
  await expect(total(page)).toHaveText("18");
});

test("a click in the chart of cost against stops chooses that plan", async ({ page }) => {
  await open(page, "./");
  const fewest = page.getByRole("button", { name: /^At most/ }).first();
  const [, stops, cost] = (await fewest.textContent()).match(/(\d+) stops: (.+)/);
  expect(await stopRows(page).count()).toBeGreaterThan(Number(stops));
  await fewest.click();
  await expect(total(page)).toHaveText(cost);
  await expect(stopRows(page)).toHaveCount(Number(stops));
  expect(linkOf(page).get("stops")).toBe(stops);
});

test("a stop under the pointer is marked in the list and the gauge", async ({ page }) => {
  await open(page, FIGURE_1);
  await stopRows(page).nth(1).hover();
  await expect(page.locator(".gauge .marked")).toHaveText("2");
  await page.locator(".gauge .stop").nth(2).hover();
  await expect(page.locator("li.marked")).toContainText("Station E");
  // On the map, the first stop's number stands at the upper right of the start.
  const pin = await page.locator(".pin-start").boundingBox();
  await page.mouse.move(pin.x + 40, pin.y + 42);
  await expect(page.locator("li.marked")).toContainText("Station A");
});

test("the print view has the stops, roads and coast, and no controls", async ({ page }) => {
  await open(page, "./");
  const stops = await stopRows(page).count();
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByRole("row")).toHaveCount(stops + 1);
  await expect(page.getByRole("article")).toContainText("Simulated prices");
  await expect(page.getByRole("button")).toHaveCount(0);

  // The browser's own command gives no warning, and the sheet must have land and sea all the same.
  const shareOf = (token: string) =>
    page.evaluate((token) => {
      dispatchEvent(new Event("beforeprint"));
      const colour = getComputedStyle(document.documentElement).getPropertyValue(token);
      const [red, green, blue] = colour.match(/\w\w/g).map((part) => Number.parseInt(part, 16));
      const canvas = document.querySelector(".print-sheet canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Uint32Array(data.buffer);
      dispatchEvent(new Event("afterprint"));
      const sought = ((255 << 24) | (blue << 16) | (green << 8) | red) >>> 0;
      return pixels.filter((pixel) => pixel === sought).length / pixels.length;
    }, token);
  await expect.poll(() => shareOf("--map-water")).toBeGreaterThan(0.02);
  expect(await shareOf("--map-street")).toBeGreaterThan(0.001);
});

test("street tiles load only on request, with their credit, and none from beyond the world", async ({
  page,
}) => {
  const asked = [];
  await page.route("https://tile.openstreetmap.org/**", (route) => {
    asked.push(route.request().url());
    return route.fulfill({ body: PIXEL, contentType: "image/gif" });
  });
  await open(page, "./");
  expect(asked).toEqual([]);
  await page.getByRole("button", { name: /Street tiles/ }).click();
  await expect(page.locator(".leaflet-tile-loaded").first()).toBeAttached();
  expect(asked[0]).toMatch(/\/\d+\/\d+\/\d+\.png$/);
  await expect(page.getByRole("link", { name: "OpenStreetMap contributors" })).toBeVisible();

  const farOut = () => asked.some((url) => url.includes(".org/2/"));
  await expect(async () => {
    await button(page, "Zoom out").click();
    expect(farOut()).toBe(true);
  }).toPass();
  const beyond = asked.filter((url) => {
    const [zoom, ...tile] = url.match(/-?\d+/g).map(Number);
    return tile.some((at) => at < 0 || at >= 2 ** zoom);
  });
  expect(beyond).toEqual([]);
});

test("when street tiles fail, the built-in map stays", async ({ page }) => {
  await page.route("https://tile.openstreetmap.org/**", (route) => route.fulfill({ status: 403 }));
  await open(page, "./");
  await page.getByRole("button", { name: /Street tiles/ }).click();
  await expect(page.getByText("built-in map stays")).toBeVisible();
  await expect(page.locator(".leaflet-tile")).toHaveCount(0);
  await expect(page.locator(".leaflet-ground-pane canvas")).toBeVisible();
});

test("the saving is the difference of the two all-in costs as shown", async ({ page }) => {
  const cents = (text: string) =>
    [...text.matchAll(/€(\d+)\.(\d\d)/g)].map(([, whole, part]) => Number(whole + part));
  await open(page, "./#map=europe");
  for (const tank of ["45", "46", "47", "48"]) {
    await enter(page, "Tank", tank);
    await expectLink(page, "tank", tank);
    await expect(
      page.locator(".summary[aria-busy=false] ~ * .saving[aria-busy=false]"),
    ).toBeVisible();
    const [saved, ordinary] = cents(await page.getByTestId("saving").innerText());
    expect(ordinary - saved).toBe(cents(await page.getByText(/all-in, with/).innerText())[0]);
  }
});

test("a last stop that buys fuel for after the trip says so", async ({ page }) => {
  await open(page, "./#map=europe&from=Paris&to=Lyon&tank=50&arrive-with=30");
  await expect(stopRows(page).last()).toContainText("Just enough to finish with 30.0 L");
});
