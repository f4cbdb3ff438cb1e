export const EventKind = { generate: 0, expand: 1, prune: 2, solve: 3, revisit: 4 } as const;
export const NO_VERTEX = 0xffffffff;

/** Every event of a search, a column for each field. */
export interface Events {
  kind: Uint8Array;
  label: Uint32Array;
  vertex: Uint32Array;
  /** The vertex of the label's parent, or `NO_VERTEX`. */
  origin: Uint32Array;
}

/** Tells apart the drives between two stations. */
export const driveKey = ({ vertex, origin }: Events, event: number) =>
  ((origin[event] + 1) >>> 0) * 2 ** 26 + vertex[event];

/** The position at which the first expansion has made all its labels. */
export function endOfFirstExpansion({ kind }: Events): number {
  const second = kind.indexOf(EventKind.expand, kind.indexOf(EventKind.expand) + 1);
  return second < 0 ? kind.length : second;
}
