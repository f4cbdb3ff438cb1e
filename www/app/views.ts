import { computed, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import * as plan from "../plan/view";
import { notify, view } from "../state";
import type { View } from "../state/core";

/** What a folder's view.tsx exports. */
interface ViewModule {
  /** The side panel. In Present, all that lies over the map. */
  default: ComponentType;
  /** Lies over the uncovered part of the map. */
  Stage?: ComponentType;
  /** Further entries of the map's legend. */
  Legend?: ComponentType;
  panelWidth?: string;
  /** Presents the view in its own way, and tells whether it did. */
  present?(): boolean;
}

const VIEW_CODE: Record<View, () => Promise<ViewModule>> = {
  plan: async () => plan,
  learn: () => import("../learn/view"),
  compare: () => import("../compare/view"),
  present: () => import("../present/view"),
};
const loaded = signal<Partial<Record<View, ViewModule>>>({ plan });

/** The current view, once its code has arrived. */
export const viewModule = computed(() => loaded.value[view.value]);

export async function loadView(name: View): Promise<void> {
  if (loaded.peek()[name]) return;
  try {
    const module = await VIEW_CODE[name]();
    loaded.value = { ...loaded.peek(), [name]: module };
  } catch {
    notify("That view could not be loaded. Check the connection and reload the page.", "danger");
    if (view.peek() === name) view.value = "plan";
  }
}
