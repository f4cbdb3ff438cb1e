import { startOsrm } from "../../scripts/lib/osrm.mjs";
import { FAILURES, startRelay } from "../engine/relay.mjs";
import { expect, expectAccessible, testData } from "./harness";
import { dropFiles, reply } from "./import-parts";
import {
  button,
  centreOf,
  chooseUnits,
  downloaded,
  enter,
  expectLink,
  field,
  open,
  showView,
  stopRows,
  total,
} from "./page-parts";
import { agreeTo, expectRealPlan, facts, realRoads, switchOn, test, trouble } from "./roads-parts";

async function openAustralia(page, { prices }, engine: string, geocoder = "") {
  await open(page, "./#map=figure-1");
  await dropFiles(page, prices);
  await expect(page.getByText("This map has no roads of its own")).toBeVisible();
  await enter(page, "To", "Sydney");
  await enter(page, "From", "Melbourne");
  await expectLink(page, "from", /^Melbourne/);
  await button(page, "Use real roads…").click();
  await agreeTo(page, engine, geocoder);
  await expectRealPlan(page);
}

const feature = (coordinates, properties) => ({ geometry: { coordinates }, properties });

test("a list from Australia plans on the engine, with few requests", async ({
  page,
  australia,
  relay,
}) => {
  await openAustralia(page, australia, relay.url);
  await expect(stopRows(page).first()).toContainText(/off the way|On the way/);
  await expect(page.getByTestId("road-notes")).toContainText(
    /best among the \d+ stations considered/,
  );
  await expect(page.getByTestId("road-notes")).toContainText(/Tolls are not priced.*truck/);
  await expect(page.getByTestId("saving")).toContainText("An ordinary driver pays");
  await expect(page.getByText(/all-in, with .* an hour/)).toBeVisible();
  await expect(page.getByRole("link", { name: "Fix the map" })).toBeVisible();
  expect(await downloaded(page, "GPX")).toContain("Roadhouse");
  await expectAccessible(page);

  await test.step("another vehicle reuses the tables, and a drag asks nothing", async () => {
    const tables = relay.tables().length;
    await enter(page, "Stop limit", "0");
    await page.getByTestId("apply-fix").click();
    await expectRealPlan(page);
    expect(relay.tables()).toHaveLength(tables);
    await enter(page, "Stop limit", "");
    await expectRealPlan(page);

    relay.requests.length = 0;
    await page.locator(".pin-goal").hover();
    const { x, y } = await centreOf(page.locator(".pin-goal"));
    await page.mouse.down();
    await page.mouse.move(x - 30, y + 25, { steps: 3 });
    await expectLink(page, "to", /^-3\d/);
    await page.waitForTimeout(700);
    expect(relay.requests).toEqual([]);
    await page.mouse.move(x - 4, y + 3);
    await page.mouse.up();
    await expectRealPlan(page);
    expect(relay.requests.length).toBeGreaterThan(0);
    expect(relay.requests.length).toBeLessThanOrEqual(6);
    expect(relay.tables().length).toBeLessThanOrEqual(2);
  });

  await test.step("avoiding tolls takes the coast, and the ferry burns nothing", async () => {
    await enter(page, "To", "Sydney");
    await expectLink(page, "to", /^Sydney/);
    await expectRealPlan(page);
    const motorway = await facts(page).innerText();
    await field(page, "Avoid").selectOption("Tolls");
    await expectLink(page, "exclude", "toll");
    await expectRealPlan(page);
    expect(relay.requests.at(-1)).toContain("exclude=toll");
    expect(await facts(page).innerText()).not.toBe(motorway);
    await button(page, "Navigate").click();
    await expect(page.locator("a[href$='&avoid=tolls']")).toHaveCount(2);
    await expect(page.locator("a[href$='&avoid_tolls=true']")).toHaveCount(1);
    await page.keyboard.press("Escape");
    await enter(page, "To", "Hobart");
    await expect(page.getByText(/Strait ferry.*fare is left out/)).toBeVisible();
  });

  await test.step("the link keeps the choices, but not the server", async () => {
    await expectRealPlan(page);
    const cost = await total(page).innerText();
    expect(page.url()).not.toContain(new URL(relay.url).port);
    await page.reload();
    await expect(total(page)).toHaveText(cost);
  });
});

