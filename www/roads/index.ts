import "./roads.css";

export { RoadChoice } from "./choice";
export { RoadNotes } from "./notes";
export { ServersDialog } from "./servers-dialog";
export { EngineStatus, OwnRoadsNote } from "./status";
