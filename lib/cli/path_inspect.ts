import { InputError } from "../base/errors.ts";
import { rounded } from "../base/numbers.ts";
import { formatPoint, towards } from "../geometry/point.ts";
import { boxAround, cornersOf } from "../geometry/rectangle.ts";
import { encodePng } from "../image/encode_png.ts";
import { isSvgData } from "../path/grid_code.ts";
import { GridRoute, parseCode } from "../path/grid_route.ts";
import type { Direction } from "../path/grid_step.ts";
import { Path } from "../path/path.ts";
import { PathDiagram } from "../render/path_diagram.ts";
import { writeWhole } from "../system/output_set.ts";
import { type Flag, parseFlags } from "./flags.ts";
import { sketchLevel } from "./path_level_sketch.ts";
import { cellFlag, LEVEL_FLAGS, openLevel } from "./path_level.ts";
import { sketchPath } from "./path_sketch.ts";
import { print } from "./terminal.ts";

const START = { start: { value: "COL,ROW", help: "" }, facing: { value: "D", help: "" } };
const JSON_FLAG = { json: { help: "" } };

/** The one code of a command line, its flags, and where a grid code starts. Words are joined, so quotes are optional. */
function read<Flags extends Record<string, Flag>>(args: string[], flags: Flags) {
  const { values, positionals } = parseFlags(args, { ...flags, ...START });
  const { start = "0,0", facing = "D" } = values as { start?: string; facing?: string };
  const code = positionals.join(" ");
  if (!positionals.length) throw new InputError("Give a grid code, or SVG path data");
  if (isSvgData(code) && ("start" in values || "facing" in values)) {
    throw new InputError("--start and --facing are for grid codes, not SVG");
  }
  // On a map, the start may be an object.
  const { x, y } = "map" in values ? { x: 0, y: 0 } : cellFlag(start);
  return { values, code, from: [x, y, facing as Direction] as const };
}

function build(
  code: string,
  [column, row, facing]: readonly [number, number, Direction],
): { path: Path; route?: GridRoute } {
  if (isSvgData(code)) return { path: Path.fromSvg(code) };
  return { path: Path.fromCode(code, { start: [column, row] }), route: new GridRoute(code, column, row, facing) };
}

export function steps(args: string[]): void {
  const { values, code, from } = read(args, JSON_FLAG);
  if (isSvgData(code)) throw new InputError('SVG path data has no steps; try "flipbook path info"');
  const all = parseCode(code, ...from);
  if (values.json) return print(JSON.stringify(all));
  const row = (...cells: unknown[]) =>
    cells.map((cell, i) => i < 3 ? String(cell).padStart(5) : String(cell).padEnd(3)).join("  ");
  print(
    [row("step", "x", "y", "dir", "action"), ...all.map(({ x, y, dir, action }, i) => row(i + 1, x, y, dir, action))]
      .join("\n"),
  );
}

export function info(args: string[]): void {
  const { values, code, from } = read(args, JSON_FLAG);
  const { path, route } = build(code, from);
  const [start, end, closed] = [path.startCurvePosition(), path.endCurvePosition(), path.isClosed()];
  const { x, y, width, height } = path.isEmpty() ? boxAround([start]) : path.getBoundingBox();
  const [length, facing] = [path.getLength(), route?.at(route.steps).dir];
  if (values.json) {
    const facts = {
      kind: route ? "grid" : "svg",
      steps: route?.steps,
      length,
      bounds: { x, y, width, height },
      start,
      end,
      facing,
      closed,
    };
    return print(JSON.stringify(facts, (_, value) => typeof value === "number" ? rounded(value) : value));
  }
  const [corner, , opposite] = cornersOf({ x, y, width, height });
  const rows = {
    steps: route?.steps,
    length: `${rounded(length)} ${route ? "cells" : "px"}`,
    bounds: `${formatPoint(corner)} to ${formatPoint(opposite)}`,
    start: formatPoint(start),
    end: formatPoint(end) + (facing ? `, facing ${facing}` : ""),
    closed: closed ? "yes, it returns to its start" : `no, it ends ${formatPoint(towards(start, end))} from its start`,
  };
  for (const [name, value] of Object.entries(rows)) if (value !== undefined) print(`${name.padEnd(8)}${value}`);
}

export async function draw(args: string[]): Promise<void> {
  const { values, code, from } = read(args, { output: { value: "FILE", short: "o", help: "" }, ...LEVEL_FLAGS });
  const { output } = values;
  const level = await openLevel(values);
  const blocked = level?.firstBlocked(code);
  const { path, route } = build(code, level ? [level.start.x, level.start.y, from[2]] : from);
  if (output === undefined) return print(level ? sketchLevel(level, route!, blocked) : sketchPath(path, route?.legs));
  if (!/\.(png|svg)$/i.test(output)) {
    throw new InputError(`Cannot draw to "${output}": its name must end in .png or .svg`);
  }
  const diagram = new PathDiagram(path, route?.legs, level?.around(route!, blocked));
  writeWhole(output, /\.svg$/i.test(output) ? diagram.toSvg() : encodePng(diagram.toBitmap()));
  print(`Wrote ${output}${blocked ? `; ${blocked.message}` : ""}`);
}
