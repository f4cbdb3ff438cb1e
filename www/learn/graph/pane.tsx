import { isDiagram } from "../../map";
import { format, map, trip } from "../../state";
import { Glyph } from "../../ui";
import { AmountMark } from "../label-marks";
import { Pane } from "../pane";
import { isTaught } from "../state/lesson";
import { useSize } from "../use-size";
import { TankControl } from "./controls";
import { Country } from "./country";
import { Diagram } from "./diagram";
import { drives } from "./drives";

function Key({ hasChips }: { hasChips: boolean }) {
  const states = isTaught("open list") ? (["waiting", "expanded", "pruned"] as const) : [];
  return (
    <p class="graph-key">
      {hasChips &&
        (["cost", "fuel"] as const).map((amount) => (
          <span key={amount}>
            <svg width="16" height="16" viewBox="-8 -8 16 16" aria-hidden="true">
              <AmountMark of={amount} />
            </svg>
            {amount}
          </span>
        ))}
      {drives.value.map(({ kind, name }) => (
        <span key={kind}>
          <svg width="22" height="12" aria-hidden="true">
            <path class={`drive ${kind}`} d="M3 6H19" />
          </svg>
          {name}
        </span>
      ))}
      {states.map((state) => (
        <span key={state}>
          <Glyph of={state} /> {state}
        </span>
      ))}
    </p>
  );
}

export function GraphPane() {
  const [box, size] = useSize();
  const shown = map.value;
  const diagram = shown && isDiagram(shown) ? shown : undefined;
  const { tank, stops } = trip.value;
  const details = [
    !diagram && `tank ${format.volume(tank)}`,
    stops !== undefined && `at most ${format.plural(stops, "stop")}`,
  ];
  const title = (
    <>
      {diagram ? "Graph" : "Map"} <span class="muted">{details.filter(Boolean).join(", ")}</span>
    </>
  );
  return (
    <Pane name="graph" title={title} aside={diagram && <TankControl map={diagram} />}>
      <div class="pane-drawing" ref={box}>
        {shown && size && (diagram ? <Diagram map={diagram} size={size} /> : <Country />)}
      </div>
      <Key hasChips={!!diagram} />
    </Pane>
  );
}
