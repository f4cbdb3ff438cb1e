// Real OSRM servers for the tests of real roads, and the page's controls for them.
import type { Page } from "@playwright/test";
import { startAustralia } from "../engine/australia.mjs";
import { startRelay } from "../engine/relay.mjs";
import { test as base, expect } from "./harness";
import { button, field, unfold } from "./page-parts";

/** `relay` leads to the invented Australia, and notes each request. */
export const test = base.extend({
  australia: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const server = await startAustralia();
      await use(server);
      server.stop();
    },
    { scope: "worker" },
  ],
  async relay({ australia }, use) {
    const relay = await startRelay(australia.url);
    await use(relay);
    relay.stop();
  },
});

export const realRoads = (page: Page) => page.getByRole("switch", { name: /^Real roads/ });
export const facts = (page: Page) => page.locator(".facts");
export const trouble = (page: Page) => page.getByTestId("engine-trouble");

/** Fills in the open dialog, and agrees. */
export async function agreeTo(page: Page, engine: string, geocoder = "") {
  await page.getByText("Use other servers").click();
  await field(page, "Routing engine (OSRM)").fill(engine);
  await page.getByLabel(/^Address search/).fill(geocoder);
  await button(page, "Agree and use real roads").click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

export async function switchOn(page: Page, engine: string, geocoder = "") {
  await unfold(page);
  await realRoads(page).click();
  await agreeTo(page, engine, geocoder);
}

/** Waits for the final plan on real roads for the trip as it stands. */
export async function expectRealPlan(page: Page) {
  await expect(
    page.locator(".plan-panel:not(.answer-outdated) .summary[aria-busy=false]"),
  ).toContainText(/\d\smin/);
}
