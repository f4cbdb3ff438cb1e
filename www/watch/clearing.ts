import { signal } from "@preact/signals";
import type { Box } from "../geo/projection";

/** The part of the main map that no card covers, in its pixels, while a search is told. */
export const clearing = signal<Box>();
