// Which search is on show. Every view asks here. The plan itself always comes from the fastest.
import { batch, computed } from "@preact/signals";
import { linkKey, map, type PageTrip, trip, view } from "../state";

export const SEARCHES = ["rfa", "rfa-noh", "tuned"] as const;
export type SearchName = (typeof SEARCHES)[number];

/** Beyond this many stations the paper's search runs into the limit on labels. */
const MOST_STATIONS_FOR_PAPER = 500;
/** The paper's own scale: enough for rival routes, and few enough to tell them apart. */
export const USUAL_SHORTLIST = 100;

const [algorithmKey, amongKey] = [linkKey("algorithm"), linkKey("among")];

export const isLargeMap = computed(() => (map.value?.info.stations ?? 0) > MOST_STATIONS_FOR_PAPER);

/** The other algorithms that a link can name have no search of their own to watch. */
export const algorithm = computed(
  (): SearchName =>
    SEARCHES.find((name) => name === algorithmKey.value) ?? (algorithmKey.value ? "tuned" : "rfa"),
);

/** How many stations it runs among, unless all. A link that names only an algorithm means all. */
export const shortlist = computed(() => {
  if (!isLargeMap.value) return undefined;
  if (/^[1-9]\d{0,3}$/.test(amongKey.value ?? "")) return Number(amongKey.value);
  return algorithmKey.value || amongKey.value === "all" ? undefined : USUAL_SHORTLIST;
});

/** The trip as the searches on show get it. */
export const searchedTrip = computed(
  (): PageTrip => (shortlist.value ? { ...trip.value, shortlist: shortlist.value } : trip.value),
);

/** `among` is the size of the shortlist, or nothing for the whole map. */
export function chooseSearch(name: SearchName, among: number | undefined): void {
  const isUsual = name === "rfa" && (among === USUAL_SHORTLIST || !isLargeMap.peek());
  batch(() => {
    algorithmKey.value = isUsual ? undefined : name;
    amongKey.value = isUsual || !isLargeMap.peek() ? undefined : among?.toString();
  });
}

/** Opens Learn on the same search after `step` events, with a label selected. */
export function openInLearn(step: number, label?: number): void {
  const [name, among] = [algorithm.peek(), shortlist.peek()];
  batch(() => {
    // Spelt out, because in Learn's first links a bare step meant the tuned search.
    algorithmKey.value = name;
    amongKey.value = among?.toString();
    linkKey("step").value = String(step);
    linkKey("label").value = label?.toString();
    view.value = "learn";
  });
}
