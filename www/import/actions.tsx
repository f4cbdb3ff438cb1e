// What the user can do with files and feeds. Each action ends in a card that says how it went.
import "./dialogs.css";
import { effect } from "@preact/signals";
import type { Imported } from "#wasm";
import { builtInSource, format, map, notify, openMap, plan, settled } from "../state";
import { download as save } from "../ui";
import { isCancelled } from "../worker/errors";
import { addLists, mapsForLists } from "./add-lists";
import { askChoice } from "./ask";
import { type Assembled, Assembly } from "./assemble";
import { downloadFeed } from "./download-feed";
import type { Feed } from "./feeds";
import { openGraph } from "./graphs";
import { resolve, resumeLink } from "./links";
import { marked } from "./marked";
import { pickFiles } from "./picker";
import { isFile, isImported, listPart, mapPart, partsOf, type Recipe } from "./recipe";
import { ReportDialog } from "./report";
import { MissingHalf, settle, type Wishes } from "./settle";
import { coversTrip, planAmong, show } from "./show";
import { type Action, dialog, type Outcome, recipe, status, underWay } from "./state";
import { forgetAll, loadPart, type Part } from "./storage";
import { runTask } from "./task";
import { causeOf, counts, howRead, origin, sentence, when } from "./words";

/** Above this size a road file is probably a region, and the user is asked how much to keep. */
const LARGE_BYTES = 80e6;

/** Files that wait for their other half. */
let halves: File[] = [];

/** Runs an import. If it fails, the map and its prices stay as they are. */
async function attempt(
  failed: string,
  work: (assembly: Assembly) => Promise<void>,
  remedies: Action[] = [],
  download?: string,
) {
  try {
    await runTask((task) => work(new Assembly(task)));
  } catch (error) {
    if (isCancelled(error)) return;
    const lines = [causeOf(error), "The current map and prices are unchanged."];
    status.value = { tone: "danger", title: failed, lines, actions: remedies, download };
  }
}

function announcePrices(imported: Imported) {
  const { lists, fuel } = imported.report;
  const newest = lists[lists.length - 1];
  const notes = newest.notes.map(sentence);
  if (newest.used === 0) notes.push(`No station of ${newest.file} could be used.`);
  const isOwn = newest.source === newest.file;
  const refused = imported.report.skipped.filter(({ file }) => file === newest.file).length;
  // The title counts all lists, among which a short one's losses would not show.
  const own =
    lists.length > 1 ? ` ${format.count(newest.used)} used, ${format.count(refused)} skipped.` : "";
  const reread = { label: "Read it differently", run: () => change({}, { table: newest.file }) };
  const card: Outcome = {
    tone: notes.length > 0 ? "warning" : "good",
    title: `${fuel.label}: ${counts(imported)}`,
    lines: [...notes, `${origin(newest)}.${own} ${howRead(newest, isOwn)}`],
    actions: [{ label: "See the report", run: showReport }, ...(isOwn ? [reread] : [])],
  };
  status.value = card;
  // Where the trip's places are is known once it is planned.
  effect(function (this: { dispose(): void }) {
    if (status.value === card && !settled.value) return;
    this.dispose();
    if (status.peek() !== card || coversTrip(imported)) return;
    const among = { label: "Plan a trip among them", run: () => planAmong(imported) };
    const lines = ["These prices do not cover your trip.", ...card.lines];
    const warning = plan.peek() ? {} : { tone: "warning" as const, lines };
    status.value = { ...card, ...warning, actions: [among, ...card.actions] };
  });
}

async function announce({ recipe: opened, imported }: Assembled) {
  const shown = map.peek();
  if (imported) {
    announcePrices(imported);
  } else if (shown?.info.kind === "road") {
    const { stations } = shown.info;
    const leftOut = marked.peek()?.leftOut.length ?? 0;
    const prices = { label: "Open a price list", run: () => pickFiles(openFiles) };
    const simulate = { label: "Add simulated stations", run: () => change({ simulated: true }) };
    status.value = {
      tone: stations > 0 ? "good" : "warning",
      title: stations > 0 ? `Opened ${shown.source.title}` : "This map has no fuel stations",
      lines: [
        stations > 0
          ? `${format.plural(stations, "station")}, with ${shown.info.source?.kind} prices.`
          : `${shown.source.title} has ${leftOut > 0 ? "none for this car" : "roads only"}.`,
        ...(leftOut > 0 ? [`${format.count(leftOut)} left out. The Prices panel says why.`] : []),
      ],
      actions: stations > 0 ? [prices] : [simulate, prices],
    };
  }
  await resumeLink(opened);
}

async function readMap({ task, fresh }: Assembly, file: File): Promise<string> {
  const mainRoads =
    file.size > LARGE_BYTES &&
    (await askChoice(
      task,
      "A large map",
      `${file.name} is ${format.count(file.size / 1e6)} MB. With main roads only it opens ` +
        "sooner, plans faster and needs far less memory.",
      ["Main roads only", "All roads"],
    )) === 0;
  const read = await task.reader.readMap(file, mainRoads, task.progress(`Reading ${file.name}`));
  const name = mapPart(file.name, read.fingerprint);
  fresh.set(name, { content: read.content });
  return name;
}

