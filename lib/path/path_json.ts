import { described, finite, nonNegative, object, pair, positive, share, v } from "../base/schema.ts";
import { type Angle, angleSchema } from "../geometry/angle.ts";

/** A point in JSON: `[x, y]`. */
export type Pair = [number, number];

/** One segment in JSON. Each begins where the one before it ends. */
export type SegmentJson =
  & { color?: string }
  & (
    | { type: "line"; to: Pair }
    | { type: "quadric"; control: Pair; to: Pair }
    | { type: "cubic"; controls: [Pair, Pair]; to: Pair }
    | { type: "catmull"; through: Pair[]; closed?: boolean; before?: Pair; after?: Pair }
    | { type: "arc"; center: Pair; sweep?: Angle; clockwise?: boolean }
    | { type: "arcTo"; corner: Pair; toward: Pair; radius: number }
    | { type: "ellipse"; radii: Pair; rotation?: Angle; large?: boolean; clockwise?: boolean; to: Pair }
    | { type: "rectangle"; to: Pair; clockwise?: boolean }
    | { type: "move"; to: Pair }
    | { type: "close" }
  );

/** A path in JSON. Its outline is given by exactly one of `segments`, `svg` and `code`. */
export interface PathJson {
  /** Where `segments` begins, in pixels, or where `code` begins, in cells. The default is `[0, 0]`. */
  start?: Pair;
  /** The outline, piece by piece. */
  segments?: SegmentJson[];
  /** The outline, as SVG path data. */
  svg?: string;
  /** The outline, as a grid code. */
  code?: string;
  /** The side of a cell of `code`, in pixels. */
  cell?: number;
  /** Adds a line back to the start. */
  closed?: boolean;
  /** Keeps only the part between two shares of the length. */
  part?: Pair;
  /** Runs from the end to the start. */
  reverse?: boolean;
  /** Where the left of its box is put. */
  x?: number;
  /** Where the top of its box is put. */
  y?: number;
  /** Turns it about the middle of its box. */
  rotation?: Angle;
  /** Stretches it about the middle of its box. */
  scaleX?: number;
  /** Stretches it about the middle of its box. */
  scaleY?: number;
  /** The position, rotation and scale anchors, as fractions of its box. */
  anchor?: Pair;
}

const flag = v.optional(v.boolean());

function segment<const Type extends string, const Entries extends v.ObjectEntries>(type: Type, entries: Entries) {
  return object({ type: v.literal(type), ...entries, color: v.optional(v.string()) });
}

const segmentSchema: v.GenericSchema<SegmentJson> = v.variant("type", [
  segment("line", { to: pair }),
  segment("quadric", { control: pair, to: pair }),
  segment("cubic", { controls: v.strictTuple([pair, pair], "two points"), to: pair }),
  segment("catmull", {
    through: v.pipe(v.array(pair), v.nonEmpty("at least one point")),
    closed: flag,
    before: v.optional(pair),
    after: v.optional(pair),
  }),
  segment("arc", { center: pair, sweep: v.optional(angleSchema), clockwise: flag }),
  segment("arcTo", { corner: pair, toward: pair, radius: nonNegative }),
  segment("ellipse", { radii: pair, rotation: v.optional(angleSchema), large: flag, clockwise: flag, to: pair }),
  segment("rectangle", { to: pair, clockwise: flag }),
  segment("move", { to: pair }),
  segment("close", {}),
]);

/** The keys that place a path or an actor. */
export const poseEntries = {
  x: v.optional(finite),
  y: v.optional(finite),
  rotation: v.optional(described(angleSchema, 'Radians clockwise, or text such as "90deg".')),
  scaleX: v.optional(finite),
  scaleY: v.optional(finite),
  anchor: v.optional(described(pair, "The position, rotation and scale anchors, as fractions of the size.")),
};

/** The keys of a `PathJson`. */
export const pathEntries = {
  start: v.optional(described(pair, "Where the segments begin, in pixels, or the code begins, in cells.")),
  segments: v.optional(v.array(segmentSchema)),
  svg: v.optional(described(v.string(), "The outline as SVG path data.")),
  code: v.optional(described(v.string(), "The outline as a grid code.")),
  cell: v.optional(described(positive, "The side of a cell of the code, in pixels.")),
  closed: v.optional(described(v.boolean(), "Adds a line back to the start.")),
  part: v.optional(
    described(v.strictTuple([share, share], "a pair [from, to]"), "Keeps only this share of the length."),
  ),
  reverse: flag,
  ...poseEntries,
};

/** Checks SVG path data's type, or a `PathJson`. */
export const pathSchema: v.GenericSchema<string | PathJson> = v.union([v.string(), object(pathEntries)]);
