// Land, lakes and borders.
import { feature } from "topojson-client";
import { type Box, boxOf, mercator } from "../../geo/projection";
import type { Colours } from "../colours";
import type { Pen } from "../marks";
import { overlap, type Viewport, worldBox } from "../viewport";
import { readArc } from "./arcs.mjs";

type Topology = Parameters<typeof feature>[0];

interface Line {
  points: Float64Array;
  box: Box;
}

export type Base = Record<"land" | "lakes" | "borders" | "states", Line[]>;

function lineOf(positions: number[][]): Line {
  const points = Float64Array.from(positions.flatMap(([lon, lat]) => mercator(lat, lon)));
  return { points, box: boxOf(points) };
}

export async function loadBase(url: string): Promise<Base> {
  const file: Omit<Topology, "arcs"> & { arcs: string[] } = await (await fetch(url)).json();
  const topology = { ...file, arcs: file.arcs.map(readArc) };
  const linesOf = (name: keyof Base) => {
    const shape = feature(topology, topology.objects[name]);
    if (shape.type !== "Feature") return [];
    const { geometry } = shape;
    if (geometry.type === "MultiPolygon") return geometry.coordinates.flat().map(lineOf);
    return geometry.type === "MultiLineString" ? geometry.coordinates.map(lineOf) : [];
  };
  return {
    land: linesOf("land"),
    lakes: linesOf("lakes"),
    borders: linesOf("borders"),
    states: linesOf("states"),
  };
}

function trace(pen: Pen, lines: Line[], viewport: Viewport) {
  const { left, top, scale } = viewport;
  const visible = worldBox(viewport);
  pen.beginPath();
  for (const { points, box } of lines) {
    if (!overlap(box, visible)) continue;
    pen.moveTo(points[0] * scale - left, points[1] * scale - top);
    for (let at = 2; at < points.length; at += 2) {
      pen.lineTo(points[at] * scale - left, points[at + 1] * scale - top);
    }
  }
}

export function paintLand(pen: Pen, base: Base, viewport: Viewport, colours: Colours): void {
  pen.fillStyle = colours.water;
  pen.fillRect(0, 0, viewport.width, viewport.height);
  for (const [lines, colour] of [
    [base.land, colours.land],
    [base.lakes, colours.water],
  ] as const) {
    trace(pen, lines, viewport);
    pen.fillStyle = colour;
    pen.fill("evenodd");
  }
}

export function paintBorders(pen: Pen, base: Base, viewport: Viewport, colours: Colours): void {
  for (const [lines, colour, width] of [
    [base.states, colours.state, 1],
    [base.borders, colours.border, 1.2],
  ] as const) {
    trace(pen, lines, viewport);
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    pen.stroke();
  }
}
