import type { Report } from "#wasm";
import { Select } from "../ui";

interface Props {
  report: Pick<Report, "fuel" | "fuels">;
  onChange(id: string): void;
}

export function FuelSelect({ report, onChange }: Props) {
  const isListed = report.fuels.some(({ id }) => id === report.fuel.id);
  const fuels = isListed ? report.fuels : [report.fuel, ...report.fuels];
  const options = fuels.map(({ id, label }) => ({ value: id, label }));
  return <Select label="Fuel" value={report.fuel.id} options={options} onChange={onChange} />;
}
