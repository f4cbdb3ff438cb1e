// The label that the student has dragged across the plot.
import { computed, effect, signal } from "@preact/signals";
import type { Move } from "../../solver/inspect/what-if";
import { selection } from "../../state";
import { timeline } from "../../timeline";

/** `subject` is the label that is judged. It is the dragged one, or one that this may dominate. */
export const dragged = signal<{ move: Move; subject: number }>();

export function putBack(): void {
  dragged.value = undefined;
}

/** It belongs to one picture, and goes with it. */
export function followMoves(): () => void {
  const picture = computed(
    () =>
      `${timeline.replays.value[0]?.id} ${timeline.position.value} ${selection.value.label} ${selection.value.vertex}`,
  );
  return effect(() => {
    void picture.value;
    putBack();
  });
}
