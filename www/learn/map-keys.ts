// The maps of the Learn view, as links name them.
import { stored } from "../state";

export const LESSON_PREFIX = "lesson-";
export const GRAPH_PREFIX = "graph:";

/** The link to the graph that was last edited, without its `#`. */
export const lastEdit = stored<string>(
  "edited-graph",
  1,
  (value) =>
    typeof value === "string" && !!new URLSearchParams(value).get("map")?.startsWith(GRAPH_PREFIX),
);

const asksForLearnOnAMap = () => {
  const link = new URLSearchParams(location.hash.slice(1));
  return link.get("view") === "learn" && (link.has("map") || link.has("from"));
};

/**
 * Whether Learn was reached by a link to a trip, and not by its tab. It is noted here because the
 * address is rewritten before the view's own code arrives.
 */
export const arrival = { isByLink: asksForLearnOnAMap() };

addEventListener("hashchange", () => {
  arrival.isByLink = asksForLearnOnAMap();
});
