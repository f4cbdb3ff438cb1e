import "./import.css";
import type { MapSource } from "../state";
import { isImported, readRecipe } from "./recipe";

export { ImportMenu } from "./menu";
export { ImportOverlay } from "./overlay";
export { PricesSection } from "./section";

/** The map that a link's key names, if it is made of the user's files. */
export async function importedMap(key: string): Promise<MapSource | undefined> {
  return isImported(readRecipe(key)) ? (await import("./links")).resolve(key) : undefined;
}
