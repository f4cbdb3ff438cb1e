export { isDiagram } from "../geo/geometry";
export { frameLine, frameTrip, type Padding, reveal } from "./camera";
export { colours } from "./colours";
export { disc, font, strokeLine, write } from "./drawing";
export { VERTEX_RADIUS } from "./layers/diagram";
export { drawStops, endsLayer, routeLayer, shortestLayer, strokeRoute } from "./layers/route";
export { MapCanvas, useMapLayer } from "./maps";
export { mapPicture } from "./picture";
export type { MapLayer, Pick, Scene } from "./scene";
