// Measures the built page in Chromium: `npm run build && node benches/page.mjs [PART...]`.
import { cpus } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { serve } from "../npm/serve.mjs";
import { launchOptions } from "../scripts/lib/chromium.mjs";
import { root } from "../scripts/lib/system.mjs";
import { download } from "./page/download.mjs";
import { memory } from "./page/memory.mjs";
import { mip } from "./page/mip.mjs";
import { drag, smoothness } from "./page/smoothness.mjs";

const PARTS = { download, drag, smoothness, memory, mip };

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !Object.hasOwn(PARTS, name));
if (unknown.length > 0) {
  console.error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
const server = await serve(join(root, "dist"), { port: 0 });
const browser = await chromium.launch({ handleSIGTERM: false, ...launchOptions() });
try {
  console.log(`Chromium ${browser.version()}, 1440x900, ${cpus().length} x ${cpus()[0].model}`);
  for (const [name, measure] of Object.entries(PARTS)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const page = await browser.newPage({
      baseURL: server.url,
      viewport: { width: 1440, height: 900 },
      serviceWorkers: "block",
    });
    page.setDefaultTimeout(120_000);
    const rows = await measure(page);
    const columns = Object.keys(rows[0]);
    const lines = [columns, columns.map(() => "---"), ...rows.map(Object.values)];
    console.log(`\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
    await page.close();
  }
} finally {
  await browser.close();
  server.close();
}
