import type { Recording } from "../solver/recordings";
import { EventKind } from "../solver/recordings/events";

export { EventKind, NO_VERTEX } from "../solver/recordings/events";

/** How the labels stand after some of the events. The arrays count them up to the last touched vertex. */
export interface Tally {
  generated: number;
  expanded: number;
  pruned: number;
  waiting: number;
  waitingAt: Int32Array;
  expandedAt: Int32Array;
  prunedAt: Int32Array;
}

/** A finished search that can be looked at after any number of its events. */
export interface Replay extends Recording {
  length: number;
  /** The result is reused: read it before the next call. */
  tallyAt(position: number): Tally;
  /** Frees the search in the worker. */
  release(): void;
}

/** Every event can be undone, so scrubbing needs one tally and no snapshots. */
export function replayOf(recording: Recording, release: () => void): Replay {
  const { kind, vertex, touched } = recording;
  const vertexCount = touched.reduce((most, next) => Math.max(most, next), 0) + 1;
  const counts = () => new Int32Array(vertexCount);
  const [waitingAt, expandedAt, prunedAt] = [counts(), counts(), counts()];
  const tally = {
    generated: 0,
    expanded: 0,
    pruned: 0,
    waiting: 0,
    waitingAt,
    expandedAt,
    prunedAt,
  };
  let applied = 0;

  function apply(event: number, sign: number) {
    const at = vertex[event];
    if (kind[event] === EventKind.revisit) return;
    const joins = kind[event] === EventKind.generate ? sign : -sign;
    tally.waiting += joins;
    waitingAt[at] += joins;
    if (kind[event] === EventKind.generate) {
      tally.generated += sign;
    } else if (kind[event] === EventKind.expand) {
      tally.expanded += sign;
      expandedAt[at] += sign;
    } else if (kind[event] === EventKind.prune) {
      tally.pruned += sign;
      prunedAt[at] += sign;
    }
  }

  function tallyAt(position: number): Tally {
    const target = Math.max(0, Math.min(position, kind.length));
    while (applied < target) apply(applied++, 1);
    while (applied > target) apply(--applied, -1);
    return tally;
  }

  return {
    ...recording,
    length: kind.length,
    tallyAt,
    release,
  };
}
