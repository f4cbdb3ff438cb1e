export { searchLayer } from "./layer";