test("Watch and Present tell the search on real roads", async ({ page, australia, relay }) => {
  await openAustralia(page, australia, relay.url);
  const allIn = (await page.getByText(/all-in, with/).innerText()).split(" ")[0];
  const asked = relay.requests.length;
  await button(page, "Watch the search").click();
  await expect(page.getByTestId("caption")).toContainText("most promising");
  await page.getByRole("slider", { name: /position/i }).press("End");
  await expect(page.getByTestId("caption")).toContainText(`The cheapest trip: ${allIn}`);
  await button(page, "Present").click();
  await expect(page.getByRole("heading", { name: "Melbourne to Sydney" })).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".slide")).toContainText("They take the fastest route");
  await page.keyboard.press("Escape");
  await showView(page, "Compare");
  await expect(page.getByText("this map has none")).toBeVisible();
  expect(relay.requests).toHaveLength(asked);
});

test("each failure is named, and the last plan stays", async ({ page, australia, relay }) => {
  await openAustralia(page, australia, relay.url);
  const cost = await total(page).innerText();
  relay.failure = "silent";
  await enter(page, "To", "Goulburn");
  await button(page, "Cancel").click();
  await expect(trouble(page)).toContainText("You stopped");
  for (const failure of ["429", "500", "html", "short", "dropped", "nulls"]) {
    relay.failure = failure;
    await button(page, "Try again").click();
    await expect(trouble(page)).toContainText(FAILURES[failure][1]);
    await expect(trouble(page)).toBeInViewport();
    await expect(page.locator(".answer-outdated").getByTestId("total-cost")).toHaveText(cost);
  }
  relay.failure = undefined;
  await button(page, "Try again").click();
  await expectRealPlan(page);
  await expect(trouble(page)).toBeHidden();

  await enter(page, "To", "Perth");
  await expect(trouble(page)).toContainText("finds no route");
  await chooseUnits(page, "US");
  await enter(page, "To", "Brisbane");
  await expect(trouble(page)).toContainText(/\smi from the nearest road/);
  await expect(field(page, "To")).toHaveValue(/^Brisbane/);
  await expect(page.locator(".pin-goal")).not.toBeInViewport();
});

test("no server hears of a trip before the user agrees, whatever a link says", async ({
  page,
  context,
  relay,
}) => {
  await open(page, `./#map=europe&from=Paris&to=Lyon&tank=30&roads=real&engine=${relay.url}`);
  await expect(page.getByText("Until you agree")).toBeVisible();
  await expect(realRoads(page)).not.toBeChecked();
  await enter(page, "To", "12 Rue Inventée");
  await button(page, "Search addresses").click();
  await expect(page.getByRole("dialog")).toContainText(
    /sent to routing.openstreetmap.de.*photon.komoot.io/s,
  );
  await expectAccessible(page);
  await button(page, "Not now").click();
  await field(page, "To").press("Escape");

  await realRoads(page).click();
  await button(page, "Not now").click();
  await expect(realRoads(page)).not.toBeChecked();

  const asked = [];
  await context.route("https://routing.openstreetmap.de/**", (route) => {
    asked.push({ at: Date.now(), url: route.request().url() });
    return reply("<html>Too many requests</html>", 429)(route);
  });
  await realRoads(page).click();
  await button(page, "Agree and use real roads").click();
  await expect(trouble(page)).toContainText("too many requests");
  await button(page, "Try again").click();
  await expect.poll(() => asked.length).toBe(2);
  expect(asked[0].url).toContain("/routed-car/route/v1/driving/2.3");
  expect(asked[1].at - asked[0].at).toBeGreaterThanOrEqual(1000);
  expect(relay.requests).toEqual([]);

  await button(page, "Use the built-in roads").click();
  await expect(page.locator(".plan-panel:not(.answer-outdated) .facts")).toBeVisible();
  await page.goBack();
  await button(page, "Servers").click();
  await button(page, "Stop sending places").click();
  await page.reload();
  await realRoads(page).click();
  await expect(button(page, "Agree and use real roads")).toBeVisible();
});

