import { DrawnButton, type DrawnButtonProps } from "../drawn-button";
import { describe } from "../label-marks";
import type { Mark } from "./layout";
import { shapeOf } from "./shapes";

export type MarkerHandlers = Partial<DrawnButtonProps>;

interface MarkerProps {
  mark: Mark;
  isSubject: boolean;
  handlers: MarkerHandlers | undefined;
}

/** A label in the plot. Its shape and its digit give its stops. */
export function Marker({ mark, isSubject, handlers }: MarkerProps) {
  const { label, point, radius, isLarge, name } = mark;
  const isPruned = label.status === "pruned";
  const [corner, arm] = isLarge ? [radius * 0.95, radius * 0.24] : [0, 4];
  return (
    <DrawnButton
      name={describe(label)}
      class={`marker ${isLarge ? "" : "small"}`}
      transform={`translate(${point})`}
      data-stops={label.stops}
      data-status={label.status}
      {...(handlers && { tabindex: isLarge ? 0 : -1, ...handlers })}
    >
      <circle class={isSubject ? "halo on" : "halo"} r={radius * 1.55} />
      {(isLarge || !isPruned) && <path class="body" d={shapeOf(label.stops, radius)} />}
      {name && isLarge && isPruned && (
        <circle class="stamp" cx={corner} cy={-corner} r={radius * 0.58} />
      )}
      {isPruned && (name || !isLarge) && (
        <path
          class="strike"
          d={`M${-arm} ${-arm}L${arm} ${arm}M${arm} ${-arm}L${-arm} ${arm}`}
          transform={`translate(${corner} ${-corner})`}
        />
      )}
      {isLarge && <text dy="0.35em">{label.stops}</text>}
      {name && (
        <text class="name" x={name.at[0] - point[0]} y={name.at[1] - point[1]} dy="0.35em">
          {name.text}
        </text>
      )}
    </DrawnButton>
  );
}
