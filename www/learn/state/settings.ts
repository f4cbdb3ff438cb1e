// What the student has chosen. All of it lives in the link.
import { batch, computed, type Signal, untracked } from "@preact/signals";
import { CHANGE_NAMES } from "../../solver/inspect/rule-changes";
import { linkKey, map, notify } from "../../state";
import {
  algorithm,
  chooseSearch,
  isLargeMap,
  type SearchName,
  searchedTrip,
  shortlist,
} from "../../timeline";
import { arrival } from "../map-keys";

const NAMES = [
  "lesson",
  "part",
  "search",
  "rules",
  "step",
  "label",
  "station",
  "show",
  "hide",
  "predict",
  "break",
  "break-at",
  "panel",
  "lecture",
  "exam",
  "question",
  "answers",
  "marked",
] as const;

export const keys = Object.fromEntries(NAMES.map((name) => [name, linkKey(name)])) as Record<
  (typeof NAMES)[number],
  Signal<string | undefined>
>;

export function clearKeys(kept: readonly (keyof typeof keys)[]): void {
  batch(() => {
    for (const name of NAMES) if (!kept.includes(name)) keys[name].value = undefined;
  });
}

export const wholeNumber = (text: string | undefined) =>
  /^\d{1,9}$/.test(text ?? "") ? Number(text) : undefined;

/** A key that lists some of a few names, with commas between them. */
function listKey<Name extends string>(key: keyof typeof keys, known: readonly Name[]) {
  const words = computed(() => keys[key].value?.split(",").filter(Boolean) ?? []);
  const chosen = computed(() => known.filter((name) => words.value.includes(name)));
  const set = (names: readonly Name[]) => {
    keys[key].value = known.filter((name) => names.includes(name)).join(",") || undefined;
  };
  return {
    chosen,
    set,
    has: (name: Name) => chosen.value.includes(name),
    turn: (name: Name, on: boolean) =>
      set(on ? [...chosen.peek(), name] : chosen.peek().filter((other) => other !== name)),
    complaint() {
      const unknown = words.value.find((word) => !known.includes(word as Name));
      return unknown && `${key} has "${unknown}", which is none of ${known.join(", ")}`;
    },
  };
}

export const FIRST_VIEWS = ["graph", "plot"] as const;
export const EXTRA_VIEWS = ["cars", "code", "open", "tree"] as const;

export const changes = listKey("rules", CHANGE_NAMES);
export const extraViews = listKey("show", EXTRA_VIEWS);
export const hiddenViews = listKey("hide", FIRST_VIEWS);
export const breakpoints = listKey("break", ["prune", "goal"]);
export const predicting = computed(() => keys.predict.value === "1");

/** The variant whose rules are changed. The lessons are written for the paper's. */
export const base = computed((): SearchName => (keys.lesson.value ? "rfa" : algorithm.value));

/** Says which part of a link is not understood. The rest of it still holds. */
export function warnOfDamage(): void {
  const numbers = (["part", "step", "label", "exam", "question"] as const).map((name) => {
    const text = keys[name].value;
    return text && wholeNumber(text) === undefined && `${name} is "${text}", not a whole number`;
  });
  const search = keys.search.value;
  const complaint = [
    ...[changes, extraViews, hiddenViews, breakpoints].map((list) => list.complaint()),
    ...numbers,
    search && search !== "rfa" && search !== "tuned" && `search is "${search}", not rfa or tuned`,
  ].find(Boolean);
  if (complaint) notify(`Part of this link was ignored: ${complaint}.`, "warning");
}

let putAway:
  | { mapKey: string | undefined; search: string; values: (string | undefined)[] }
  | undefined;

const searchOnShow = () => JSON.stringify([algorithm.peek(), searchedTrip.peek()]);

/**
 * Other views' links should not carry these keys, but coming back should find them again.
 * `begin` is called if there is nothing to come back to, and no link says where to go.
 */
export function borrowKeys(begin: () => void): () => void {
  const all = Object.values(keys);
  if (!arrival.isByLink && all.every((key) => key.peek() === undefined)) {
    const kept = putAway?.mapKey === map.peek()?.source.key ? putAway : undefined;
    batch(() => {
      if (!kept) return begin();
      for (const [at, key] of all.entries()) key.value = kept.values[at];
      // In another search the same numbers mean other labels.
      if (kept.search !== searchOnShow()) keys.step.value = keys.label.value = undefined;
      spellOutSearch();
    });
  }
  return () => {
    const values = all.map((key) => key.peek());
    putAway = { mapKey: map.peek()?.source.key, search: searchOnShow(), values };
    arrival.isByLink = false;
    clearKeys([]);
  };
}

const [algorithmKey, amongKey] = [linkKey("algorithm"), linkKey("among")];

const isSearchUnnamed = () => isLargeMap.value && !algorithmKey.value && !amongKey.value;

/** Links with a step must name their search, for the reason below. */
export function spellOutSearch(): void {
  if (isSearchUnnamed()) amongKey.value = String(shortlist.peek());
}

/** Learn's first links ran on the whole map, and with the tuned search unless `search` said so. */
export function adoptOldSearch(hasStep: boolean): void {
  const named = keys.search.peek();
  if (named === "rfa" || named === "tuned") {
    keys.search.value = undefined;
    chooseSearch(named, undefined);
  } else if (hasStep && untracked(isSearchUnnamed)) {
    chooseSearch("tuned", undefined);
  }
}
