// Changing the view. A lesson's map belongs to Learn, and the other views show the user's own.
import { computed } from "@preact/signals";
import { map, type View, view } from "./core";
import { applyExtras, currentFragment, openLink } from "./link";
import { type Link, readLink } from "./link-format";
import { mapsOpened, openMap } from "./maps";
import { notifyError } from "./notices";
import { builtInSource, home, isLesson } from "./sources";
import { ownTrip } from "./trips";

/** The lesson that was left for another view, and the map that took its place. */
let left: { lesson: Link; forMap: string | undefined } | undefined;
let switching = Promise.resolve();

const mapKey = () => map.peek()?.source.key;

/** The map that `returnToOwnTrip` opens, if one has been shown. */
export const ownMapTitle = computed(() => ownTrip()?.extras.get("title"));

/** Leaves a lesson's map for the user's. `along` makes further changes together with that. */
export function returnToOwnTrip(along: () => void = () => {}): Promise<void> {
  const own = ownTrip();
  const openFirstMap = () => openMap(builtInSource(home.map), { along });
  if (!own) return openFirstMap();
  return openLink(own, along).catch((error) => {
    notifyError(error);
    return openFirstMap();
  });
}

async function switchTo(name: View) {
  // A lesson's map that is still on its way would arrive in the next view.
  if (view.peek() === "learn") await mapsOpened();
  const show = () => {
    view.value = name;
  };
  if (name === "learn" && left && left.forMap === mapKey()) {
    const { lesson } = left;
    left = undefined;
    await openLink(lesson, () => applyExtras(lesson));
  } else if (name !== "learn" && view.peek() === "learn" && isLesson(mapKey() ?? "")) {
    const lesson = readLink(currentFragment());
    await returnToOwnTrip(show);
    left = { lesson, forMap: mapKey() };
  } else {
    show();
  }
}

/** What the header's tabs do. */
export function showView(name: View): void {
  switching = switching.then(() => switchTo(name)).catch(notifyError);
}
