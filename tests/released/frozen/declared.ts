// The types that the release declared, less their comments.
export type Algorithm = "tuned" | "rfa" | "rfa-noh" | "rfa-cached" | "dp" | "dp-naive";
export type Answer = ({ status: "optimal" } & Plan) | ({ status: "infeasible" } & Infeasible);
export interface ByteSource { size: number; read(start: number, length: number): Uint8Array; progress(share: number): void; }
export interface Choices { name?: string; lat?: string; lon?: string; price?: string; fuel?: string; unit?: PriceUnit; currency?: string; }
export type ConsumptionUnit = "l/100km" | "km/l" | "us-mpg" | "uk-mpg";
export type Coordinates = "geo" | "plane" | "none";
export type DistanceUnit = "km" | "mi";
export type ErrorKind = "bad-file" | "newer-version" | "ambiguous" | "unknown-place" | "bad-trip" | "too-large" | "unsupported" | "cancelled";
export type EventKind = "generate" | "expand" | "prune" | "solve" | "revisit";
export type ExportFormat = "gpx" | "geojson" | "csv";
export type FileKind = "graph" | "roads" | "prices";
export interface Fix { tank?: number; fuel?: number; stops?: number; }
export interface Fuel { id: string; label: string; }
export interface Gap { from: string; to: string; fuel: number; km?: number; }
export interface GraphEdge { from: string; to: string; fuel: number; twoWay?: boolean; }
export interface GraphFile { version: number; name?: string; vertices: GraphVertex[]; edges: GraphEdge[]; }
export interface GraphVertex { id: string; price?: number; x?: number; y?: number; lat?: number; lon?: number; }
export type Heuristic = "none" | "cheapest-price" | "prices-ahead";
export interface Imported { stations: StationList; report: Report; tallies: Tally[]; towns: Town[]; }
export interface Infeasible { reason: string; cause: Obstacle; fix?: Fix; gap?: Gap; stats: Stats; }
export interface IntegerProgram { text: string; binaries: number; }
export interface Label { id: number; vertex: string; cost: number; fuel: number; stops: number; f: number; parent: number | null; passed?: number; }
export interface LabelDetail extends Label { vertexIndex: number; price?: number; bought: number; burnt: number; toGoal?: number; status: LabelStatus; reason?: PruneReason; by?: number; generatedAt: number; closedAt?: number; }
export type LabelStatus = "waiting" | "expanded" | "pruned" | "solved";
export interface LatLon { lat: number; lon: number; }
export interface ListReport { file: string; source: string; date?: string; used: number; stale: number; median?: number; notes: string[]; }
export interface MapInfo { name: string; credit: string; kind: MapKind; coordinates: Coordinates; vertices: number; edges: number; stations: number; currency: string; source?: PriceSource; priceRange?: [number, number]; }
export type MapKind = "graph" | "road";
export type Method = Algorithm | "mip";
export interface MethodSummary { method: Method; finished: number; unfinished: number; micros?: Spread; states?: Spread; overDp?: Spread; overRfaNoh?: Spread; byRfaNohStates: [number, number][]; }
export type Obstacle = "no-road" | "start-fuel" | "gap" | "too-few-stops" | "broken-rule";
export interface OpenList { total: number; labels: LabelDetail[]; }
export type Place = string | LatLon;
export interface Plan { cost: number; objective: number; path: string[]; stops: Stop[]; km?: number; snapKm?: number[]; startFuel: number; burnt: number; endFuel: number; simulated?: boolean; stats: Stats; }
export interface Preview { file: number; name: string; official: boolean; header: string[]; rows: string[][]; found: Choices; question?: string; doubt?: string; needs?: string; }
export interface PriceOptions { fuel?: string | undefined; keepOutliers?: boolean; }
export type PriceSource = { kind: "simulated" } | { kind: "real"; name: string; date?: string };
export type PriceUnit = "litre" | "cents" | "us-gal" | "imp-gal";
export type PruneReason = "dominated" | "priced-dominance" | "stop-limit" | "bound" | "dead-end";
export type Purpose = "fill-up" | "reach-next-stop" | "reach-goal";
export interface RefuelError extends Error { name: "RefuelError"; kind: ErrorKind; }
export interface Report { fuel: Fuel; fuels: Fuel[]; lists: ListReport[]; skipped: Skipped[]; }
export interface Results { setting: Setting; runs: Run[]; }
export interface Rules { heuristic: Heuristic; keepHeuristic: boolean; pruning: boolean; fuelTest: boolean; stopsTest: boolean; pricedDominance: boolean; waitingLabelsPrune: boolean; bounds: boolean; labelLimit: number; }
export interface Run { trip: number; method: Method; status: RunStatus; objective?: number; states?: number; micros?: number; repeats: number; reason?: string; }
export type RunStatus = "optimal" | "infeasible" | "time-limit" | "refused";
export interface Savings { ordinary: Plan; saving: number; extraFuel: number; extraKm?: number; }
export interface SearchProgress { done: boolean; events: number; stats: Stats; }
export interface Setting { map: string; stations: number; simulated: boolean; tank: number; stops?: number; seed?: number; trips: [string, string][]; redrawn: number; preparationMicros: number; }
export type SkipKind = "bad-row" | "closed" | "members-only" | "out-of-stock" | "bad-price" | "no-price" | "bad-position" | "outlier" | "duplicate" | "off-road";
export interface Skipped { row: number; reason: string; kind: SkipKind; name: string; file: string; }
export interface Spread { least: number; lower: number; median: number; upper: number; most: number; }
export interface Station { id: string; name: string; lat: number; lon: number; price: number; stale?: boolean; }
export interface StationList { stations: Station[]; currency: string; source: PriceSource; }
export interface Stats { generated: number; expanded: number; pruned: number; micros: number; }
export interface Stop { id: string; arrive: number; buy: number; price: number; cost: number; why: Purpose; burnt: number; km?: number; passed?: number; name?: string; lat?: number; lon?: number; stale?: boolean; }
export interface StopLimitCost { stops: number; cost: number; objective: number; }
export interface Summary { methods: MethodSummary[]; checked: number; disagreements: number[]; }
export interface Tally { kind: SkipKind; label: string; count: number; }
export interface Town { name: string; region: string; lat: number; lon: number; population: number; }
export interface TraceEvent { type: EventKind; reason?: PruneReason; by?: number; label: Label; }
export interface Trip { from: Place; to: Place; tank: number; stops?: number; fuel?: number; consumption?: number; reserve?: number; arriveWith?: number; stopCost?: number; distanceCost?: number; via?: Place[]; avoid?: string[]; prices?: Record<string, number>; }
export interface UnitTable { litres: Record<VolumeUnit, number>; km: Record<DistanceUnit, number>; }
export interface Units { volume: VolumeUnit; distance: DistanceUnit; consumption: ConsumptionUnit; }
export interface VertexInfo { id: string; name?: string; price?: number; stale: boolean; }
export type VolumeUnit = "l" | "us-gal" | "imp-gal";
