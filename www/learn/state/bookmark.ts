// Keeps the step and the selection in the link, and returns to them once the search is recorded.
import { batch, effect, signal } from "@preact/signals";
import { mapService } from "../../map/places";
import type { Trail } from "../../solver/inspect/labels";
import { notifyError, selection, view } from "../../state";
import { timeline } from "../../timeline";
import { remote, replay } from "./search";
import { adoptOldSearch, keys, spellOutSearch, wholeNumber } from "./settings";

export interface Bookmark {
  step: number;
  label?: number | undefined;
  /** A vertex id. */
  station?: string | undefined;
  /** The vertices at which a label stopped. Its step in this search goes before `step`. */
  alike?: number[] | undefined;
}

const pending = signal<Bookmark>();

/** What this module last put in the link. Anything else there has come from outside. */
let written = "";

const inLink = () => [keys.step.value, keys.label.value, keys.station.value];

function write(values: (string | undefined)[]) {
  written = JSON.stringify(values);
  batch(() => {
    [keys.step.value, keys.label.value, keys.station.value] = values;
  });
}

/** It may be called in one batch with a change of map, trip or rules. */
export function goTo(bookmark: Bookmark): void {
  pending.value = bookmark;
}

/** While this holds, the timeline's position is not yet the one to show. */
export const isArriving = () => pending.value !== undefined;

/** The last bookmark that followed a label, and where it led. */
let followed: { bookmark: Bookmark; position: number } | undefined;

/** Changes the trip or the rules, and then finds the same partial trip in the new search. */
export function keepingPlace(trail: Trail | undefined, change: () => void): void {
  const { position, ended } = timeline;
  // A drag may pass through searches that lack the label, and should find it again after them.
  const same = followed?.position === position.peek() ? followed.bookmark : undefined;
  const alike = trail && [...trail.before, trail.label].map(({ vertexIndex }) => vertexIndex);
  const fresh = ended.peek() ? { step: Infinity } : { step: position.peek() && Infinity, alike };
  batch(() => {
    goTo({ ...(pending.peek() ?? same ?? fresh) });
    change();
  });
}

function readLink() {
  const values = inLink();
  const isOwn = JSON.stringify(values) === written;
  void keys.search.value;
  adoptOldSearch(!isOwn && values[0] !== undefined);
  if (isOwn) return;
  written = JSON.stringify(values);
  const [step, label, station] = values;
  goTo({ step: wholeNumber(step) ?? 0, label: wholeNumber(label), station });
}

async function arrive(bookmark: Bookmark) {
  const { step, label, station, alike } = bookmark;
  // Waiting also lets the timeline drop a search that the same batch has made stale.
  const found = await (station === undefined ? undefined : remote.findStation(station));
  const shown = replay.peek();
  const own = shown && alike && (await remote.stepOfAlike(shown.id, alike).catch(() => undefined));
  if (pending.peek() !== bookmark || !shown || shown !== replay.peek()) return;
  batch(() => {
    timeline.seek(own ?? step);
    followed = alike && { bookmark, position: timeline.position.peek() };
    selection.value = { label, vertex: found?.vertex };
    pending.value = undefined;
  });
}

function writeLink() {
  // Leaving for another view clears the timeline, and the step must outlast that.
  if (pending.value || timeline.playing.value || view.value !== "learn") return;
  const { label, vertex } = selection.value;
  const step = String(timeline.position.value || "") || undefined;
  if (step) spellOutSearch();
  write([step, label?.toString(), undefined]);
  if (label !== undefined || vertex === undefined || !replay.value) return;
  let isCurrent = true;
  mapService.vertex(vertex).then((found) => {
    if (isCurrent) write([step, undefined, found?.id]);
  }, notifyError);
  return () => {
    isCurrent = false;
  };
}

export function followBookmarks(): () => void {
  written = "";
  const stops = [
    effect(readLink),
    effect(() => {
      if (pending.value && replay.value) arrive(pending.value).catch(notifyError);
    }),
    effect(writeLink),
  ];
  return () => {
    for (const stop of stops) stop();
    pending.value = undefined;
  };
}
