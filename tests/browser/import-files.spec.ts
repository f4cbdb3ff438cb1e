import { readFileSync } from "node:fs";
import { expect, expectAccessible, test, testData } from "./harness";
import { card, chooseFromMenu, dropFiles, fixture, frenchRecords } from "./import-parts";
import {
  button,
  enter,
  expectLink,
  FIGURE_1,
  field,
  linkOf,
  open,
  stopRows,
  total,
} from "./page-parts";

const TOWN = fixture("town.osm.pbf");
const TRIP = "from=50,10&to=50,10.02&tank=40&fuel=5&arrive-with=15";
const LINES = `{"type": "LineString", "coordinates": [[10, 50], [10.2, 50], [10.2, 50.2]]}`;
const ITALY = {
  "anagrafica.csv": "idImpianto|Bandiera|Latitudine|Longitudine\n1|A|41.9|12.5\n2|B|45.46|9.19",
  "prezzo.csv": "idImpianto|descCarburante|prezzo|isSelf\n1|Gasolio|1.8|1\n2|Gasolio|1.9|1",
};

test("the official French file on the Europe map plans Paris to Marseille", async ({ page }) => {
  const file = testData("prices/fr/prix-carburants-2025.zip");
  await open(page, "./#map=europe");
  await dropFiles(page, file);
  await expect(card(page)).toContainText(/Diesel: 9,\d{3} stations used/);
  await button(page, "Plan a trip among them").click();
  await expectLink(page, "from", "Paris, France");
  await expectLink(page, "to", "Marseille, France");

  const link = "from=Paris&to=Marseille&tank=40&fuel=10&consumption=7";
  await page.goto(`./#map=${encodeURIComponent(linkOf(page).get("map"))}&${link}`);
  await page.reload();
  // 753 km burn 53 litres, of which 43 are bought, at less than the median of €1.696.
  const cost = Number((await total(page).innerText()).replace("€", ""));
  expect(cost).toBeGreaterThan(43 * 1.5);
  expect(cost).toBeLessThan(43 * 1.696);
  await expect(page.getByText("French government open data").first()).toBeVisible();
});

test("a price file finds its map, reports what it skipped and changes fuel", async ({ page }) => {
  const records = [
    ...frenchRecords(),
    { id: 7, ville: "<b>Mer</b>", geom: { lat: 45, lon: -8 }, gazole_prix: 1 },
  ];
  await open(page, FIGURE_1);
  await dropFiles(page, ["prix.json", JSON.stringify(records)]);
  await expect(card(page)).toContainText("6 stations used, 1 skipped");
  await expect(stopRows(page).first()).toContainText("€1.7");

  await button(page, "See the report").click();
  const report = page.getByRole("dialog");
  await report.getByRole("button", { name: "too far from any road" }).click();
  await expect(report.getByRole("row").last()).toHaveText(/^7<b>Mer<\/b>More than 10 km/);
  await expectAccessible(page);

  await report.getByLabel("Fuel").selectOption("e10");
  await expect(report).toContainText("no price for this fuel");
  await button(page, "Close").click();
  await page.reload();
  await expect(stopRows(page).first()).toContainText("€1.900");
});

test("an ambiguous list is previewed, and the choices survive a reload", async ({ page }) => {
  await open(page, FIGURE_1);
  await dropFiles(page, TOWN, ["odd.csv", "a;b;c;d\nQuay;10,01;50,0001;150"]);
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("cell", { name: "Quay" })).toBeVisible();
  await expect(button(page, "Use these prices")).toBeDisabled();
  await expectAccessible(page);
  const choices = {
    Name: "1",
    Longitude: "2",
    Latitude: "3",
    Price: "4",
    Unit: "cents",
    Currency: "GBP",
  };
  for (const [label, value] of Object.entries(choices))
    await field(dialog, label).selectOption({ value });
  await button(page, "Use these prices").click();
  await expect(card(page)).toContainText("1 station used");

  await page.reload();
  await expect(stopRows(page).first()).toContainText(/Quay.*£1\.500/);
});

test("Italy's files can come one at a time, and another currency replaces them", async ({
  page,
}) => {
  const [stations, prices] = Object.entries(ITALY);
  await open(page, "./#map=europe");
  await dropFiles(page, prices);
  await expect(card(page)).toContainText("anagrafica_impianti_attivi.csv");
  await dropFiles(page, stations);
  await expect(card(page)).toContainText("2 stations used");

  await dropFiles(page, ["uk.csv", "lat,lon,diesel\n51.5,-0.12,139.9p"]);
  await expect(page.getByRole("dialog")).toContainText("The prices are in EUR and GBP");
  await button(page, "Replace the prices").click();
  await expect(card(page)).toContainText("1 station used");
});