/** Opens at most one map and any number of price lists, each told by its content. */
export function openFiles(dropped: File[], tableToAsk?: string): Promise<void> {
  const files = [...halves, ...dropped];
  halves = [];
  const failed = `${dropped.length > 1 ? "The files" : "The file"} could not be opened`;
  return attempt(failed, async (assembly) => {
    const { task, fresh } = assembly;
    task.show(`Reading ${files[files.length - 1].name}`);
    const kinds = await Promise.all(files.map((file) => task.reader.kind(file)));
    const maps = files.filter((_, at) => kinds[at] !== "prices");
    const lists = files.filter((_, at) => kinds[at] === "prices");
    if (maps.length > 1) throw new Error(`${maps.length} of these are maps. Open one at a time.`);
    if (kinds.includes("graph")) {
      return resumeLink(await openGraph(assembly, [maps[0], ...lists], openFiles));
    }
    const base = maps[0] && (await readMap(assembly, maps[0]));
    for (const file of lists) fresh.set(listPart(file.name), { content: file });
    const added = [...new Set(lists.map((file) => listPart(file.name)))];
    try {
      const assembled = await (added.length > 0
        ? addLists(assembly, base ? [base] : mapsForLists(), added, tableToAsk)
        : assembly.finish({ map: base, lists: [] }));
      await show(assembly, assembled);
      await announce(assembled);
    } catch (error) {
      if (!(error instanceof MissingHalf)) throw error;
      awaitOtherHalf(error, files);
    }
  });
}

function awaitOtherHalf({ has, lacks, needs }: MissingHalf, files: File[]) {
  halves = files;
  status.value = {
    tone: "info",
    title: "One more file is needed",
    lines: [`${has} has ${lacks}. Add ${needs}.`],
    waits: true,
    actions: [
      { label: "Choose the other file", run: () => pickFiles(openFiles) },
      { label: "See its columns", run: () => openFiles([], has) },
    ],
  };
  const card = status.peek();
  const stop = status.subscribe((shown) => {
    if (shown === card) return;
    halves = [];
    stop();
  });
}

async function useFeed(assembly: Assembly, feed: Feed, earlier?: Part) {
  const maps = mapsForLists();
  const assembled = await addLists(assembly, isFile(maps[0]) ? [...maps, "europe"] : ["europe"], [
    feed.part,
  ]);
  const part = assembly.fresh.get(feed.part);
  const report = assembled.imported?.report;
  const own = report?.lists.at(-1);
  if (own?.used === 0) throw new Error("The reply has no usable price for this fuel.");
  if (part && report && own) {
    part.stations = own.used + report.skipped.filter(({ file }) => file === own.file).length;
    if (2 * part.stations < (earlier?.stations ?? 0)) {
      const [now, then] = [part.stations, earlier?.stations ?? 0].map(format.count);
      throw new Error(
        `The reply looks partial: it has ${now} stations, and last time had ${then}.`,
      );
    }
  }
  await show(assembly, assembled);
  await announce(assembled);
}

export async function loadFeed(feed: Feed): Promise<void> {
  const failed = `The ${feed.adjective} prices could not be loaded`;
  const saved = await loadPart(feed.part).catch(() => undefined);
  const remedies = [{ label: "Try again", run: () => loadFeed(feed) }];
  if (saved?.fetched && !recipe.peek()?.lists.includes(feed.part)) {
    const run = () => attempt(failed, (assembly) => useFeed(assembly, feed));
    remedies.unshift({ label: `Use the prices of ${when(saved.fetched)}`, run });
  }
  async function load(assembly: Assembly) {
    const content = await downloadFeed(feed, assembly.task);
    assembly.fresh.set(feed.part, { content, fetched: new Date().toISOString() });
    await useFeed(assembly, feed, saved);
  }
  return attempt(failed, load, remedies, feed.download);
}

/** Rebuilds the map on show with another fuel, other lists or simulated stations. */
export function change(patch: Partial<Recipe>, wishes: Wishes = {}): Promise<void> {
  const base = underWay.peek() ?? recipe.peek();
  const next = base && { ...base, ...patch };
  const reopen = dialog.peek();
  underWay.value = next;
  return attempt("The prices could not be changed", async (assembly) => {
    if (!next) return;
    if (!isImported(next)) return openMap(builtInSource(next.map));
    if (!wishes.table && !wishes.rates && next.lists.length > 0) dialog.value = reopen;
    await show(assembly, await settle(assembly, next, wishes));
  }).then(() => {
    if (underWay.peek() === next) underWay.value = undefined;
    const ended = status.peek();
    if (ended && !ended.busy && ended.tone === "danger") dialog.value = undefined;
  });
}

export function showReport(): void {
  status.value = undefined;
  dialog.value = <ReportDialog onChange={change} />;
}

export const saveTemplate = () =>
  attempt("The template could not be made", async ({ task }) => {
    save("refuel-prices.csv", await task.reader.template(), "text/csv");
  });

export async function openRecent(key: string): Promise<void> {
  await openMap(await resolve(key));
}

export async function forget(): Promise<void> {
  const shown = recipe.peek();
  await forgetAll(shown ? partsOf(shown) : []);
  notify("The saved files and prices are removed from this browser.", "good");
}
