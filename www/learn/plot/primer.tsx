import "./plot.css";
import type { Frame } from "./layout";
import { shapeOf } from "./shapes";

/** How to read the plot, for as long as it has nothing to show. */
export function Primer({
  frame: { left, right, top, bottom, radius },
}: {
  frame: Omit<Frame, "x" | "y" | "costTicks">;
}) {
  const across = (share: number) => left + share * (right - left);
  const up = (share: number) => bottom - share * (bottom - top);
  const [x, y] = [across(0.55), up(0.4)];
  const note = (noteX: number, noteY: number, verdict: string, why: string) => (
    <text x={noteX} y={noteY}>
      <tspan class="verdict">{verdict}</tspan>
      <tspan x={noteX} dy="1.3em">
        {why}
      </tspan>
    </text>
  );
  return (
    <g class="primer">
      <g class="shade">
        <path class="area" d={`M${left} ${y}H${x}V${top}H${left}z`} />
        <path class="edge" d={`M${left} ${y}H${x}V${top}`} />
      </g>
      <path class="example" d={shapeOf(0, radius * 0.7)} transform={`translate(${x} ${y})`} />
      <text class="start" x={x + radius + 2} y={y} dy="0.35em">
        a label
      </text>
      {note(across(0.275), up(0.72), "Pruned", "dearer, no fuller")}
      {note(across(0.78), up(0.72), "Kept", "fuller")}
      {note(across(0.275), up(0.22), "Kept", "cheaper")}
    </g>
  );
}

const FIGURE = { width: 480, height: 200 };

/** The primer as a figure of its own. */
export function PrimerPlot() {
  const { width, height } = FIGURE;
  const frame = { left: 34, right: width - 2, top: 2, bottom: height - 26, radius: 12 };
  const { left, right, top, bottom } = frame;
  return (
    <svg
      class="drawing frontier-plot"
      role="img"
      aria-label="A label dominates those that are no cheaper and no fuller"
      viewBox={`0 0 ${width} ${height}`}
    >
      <g class="axes">
        <path class="axis" d={`M${left} ${top}V${bottom}H${right}`} />
        <text class="axis-name end" transform={`translate(${left - 10} ${top}) rotate(-90)`}>
          Cost →
        </text>
        <text class="axis-name end" x={right} y={height - 5}>
          Fuel →
        </text>
      </g>
      <Primer frame={frame} />
    </svg>
  );
}
