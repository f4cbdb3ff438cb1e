import { expect, test } from "./harness";
import { card, dropFiles } from "./import-parts";
import { open, total } from "./page-parts";

const pump = (id: number, name: string, tags: string) =>
  `<node id="${id}" lat="48.0003" lon="2.${id}"><tag k="amenity" v="fuel"/>` +
  `<tag k="name" v="${name}"/>${tags}</node>`;

const STREETS = `<osm><node id="1" lat="48" lon="2"/><node id="2" lat="48" lon="3"/>
  ${pump(10, "Ordinary", "")}
  ${pump(20, "Depot", '<tag k="access" v="private"/>')}
  ${pump(30, "Petrol only", '<tag k="fuel:diesel" v="no"/>')}
  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>`;

test.beforeEach(({ page }) => open(page, "./#map=figure-1"));

test("a street map's stations follow the fuel, and those left out are named", async ({ page }) => {
  await dropFiles(page, ["town.osm", STREETS]);
  await expect(card(page)).toContainText("1 station, with simulated prices");
  await page.getByText("2 stations left out").click();
  await expect(page.getByText("Depot: not open to the public")).toBeVisible();
  await expect(page.getByText("Petrol only: does not sell this fuel")).toBeVisible();

  await page.getByRole("combobox", { name: "Fuel", exact: true }).selectOption("petrol");
  await expect(page).toHaveURL(/petrol/);
  await page.reload();
  await expect(page.getByText("1 station left out")).toBeVisible();
});

test("an edge list says how it was read, and takes a table of prices", async ({ page }) => {
  await dropFiles(page, ["edges.csv", "from,to,km\nA,B,2\nB,C,4"]);
  await expect(card(page)).toContainText("This graph needs prices");
  await expect(card(page)).toContainText('Each edge burns its "km"');

  const chooser = page.waitForEvent("filechooser");
  await card(page).getByRole("button", { name: "Add prices" }).click();
  const buffer = Buffer.from("id,price\nA,2\nB,1");
  await (await chooser).setFiles({ name: "prices.csv", mimeType: "text/csv", buffer });
  await expect(card(page)).toContainText("Opened edges.csv: 2 stations");

  const map = new URLSearchParams(new URL(page.url()).hash.slice(1)).get("map") ?? "";
  await page.goto("about:blank");
  await open(page, `./#${new URLSearchParams({ map, from: "A", to: "C", tank: "6" })}`);
  await expect(total(page)).toHaveText("8");
});
