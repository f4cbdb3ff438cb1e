// The preview of a price list, where the user says which column holds what.
import { useRef, useState } from "preact/hooks";
import type { Choices, Preview, PriceUnit } from "#wasm";
import { Button, Callout, Dialog, Select, Switch } from "../ui";
import { ask } from "./ask";
import type { Assembly } from "./assemble";
import type { Recipe } from "./recipe";
import { findsPrices, sentence } from "./words";

const ROLES = [
  { role: "lat", label: "Latitude", none: "Choose…" },
  { role: "lon", label: "Longitude", none: "Choose…" },
  { role: "price", label: "Price", none: "Choose…" },
  { role: "name", label: "Name", none: "None" },
  { role: "fuel", label: "Fuel type", none: "None" },
  { role: "town", label: "Town", none: "None" },
  { role: "id", label: "Station id", none: "None" },
] as const;

const UNITS: { value: PriceUnit | ""; label: string }[] = [
  { value: "litre", label: "Per litre" },
  { value: "cents", label: "Cents or pence per litre" },
  { value: "us-gal", label: "Per US gallon" },
  { value: "imp-gal", label: "Per imperial gallon" },
  { value: "thousandths", label: "Tenths of a cent per litre" },
  { value: "us-gal-cents", label: "Cents per US gallon" },
];

/** The columns that a table of stations gives to the table of prices that is joined to it. */
const ABOUT_PLACES: string[] = ["lat", "lon", "name", "town"];

const COMMON_CURRENCIES = ["EUR", "GBP", "USD", "CHF", "CAD"];

function currencies() {
  const names = new Intl.DisplayNames("en", { type: "currency" });
  const codes = new Set([...COMMON_CURRENCIES, ...Intl.supportedValuesOf("currency")]);
  return [...codes].map((code) => ({ value: code, label: `${code}, ${names.of(code)}` }));
}

