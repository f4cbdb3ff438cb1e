import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../npm/serve.mjs";
import { root } from "../../scripts/lib/system.mjs";
import { test as base, expect } from "./harness";

/** A host of the test's own, which it can stop or give a new version. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern.
  host: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "refuel-site-"));
    cpSync(join(root, "dist"), folder, { recursive: true });
    const server = await serve(folder, { port: 0, base: "/apps/refuel/" });
    await use({ ...server, folder });
    server.close();
    rmSync(folder, { recursive: true });
  },
});
test.use({ serviceWorkers: "allow" });

const FIGURE = "#map=figure-1&from=A&to=F&tank=5&stops=3";

async function visit(page, url) {
  await page.goto(url);
  await expect(page.getByTestId("total-cost")).toContainText(/\d/);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}

/** As a new build would: a marked page, code under a new name, and a new list of files. */
function publishNewVersion(folder) {
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const entry = read("index.html").match(/type="module"[^>]* src="\.\/assets\/([^"]+)"/)[1];
  renameSync(join(folder, "assets", entry), join(folder, "assets", `new-${entry}`));
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.(js|html)$/.test(name)) continue;
    const text = read(name)
      .replaceAll(entry, `new-${entry}`)
      .replace("<html", '<html data-version="new"')
      .replaceAll(/"?revision"?:(null|"\w+")/g, 'revision:"new"');
    writeFileSync(join(folder, name), text);
  }
}

test("after one visit, maps and views that were never opened work offline", async ({
  page,
  context,
  host,
}) => {
  await visit(page, host.url + FIGURE);
  await page.close();
  host.close();

  const offline = await context.newPage();
  await offline.goto(`${host.url}?from=bookmark#map=europe&from=Paris&to=Marseille`);
  await expect(offline.getByTestId("total-cost")).toContainText("€");
  const files = readdirSync(join(host.folder, "assets")).map((name) => `assets/${name}`);
  const missing = await offline.evaluate(async (files) => {
    const found = await Promise.all(
      files.map((file) =>
        fetch(file).then(
          ({ ok }) => ok,
          () => false,
        ),
      ),
    );
    return files.filter((_, index) => !found[index]);
  }, files);
  expect(missing).toEqual([]);
});

test("one reload shows a new version, which then works offline", async ({ page, host }) => {
  await visit(page, host.url + FIGURE);
  publishNewVersion(host.folder);
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-version", "new");
  await expect
    .poll(() => page.evaluate(async () => (await fetch("index.html")).text()))
    .toContain("data-version");
  await expect(page.getByTestId("total-cost")).toContainText("18");
  await expect(page.getByText("There is a new version")).toHaveCount(0);

  host.close();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-version", "new");
  await expect(page.getByTestId("total-cost")).toContainText("18");
});

test("a tab left open is told of a new version", async ({ page, host }) => {
  await visit(page, host.url + FIGURE);
  publishNewVersion(host.folder);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(page.getByText("There is a new version")).toBeVisible();
  await expect(page.getByTestId("total-cost")).toContainText("18");
});

test("the kept page stands in for a host that answers with an error", async ({ page, host }) => {
  await visit(page, host.url + FIGURE);
  rmSync(join(host.folder, "index.html"));
  await page.reload();
  await expect(page.getByTestId("total-cost")).toContainText("18");
});

test("nothing is fetched for later before the first plan shows", async ({
  page,
  context,
  host,
}) => {
  const early = [];
  let planned = false;
  await page.exposeFunction("planned", () => {
    planned = true;
  });
  await page.addInitScript(() => {
    new MutationObserver(
      () => document.querySelector("[data-testid=total-cost]") && window.planned(),
    ).observe(document, { childList: true, subtree: true });
  });
  context.on("request", (request) => planned || early.push(request.url()));
  await visit(page, host.url);
  expect(early.filter((url) => /\.refuel$/.test(url))).toHaveLength(1);
  expect(early.filter((url) => /europe.*\.(refuel|json)$|highs|service-worker/.test(url))).toEqual(
    [],
  );
});
