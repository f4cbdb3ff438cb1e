import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";
import { serve } from "../../npm/serve.mjs";
import { root } from "../../scripts/lib/system.mjs";

export { expect };

/** What the page did that it should not. A test that provokes one on purpose empties the list. */
interface Faults {
  /** Uncaught errors and breaches of the content security policy. */
  errors: string[];
  /** Requests to other hosts that no `page.route` answered. All were blocked. */
  outside: string[];
}

const isOutside = (url: URL) =>
  url.protocol.startsWith("http") && !["127.0.0.1", "localhost"].includes(url.hostname);

/** Open the page with `page.goto("./#map=us")`: the built site is served from a sub-path. */
export const test = base.extend<{ faults: Faults }, { site: string }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern.
    async ({}, use) => {
      if (process.env.REFUEL_URL) return use(process.env.REFUEL_URL);
      const server = await serve(join(root, "dist"), { port: 0, base: "/some/where/" });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  faults: [
    async ({ context }, use) => {
      const faults: Faults = { errors: [], outside: [] };
      await context.route(isOutside, (route) => {
        faults.outside.push(route.request().url());
        return route.abort();
      });
      context.on("weberror", (event) =>
        faults.errors.push(String(event.error().stack ?? event.error())),
      );
      context.on("console", (message) => {
        if (/Content Security Policy/i.test(message.text())) faults.errors.push(message.text());
      });
      await use(faults);
      expect(faults).toEqual({ errors: [], outside: [] });
    },
    { auto: true },
  ],
});

/** The path of one of other people's files. Skips the test when they are not at hand. */
export function testData(path: string): string {
  const folder = process.env.REFUEL_TEST_DATA;
  test.skip(!folder, "REFUEL_TEST_DATA is not set");
  return join(folder ?? "", path);
}

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

/** Fails on anything that axe finds serious or critical in the page as it is now. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(readFileSync(AXE, "utf8"));
  // Describing every element that passes, and sending that here, takes longer than the checks.
  const violations = await page.evaluate(
    async () => (await window.axe.run({ preload: false, resultTypes: ["violations"] })).violations,
  );
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
    );
  expect(serious).toEqual([]);
}
