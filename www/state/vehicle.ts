import type { PageTrip } from "./core";
import { stored } from "./stored";

/** In litres and litres per 100 km. */
export interface Vehicle {
  tank: number;
  consumption: number;
  reserve: number;
}

export const PRESETS: readonly (Vehicle & { name: string })[] = [
  { name: "Small car", tank: 45, consumption: 6.5, reserve: 5 },
  { name: "SUV", tank: 70, consumption: 10, reserve: 8 },
  { name: "Van", tank: 80, consumption: 11.5, reserve: 10 },
  { name: "Truck", tank: 400, consumption: 32, reserve: 40 },
  { name: "Motorbike", tank: 17, consumption: 4.5, reserve: 2 },
];

/** What a stop's ten minutes are taken to be worth, in the map's currency. */
const STOP_COST = 2;

function isVehicle(value: unknown): boolean {
  const { tank, consumption, reserve } = value as Vehicle;
  const numbers = [tank, consumption, reserve].every(Number.isFinite);
  return numbers && consumption > 0 && reserve >= 0 && tank > reserve;
}

const remembered = stored<Vehicle>("vehicle", 1, isVehicle);

export const isVehicleSet = () => remembered.peek() !== undefined;

export function rememberVehicle({ tank, consumption, reserve }: PageTrip): void {
  const vehicle = { tank, consumption, reserve };
  if (isVehicle(vehicle)) remembered.value = vehicle as Vehicle;
}

/** The settings for a vehicle that sets out with half a tank. */
export function settingsFor({ tank, consumption, reserve }: Vehicle) {
  return { tank, consumption, reserve, fuel: reserve < tank / 2 ? tank / 2 : tank };
}

/** What a trip on a road map starts with. */
export const roadSettings = () => ({
  ...settingsFor(remembered.peek() ?? PRESETS[0]),
  stopCost: STOP_COST,
});
