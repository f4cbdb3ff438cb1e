// A label's name and state, as they look in text and in drawings.

import type { Label } from "../solver/inspect/labels";
import { selection } from "../state";
import { DrawnButton } from "./drawn-button";
import { selectLabel } from "./state/snapshot";
import { nameOf } from "./three-tests";
import { factsOf } from "./wording";

export const CHIP_HEIGHT = 24;

export const chipWidth = (text: string) => 16 + 9.5 * text.length;

/** The attributes of a `rect` with round ends around the origin, grown on every side. */
export const capsule = (width: number, height: number, grown = 0) => ({
  x: -width / 2 - grown,
  y: -height / 2 - grown,
  width: width + 2 * grown,
  height: height + 2 * grown,
  rx: height / 2 + grown,
});

const describe = (label: Label) =>
  `${nameOf(label)} at ${label.place}, ${label.status}: ${factsOf(label)}`;

/** What makes a `DrawnButton` select a label. */
export const selects = (label: Label) => ({
  name: describe(label),
  onPress: () => selectLabel(label),
  "aria-pressed": selection.value.label === label.id,
  "data-label": label.id,
  "data-status": label.status,
});

export function LabelButton({ label }: { label: Label }) {
  return (
    <button
      type="button"
      class="label-name"
      data-status={label.status}
      title={describe(label)}
      aria-pressed={selection.value.label === label.id}
      onClick={() => selectLabel(label)}
    >
      {nameOf(label)}
    </button>
  );
}

interface ChipProps {
  label: Label;
  x: number;
  y: number;
  isSubject: boolean;
}

/** Hollow while it waits, solid once expanded, struck through when pruned. */
export function Chip({ label, x, y, isSubject }: ChipProps) {
  const width = chipWidth(nameOf(label));
  return (
    <DrawnButton class="chip" transform={`translate(${x} ${y})`} {...selects(label)}>
      <rect class={isSubject ? "halo on" : "halo"} {...capsule(width, CHIP_HEIGHT, 4)} />
      <rect class="body" {...capsule(width, CHIP_HEIGHT)} />
      <text dy="0.35em">{nameOf(label)}</text>
      {label.status === "pruned" && (
        <path class="strike" d={`M${4 - width / 2} 7L${width / 2 - 4} -7`} />
      )}
    </DrawnButton>
  );
}
