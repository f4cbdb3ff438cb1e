import { useLayoutEffect, useState } from "preact/hooks";
import type { Label } from "../../solver/inspect/labels";
import { format, map } from "../../state";
import { LabelButton } from "../label-marks";
import { Pane } from "../pane";
import { openRows, snapshot } from "../state/snapshot";
import { useSize } from "../use-size";

/** Keep in step with panes.css. */
const ROW_HEIGHT = 32;
const SPARE_ROWS = 8;

function Row({ label, rank }: { label: Label; rank: number }) {
  const isSubject = snapshot.value?.subject?.label.id === label.id;
  return (
    <tr aria-rowindex={rank + 2} class={isSubject ? "subject" : undefined}>
      <th scope="row">
        <LabelButton label={label} />
      </th>
      <td class="place" title={label.place}>
        {label.place}
      </td>
      <td>
        <b>{format.money(label.f)}</b>
      </td>
      <td>{format.money(label.cost)}</td>
      <td>{format.money(label.f - label.cost)}</td>
      <td>{format.volume(label.fuel)}</td>
      <td>{label.stops}</td>
    </tr>
  );
}

/** Only the rows in view are fetched and drawn. */
export function OpenListPane() {
  const [box, size] = useSize();
  const [first, setFirst] = useState(0);
  const count = Math.ceil((size?.height ?? 0) / ROW_HEIGHT) + 2 * SPARE_ROWS;
  useLayoutEffect(() => {
    openRows.value = { first, count };
    return () => {
      openRows.value = undefined;
    };
  }, [first, count]);

  const { total = 0, first: from = 0, labels = [] } = snapshot.value?.open ?? {};
  const before = Math.min(from, total);
  const scroll = ({ currentTarget }: { currentTarget: HTMLElement }) =>
    setFirst(Math.max(0, Math.floor(currentTarget.scrollTop / ROW_HEIGHT) - SPARE_ROWS));
  const title = (
    <>
      Open list <span class="muted">{format.count(total)} waiting, best first</span>
    </>
  );
  return (
    <Pane name="open" title={title}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may have to be scrolled by keyboard. */}
      <div class="pane-scroll open-list" ref={box} tabIndex={0} onScroll={scroll}>
        <table
          class={map.value?.info.kind === "road" ? "table with-units" : "table"}
          aria-label="Open list"
          aria-rowcount={total + 1}
        >
          <thead>
            <tr>
              {["Label", "At", "f", "g", "h", "Fuel", "Stops"].map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr style={{ height: `${before * ROW_HEIGHT}px` }} />
            {labels.map((label, at) => (
              <Row key={label.id} label={label} rank={from + at} />
            ))}
            <tr style={{ height: `${(total - before - labels.length) * ROW_HEIGHT}px` }} />
          </tbody>
        </table>
      </div>
    </Pane>
  );
}
