// Lowers a draw list to what every engine can do alike: put a rectangle of an image through a matrix. All that makes
// their pixels the compositor's is here, so that the views have nothing to decide.
import { snapped } from "../base/numbers.ts";
import { type Matrix, multiply, scaleAndMove } from "../geometry/matrix.ts";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import type { Draw } from "../scene/draw.ts";
import { BORDER, type Clip } from "./clip.ts";
import { firstSample, shapeRuns } from "./shape_runs.ts";

/** An image, and a way to sample it. There is one object for each, so an engine's textures can be kept by it. */
export interface Sheet {
  /** One of the clip's pages, or else a single white pixel. */
  page?: number;
  smooth: boolean;
  /** In place of their transparent borders, the frames repeat their edges, so that smooth tiles show no seams. */
  tiled?: boolean;
}

/** A rectangle of a sheet, and how to draw it. */
export interface Quad extends Rectangle {
  sheet: Sheet;
  /** The frame that it is cut from, with its border. */
  frame: Rectangle;
  /** Takes it, from its top left corner, to the stage. */
  matrix: Matrix;
  alpha: number;
  tint: number;
}

interface Stored {
  sheets: Record<"hard" | "smooth" | "tiled", Sheet>;
  frame: Rectangle;
  /** Where the frame's pixels lie in the untrimmed sprite. */
  visible: Rectangle;
}

const WHITE_PIXEL: Sheet = { smooth: false };
const PIXEL: Rectangle = { x: 0, y: 0, width: 1, height: 1 };

/** A part of a sprite along one of its axes, and where the start of that part lands on the stage. */
type Cut = [from: number, to: number, lands: number];

/** Fits a part of a sprite to the pixels, and to the edges, of an axis of the stage that it lies along. */
function fitted(
  from: number,
  to: number,
  scale: number,
  origin: number,
  axis: "x" | "y",
  limit: number,
  smooth: boolean,
): Cut {
  // Engines round corners to a part of a pixel, and break ties as they please. So where it changes no sample, corners go
  // to whole pixels: a hard sprite moves there, and a smooth one shows a little more or less of its border.
  if (smooth ? Math.abs(scale) >= 1 : Number.isInteger(scale)) {
    const [first, last] = [firstSample(origin + scale * from, axis), firstSample(origin + scale * to, axis)];
    if (!smooth) origin = firstSample(origin, axis);
    [from, to] = [(first - origin) / scale, (last - origin) / scale];
  }
  const [near, far] = [-origin / scale, (limit - origin) / scale];
  from = Math.max(from, Math.min(near, far));
  return [from, Math.min(to, Math.max(near, far)), origin + scale * from];
}

function touchesStage({ a, b, c, d, e, f }: Matrix, width: number, height: number, stage: Size): boolean {
  const touches = (corner: number, across: number, down: number, limit: number) =>
    Math.abs(2 * corner + across + down - limit) < Math.abs(across) + Math.abs(down) + limit;
  return touches(e, a * width, c * height, stage.width) && touches(f, b * width, d * height, stage.height);
}

function spriteQuad(draw: Draw, { sheets, frame, visible }: Stored, stage: Size): Quad | undefined {
  const { smooth, tile, alpha, tint } = draw;
  const fade = smooth ? 0.5 : 0;
  let [left, top] = [visible.x - fade, visible.y - fade];
  let [right, bottom] = [visible.x + visible.width + fade, visible.y + visible.height + fade];
  if (smooth && tile) [left, top] = [Math.max(left, 0), Math.max(top, 0)];
  if (!smooth || tile) [right, bottom] = [Math.min(right, draw.width), Math.min(bottom, draw.height)];

  let { matrix } = draw;
  const [a, b, c, d] = [snapped(matrix.a), snapped(matrix.b), snapped(matrix.c), snapped(matrix.d)];
  let { e, f } = matrix;
  if (a * d === b * c) return undefined;
  if (!b && !c) {
    [left, right, e] = fitted(left, right, a, e, "x", stage.width, smooth);
    [top, bottom, f] = fitted(top, bottom, d, f, "y", stage.height, smooth);
    matrix = { a, b, c, d, e, f };
  } else if (!a && !d) {
    [left, right, f] = fitted(left, right, b, f, "y", stage.height, smooth);
    [top, bottom, e] = fitted(top, bottom, c, e, "x", stage.width, smooth);
    matrix = { a, b, c, d, e, f };
  } else matrix = multiply(matrix, scaleAndMove(1, 1, left, top));

  const [width, height] = [right - left, bottom - top];
  if (!(width > 0 && height > 0 && touchesStage(matrix, width, height, stage))) return undefined;
  const [x, y] = [frame.x + BORDER + left - visible.x, frame.y + BORDER + top - visible.y];
  const sheet = !smooth ? sheets.hard : tile ? sheets.tiled : sheets.smooth;
  return { sheet, frame, x, y, width, height, matrix, alpha, tint };
}

function filled({ x, y, width, height }: Rectangle, tint: number, alpha: number): Quad {
  return { sheet: WHITE_PIXEL, frame: PIXEL, ...PIXEL, matrix: scaleAndMove(width, height, x, y), alpha, tint };
}

/** Turns the draw lists of one clip into quads. */
export class Quads {
  readonly #stored = new Map<string, Stored>();

  constructor(readonly clip: Clip) {
    clip.pages.forEach(({ frames }, page) => {
      const sheets = {
        hard: { page, smooth: false },
        smooth: { page, smooth: true },
        tiled: { page, smooth: true, tiled: true },
      };
      for (const [sprite, x, y, width, height, left, top] of frames) {
        const frame = { x: x - BORDER, y: y - BORDER, width: width + 2 * BORDER, height: height + 2 * BORDER };
        this.#stored.set(sprite, { sheets, frame, visible: { x: left, y: top, width, height } });
      }
    });
  }

  /** From the back to the front. They end at the stage's edges, but for a turned sprite that lies across one. */
  of(draws: readonly Draw[], withBackground: boolean): Quad[] {
    const { scene: stage, scene: { width, height, background: color } } = this.clip;
    const quads: Quad[] = [];
    if (withBackground && color >>> 24) {
      const rgb = (color & 255) << 16 | color & 0xff00 | color >> 16 & 255;
      quads.push(filled({ x: 0, y: 0, width, height }, rgb, (color >>> 24) / 255));
    }
    for (const draw of draws) {
      if (draw.shape) {
        for (const run of shapeRuns(draw, stage)) quads.push(filled(run, draw.tint, draw.alpha * run.cover));
        continue;
      }
      // A sprite with nothing to see has no frame.
      const stored = this.#stored.get(draw.sprite!);
      const quad = stored && spriteQuad(draw, stored, stage);
      if (quad) quads.push(quad);
    }
    return quads;
  }
}