test("addresses come from Photon, and the start can be the user's location", async ({
  page,
  context,
  australia,
  relay,
}) => {
  const sought = [];
  await context.route("https://photon.example/**", (route) => {
    const text = new URL(route.request().url()).searchParams.get("q");
    sought.push(text);
    const address = {
      housenumber: "7",
      street: "<b>Wool</b> Street",
      postcode: "2580",
      city: "Goulburn",
    };
    const features = [null, feature([200, 0], address), feature([149.721, -34.752], address)];
    return (text === "2581" ? reply("", 500) : reply({ features }))(route);
  });
  await openAustralia(page, australia, relay.url, "https://photon.example");
  sought.length = 0;
  await field(page, "To").fill("");
  await field(page, "To").pressSequentially("7 Wool St");
  await page.getByRole("option", { name: "7 <b>Wool</b> Street 2580 Goulburn" }).click();
  await expectLink(page, "to", "-34.752,149.721");
  expect(sought.at(-1)).toBe("7 Wool St");
  await page.reload();
  await expect(field(page, "To")).toHaveValue("7 <b>Wool</b> Street, Goulburn");
  await enter(page, "From", "2581");
  await expect(page.getByText("The address search failed (HTTP 500)")).toBeVisible();

  await context.grantPermissions(["geolocation"]);
  await context.setGeolocation({ latitude: -36.07512, longitude: 146.92398 });
  await button(page, "Start at my location").click();
  await expectLink(page, "from", "-36.0751,146.924");
  await expect(field(page, "From")).toHaveValue(/Albury|Wodonga/);
  await expectRealPlan(page);
});

test("France, on the real engine, with simulated and with real prices", async ({ page }) => {
  const osrm = await startOsrm(testData("osm/france-test-roads.osm.gz"));
  const relay = await startRelay(osrm.url);
  try {
    await open(page, "./#map=europe&from=Lille&to=Marseille&tank=35&fuel=15&stop-cost=2");
    await switchOn(page, relay.url);
    await expectRealPlan(page);
    await expect(facts(page)).toContainText(/ (9[4-9]\d|1,0[0-5]\d)\skm/);
    await expect(page.getByText("Simulated prices", { exact: true }).first()).toBeVisible();
    await stopRows(page).first().getByRole("button").first().click();
    await expect(page.getByText("the station may not exist")).toBeVisible();
    await expect(page.getByText(/Navigate|Waze/)).toHaveCount(0);

    relay.requests.length = 0;
    await dropFiles(page, testData("prices/fr/france-test-stations.csv"));
    await expect(button(page, "Navigate")).toBeVisible();
    await expectRealPlan(page);
    expect(relay.requests.length).toBeLessThanOrEqual(6);
    expect(relay.tables().length).toBeLessThanOrEqual(2);
    await expect(page.getByText(/cost for each stop limit|No other number of stops/)).toBeVisible();
    for (const view of ["Learn", "Compare"]) await showView(page, view);
    await expect(page.getByText("This view searches the built-in roads")).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  } finally {
    relay.stop();
    osrm.stop();
  }
});

test("Andorra, on the real engine, with a price list", async ({ page }) => {
  const osrm = await startOsrm(testData("osm/andorra.osm.pbf"));
  const prices = [
    "name,lat,lon,diesel,currency",
    "Sant Julià,42.4637,1.4913,1.30,EUR",
    "Encamp,42.5347,1.5801,1.20,EUR",
    "Canillo,42.5669,1.5995,1.40,EUR",
  ].join("\n");
  try {
    const trip = "from=42.4432,1.4791&to=42.5427,1.7333&tank=40&fuel=5&arrive-with=30";
    await open(page, `./#map=europe&${trip}`);
    await switchOn(page, osrm.url);
    await dropFiles(page, ["andorra.csv", prices]);
    await expect(stopRows(page)).toContainText(["Encamp"]);
    await expectRealPlan(page);
    // About 40 km of mountain road between places that are 24 km apart.
    await expect(facts(page)).toContainText(/ (3[5-9]|4[0-5])\skm/);
  } finally {
    osrm.stop();
  }
});
