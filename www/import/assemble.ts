// From a recipe and its parts to a map that can be opened.
import type { Choices, Imported, MarkedStations, Preview, PriceOptions, StationList } from "#wasm";
import { service } from "../solver/client";
import type { MapSource } from "../state";
import { builtInSource, fetchBuiltIn } from "../state/sources";
import { feedOf } from "./feeds";
import { markedOn } from "./marked";
import { isFile, isLive, nameOf, partsOf, type Recipe, type Together, writeRecipe } from "./recipe";
import { accounts } from "./state";
import { loadPart, type Part } from "./storage";
import type { Task } from "./task";

const remote = service("imports");

export interface Assembled {
  recipe: Recipe;
  source: MapSource;
  imported?: Imported;
}

export function titleOf(part: string): string {
  const feed = feedOf(part);
  return feed ? `the live ${feed.adjective} prices` : nameOf(part);
}

function optionsOf(recipe: Recipe): PriceOptions {
  const { fuel, brands = [], avoidBrands = [], rates = {} } = recipe;
  const { keepOutliers = false, keepOld = false, keepMembersOnly = false } = recipe;
  const kept = { keepOutliers, keepOld, keepMembersOnly };
  return { ...(fuel && { fuel }), ...kept, brands, avoidBrands, rates };
}

export class Assembly {
  /** The part of each table that the worker holds, and the table's place in that part. */
  #tables: { name: string; index: number }[] = [];

  #lists: string | undefined;
  /** Which parts the latest previews read together. */
  #groups: Together[] | undefined;
  /** The names of the tables whose columns the user has seen. */
  readonly seen = new Set<string>();
  /** The fuel that the user chose when asked, which holds on whichever map the lists end. */
  fuel: string | undefined;

  /** `fresh` holds the parts that are new or changed, and not yet stored. */
  constructor(
    readonly task: Task,
    readonly fresh = new Map<string, Part>(),
  ) {}

  async part(name: string): Promise<Part> {
    const part = this.fresh.get(name) ?? (await loadPart(name));
    if (!part) throw new Error(`This browser no longer has ${titleOf(name)}. Open it again.`);
    return part;
  }

  /** Has the worker read the recipe's price lists. */
  async readLists(recipe: Recipe): Promise<void> {
    const { reader, progress } = this.task;
    if (this.#lists === recipe.lists.join()) return;
    this.#lists = recipe.lists.join();
    await reader.startLists();
    this.#tables = [];
    this.#groups = undefined;
    for (const name of recipe.lists) {
      const { content, choices = [] } = await this.part(name);
      const label = isLive(name) ? `${feedOf(name)?.adjective} feed` : nameOf(name);
      const count = await reader.addList(
        label,
        content,
        isLive(name),
        progress(`Reading ${label}`),
      );
      for (let index = 0; index < count; index++) {
        if (choices[index]) await reader.choose(this.#tables.length, choices[index]);
        this.#tables.push({ name, index });
      }
    }
  }

  async previews(recipe: Recipe): Promise<Preview[]> {
    const previews = await this.task.reader.previews(optionsOf(recipe));
    this.#groups = previews.map(({ file, joined }) =>
      [file, joined?.file ?? file].map((table) => this.partOf(table)),
    );
    return previews;
  }

  partOf(table: number): string {
    return this.#tables[table].name;
  }

  async choicesOf(table: number): Promise<Choices> {
    const { name, index } = this.#tables[table];
    return (await this.part(name)).choices?.[index] ?? {};
  }

  async choose(table: number, chosen: Choices): Promise<void> {
    const { name, index } = this.#tables[table];
    await this.task.reader.choose(table, chosen);
    const part = await this.part(name);
    const choices = Object.assign([...(part.choices ?? [])], { [index]: chosen });
    this.fresh.set(name, { ...part, choices });
  }

  /** The map of a recipe whose lists are read. */
  async finish(asked: Recipe): Promise<Assembled> {
    const { reader, show } = this.task;
    const map = isFile(asked.map)
      ? (await this.part(asked.map)).content
      : await fetchBuiltIn(asked.map);
    let stations: StationList | undefined;
    let imported: Imported | undefined;
    let marked: MarkedStations | undefined;
    if (asked.lists.length > 0) {
      show("Joining the stations to the roads");
      if (asked.lists.length > 1 && !this.#groups) await this.previews(asked);
      imported = await reader.importOnto(map, optionsOf(asked));
      // A routing engine may find the way to those that the map's own roads do not reach.
      const all = [...imported.stations.stations, ...imported.unattached];
      stations = { ...imported.stations, stations: all };
    } else if (asked.simulated) {
      show("Placing simulated stations");
      stations = await reader.simulate(map);
    } else if (isFile(asked.map)) {
      marked = await reader.marked(map, asked.fuel);
      stations = marked?.stations;
    }
    const recipe = { ...asked, fuel: marked?.fuels.length ? asked.fuel : imported?.report.fuel.id };
    const title = isFile(recipe.map)
      ? nameOf(recipe.map)
      : `${builtInSource(recipe.map).title}, real prices`;
    const details = imported?.details;
    const open = () => remote.open(map, stations, details);
    const source = { key: writeRecipe(recipe), title, needs: partsOf(recipe).map(titleOf), open };
    if (imported) {
      const { report, tallies } = imported;
      accounts.set(source, { report, tallies, groups: this.#groups ?? [] });
    }
    if (marked) markedOn.set(source, marked);
    return { recipe, source, imported };
  }
}
