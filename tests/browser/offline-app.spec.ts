import { launchOptions } from "../../scripts/lib/chromium.mjs";
import { expect, test } from "./harness";

test.use({ serviceWorkers: "allow", launchOptions: launchOptions({ whole: true }) });

test("Chromium finds the page installable", async ({ page, context, site }) => {
  await page.goto("./#map=figure-1");
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { icons, start_url } = JSON.parse(data);
  expect(new URL(start_url, site).href).toBe(site);
  for (const { src } of icons) expect((await fetch(new URL(src, site))).ok).toBe(true);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  // Every test runs in a private window, where nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
});
