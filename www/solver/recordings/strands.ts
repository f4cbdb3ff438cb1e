// Lines as flat lists of `x, y`, reshaped for drawing many on one road.

/** A line with just this many points, at equal distances along it. */
export function evenlySpaced(line: Float64Array, count: number): Float64Array {
  const reached = [0];
  for (let at = 2; at < line.length; at += 2) {
    reached.push(
      reached[at / 2 - 1] + Math.hypot(line[at] - line[at - 2], line[at + 1] - line[at - 1]),
    );
  }
  const [spaced, last] = [new Float64Array(2 * count), reached.length - 1];
  let from = 0;
  for (let point = 0; point < count; point++) {
    const distance = (reached[last] * point) / (count - 1);
    while (from < last - 1 && reached[from + 1] < distance) from += 1;
    const to = Math.min(from + 1, last);
    const share = (distance - reached[from]) / (reached[to] - reached[from] || 1);
    for (const axis of [0, 1]) {
      spaced[2 * point + axis] = line[2 * from + axis] * (1 - share) + line[2 * to + axis] * share;
    }
  }
  return spaced;
}

/** Bows an evenly spaced line sideways by a share of its span. Its ends stay where they are. */
export function fanOut(line: Float64Array, bow: number): Float64Array {
  const last = line.length - 2;
  const sideways = [line[1] - line[last + 1], line[last] - line[0]];
  return line.map((value, at) => {
    const along = (at - (at % 2)) / last;
    return value + sideways[at % 2] * bow * Math.sin(Math.PI * along);
  });
}

/** How far a point lies from the nearest piece of a line. */
export function distanceTo(line: ArrayLike<number>, x: number, y: number): number {
  let least = Infinity;
  for (let at = 2; at < line.length; at += 2) {
    const acrossBy = line[at] - line[at - 2];
    const downBy = line[at + 1] - line[at - 1];
    const across = x - line[at - 2];
    const down = y - line[at - 1];
    const along = (across * acrossBy + down * downBy) / (acrossBy ** 2 + downBy ** 2 || 1);
    const share = Math.max(0, Math.min(1, along));
    least = Math.min(least, (across - share * acrossBy) ** 2 + (down - share * downBy) ** 2);
  }
  return Math.sqrt(least);
}
