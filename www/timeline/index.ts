export {
  algorithm,
  chooseSearch,
  isLargeMap,
  openInLearn,
  type SearchName,
  searchedTrip,
  shortlist,
  USUAL_SHORTLIST,
} from "./choice";
export { usePause, useSearches } from "./hooks";
export { recordSearch } from "./record";
export { EventKind, NO_VERTEX, type Replay, type Tally } from "./replay";
export type { Chapter } from "./script";
export { SearchSelect } from "./search-select";
export { LONGEST_FRAME_MILLIS, timeline } from "./timeline";
