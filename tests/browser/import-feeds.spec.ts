import { expect, test } from "./harness";
import {
  card,
  frenchRecords,
  loadLive,
  PARIS_TO_MARSEILLE,
  reply,
  SPANISH_REPLY,
} from "./import-parts";
import { button, expectLink, open, total } from "./page-parts";

test.beforeEach(({ page }) => open(page, PARIS_TO_MARSEILLE));

test("one click loads a country, and a second country joins it", async ({ page }) => {
  await loadLive(page, "France", reply(frenchRecords()));
  await expect(card(page)).toContainText("6 stations used, 0 skipped");
  await expect(card(page)).toContainText("French government open data, 2 Jun 2026, 09:37");
  await expect(total(page)).toBeVisible();
  await expect(page.getByText(/simulated/i).filter({ visible: true })).toHaveCount(0);

  await loadLive(page, "Spain", reply(SPANISH_REPLY));
  await expect(card(page)).toContainText("9 stations used");
  await expectLink(page, "from", "Paris");
  await button(page, "Plan a trip among them").click();
  await expectLink(page, "from", "Madrid, Spain");
  await expect(card(page)).toBeEmpty();
  await expect(page.locator(".pin-start")).toBeInViewport();
});

test("a reply that fails in any way is explained, and the prices stay", async ({ page }) => {
  await loadLive(page, "France", reply(frenchRecords()));
  await expect(card(page)).toContainText("6 stations used");
  await page.reload();
  const before = await total(page).innerText();
  const cheap = frenchRecords(1.1);

  for (const [standIn, cause] of [
    [reply("<html>Slow down</html>", 429), "too many requests (429)"],
    [reply("<html>Oops</html>", 500), "a problem of its own (500)"],
    [reply("<!DOCTYPE html><html><body>Maintenance"), "a web page"],
    [reply(""), "an empty reply"],
    [reply([]), "no stations"],
    [reply({ error_code: "ODSQLError", message: "Unknown field" }), "Unknown field"],
    [reply({ hello: "world" }), "not the price list"],
    [reply(JSON.stringify(cheap).slice(0, -40)), "cut off"],
    [reply({ total_count: 9000, results: cheap }), "only some of its records"],
    [reply(cheap.slice(0, 2)), "looks partial"],
    [(route) => route.abort(), "could not be reached"],
  ] as const) {
    await loadLive(page, "France", standIn);
    await expect(card(page).getByRole("alert")).toContainText(cause);
    await expect(total(page)).toHaveText(before);
  }
  await loadLive(page, "Spain", reply({ ...SPANISH_REPLY, ResultadoConsulta: "Sin datos" }));
  await expect(card(page).getByRole("alert")).toContainText("Sin datos");

  await page.reload();
  await expect(total(page)).toHaveText(before);
});

test("a silent service can be cancelled, and otherwise times out", async ({ page }) => {
  await loadLive(page, "Spain", () => {});
  await expect(card(page).getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(card(page)).toBeEmpty();

  await page.clock.install();
  await loadLive(page, "France", () => {});
  await expect(card(page)).toContainText("Downloading French prices");
  await page.clock.fastForward("01:00");
  await expect(card(page).getByRole("alert")).toContainText("timed out");
  await expectLink(page, "map", "europe");
});

test("the last good load serves when the service cannot be reached", async ({ page }) => {
  await loadLive(page, "France", reply(frenchRecords()));
  await expect(card(page)).toContainText("6 stations used");
  await page.goto("about:blank");
  await open(page, "./#map=europe");

  await loadLive(page, "France", (route) => route.abort());
  await page.getByRole("button", { name: /^Use the prices of / }).click();
  await expect(card(page)).toContainText("6 stations used");
});

test("Spain is asked for JSON at both hosts, and a failure says where the file is", async ({
  page,
}) => {
  await page.evaluate(() => Reflect.deleteProperty(AbortSignal, "any"));
  await loadLive(page, "Spain", (route) => route.abort());
  const link = card(page).getByRole("link", { name: "energia.serviciosmin.gob.es" });
  await expect(link).toHaveAttribute("href", /EstacionesTerrestres/);

  await loadLive(page, "Spain", (route) => {
    const request = route.request();
    const answers =
      request.url().includes("energia") && request.headers().accept === "application/json";
    return reply(answers ? SPANISH_REPLY : "<html>Moved</html>")(route);
  });
  await expect(card(page)).toContainText("3 stations used");
});
