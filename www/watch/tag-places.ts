// Where the tags of a duel stand: around the station, off the roads, the pins and each other.
import { cross, least, range, sum } from "d3-array";
import type { Box, Point } from "../geo/projection";

/** From a tag's edge to the station's middle, and to anything else, in pixels. */
const GAP = 14;
const MARGIN = 4;
/** A tag that hides one point of a road is as bad as one that stands this much further off. */
const PIXELS_PER_HIDDEN_POINT = 25;

/** Points all up a pin, which stands on its place. */
const bodyOf = ([x, y]: Point) =>
  cross([-10, 0, 10], range(0, 42, 6), (right, up): Point => [x + right, y - up]);

/** The middle of a tag for each of one or two courses, which end at the station. */
export function placeTags(
  [x, y]: Point,
  courses: Point[][],
  { width, height }: { width: number; height: number },
  room: Box,
  pins: Point[] = [],
): Point[] {
  const [across, up] = [width / 2, height / 2];
  const overhang = ([left, top]: Point) =>
    Math.max(0, room[0] + across - left, left + across - room[2]) +
    Math.max(0, room[1] + up - top, top + up - room[3]);
  const covers = ([left, top]: Point, [otherLeft, otherTop]: Point, by: Point) =>
    Math.abs(left - otherLeft) < across + by[0] && Math.abs(top - otherTop) < up + by[1];
  const spots = cross(
    [0, 0.4, 0.8, 1].flatMap((share) => [share * (across + GAP), -share * (across + GAP)]).slice(1),
    [-up - GAP, up + GAP, -up - MARGIN / 2, up + MARGIN / 2, -2 * up - GAP, 2 * up + GAP],
    (right, down): Point => [x + right, y + down],
  ).filter((spot) => !covers(spot, [x, y], [GAP - 1, GAP - 1]));

  const roads = [...courses.flat(), ...pins.flatMap(bodyOf)];
  const hidden = spots.map((spot) => sum(roads, (point) => +covers(spot, point, [MARGIN, MARGIN])));
  // Each tag leans to the side from which its trip comes.
  const [first, second] = courses.map((course) => {
    const [fromX, fromY] = course[Math.floor(0.85 * course.length)];
    return spots.map((spot, at) => ({
      spot,
      cost:
        PIXELS_PER_HIDDEN_POINT * (hidden[at] + overhang(spot) ** 2) +
        Math.hypot(spot[0] - x, spot[1] - y) +
        Math.hypot(spot[0] - fromX, spot[1] - fromY) / 2,
    }));
  });
  const choices = second
    ? cross(first, second).filter(
        ([a, b]) => !covers(a.spot, b.spot, [across + MARGIN, up + MARGIN - 1]),
      )
    : first.map((only) => [only]);
  const best = least(choices, (tags) => sum(tags, ({ cost }) => cost)) ?? [];
  return best.map(({ spot }) => spot);
}
