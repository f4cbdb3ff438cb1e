import { computed } from "@preact/signals";
import { trip } from "../../state";
import { extrasOf } from "../../trip/money";
import type { Terms } from "../three-tests";
import { rules } from "./search";

/** What decides a comparison of two labels in the search on show. */
export const terms = computed((): Terms | undefined => {
  const [hasStopLimit, hasOtherCosts] = [trip.value.stops !== undefined, !!extrasOf(trip.value)];
  return rules.value && { rules: rules.value, hasStopLimit, hasOtherCosts };
});
