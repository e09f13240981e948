import { InputError } from "../base/errors.ts";
import { lastAtMost, wrapped } from "../base/numbers.ts";
import { isIdentity, type Matrix, transformPoint } from "../geometry/matrix.ts";
import { copyOf, moved, type Point, unit } from "../geometry/point.ts";
import { type Box, boxAround } from "../geometry/rectangle.ts";
import { Sample } from "./shapes/sample.ts";
import type { Shape } from "./shapes/shape.ts";

/** A shape, and the colour that it is painted in. */
export interface Piece {
  shape: Shape;
  color: string;
}

/** Shapes laid end to end, with their lengths. It never changes, and it finds the point at a distance. */
export class Track {
  readonly start: Point;
  readonly end: Point;
  readonly length: number = 0;
  /** The pieces that have length, and the distance at which each begins. */
  readonly #moving: Piece[] = [];
  readonly #offsets: number[] = [];
  #box?: Box;
  // The shape that was last sampled, on which a follower stays for many frames, and the distances of its ends.
  #shape?: Shape;
  #from = NaN;
  #to = NaN;

  /** `origin` is where a track with no pieces stands. */
  constructor(readonly pieces: readonly Piece[], origin: Point) {
    this.start = pieces[0]?.shape.start ?? origin;
    this.end = pieces.at(-1)?.shape.end ?? origin;
    for (const piece of pieces) {
      if (piece.shape.length === 0) continue;
      this.#moving.push(piece);
      this.#offsets.push(this.length);
      this.length += piece.shape.length;
    }
    if (!Number.isFinite(this.length)) throw new InputError("Cannot measure the path: its coordinates are too large");
  }

  /** The tight bounding box. */
  get box(): Readonly<Box> {
    return this.#box ??= boxAround(
      this.pieces.flatMap(({ shape }) => [shape.start, shape.end, ...shape.extrema().map((u) => shape.pointAt(u))]),
    );
  }

  /** The point at a distance, which is held to the track's ends. */
  pointAt(distance: number): Point {
    if (distance <= 0 || distance >= this.length) return copyOf(distance <= 0 ? this.start : this.end);
    const i = lastAtMost(this.#offsets, distance);
    const { shape } = this.#moving[i];
    return shape.pointAt(shape.parameterAt(distance - this.#offsets[i]));
  }

  /** The point at a distance, and the direction of travel there. At a corner that is the way out. */
  sampleAt(distance: number, sample = new Sample()): Sample {
    if (!(distance > 0 && distance < this.length)) return this.#sampleEnd(distance, sample);
    if (!(distance >= this.#from && distance < this.#to)) this.#findShape(distance);
    const shape = this.#shape!;
    shape.sampleAt(shape.parameterAt(distance - this.#from), sample);
    return sample;
  }

  /** The same at a share of the length. Other shares wrap round or, if it is `open`, go on straight past the nearer end. */
  sampleAtShare(share: number, open = false, sample = new Sample()): Sample {
    if (!open || (share >= 0 && share <= 1)) return this.sampleAt(wrapped(share, 1) * this.length, sample);
    const { point, direction } = this.#sampleEnd(share > 1 ? this.length : 0, sample);
    sample.point = moved(point, unit(direction), (share > 1 ? share - 1 : share) * this.length);
    return sample;
  }

  #sampleEnd(distance: number, sample: Sample): Sample {
    const piece = this.#moving[lastAtMost(this.#offsets, distance)];
    if (piece) piece.shape.sampleAt(Number(distance > 0), sample);
    else sample.direction = { x: 1, y: 0 };
    sample.point = this.pointAt(distance);
    return sample;
  }

  #findShape(distance: number): void {
    const i = lastAtMost(this.#offsets, distance);
    this.#shape = this.#moving[i].shape;
    this.#from = this.#offsets[i];
    this.#to = this.#offsets[i + 1] ?? this.length;
  }

  /** Each shape that has length, with the distance at which it begins. */
  *stretches(): Generator<[Shape, number]> {
    for (const [i, { shape }] of this.#moving.entries()) yield [shape, this.#offsets[i]];
  }

  /** The pieces between two distances; they run backward if `from` is the greater. */
  slice(from: number, to: number): Piece[] {
    const [low, high] = from < to ? [from, to] : [to, from];
    const pieces = this.#moving.flatMap(({ shape, color }, i) => {
      const [begins, ends] = [this.#offsets[i], this.#offsets[i + 1] ?? this.length];
      if (ends <= low || begins >= high) return [];
      const u0 = low <= begins ? 0 : shape.parameterAt(low - begins);
      const u1 = high >= ends ? 1 : shape.parameterAt(high - begins);
      return [{ shape: from < to ? shape.slice(u0, u1) : shape.slice(u1, u0), color }];
    });
    return from < to ? pieces : pieces.reverse();
  }

  /** The same track, put through a transform. */
  transform(matrix: Matrix): Track {
    if (isIdentity(matrix)) return this;
    const pieces = this.pieces.map(({ shape, color }) => ({ shape: shape.transform(matrix), color }));
    return new Track(pieces, transformPoint(matrix, this.start));
  }
}
