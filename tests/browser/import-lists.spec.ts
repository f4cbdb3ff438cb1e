// Other publishers' lists: what the page says of them, asks about them, and lets the user change.
import { expect, expectAccessible, test } from "./harness";
import { card, dropFiles, fixture, frenchRecords, PARIS_TO_MARSEILLE } from "./import-parts";
import { button, enter, expectLink, field, linkOf, open, stopRows, total } from "./page-parts";

const list = (name: string) => fixture(`lists/${name}`);
const TO_TULSA = "./#map=us&from=Joliet,IL&to=Tulsa,OK&tank=80&fuel=10";

test("a price file keeps the trip, and its card never lies over the route", async ({ page }) => {
  await open(page, "./#map=us&from=Laredo,TX&to=Atlanta,GA&tank=50");
  await dropFiles(page, list("truckstops-no-coords.csv"));
  await expect(card(page)).toContainText("These prices do not cover your trip");
  await expect(card(page)).toContainText('USD, per US gallon, from "Retail Price"');
  await expect(card(page)).toContainText("approximate");
  await expectLink(page, "from", "Laredo,TX");
  const [notice, stage] = [
    await card(page).boundingBox(),
    await page.locator(".stage").boundingBox(),
  ];
  expect(notice.y + notice.height).toBeLessThanOrEqual(stage.y);

  await enter(page, "From", "Joliet, IL");
  await expect(card(page)).toBeEmpty();
});

test("two tables come one at a time, join, and ask which price", async ({ page }) => {
  await open(page, TO_TULSA);
  await dropFiles(page, list("pair-us-locations.csv"));
  await expect(card(page)).toContainText("has no prices");
  await dropFiles(page, list("pair-us-prices.csv"));
  await expect(page.getByRole("dialog")).toContainText("could hold the prices");
  await field(page.getByRole("dialog"), "Price").selectOption({ label: "Your Price" });
  await button(page, "Use these prices").click();
  await expect(stopRows(page).first()).toContainText(/Prairie Plaza.*\$3\.31/);

  await button(page, "Read it differently").click();
  await field(page.getByRole("dialog"), "Price").selectOption({ label: "Retail Price" });
  await button(page, "Use these prices").click();
  await expect(stopRows(page).first()).toContainText("$3.70");

  await button(page, "Report").click();
  await button(page, "Remove pair-us-prices.csv").click();
  await expectLink(page, "map", /^us$/);
});

test("a brand chosen while another is being read joins it", async ({ page }) => {
  await open(page, "./#map=europe&from=Paris&to=Auxerre&tank=40&fuel=5");
  const rows = ["name,brand,city,country,diesel", "A,Alfa,Paris,FR,1.7", "B,Beta,Auxerre,FR,1.8"];
  await dropFiles(page, ["mine.csv", rows.join("\n")]);
  await expect(stopRows(page).first()).toContainText("placed by its town (Paris)");
  await button(page, "See the report").click();

  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(/worker.*\.js/, (route) => held.then(() => route.continue()));
  for (const brand of ["Alfa", "Beta"]) {
    await field(page.getByRole("dialog"), "Brand").fill(brand);
    await button(page, "Only").click();
  }
  release();
  await expectLink(page, "map", /brand:Alfa\+brand:Beta/);
});

test("two currencies load together at a rate that the link keeps", async ({ page }) => {
  await open(page, "./#map=europe&from=Kolding&to=Berlin&tank=50&fuel=5");
  await dropFiles(page, list("no-currency-germany.csv"), list("dkk-denmark.csv"));
  await field(page, "Plan in").selectOption("EUR");
  await field(page, "1 DKK is").fill("7.46");
  await button(page, "Use this rate").click();
  await expect(page.getByRole("dialog")).toContainText("the other way round");
  await expectAccessible(page);
  await field(page, "1 DKK is").fill("0.134");
  await button(page, "Use this rate").click();
  await expect(card(page)).toContainText("3 stations used");
  await expectLink(page, "map", /rate:DKK/);
  await page.reload();
  await expect(stopRows(page).first()).toContainText(/Nordby.*€1\.781/);
});

test("swapped coordinates are mended in one click, and old prices and brands are the user's choice", async ({
  page,
}) => {
  const rows = [
    "name,brand,lat,lon,diesel,updated,fuel_price.B10,town",
    "Gone,Alfa,2.35,48.86,1.2,2018-05-02,,",
    ",Alfa,2.36,48.85,1.7,2026-12-20,1.6,CHâTEAU-THIERRY",
    "Dear,Beta,2.37,48.84,1.8,2026-12-20,,",
  ];
  await open(page, "./#map=europe&from=Paris&to=Auxerre&tank=40&fuel=5");
  await dropFiles(page, ["mine.csv", rows.join("\n")]);
  await button(page, "Swap them").click();
  await expect(stopRows(page).first()).toContainText("Alfa, Château-Thierry");

  await button(page, "See the report").click();
  const report = page.getByRole("dialog");
  await expect(report.getByLabel("Fuel").getByRole("option")).toHaveText(["Diesel", "B10"]);
  await report.getByRole("switch", { name: "Keep old prices" }).click();
  await expect(stopRows(page).first()).toContainText("Gone");
  await field(report, "Brand").fill("alfa");
  await button(page, "Avoid").click();
  await expect(stopRows(page).first()).toContainText("Dear");
  await expectAccessible(page);
});

test("a link whose prices are missing shows its trip, and opens once they are dropped", async ({
  page,
}) => {
  await open(page, `${PARIS_TO_MARSEILLE.replace("europe", "europe%2Bprices:prix.json")}&avoid=2`);
  await expect(card(page)).toContainText("It needs prix.json");
  await expect(total(page)).toBeVisible();
  expect([linkOf(page).get("to"), linkOf(page).get("map")]).toEqual([
    "Marseille",
    "europe+prices:prix.json",
  ]);

  await dropFiles(page, ["prix.json", JSON.stringify(frenchRecords())]);
  await expectLink(page, "avoid", "2");
  await expect(page.getByText("French government open data").first()).toBeVisible();
});

test("a list from beyond the built-in roads opens on the world map", async ({ page }) => {
  await open(page, TO_TULSA);
  await dropFiles(page, list("thousands.csv"));
  await expect(card(page)).toContainText("3 stations used");
  await expectLink(page, "map", /^world\+prices:thousands/);
  await page.reload();
  await button(page, "Report").click();
  await expect(page.getByRole("dialog")).toContainText("median $1,120/L");
  await page.keyboard.press("Escape");

  // One station of five is near the roads of Texas.
  const rows = ["27.48,-99.51", "25.68,-100.31", "22.15,-100.98", "20.59,-100.39", "19.43,-99.13"];
  await open(page, TO_TULSA);
  await dropFiles(page, ["mx.csv", `lat,lon,diesel\n${rows.join(",24.5\n")},24.5`]);
  await expect(card(page)).toContainText("5 stations used");
  await expectLink(page, "map", /^world\+prices:mx/);
});

test("a list that only numbers its fuels asks which one", async ({ page }) => {
  await open(page, "./#map=europe&from=Paris&to=Auxerre&tank=40&fuel=5");
  const rows = "name,lat,lon,fuel_id,price\nQuay,48.86,2.35,2,1.9\nQuay,48.86,2.35,3,1.7";
  await dropFiles(page, ["mine.csv", rows]);
  await field(page.getByRole("dialog"), "Fuel").selectOption("2");
  await button(page, "Use this fuel").click();
  await expect(stopRows(page).first()).toContainText(/Quay.*€1\.900/);
});
