export { narrow, reducedMotion, theme } from "./appearance";
export {
  conditions,
  type LoadedMap,
  leavePresent,
  type MapSource,
  map,
  markedStop,
  opening,
  type PageTrip,
  placesOf,
  selection,
  trip,
  updateTrip,
  view,
} from "./core";
export { format } from "./format";
export { currentLink, linkKey } from "./link";
export { openMap } from "./maps";
export { ownMapTitle, returnToOwnTrip, showView } from "./navigation";
export { announce, notify, notifyError } from "./notices";
export {
  askedTrip,
  comparing,
  dragging,
  isOnEngine,
  type Outcome,
  outcome,
  plan,
  planning,
  savings,
  settled,
} from "./planning";
export { builtInSource, bytesSource, graphSource } from "./sources";
export { stored } from "./stored";
export { measures, units } from "./units";
