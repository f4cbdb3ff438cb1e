// Moving a label across the plot, by pointer or by keyboard.
import type { Label } from "../../solver/inspect/labels";
import type { Station } from "../../solver/inspect/station";
import { ARROWS, snapped, startDrag, stepFor } from "../dragging";
import { dragged, putBack } from "../state/moves";
import type { Frame } from "./layout";
import type { MarkerHandlers } from "./marker";

export function movable(
  label: Label,
  subject: Label | undefined,
  { frontier, others }: Station,
  { x, y }: Frame,
): MarkerHandlers {
  const real = [...frontier, ...others].map((one) => one.real ?? one);
  const [[cheapest, dearest], [, tank]] = [y.domain(), x.domain()];
  const costStep = stepFor(
    dearest - cheapest,
    real.map(({ cost }) => cost),
  );
  const fuelStep = stepFor(tank, [tank, ...real.map(({ fuel }) => fuel)]);
  const { id } = label;
  // A label of the frontier takes its shade along, and the newcomer is judged again.
  const judged = subject && frontier.some((one) => one.id === id) ? subject.id : id;

  function moveTo(cost: number, fuel: number) {
    const move = {
      id,
      cost: snapped(cost, costStep, cheapest, dearest),
      fuel: snapped(fuel, fuelStep, 0, tank),
    };
    const next = { move, subject: judged };
    if (JSON.stringify(next) !== JSON.stringify(dragged.peek())) dragged.value = next;
  }

  return {
    onPointerDown: (down) => startDrag(down, (at) => moveTo(y.invert(at[1]), x.invert(at[0]))),
    onKeyDown(event) {
      const move = dragged.peek()?.move;
      const [right, down] = ARROWS[event.key] ?? [0, 0];
      const from = move?.id === id ? move : label;
      // Until it has been moved up or down, left and right still step the search.
      if (event.key === "Escape" && move) putBack();
      else if (down || (right && from === move)) {
        moveTo(from.cost - down * costStep, from.fuel + right * fuelStep);
      } else return;
      event.preventDefault();
    },
  };
}
