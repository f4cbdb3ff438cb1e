import type { Method, Run } from "#wasm";
import { format } from "../state";
import { messageOf } from "../worker/errors";

/** What each method is, in the order in which they are always shown. */
export const ABOUT: Record<Method, string> = {
  tuned: "RF-A* with every exact speed-up",
  "rfa-cached": "RF-A*, heuristic already known",
  rfa: "RF-A* as in the paper",
  "rfa-noh": "RF-A* without a heuristic",
  dp: "Dynamic program",
  "dp-naive": "The same, trying every successor",
  mip: "Integer program, solved by HiGHS",
};

export const METHODS = Object.keys(ABOUT) as Method[];
export const OWN_METHODS = METHODS.filter((method) => method !== "mip");

/** Why a method refused a trip, as a sentence that follows the method's name. */
export const refusal = ({ reason = "" }: Run) =>
  messageOf(
    reason
      .replace(/^mip /, "it ")
      .replace(/^the search was stopped at/, "gave up at")
      .replace(/^this trip is too large for [\w-]+/, "too large")
      .replace(/\d{5,}/g, (digits) => format.count(Number(digits))),
  );
