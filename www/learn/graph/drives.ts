import { computed } from "@preact/signals";
import type { Trail } from "../../solver/inspect/labels";
import { map } from "../../state";
import { carsWay, pair } from "../cars/state";
import { verdict } from "../state/search";
import { snapshot } from "../state/snapshot";
import { nameOf } from "../three-tests";

export interface ShownDrive {
  kind: "optimum" | "dominator" | "subject" | "pruned" | "answer";
  name: string;
  /** The vertex ids, on a small graph. */
  ids: string[];
  /** Flat world `x, y`. */
  line: Float64Array;
}

function driveOf(kind: ShownDrive["kind"], { label, path, line }: Trail): ShownDrive {
  const ids = map.value?.ids;
  return { kind, name: nameOf(label), ids: ids ? [...path].map((at) => ids[at]) : [], line };
}

/** The partial trips that the graph shows, lowest first. A lost optimum joins the answer. */
export const drives = computed((): ShownDrive[] => {
  const { subject, dominator, rival } = snapshot.value ?? {};
  if (!subject) return [];
  const { status } = subject.label;
  const way = carsWay.value;
  const loss = verdict.value?.loss;
  if (status === "solved" && loss) {
    const optimum = { name: "Optimum", ids: loss.optimum.path, line: loss.line };
    return [{ kind: "optimum", ...optimum }, driveOf("pruned", subject)];
  }
  const kind = status === "solved" ? "answer" : status === "pruned" ? "pruned" : "subject";
  const onward = way && {
    kind: "answer" as const,
    name: "Both cars",
    ids: way,
    line: new Float64Array(),
  };
  const own = [driveOf(kind, subject), ...(onward ? [onward] : [])];
  const other = dominator ?? (pair.value && rival);
  return [...(other ? [driveOf("dominator", other)] : []), ...own];
});
