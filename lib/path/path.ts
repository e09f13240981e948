import { checkCount, checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { clamp } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import { checked } from "../base/schema.ts";
import { radians } from "../geometry/angle.ts";
import { coincide, pairOf, pointOf } from "../geometry/point.ts";
import { describePieces } from "./describe_pieces.ts";
import { parseCommands } from "./grid_code.ts";
import { MOVES } from "./grid_step.ts";
import { PathBuilder } from "./path_builder.ts";
import { type Pair, type PathJson, pathSchema, type SegmentJson } from "./path_json.ts";
import { parseSvgData } from "./svg_data.ts";

/**
 * A route made of segments, travelled at constant speed.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const path = new Path().beginPath(0, 0).addLineTo(30, 40).addQuadricTo(60, 80, 90, 120).endPath();
 * assert.equal(path.getLength().toFixed(3), "150.000");
 * assert.deepEqual(path.getPositionFromLength(25), { x: 15, y: 20 });
 * assert.equal(path.toSvg(), "M0,0 L30,40 Q60,80 90,120");
 * ```
 */
export class Path extends PathBuilder {
  /**
   * Reads SVG path data. Several contours become a path of paths.
   * @throws {PathSyntaxError} If the data is malformed.
   */
  static fromSvg(data: string): Path {
    if (typeof data !== "string") {
      throw new InputError(`Cannot parse SVG path: expected a string, found ${quote(data)}`);
    }
    return Path.#fromSegments([0, 0], parseSvgData(data));
  }

  /** The route of a grid code, with a line for each move command. `start` is a cell, and `cell` its side in pixels. */
  static fromCode(code: string, { start = [0, 0], cell = 1 }: { start?: Pair; cell?: number } = {}): Path {
    let { column, row } = checkFinite("make a path from a code", { column: start?.[0], row: start?.[1], cell });
    const path = new Path().beginPath(column * cell, row * cell);
    for (const { action, dir, count } of parseCommands(code)) {
      if (action !== "move" || !count) continue;
      column += MOVES[dir!].x * count;
      row += MOVES[dir!].y * count;
      path.addLineTo(column * cell, row * cell);
    }
    return path;
  }

  /** Reads what `toJSON` writes, or what a scenario's `paths` holds. A string is SVG path data. */
  static fromJSON(json: PathJson | string): Path {
    return Path.fromChecked(checked("read the path", pathSchema, json));
  }

  /** @internal `fromJSON`, for JSON that has passed the schema. */
  static fromChecked(json: PathJson | string): Path {
    if (typeof json === "string") return Path.fromSvg(json);
    const { start = [0, 0], segments, svg, code, x, y, anchor } = json;
    if ([segments, svg, code].filter((outline) => outline !== undefined).length !== 1) {
      throw new InputError('Cannot read the path: it needs exactly one of "segments", "svg" and "code"');
    }
    let path = segments
      ? Path.#fromSegments(start, segments)
      : svg === undefined
      ? Path.fromCode(code!, json)
      : Path.fromSvg(svg);
    if (json.closed && !path.isEmpty()) path.closePath();
    if (json.part) path = path.subPath(...json.part);
    if (json.reverse) path = path.reverse();
    if (anchor) {
      path.positionAnchor = path.rotationAnchor = path.scaleAnchor = pointOf(anchor);
      // An anchor alone does not move the path.
      path.setPosition(path.x + anchor[0] * path.width, path.y + anchor[1] * path.height);
    }
    if (x !== undefined) path.x = x;
    if (y !== undefined) path.y = y;
    return path.setRotation(radians(json.rotation ?? 0)).setScale(json.scaleX ?? 1, json.scaleY ?? 1).setATMatrix();
  }

  static #fromSegments(start: Pair, segments: SegmentJson[]): Path {
    const contours = [new Path().beginPath(...start)];
    for (const segment of segments) {
      if (segment.type === "move") contours.push(new Path().beginPath(...segment.to));
      else contours[contours.length - 1].addJson(segment);
    }
    const drawn = contours.filter((contour) => !contour.isEmpty());
    if (drawn.length > 1) return drawn.reduce((whole, contour) => whole.addSegment(contour), new Path());
    return drawn[0] ?? contours[contours.length - 1];
  }

  /** The outline as it stands, with any transform worked into it. `JSON.stringify` calls this. */
  toJSON(): PathJson {
    const { start } = this.track;
    const segments = this.json(start);
    const last = segments.at(-1);
    const closes = this.closed && last?.type === "line" && !last.color && segments.length > 1 &&
      coincide(pointOf(last.to), start);
    return { start: pairOf(start), ...closes ? { segments: segments.slice(0, -1), closed: true } : { segments } };
  }

  /** A new path of `patches` straight lines between evenly spaced points of this one. */
  flatten(patches: number, closed = false): Path {
    const [first, ...rest] = this.getContour(checkCount("flatten the path", patches));
    const path = new Path().beginPath(first.x, first.y);
    for (const { x, y } of rest) path.addLineTo(x, y);
    return closed ? path.closePath() : path;
  }

  /** A new path of the part between two times from 0 to 1. It runs backward if `from` is the greater. */
  subPath(from: number, to: number): Path {
    checkFinite("cut the path", { from, to });
    const { track } = this;
    const [begins, ends] = [clamp(from, 0, 1) * track.length, clamp(to, 0, 1) * track.length];
    const start = track.pointAt(begins);
    return Path.#fromSegments(pairOf(start), begins === ends ? [] : describePieces(track.slice(begins, ends), start));
  }

  /** A new path that runs from this one's end to its start. */
  reverse(): Path {
    return this.subPath(1, 0);
  }
}
