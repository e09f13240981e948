import { coincide, type Point } from "../geometry/point.ts";
import { TAU } from "../geometry/trig.ts";
import { Arc } from "./shapes/arc.ts";
import { Bezier } from "./shapes/bezier.ts";
import type { Shape } from "./shapes/shape.ts";
import type { Piece } from "./track.ts";

/** The part of a canvas 2D context that `applyAsPath` uses. A `Path2D` has it too. */
export interface PathSink {
  /** As on a canvas. */
  moveTo(x: number, y: number): void;
  /** As on a canvas. */
  lineTo(x: number, y: number): void;
  /** As on a canvas. */
  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void;
  /** As on a canvas. */
  bezierCurveTo(c1x: number, c1y: number, c2x: number, c2y: number, x: number, y: number): void;
  /** As on a canvas. */
  arc(x: number, y: number, radius: number, from: number, to: number, anticlockwise: boolean): void;
  /** As on a canvas. Circles do not need it. */
  ellipse(
    x: number,
    y: number,
    rx: number,
    ry: number,
    turn: number,
    from: number,
    to: number,
    anticlockwise: boolean,
  ): void;
}

/** The part of a canvas 2D context that `paint` uses. */
export interface PaintContext extends PathSink {
  /** As on a canvas. */
  strokeStyle: unknown;
  /** As on a canvas. */
  fillStyle: unknown;
  /** As on a canvas. */
  globalAlpha: number;
  /** As on a canvas. */
  save(): void;
  /** As on a canvas. */
  restore(): void;
  /** As on a canvas. */
  beginPath(): void;
  /** As on a canvas. */
  stroke(): void;
  /** As on a canvas. */
  fill(): void;
}

/** How far a handle reaches, for painting and for picking. */
export const HANDLE_RADIUS = 10;

/** The context itself, given it or an object that holds it as `ctx`, like CAAT's director. */
export function contextOf<Context extends object>(director: Context | { ctx: Context }): Context {
  return "ctx" in director ? director.ctx : director;
}

function emit(sink: PathSink, shape: Shape): void {
  if (shape instanceof Bezier) {
    const [, p, q, r] = shape.points;
    if (r) sink.bezierCurveTo(p.x, p.y, q.x, q.y, r.x, r.y);
    else sink.quadraticCurveTo(p.x, p.y, q.x, q.y);
  } else if (shape instanceof Arc) {
    const { center: { x, y }, radiusX, radiusY, rotation, from, sweep } = shape.toEllipse();
    if (radiusX === radiusY) sink.arc(x, y, radiusX, rotation + from, rotation + from + sweep, sweep < 0);
    else sink.ellipse(x, y, radiusX, radiusY, rotation, from, from + sweep, sweep < 0);
  } else sink.lineTo(shape.end.x, shape.end.y);
}

/** Adds the pieces to the sink's current path, lifting the pen over gaps. */
export function outline(sink: PathSink, pieces: readonly Piece[]): void {
  pieces.forEach(({ shape }, i) => {
    if (i === 0 || !coincide(pieces[i - 1].shape.end, shape.start)) sink.moveTo(shape.start.x, shape.start.y);
    emit(sink, shape);
  });
}

/** Strokes each piece in its colour. */
export function strokePieces(context: PaintContext, pieces: readonly Piece[]): void {
  context.save();
  for (const piece of pieces) {
    context.strokeStyle = piece.color;
    context.beginPath();
    outline(context, [piece]);
    context.stroke();
  }
  context.restore();
}

/** Fills a translucent disc. */
export function paintHandle(context: PaintContext, { x, y }: Point): void {
  context.save();
  context.globalAlpha *= 0.5;
  context.fillStyle = "#808080";
  context.beginPath();
  context.arc(x, y, HANDLE_RADIUS, 0, TAU, false);
  context.fill();
  context.restore();
}