function Rows({ preview: { header, rows }, shown }: { preview: Preview; shown: Choices }) {
  const columns = header.map((name, at) => {
    const roles = ROLES.filter(({ role }) => shown[role] === String(at + 1));
    return { name, role: roles.map(({ label }) => label).join(", ") };
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
    <section class="import-scroll" aria-label="The first rows" tabIndex={0}>
      <table class="table import-preview">
        <thead>
          <tr>
            {columns.map(({ name, role }, at) => (
              <th key={at} scope="col" class={role && "chosen"}>
                <span class="role">{role}</span>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, at) => (
                <td key={at} class={columns[at].role && "chosen"}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

interface ColumnsProps {
  /** The list, and the one of its tables that is shown. */
  first: Preview;
  table: number;
  chosen: Choices;
  needsCurrency: boolean;
  /** Applies choices, and returns how the list then reads. */
  attempt(choices: Choices): Promise<Preview | undefined>;
  /** `next` is the other table of the list, if the user wants to see it. */
  onDone(answer: { choices: Choices; next?: number }): void;
  onClose(): void;
}

function Columns({ first, table, chosen, needsCurrency, attempt, onDone, onClose }: ColumnsProps) {
  const [choices, setChoices] = useState(chosen);
  const [list, setList] = useState(first);
  const currencyOptions = useRef([{ value: "", label: "Not stated" }, ...currencies()]).current;
  const isPlaces = table !== first.file;
  const [preview, other] = isPlaces
    ? [list.joined ?? first.joined ?? list, list]
    : [list, list.joined];
  const { priceFor } = first.found;
  const isForOtherFuel = choices.priceFor !== undefined && choices.priceFor !== priceFor;
  const shown = {
    ...preview.found,
    ...choices,
    ...(isForOtherFuel && { price: preview.found.price ?? "" }),
  };
  const columns = preview.header.map((label, at) => ({ value: String(at + 1), label }));
  const roles = ROLES.filter(
    ({ role }) => !other || role === "id" || ABOUT_PLACES.includes(role) === isPlaces,
  );
  const lacksCurrency = needsCurrency && list.currencies?.includes("");
  const question =
    (list.topic !== "rate" && list.question) ||
    (lacksCurrency && "choose its currency, to compare it with the other lists");
  const problem = question || list.doubt;

  async function change(patch: Choices) {
    const entries = Object.entries({ ...choices, ...patch }).filter(([, value]) => value !== "");
    const next: Choices = Object.fromEntries(entries);
    // In a list with a column for each fuel, the other fuels keep theirs.
    if (patch.price && priceFor) next.priceFor = priceFor;
    setChoices(next);
    setList((await attempt(next)) ?? list);
  }

  function accept() {
    // What the user has seen and accepted is no longer a guess.
    const { unit, currency } = list.doubt && findsPrices(list) && !isPlaces ? list.found : choices;
    onDone({ choices: { ...(unit && { unit }), ...(currency && { currency }), ...choices } });
  }

  return (
    <Dialog title="Columns and units" wide onClose={onClose}>
      <div role="status">
        <Callout tone={problem ? "warning" : "good"}>
          {problem ? sentence(problem) : "The list can be read like this."}
        </Callout>
      </div>
      <p class="muted import-text">
        The top of {preview.name}.{" "}
        {other
          ? `It is joined to ${other.name}.`
          : "If one column holds both coordinates, choose it twice."}
      </p>
      <Rows preview={preview} shown={shown} />
      <div class="import-fields">
        {roles.map(({ role, label, none }) => (
          <Select
            key={role}
            label={label}
            value={shown[role] ?? ""}
            options={[{ value: "", label: none }, ...columns]}
            onChange={(column) => change({ [role]: column })}
          />
        ))}
        {!isPlaces && (
          <>
            <Select<PriceUnit | "">
              label="Unit"
              value={shown.unit ?? ""}
              options={[
                ...(shown.unit ? [] : [{ value: "" as const, label: "Choose…" }]),
                ...UNITS,
              ]}
              onChange={(unit) => unit && change({ unit })}
            />
            <Select
              label="Currency"
              value={shown.currency ?? ""}
              options={currencyOptions}
              onChange={(currency) => change({ currency })}
            />
          </>
        )}
      </div>
      {shown.lat &&
        (choices.swap !== undefined || list.topic === "order" || shown.lat === shown.lon) && (
          <Switch
            label="Swap latitude and longitude"
            checked={choices.swap ?? false}
            onChange={(swap) => change({ swap })}
          />
        )}
      <div class="row import-actions">
        <Button variant="quiet" onClick={onClose}>
          Cancel
        </Button>
        {other && (
          <Button onClick={() => onDone({ choices, next: other.file })}>
            {isPlaces ? "The table of prices" : "The table of stations"}
          </Button>
        )}
        <Button
          variant="primary"
          disabled={Boolean(question) && list.topic !== "order"}
          onClick={accept}
        >
          Use these prices
        </Button>
      </div>
    </Dialog>
  );
}

/** Lets the user settle how one list is read. */
export async function askColumns(
  assembly: Assembly,
  recipe: Recipe,
  list: Preview,
  needsCurrency: boolean,
) {
  let first = list;
  for (let next: number | undefined = list.file; next !== undefined; ) {
    const table: number = next;
    const chosen = await assembly.choicesOf(table);
    async function attempt(choices: Choices) {
      await assembly.choose(table, choices);
      return (await assembly.previews(recipe)).find(({ file }) => file === list.file);
    }
    const answer = await ask<{ choices: Choices; next?: number }>(
      assembly.task,
      (onDone, onClose) => (
        <Columns
          key={table}
          {...{ first, table, chosen, needsCurrency, attempt, onDone, onClose }}
        />
      ),
    );
    first = (await attempt(answer.choices)) ?? first;
    next = answer.next;
  }
}
