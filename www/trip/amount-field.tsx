import { conditions, format, map, measures } from "../state";
import type { Measure } from "../state/units";
import { NumberField } from "../ui";
import type { NumberFieldProps } from "../ui/number-field";

/** Twelve digits keep a converted amount short in a link, and still convert back to what was typed. */
export const fromShown = (measure: Measure, shown: number) =>
  Number(measure.fromShown(shown).toPrecision(12));

export const fuelDigits = () => (map.value?.info.kind === "road" ? 1 : 6);

/** A field for an amount of the trip's, which is shown and typed in the user's units. */
export function AmountField({
  measure,
  value,
  onChange,
  ...rest
}: NumberFieldProps & { measure: Measure }) {
  return (
    <NumberField
      unit={measure.symbol}
      {...rest}
      value={value === undefined ? undefined : measure.toShown(value)}
      onChange={(shown) => onChange(fromShown(measure, shown))}
    />
  );
}

/** A field for fuel that must fit in the tank. */
export function FuelField({ onChange, ...rest }: NumberFieldProps) {
  const { volume } = measures.value;
  const { tank } = conditions.value;
  const digits = fuelDigits();
  // A tank shown as 11.9 gallons is a little less, and typing 11.9 must still mean a full one.
  const full = Math.max(volume.toShown(tank), Number(volume.toShown(tank).toFixed(digits)));
  return (
    <AmountField
      {...rest}
      measure={volume}
      digits={digits}
      max={full}
      maxName={`the tank holds (${format.volume(tank)})`}
      onChange={(fuel) => onChange(Math.min(fuel, tank))}
    />
  );
}
