// Made-up files and stand-ins for the price feeds, for the tests of imports.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Page, Route } from "@playwright/test";
import { button } from "./page-parts";

export const PARIS_TO_MARSEILLE = "./#map=europe&from=Paris&to=Marseille&tank=40&fuel=10";

export const card = (page: Page) => page.getByTestId("import-status");
export const fixture = (name: string) => `tests/import/fixtures/${name}`;

/** Drops files on the page: paths, or names with their text. */
export async function dropFiles(page: Page, ...files: (string | [string, string])[]) {
  const encoded = files.map((file) =>
    typeof file === "string"
      ? [basename(file), readFileSync(file, "base64")]
      : [file[0], Buffer.from(file[1]).toString("base64")],
  );
  const dataTransfer = await page.evaluateHandle((encoded) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of encoded) {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      transfer.items.add(new File([bytes], name));
    }
    return transfer;
  }, encoded);
  await page.locator(".main-map").dispatchEvent("drop", { dataTransfer });
}

export async function chooseFromMenu(page: Page, item: string) {
  await page.getByRole("button", { name: /^Map: / }).click();
  await page.locator(".menu").getByRole("button", { name: item }).click();
}

const FRENCH_TOWNS = [
  ["Paris", 48.857, 2.352],
  ["Auxerre", 47.798, 3.567],
  ["Beaune", 47.026, 4.84],
  ["Lyon", 45.764, 4.836],
  ["Orange", 44.138, 4.808],
  ["Marseille", 43.297, 5.381],
] as const;

/** Stations from Paris to Marseille, as the French feed gives them. */
export const frenchRecords = (diesel = 1.7) =>
  FRENCH_TOWNS.map(([ville, lat, lon], at) => ({
    id: at + 1,
    ville,
    geom: { lat, lon },
    gazole_prix: diesel + at / 100,
    gazole_maj: "2026-06-02T09:37:08+00:00",
    e10_prix: 1.9,
  }));

export const SPANISH_REPLY = {
  Fecha: "19/08/2026 14:36:51",
  ListaEESSPrecio: [
    ["Madrid", "40,417", "-3,703"],
    ["Zaragoza", "41,649", "-0,889"],
    ["Barcelona", "41,387", "2,169"],
  ].map(([Municipio, Latitud, longitude], at) => ({
    IDEESS: String(at + 1),
    Rótulo: "EJEMPLO",
    Municipio,
    Latitud,
    "Longitud (WGS84)": longitude,
    "Precio Gasoleo A": "1,509",
  })),
  ResultadoConsulta: "OK",
};

const HOSTS = {
  France: /^https:\/\/data\.economie\.gouv\.fr\//,
  Spain: /^https:\/\/(sedeaplicaciones\.minetur|energia\.serviciosmin)\.gob\.es\//,
};

export const reply =
  (body: unknown, status = 200) =>
  (route: Route) =>
    route.fulfill({
      status,
      body: typeof body === "string" ? body : JSON.stringify(body),
      headers: { "access-control-allow-origin": "*" },
    });

/** Asks for a country's live prices. The request never leaves the browser: `standIn` answers it. */
export async function loadLive(
  page: Page,
  country: keyof typeof HOSTS,
  standIn: (route: Route) => unknown,
) {
  await page.route(HOSTS[country], standIn);
  await button(page, `Load live prices for ${country}`).click();
}
