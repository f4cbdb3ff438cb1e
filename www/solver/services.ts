// Everything that the page can ask of the solver's worker. It is all imported up front: in WebKit,
// a chunk loaded later would start a second copy of the worker's entry module.
import * as addresses from "./addresses";
import * as experiments from "./experiments";
import * as imports from "./imports";
import * as inspect from "./inspect";
import * as maps from "./maps";
import * as plans from "./plans";
import * as recordings from "./recordings";
import * as roads from "./roads";
import * as story from "./story";

export const services = {
  addresses,
  experiments,
  imports,
  inspect,
  maps,
  plans,
  recordings,
  roads,
  story,
};
