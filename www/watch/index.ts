export { searchLayer } from "./layer";
export { WatchStage } from "./stage";
