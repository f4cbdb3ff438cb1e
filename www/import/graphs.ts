// Graphs from other programs, which leave things open and seldom have prices.
import { format, map } from "../state";
import type { Assembly } from "./assemble";
import { pickFiles } from "./picker";
import { mapPart } from "./recipe";
import { show } from "./show";
import { status } from "./state";
import { sentence } from "./words";

const NO_PRICES =
  "No vertex sells fuel. Add a table with the columns id and price, or edit a small graph in Learn.";

/** Shows a graph, with the prices of a table if there is one, and says how it was read. */
export async function openGraph(
  assembly: Assembly,
  [file, ...tables]: File[],
  reopen: (files: File[]) => void,
) {
  if (tables.length > 1) throw new Error("A graph takes one table of prices.");
  const { content, fingerprint, notes } = await assembly.task.reader.readGraph(file, tables[0]);
  const name = mapPart(file.name, fingerprint);
  assembly.fresh.set(name, { content });
  const assembled = await assembly.finish({ map: name, lists: [] });
  await show(assembly, assembled);

  const stations = map.peek()?.info.stations ?? 0;
  const lines = notes.map(sentence);
  if (stations === 0) {
    const run = () => pickFiles((picked) => reopen([file, ...picked]));
    status.value = {
      tone: "warning",
      title: "This graph needs prices",
      lines: [NO_PRICES, ...lines],
      actions: [{ label: "Add prices", run }],
    };
  } else if (lines.length > 0) {
    const title = `Opened ${file.name}: ${format.plural(stations, "station")}`;
    status.value = { tone: "good", title, lines, actions: [] };
  }
  return assembled.recipe;
}
