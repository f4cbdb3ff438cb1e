import type { Recording } from "../solver/recordings";

export const EventKind = { generate: 0, expand: 1, prune: 2, solve: 3, revisit: 4 } as const;
export const NO_VERTEX = 0xffffffff;

/** How the labels stand after some of the events. The arrays count them at each vertex. */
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
export function replayOf(recording: Recording, vertexCount: number, release: () => void): Replay {
  const { kind, vertex } = recording;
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
