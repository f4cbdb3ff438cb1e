// The worker that reads files. They are streamed from disk, and never held whole on the page.
import { expose } from "comlink";
import init, {
  type ByteSource,
  type Choices,
  fileKind,
  markedStations,
  PriceFiles,
  type PriceOptions,
  packRoads,
  priceTemplate,
  readGraph,
  simulateStations,
} from "#readers";
import { keepErrorFields } from "../worker/errors";

type OnProgress = (share: number) => void;

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const ready = init();
// A failure is reported by the first call.
ready.catch(() => {});
let lists: PriceFiles;

function sourceOf(file: Blob, onProgress?: OnProgress): ByteSource {
  const disk = new FileReaderSync();
  let shown = 0;
  return {
    size: file.size,
    read: (start, length) =>
      new Uint8Array(disk.readAsArrayBuffer(file.slice(start, start + length))),
    progress(share) {
      if (share < shown + 0.01) return;
      shown = share;
      onProgress?.(share);
    },
  };
}

/** FNV-1a, which tells one map.osm from another. */
function fingerprint(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}

const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

const reader = {
  async kind(file: File) {
    await ready;
    return fileKind(file.name, sourceOf(file));
  },

  /** The map in the form that is stored: a road map packed, and a graph file as it is. */
  async readMap(file: File, mainRoads: boolean, onProgress: OnProgress) {
    await ready;
    const packed = packRoads(file.name, sourceOf(file, onProgress), mainRoads);
    const bytes = (packed as Uint8Array<ArrayBuffer> | undefined) ?? (await bytesOf(file));
    return { content: new Blob([bytes]), fingerprint: fingerprint(bytes) };
  },

  /** A graph as it is, or as a graph file if a table gives it prices. */
  async readGraph(file: File, prices?: File) {
    await ready;
    const { priced, notes } = readGraph(file.name, sourceOf(file), prices && sourceOf(prices));
    const bytes = await bytesOf(priced ? new Blob([JSON.stringify(priced)]) : file);
    return { content: new Blob([bytes]), fingerprint: fingerprint(bytes), notes };
  },

  async marked(map: Blob, fuel?: string) {
    await ready;
    return markedStations(await bytesOf(map), fuel);
  },

  async simulate(map: Blob) {
    await ready;
    return simulateStations(await bytesOf(map));
  },

  async template() {
    await ready;
    return priceTemplate();
  },

  async startLists() {
    await ready;
    lists?.free();
    lists = new PriceFiles();
  },

  /** Returns how many tables the file has. */
  addList: (name: string, content: Blob, isFeed: boolean, onProgress: OnProgress) =>
    lists.add(name, sourceOf(content, onProgress), isFeed),
  choose: (table: number, choices: Choices) => lists.choose(table, choices),
  previews: (options: PriceOptions) => lists.previews(options),
  importOnto: async (map: Blob, options: PriceOptions) =>
    lists.importOnto(await bytesOf(map), options),
};

export type Reader = typeof reader;

keepErrorFields();
expose(reader);
