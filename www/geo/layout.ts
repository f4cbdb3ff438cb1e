// Places the vertices of a graph so that distances on the screen follow those along its edges.
// Stress majorization, against a few far-apart pivots instead of all pairs.

const MOST_PIVOTS = 48;
const MOST_ROUNDS = 200;
/** About a second of work. Large graphs get fewer rounds. */
const TERM_BUDGET = 6e7;

type Neighbours = [vertex: number, length: number][][];

function distancesFrom(source: number, neighbours: Neighbours): Float64Array {
  const distances = new Float64Array(neighbours.length).fill(Infinity);
  distances[source] = 0;
  // A set is walked in the order of insertion, which makes it a queue without repeats.
  const queue = new Set([source]);
  for (const vertex of queue) {
    queue.delete(vertex);
    for (const [next, length] of neighbours[vertex]) {
      if (distances[vertex] + length >= distances[next]) continue;
      distances[next] = distances[vertex] + length;
      queue.add(next);
    }
  }
  return distances;
}

/** Each pivot is the vertex farthest from those before it. */
function choosePivots(neighbours: Neighbours, typicalLength: number) {
  const farthest = (distances: Float64Array) =>
    distances.reduce((best, distance, vertex) => (distance > distances[best] ? vertex : best), 0);
  const nearest = new Float64Array(neighbours.length).fill(Infinity);
  const pivots: { vertex: number; distances: Float64Array }[] = [];
  let vertex = farthest(distancesFrom(0, neighbours).map((d) => (d < Infinity ? d : -1)));
  while (pivots.length < Math.min(MOST_PIVOTS, neighbours.length)) {
    const distances = distancesFrom(vertex, neighbours);
    pivots.push({ vertex, distances });
    for (const [at, distance] of distances.entries()) nearest[at] = Math.min(nearest[at], distance);
    vertex = farthest(nearest);
  }
  // Parts that no edge joins stand about as far apart as the largest part is wide.
  const widths = pivots.map(({ distances }) =>
    distances.reduce((a, b) => (b < Infinity && b > a ? b : a), 0),
  );
  const apart = Math.max(typicalLength, ...widths);
  for (const pivot of pivots) pivot.distances = pivot.distances.map((d) => Math.min(d, apart));
  return pivots;
}

/** Returns a flat list of `y, x` pairs. */
export function layOut(count: number, edges: Uint32Array, fuel: Float64Array): Float64Array {
  const typical = fuel.toSorted()[fuel.length >> 1] || 1;
  const neighbours: Neighbours = Array.from({ length: count }, () => []);
  for (const [edge, amount] of fuel.entries()) {
    const [from, to] = edges.subarray(2 * edge);
    // Free edges would put two vertices on one spot.
    const length = Math.max(amount, typical / 8);
    neighbours[from].push([to, length]);
    neighbours[to].push([from, length]);
  }
  const pivots = choosePivots(neighbours, typical);
  const between = (a: number, b: number, vertex: number) =>
    ((pivots[a]?.distances[vertex] ?? 0) - (pivots[b]?.distances[vertex] ?? 0)) / 2;
  const x = Float64Array.from(neighbours, (_, vertex) => between(1, 0, vertex));
  const y = x.map(
    (_, vertex) => between(2, 3, vertex) + (Math.sin(vertex * 12.9898) * typical) / 10,
  );

  const rounds = Math.min(MOST_ROUNDS, TERM_BUDGET / (count * pivots.length + edges.length));
  for (let round = 0; round < rounds; round++) {
    for (let vertex = 0; vertex < count; vertex++) {
      let [sumX, sumY, weights] = [0, 0, 0];
      const pull = (other: number, length: number, weight: number) => {
        const [dx, dy] = [x[vertex] - x[other], y[vertex] - y[other]];
        const stretch = length / (Math.sqrt(dx * dx + dy * dy) || 1);
        sumX += weight * (x[other] + dx * stretch);
        sumY += weight * (y[other] + dy * stretch);
        weights += weight;
      };
      for (const { vertex: pivot, distances } of pivots) {
        const length = distances[vertex];
        if (length > 0) pull(pivot, length, count / pivots.length / length ** 2);
      }
      if (count > pivots.length) {
        for (const [next, length] of neighbours[vertex]) pull(next, length, 1 / length ** 2);
      }
      if (weights > 0) [x[vertex], y[vertex]] = [sumX / weights, sumY / weights];
    }
  }
  return Float64Array.from({ length: 2 * count }, (_, at) => (at % 2 ? x : y)[at >> 1]);
}
