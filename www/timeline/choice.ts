// Which search is on show. Every view asks here. The plan itself always comes from the fastest.
import { batch, computed } from "@preact/signals";
import { askedTrip, isOnEngine, linkKey, map, type PageTrip, plan, view } from "../state";

export const SEARCHES = ["rfa", "rfa-noh", "tuned"] as const;
export type SearchName = (typeof SEARCHES)[number];

/** Beyond this many stations the paper's search runs into the limit on labels. */
const MOST_STATIONS_FOR_PAPER = 500;
/** The paper's own scale: enough for rival routes, and few enough to tell them apart. */
export const USUAL_SHORTLIST = 100;

const [algorithmKey, amongKey] = [linkKey("algorithm"), linkKey("among")];

/** On real roads, only these stations have legs to search. */
const considered = computed(() => (isOnEngine.value ? (plan.value?.considered ?? 0) : undefined));

export const isLargeMap = computed(
  () => !!considered.value || (map.value?.info.stations ?? 0) > MOST_STATIONS_FOR_PAPER,
);

/** The other algorithms that a link can name have no search of their own to watch. */
export const algorithm = computed(
  (): SearchName =>
    SEARCHES.find((name) => name === algorithmKey.value) ?? (algorithmKey.value ? "tuned" : "rfa"),
);

/** How many stations it runs among, unless all. A link that names only an algorithm means all. */
export const shortlist = computed(() => {
  if (considered.value) return considered.value;
  if (!isLargeMap.value) return undefined;
  if (/^[1-9]\d{0,3}$/.test(amongKey.value ?? "")) return Number(amongKey.value);
  return algorithmKey.value || amongKey.value === "all" ? undefined : USUAL_SHORTLIST;
});

/** The trip as the searches on show get it. */
export const searchedTrip = computed(
  (): PageTrip =>
    shortlist.value && !isOnEngine.value
      ? { ...askedTrip.value, shortlist: shortlist.value }
      : askedTrip.value,
);

/** `among` is the size of the shortlist, or nothing for the whole map. */
export function chooseSearch(name: SearchName, among: number | undefined): void {
  // Real roads leave no choice of stations.
  if (isOnEngine.peek()) among = USUAL_SHORTLIST;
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
