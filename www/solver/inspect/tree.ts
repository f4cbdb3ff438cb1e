// In the worker: the search tree, or in a large search the part of it around one label.
import type { Label, Labels } from "./labels";

/** Up to this many labels, the tree is shown whole. */
const WHOLE_TREE = 60;
const NEIGHBOURS = 7;

export interface Branch {
  /** The root stands for the start, and has none. */
  label: Label | undefined;
  children: Branch[];
  /** The number of its children that are left out. */
  hidden: number;
}

export interface Tree {
  root: Branch;
  isWhole: boolean;
}

function around(ids: Uint32Array, centre: number | undefined): Uint32Array {
  const at = centre === undefined ? 0 : ids.indexOf(centre);
  const first = Math.max(0, Math.min(at - (NEIGHBOURS - 1) / 2, ids.length - NEIGHBOURS));
  return ids.slice(first, first + NEIGHBOURS);
}

/** A large tree keeps the ancestors of `focus`, its nearest siblings and its first children. */
export function treeAround(labels: Labels, focus: number | undefined): Tree {
  const { search } = labels;
  const isWhole = search.label(WHOLE_TREE) === undefined;
  const line = focus === undefined ? [] : search.ancestry(focus).map(({ id }) => id);

  function shownOf(ids: Uint32Array, parent: number | undefined, depth: number): Iterable<number> {
    if (isWhole) return ids;
    if (depth > 0 && line[depth - 1] !== parent) return [];
    return depth >= line.length - 1 ? around(ids, line[depth]) : [line[depth]];
  }

  function grow(label: Label | undefined, depth: number): Branch {
    const ids = !label || label.status === "expanded" ? search.children(label?.id) : undefined;
    const shown = ids ? labels.all(shownOf(ids, label?.id, depth)) : [];
    const children = shown.map((child) => grow(child, depth + 1));
    return { label, children, hidden: (ids?.length ?? 0) - children.length };
  }

  return { root: grow(undefined, 0), isWhole };
}
