// In the worker: labels with what the page needs in order to show them.
import type { LabelDetail, Search } from "#wasm";
import { worldLine } from "../placement";
import { planner } from "../session";

export interface Label extends LabelDetail {
  /** Its station as people would say it. */
  place: string;
  /** Its own amounts, while a student has dragged it to others. */
  real?: { cost: number; fuel: number };
}

/** A label with its partial trip. */
export interface Trail {
  label: Label;
  /** The labels that it came from, the first station's first. */
  before: Label[];
  /** The vertices driven through. */
  path: Uint32Array;
  /** Flat world `x, y`. */
  line: Float64Array;
}

/** A simulated station is named after its town, and a sentence has no room for the region too. */
export function placeName(vertex: number): string {
  const [found, { kind, source }] = [planner().vertex(vertex), planner().info()];
  if (found?.name)
    return source?.kind === "simulated" ? found.name.replace(/^Near |, [^,]+$/g, "") : found.name;
  return found && (kind === "graph" || found.price !== undefined) ? found.id : "the goal";
}

/** Reads one search at its position. Names are looked up once for each station. */
export class Labels {
  private readonly names = new Map<number, string>();
  private readonly pretended = new Map<number, Partial<Label>>();

  constructor(readonly search: Search) {}

  /** From now on a label is read with these changes. */
  pretend(id: number, changes: Partial<Label>): void {
    this.pretended.set(id, { ...this.pretended.get(id), ...changes });
  }

  named = (label: LabelDetail): Label => {
    const place = this.names.get(label.vertexIndex) ?? placeName(label.vertexIndex);
    this.names.set(label.vertexIndex, place);
    return { ...label, place, ...this.pretended.get(label.id) };
  };

  one(id: number | null | undefined): Label | undefined {
    const label = id == null ? undefined : this.search.label(id);
    return label && this.named(label);
  }

  all(ids: Iterable<number>): Label[] {
    return [...ids].flatMap((id) => this.one(id) ?? []);
  }

  trail(id: number | undefined): Trail | undefined {
    const before = id === undefined ? [] : this.search.ancestry(id).map(this.named);
    const label = before.pop();
    if (!label) return undefined;
    const path = this.search.labelPath(label.id);
    const laidOut = planner().info().coordinates === "none";
    const ids = laidOut ? [...path].map((vertex) => planner().vertex(vertex)?.id ?? "") : [];
    return { label, before, path, line: worldLine(this.search.labelLine(label.id), ids) };
  }
}
