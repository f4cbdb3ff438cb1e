import { PencilRuler } from "lucide-preact";
import { type MapSource, map } from "../state";
import { MenuItem } from "../ui";
import { GRAPH_PREFIX, LESSON_PREFIX, lastEdit } from "./map-keys";

export function LastEdit() {
  const link = lastEdit.value;
  if (!link) return null;
  return (
    <MenuItem
      icon={PencilRuler}
      label="Your graph"
      hint="As you last edited it"
      current={new URLSearchParams(link).get("map") === map.value?.source.key}
      onClick={() => {
        location.hash = link;
      }}
    />
  );
}

/** The map that a link's key names, if it is a lesson's or was drawn in the editor. */
export async function learnersMap(key: string): Promise<MapSource | undefined> {
  const isOurs = key.startsWith(LESSON_PREFIX) || key.startsWith(GRAPH_PREFIX);
  return isOurs ? (await import("./map-sources")).sourceOf(key) : undefined;
}
