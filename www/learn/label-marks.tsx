// A label's name and state, as they look in text and in drawings.

import { sum } from "d3-array";
import type { Label } from "../solver/inspect/labels";
import { format, selection } from "../state";
import { DrawnButton } from "./drawn-button";
import { selectLabel } from "./state/snapshot";
import { nameOf } from "./three-tests";
import { factsOf } from "./wording";

export const CHIP_HEIGHT = 24;

export const chipWidth = (text: string) => 16 + 9.5 * text.length;

const MARK_WIDTH = 23;

const amountsOf = ({ cost, fuel }: Label) =>
  [
    ["cost", format.money(cost)],
    ["fuel", format.volume(fuel)],
  ] as const;

const widthOfAmount = (text: string) => MARK_WIDTH + 10 * text.length;

/** The width of a chip that also shows its label's cost and fuel. */
export const fullChipWidth = (label: Label) =>
  chipWidth(nameOf(label)) + 8 + sum(amountsOf(label), ([, text]) => widthOfAmount(text));

const MARKS = {
  cost: "M-7-4.5h14v9h-14zM-1.7 0a1.7 1.7 0 1 0 3.4 0a1.7 1.7 0 1 0-3.4 0",
  fuel: "M0-7C2-3.5 5-1 5 2A5 5 0 0 1-5 2C-5-1-2-3.5 0-7z",
};

/** A banknote or a drop. */
export const AmountMark = ({ of, x = 0 }: { of: keyof typeof MARKS; x?: number }) => (
  <path class="amount-mark" d={MARKS[of]} transform={`translate(${x})`} />
);

/** The attributes of a `rect` with round ends around the origin, grown on every side. */
export const capsule = (width: number, height: number, grown = 0) => ({
  x: -width / 2 - grown,
  y: -height / 2 - grown,
  width: width + 2 * grown,
  height: height + 2 * grown,
  rx: height / 2 + grown,
});

export const describe = (label: Label) =>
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
  /** Whether the cost and the fuel stand beside the name. */
  isFull?: boolean;
}

function Amounts({ label, from }: { label: Label; from: number }) {
  const amounts = amountsOf(label);
  return (
    <g class="amounts">
      {amounts.map(([of, text], at) => {
        const x = from + (at > 0 ? widthOfAmount(amounts[0][1]) : 0);
        return (
          <g key={of}>
            <AmountMark of={of} x={x + (of === "cost" ? 12 : 14)} />
            <text class="start" x={x + MARK_WIDTH - 1} dy="0.35em">
              {text}
            </text>
          </g>
        );
      })}
    </g>
  );
}

/** Hollow while it waits, solid once expanded, struck through when pruned. */
export function Chip({ label, x, y, isSubject, isFull = false }: ChipProps) {
  const width = chipWidth(nameOf(label));
  const whole = isFull ? fullChipWidth(label) : width;
  const outline = (grown: number) => ({
    ...capsule(whole, CHIP_HEIGHT, grown),
    x: -width / 2 - grown,
  });
  return (
    <DrawnButton
      class="chip"
      transform={`translate(${x - (whole - width) / 2} ${y})`}
      {...selects(label)}
    >
      <rect class={isSubject ? "halo on" : "halo"} {...outline(4)} />
      {isFull && <rect class="tray" {...outline(0)} />}
      <rect class="body" {...capsule(width, CHIP_HEIGHT)} />
      <text dy="0.35em">{nameOf(label)}</text>
      {label.status === "pruned" && (
        <path class="strike" d={`M${4 - width / 2} 7L${width / 2 - 4} -7`} />
      )}
      {isFull && <Amounts label={label} from={width / 2} />}
    </DrawnButton>
  );
}
