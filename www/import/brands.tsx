// Chooses and avoids brands, as a fuel card demands.
import { X } from "lucide-preact";
import { useId, useState } from "preact/hooks";
import type { Brand } from "#wasm";
import { format } from "../state";
import { Button, IconButton } from "../ui";
import type { Recipe } from "./recipe";

const MOST_SUGGESTED = 200;
const WAYS = [
  { field: "brands", label: "Only" },
  { field: "avoidBrands", label: "Avoid" },
] as const;

export function Chip({
  text,
  name = text,
  onRemove,
}: {
  text: string;
  name?: string;
  onRemove(): void;
}) {
  return (
    <span class="import-file">
      <span>{text}</span>
      <IconButton small icon={X} label={`Remove ${name}`} onClick={onRemove} />
    </span>
  );
}

interface Props {
  known: Brand[];
  recipe: Recipe;
  onChange(patch: Partial<Recipe>): void;
}

export function Brands({ known, recipe, onChange }: Props) {
  const id = useId();
  const [typed, setTyped] = useState("");
  const brand = typed.trim();
  const without = (name: string) => ({
    brands: (recipe.brands ?? []).filter((other) => other !== name),
    avoidBrands: (recipe.avoidBrands ?? []).filter((other) => other !== name),
  });
  function add(field: (typeof WAYS)[number]["field"]) {
    const rest = without(brand);
    onChange({ ...rest, [field]: [...rest[field], brand] });
    setTyped("");
  }
  return (
    <div class="import-brands">
      <div class="field">
        <label for={id}>Brand</label>
        <div class="input">
          <input
            id={id}
            type="text"
            list={`${id}-known`}
            autocomplete="off"
            placeholder={known[0] ? `Such as ${known[0].name}` : "A word in the stations' names"}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </div>
        <datalist id={`${id}-known`}>
          {known.slice(0, MOST_SUGGESTED).map(({ name, stations }) => (
            <option key={name} value={name}>
              {`${name}, ${format.plural(stations, "station")}`}
            </option>
          ))}
        </datalist>
      </div>
      {WAYS.map(({ field, label }) => (
        <Button key={field} disabled={!brand} onClick={() => add(field)}>
          {label}
        </Button>
      ))}
      {WAYS.flatMap(({ field, label }) =>
        (recipe[field] ?? []).map((name) => (
          <Chip key={name} text={`${label} ${name}`} onRemove={() => onChange(without(name))} />
        )),
      )}
    </div>
  );
}