test("a street map opens from the picker, survives a reload and can be forgotten", async ({
  page,
}) => {
  await open(page, FIGURE_1);
  const picker = page.waitForEvent("filechooser");
  await chooseFromMenu(page, "Open a file");
  expect(await (await picker).element().evaluate((input) => input.isConnected)).toBe(true);
  await (await picker).setFiles(TOWN);
  await expect(card(page)).toContainText("3 stations, with simulated prices");
  await expect(stopRows(page).first()).toBeVisible();
  const cost = await total(page).innerText();
  await page.reload();
  await expect(total(page)).toHaveText(cost);

  await chooseFromMenu(page, "Forget saved files");
  await expect(page.getByText("removed from this browser")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("It needs town.osm.pbf");
});

test("a link names the file it needs, and opens once that is dropped", async ({ page }) => {
  await page.goto(`./#map=file:town.osm.pbf@other&${TRIP}`);
  await expect(page.getByRole("alert")).toContainText("It needs town.osm.pbf");
  await expect(total(page)).toBeVisible();
  await dropFiles(page, TOWN);
  await expectLink(page, "arrive-with", "15");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a map without stations says so and offers simulated ones", async ({ page }) => {
  await open(page, FIGURE_1);
  await dropFiles(page, ["lines.json", LINES]);
  await expect(card(page)).toContainText("no fuel stations");
  await card(page).getByRole("button", { name: "Add simulated stations" }).click();
  await expect(stopRows(page).first()).toContainText("Simulated station");
});

test("the paper's CSV opens, and a bad file leaves it alone", async ({ page }) => {
  await open(page, FIGURE_1);
  await dropFiles(page, ["graph.txt", "distance,Cost,index_from,index_to\n2,3,1,2\n2,5,2,1"]);
  await expect(total(page)).toHaveText("6");
  await enter(page, "Tank", "4");
  for (const [text, cause] of [
    ['{"version": 1, "vertices": [{"id": "A"', /cut off/],
    ['{"version": 9, "vertices": [], "edges": []}', /version 9/],
    ["", /empty/],
  ] as const) {
    await dropFiles(page, ["bad.json", text]);
    await expect(card(page).getByRole("alert")).toContainText(cause);
    await expect(total(page)).toHaveText("6");
  }
  await expectLink(page, "tank", "4");
});

test("a long import shows progress and can be cancelled", async ({ page }) => {
  await open(page, FIGURE_1);
  const dataTransfer = await page.evaluateHandle(() => {
    const nodes = new Blob(['<node id="1" lat="50" lon="10"/>'.repeat(30_000)]);
    const transfer = new DataTransfer();
    transfer.items.add(new File(["<osm>", ...Array(80).fill(nodes), "</osm>"], "large.osm"));
    return transfer;
  });
  const started = page.waitForEvent("worker");
  await page.locator(".main-map").dispatchEvent("drop", { dataTransfer });
  await expect(card(page).getByRole("progressbar")).toHaveAttribute("aria-valuenow", /\d/);
  const ended = (await started).waitForEvent("close");
  await button(page, "Cancel").click();
  await expect(card(page)).toBeEmpty();
  await ended;
  await expectLink(page, "map", "figure-1");
});

test("blocked storage is said, and the import still opens", async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await open(page, FIGURE_1);
  await dropFiles(page, TOWN);
  await expect(page.getByText("storage is blocked")).toBeVisible();
  await expect(card(page)).toContainText("3 stations");
});

test("what version 1 stored still opens", async ({ page }) => {
  const frozen = JSON.parse(readFileSync("tests/browser/frozen/imports-v1.json", "utf8"));
  await open(page, FIGURE_1);
  await page.evaluate(async ({ recent, parts }) => {
    localStorage.setItem("refuel.imports", JSON.stringify(recent));
    const request = indexedDB.open("refuel-imports");
    request.onupgradeneeded = () => request.result.createObjectStore("parts");
    await new Promise((resolve) => request.addEventListener("success", resolve));
    const saving = request.result.transaction("parts", "readwrite");
    for (const { name, base64, ...fields } of parts) {
      const content = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
      saving.objectStore("parts").put({ ...fields, content }, name);
    }
    await new Promise((resolve) => saving.addEventListener("complete", resolve));
  }, frozen);
  await page.reload();
  await chooseFromMenu(page, "town.osm");
  await expect(stopRows(page).first()).toContainText(/Quay.*£1\.500/);
});

test("the template can be saved and opened again", async ({ page }) => {
  await open(page, "./#map=europe");
  const saved = page.waitForEvent("download");
  await chooseFromMenu(page, "Save a price list template");
  await dropFiles(page, await (await saved).path());
  await expect(card(page)).toContainText("2 stations used, 0 skipped");
});
