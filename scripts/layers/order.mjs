// The order of the crate's modules and of the page's folders. Each may import only from the lines
// above its own. docs/architecture.md says what each is for.

export const CRATE = [
  ["clock", "model"],
  ["units", "gazetteer"],
  ["simulation", "network"],
  ["reach"],
  ["problem"],
  ["advice"],
  ["search", "dp"],
  ["shortlist"],
  ["planner"],
  ["baseline", "engine"],
  ["formats"],
  ["maps", "experiment"],
  ["wasm"],
];

export const PAGE = [
  ["styles", "ui", "geo", "worker"],
  ["solver"],
  ["state"],
  ["timeline"],
  ["map"],
  ["shell"],
  ["trip"],
  ["watch", "import", "roads", "offline"],
  ["plan", "learn", "compare", "present"],
  ["app"],
];
