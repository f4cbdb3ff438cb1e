import { shortlist, timeline } from "../timeline";

/** What lies over the map while a search is watched. */
export function WatchStage() {
  const { error } = timeline.replays.value[0] ?? {};
  return (
    <p class="card" style={{ position: "absolute", padding: "var(--space-2) var(--space-3)" }}>
      {error ? `This search ends without a plan. ${error}` : "Marks are partial trips."}
      {shortlist.value && ` This is a replay among ${shortlist.value} chosen stations.`}
    </p>
  );
}
