// Asks the user whatever stands between a recipe's price lists and a map.
import type { Preview } from "#wasm";
import { kindOf } from "../worker/errors";
import { askChoice } from "./ask";
import { askFuel } from "./ask-fuel";
import type { Assembled, Assembly } from "./assemble";
import { askColumns } from "./columns";
import { askRates, lacksRate } from "./rates";
import type { Recipe } from "./recipe";
import { causeOf, findsPrices, sentence } from "./words";

/** A table of stations came without its prices, or the reverse. */
export class MissingHalf extends Error {
  constructor(
    readonly has: string,
    readonly lacks: string,
    readonly needs: string,
  ) {
    super(`${has} needs ${needs}`);
  }
}

export interface Wishes {
  /** The parts that are new. Their doubts are shown, and they may replace the others. */
  added?: string[];
  /** The name of a table whose columns the user wants to see. */
  table?: string | undefined;
  /** Whether the user wants to see the rates. */
  rates?: boolean;
}

async function askOrder(assembly: Assembly, { file, name, question = "", joined }: Preview) {
  const labels = ["Swap them", "They are right"];
  const answer = await askChoice(assembly.task, name, sentence(question), labels);
  const table = joined?.file ?? file;
  await assembly.choose(table, { ...(await assembly.choicesOf(table)), swap: answer === 0 });
}

/** Returns the previews once none has a question about its columns. */
async function settleColumns(assembly: Assembly, recipe: Recipe, { added, table }: Wishes) {
  const { seen } = assembly;
  for (;;) {
    const previews = await assembly.previews(recipe);
    const half = previews.find(({ needs, name }) => needs && name !== table);
    if (half?.needs) {
      throw new MissingHalf(half.name, half.found.lat ? "no prices" : "no positions", half.needs);
    }
    const hasCurrency = previews.some(({ found }) => found.currency);
    // A list that lacks the fuel leads to a question about that, or to a note.
    const isDoubted = (list: Preview) =>
      list.doubt && findsPrices(list) && added?.includes(assembly.partOf(list.file));
    const isOpen = (list: Preview) =>
      (list.topic !== undefined && list.topic !== "rate") ||
      (hasCurrency && list.currencies?.includes("")) ||
      (!seen.has(list.name) && (list.name === table || isDoubted(list)));
    const next = previews.find(isOpen);
    if (!next) return previews;
    if (next.topic === "order") await askOrder(assembly, next);
    else {
      seen.add(next.name);
      await askColumns(assembly, recipe, next, hasCurrency && previews.length > 1);
    }
  }
}

export async function settle(
  assembly: Assembly,
  asked: Recipe,
  wishes: Wishes,
): Promise<Assembled> {
  await assembly.readLists(asked);
  const previews = await settleColumns(assembly, asked, wishes);
  const fuels = previews[0]?.fuels;
  if (fuels) {
    const fuel = assembly.fuel ?? (await askFuel(assembly.task, fuels));
    if (fuel !== asked.fuel) {
      assembly.fuel = fuel;
      return settle(assembly, { ...asked, fuel }, wishes);
    }
  }
  const currencies = [...new Set(previews.flatMap((preview) => preview.currencies ?? []))];
  const { added = [] } = wishes;
  const mayReplace = added.length > 0 && added.length < asked.lists.length;
  let { rates } = asked;
  let problem: string | undefined;
  for (;;) {
    if (problem || wishes.rates || lacksRate(currencies, rates)) {
      rates = await askRates(assembly.task, { currencies, rates, mayReplace, problem });
      if (!rates) return settle(assembly, { map: asked.map, lists: added }, { added });
    }
    try {
      return await assembly.finish({ ...asked, rates: currencies.length > 1 ? rates : undefined });
    } catch (error) {
      if (kindOf(error) !== "ambiguous" || currencies.length < 2) throw error;
      problem = causeOf(error);
    }
  }
}
