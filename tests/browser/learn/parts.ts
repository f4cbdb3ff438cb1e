// What the tests of the Learn view share: the lessons, the solver in Node, and parts of the page.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { initSync, Planner, rulesOf } from "#wasm";
import { root } from "../../../scripts/lib/system.mjs";
import { keyOfGraph } from "../../../www/learn/editor/graph-key";
import { changedRules } from "../../../www/solver/inspect/rule-changes";
import { expect } from "../harness";

const FOLDER = join(root, "www/learn/lessons");
const readJson = (name: string) => JSON.parse(readFileSync(join(FOLDER, name), "utf8"));

initSync({ module: readFileSync(join(root, "pkg/refuel_bg.wasm")) });

export const LESSONS = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".json"))
  .sort()
  .map(readJson);

export const lessonGraph = (name: string) => readJson(`graphs/${name}.json`);

export const PARTS = LESSONS.flatMap(({ id, title, parts }) =>
  parts.map((part, index) => ({ id, title, index, ...part })),
);

/** The graph and the trip of a lesson's part. */
export function settingOf({ graph, prices = {} }) {
  const own = lessonGraph(graph);
  return { graph: own.graph, trip: { ...own.trip, prices } };
}

/** A finished search, with its answer and its trace. */
export function solve({ graph, trip }, changes = [], base = "rfa") {
  const planner = Planner.fromGraph(graph);
  const search = planner.search(trip, changedRules(rulesOf(base), changes));
  const answer = search.finish();
  const trace = Array.from({ length: search.position() }, (_, index) => search.event(index));
  return { planner, search, answer, trace };
}

export const ODD_NAMES = ["<img src=x onerror=alert(1)>", "a&b=c #1", "東京 ⛽", "__proto__"];

/** A trip along one road through stations with those names. */
export const ODD_LINK = new URLSearchParams({
  map: keyOfGraph({
    version: 1,
    vertices: ODD_NAMES.map((id, at) => ({ id, price: 4 - at })),
    edges: ODD_NAMES.slice(1).map((to, at) => ({ from: ODD_NAMES[at], to, fuel: 2.5 })),
  }),
  from: ODD_NAMES[0],
  to: ODD_NAMES[3],
  tank: "6",
});

export const sentence = (page: Page) => page.getByTestId("sentence");
export const pane = (page: Page, name: string) => page.getByTestId(`pane-${name}`);
export const toggle = (page: Page, name: string | RegExp) => page.getByRole("switch", { name });
export const unfold = (page: Page, title: string) =>
  page.locator("details:not([open]) > summary", { hasText: title }).click();
export const expectStep = (page: Page, step: number) =>
  expect(sentence(page)).toHaveAttribute("data-step", String(step));

/** Opens one of the lessons' graphs, with further keys in the link. */
export async function openGraph(page: Page, name: string, keys: Record<string, unknown> = {}) {
  const link = { map: `lesson-${name}`, ...lessonGraph(name).trip, view: "learn", ...keys };
  await page.goto(`./#${new URLSearchParams(link)}`);
  await expectStep(page, Number(keys.step ?? 0));
}

export async function saved(page: Page, name: string): Promise<Buffer> {
  const arriving = page.waitForEvent("download");
  await page.getByRole("button", { name, exact: true }).click();
  return readFileSync(await (await arriving).path());
}

export const lessonText = (page: Page) => page.getByTestId("lesson-text");

/** Waits until a part of a lesson is on show, with all its views. */
export async function expectPart(page: Page, { text, step, show }) {
  const onShow = () => ({
    text: document.querySelector("[data-testid=lesson-text]")?.textContent,
    step: Number(document.querySelector("[data-testid=sentence]")?.dataset.step),
    views: [...document.querySelectorAll(".pane")]
      .filter((pane) => pane.offsetHeight > 0)
      .map((pane) => pane.dataset.testid)
      .sort(),
  });
  await expect
    .poll(() => page.evaluate(onShow), { intervals: [30, 60, 100] })
    .toEqual({
      text: text.replaceAll("**", ""),
      step,
      views: show.map((it) => `pane-${it}`).sort(),
    });
}

export async function openPart(page: Page, id: string, number: number) {
  const part = PARTS.find((it) => it.id === id && it.index === number - 1);
  await page.goto(`./#map=lesson-${part.graph}&view=learn&lesson=${id}&part=${number}`);
  await expectPart(page, part);
}

/** Presses a button that prints, and gives the text and the number of A4 pages. */
export async function printed(page: Page, name: string) {
  await page.evaluate(() => {
    window.print = () => {};
    dispatchEvent(new Event("afterprint"));
  });
  await page.getByRole("button", { name, exact: true }).click();
  await expect(page.locator(".learn-paper > *")).toBeAttached();
  const text = await page.locator(".learn-paper").textContent();
  const pages = String(await page.pdf({ format: "A4" })).match(/\/Type\s*\/Page\b/g).length;
  return { text, pages };
}
