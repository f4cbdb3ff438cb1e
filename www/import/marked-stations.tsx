// For a street map's own stations: the car's fuel, and which stations are of no use and why.
import { format } from "../state";
import { Select } from "../ui";
import { act } from "./act";
import { marked } from "./marked";

const MOST_LISTED = 200;

export function MarkedStations() {
  if (!marked.value) return null;
  const { fuel, fuels, leftOut } = marked.value;
  return (
    <>
      {fuels.length > 0 && (
        <Select
          label="Fuel"
          value={fuel}
          options={fuels.map(({ id, label }) => ({ value: id, label }))}
          onChange={(chosen) => act(({ change }) => change({ fuel: chosen }))}
        />
      )}
      {leftOut.length > 0 && (
        <details class="hint import-text">
          <summary>{format.plural(leftOut.length, "station")} left out</summary>
          {leftOut.slice(0, MOST_LISTED).map(({ id, name, reason }) => (
            <p key={id} title={id}>
              {name}: {reason}
            </p>
          ))}
          {leftOut.length > MOST_LISTED && (
            <p>And {format.count(leftOut.length - MOST_LISTED)} more.</p>
          )}
        </details>
      )}
    </>
  );
}
