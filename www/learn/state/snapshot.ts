// Keeps one snapshot in step with the timeline and the selection. Every view draws from it.
import { computed, effect, signal } from "@preact/signals";
import { isDiagram } from "../../map";
import type { Label } from "../../solver/inspect/labels";
import type { Query, Snapshot } from "../../solver/inspect/snapshot";
import { type LoadedMap, map, notifyError, selection } from "../../state";
import { timeline } from "../../timeline";
import { Lane } from "../../worker/lane";
import { isArriving } from "./bookmark";
import { dragged } from "./moves";
import { question } from "./predict";
import { remote, replay } from "./search";

/** While playing, requests come faster than replies, and each reply that was begun is shown. */
const GRACE_MILLIS = 10_000;
/** Nobody reads faster than this, and the map needs the time to play smoothly. */
const PLAYING_GAP_MILLIS = 120;

/** The rows that the open list shows, while it is on show. */
export const openRows = signal<Query["openRows"]>();
export const showsTree = signal(false);

/** Whether the views stay on a label or a station, and do not follow the search. */
export const isPinned = computed(
  () => selection.value.vertex !== undefined || selection.value.label !== undefined,
);

const lane = new Lane(GRACE_MILLIS);
const latest = signal<{ of: LoadedMap; snapshot: Snapshot }>();

/** It outlasts its search until the next one's comes, so that the views do not blink. */
export const snapshot = computed(() =>
  latest.value?.of === map.value ? latest.value?.snapshot : undefined,
);

/** Whether the views show the end of the search. */
export const atEnd = computed(() => {
  const query = snapshot.value?.query;
  return !!query && query.replay === replay.value?.id && query.position >= replay.value.length;
});

export function followTimeline(): () => void {
  let askedAt = 0;
  return effect(() => {
    const [of, position] = [map.value, timeline.position.value];
    const isTooSoon = timeline.playing.value && performance.now() - askedAt < PLAYING_GAP_MILLIS;
    if (!replay.value || !of || isTooSoon || isArriving()) return;
    askedAt = performance.now();
    const query: Query = {
      replay: replay.value.id,
      position,
      ...(isPinned.value ? selection.value : { label: question.value?.label }),
      ...(dragged.value && { label: dragged.value.subject, move: dragged.value.move }),
      chipVertices: isDiagram(of) ? of.info.vertices : 0,
      openRows: openRows.value,
      tree: showsTree.value,
    };
    lane
      .run(() => remote.takeSnapshot(query))
      .then((snapshot) => {
        if (snapshot) latest.value = { of, snapshot };
      }, notifyError);
  });
}

export function selectLabel({ id, vertexIndex }: Pick<Label, "id" | "vertexIndex">): void {
  selection.value = selection.peek().label === id ? {} : { label: id, vertex: vertexIndex };
}

export function selectStation(vertex: number): void {
  const was = selection.peek();
  selection.value = was.vertex === vertex && was.label === undefined ? {} : { vertex };
}

export function followTheSearch(): void {
  selection.value = {};
}
