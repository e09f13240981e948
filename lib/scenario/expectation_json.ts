import type { Angle } from "../geometry/angle.ts";
import type { Direction } from "../path/grid_step.ts";
import type { TimeJson } from "./timeline/step_json.ts";

/** `[x, y, width, height]`. */
export type RectangleJson = [number, number, number, number];

/** A number, or the least and the most that it may be. */
export type RangeJson<Value = number> = Value | { min?: Value; max?: Value };

/** When an expectation applies. */
export interface SpanJson<Time = TimeJson> {
  /** The default is the start. */
  from?: Time;
  /** The default is the end. */
  to?: Time;
}

/** The same, with some leeway. */
export interface MeasureJson<Time = TimeJson> extends SpanJson<Time> {
  /** How far a number may be off. The default is 0.001. */
  within?: number;
}

/** The values that an actor's traced fields must have. */
export interface FieldsJson {
  /** In pixels. */
  x?: RangeJson;
  /** In pixels. */
  y?: RangeJson;
  /** Clockwise. */
  rotation?: RangeJson<Angle>;
  /** 1 is the natural width. */
  scaleX?: RangeJson;
  /** 1 is the natural height. */
  scaleY?: RangeJson;
  /** From 0 to 1. */
  alpha?: RangeJson;
  /** Its own flag, within its life span. */
  visible?: boolean;
  /** Whether it is mirrored left to right. */
  flip?: boolean;
  /** As `ATLAS/FRAME`. */
  sprite?: string;
  /** Its parent's id. */
  parent?: string;
  /** The way that its grid code has it face. */
  facing?: Direction;
  /** `text`, `tint`, `reveal`, `z`, or a number of your own. */
  [name: string]: unknown;
}

/** Each kind of expectation, by the key that marks it. In an actor's id, `*` stands for any text. */
export interface ExpectationKinds<Time = TimeJson> {
  /** An actor has these values, `at` one time or in every frame. */
  fields: { actor: string; at?: Time } & MeasureJson<Time> & FieldsJson;
  /** An actor's box stays in view, or in a rectangle of the world. */
  inside: { actor: string; inside: "stage" | RectangleJson } & MeasureJson<Time>;
  /** No two of these actors' boxes overlap, or come nearer than `distance`. Those in an inner list may meet each other. */
  apart: { apart: (string | string[])[]; distance?: number } & MeasureJson<Time>;
  /** Two actors' boxes meet, `at` one time or in some frame. */
  touch: { touch: [string, string]; at?: Time } & MeasureJson<Time>;
  /** An actor's box never overlaps a tile or an object of a map's layer: `MAP/LAYER`. */
  clearOf: { actor: string; clearOf: string } & MeasureJson<Time>;
  /** An actor never moves faster than this, in pixels a second. */
  maxSpeed: { actor: string; maxSpeed: number } & MeasureJson<Time>;
  /** A behavior starts or expires, or a label is reached, `by` some time. */
  event:
    & ({ event: "started" | "expired"; behavior: string | number; actor?: string } | { event: "label"; name: string })
    & { by?: Time }
    & SpanJson<Time>;
}

/** Something that must stay true. */
export type ExpectationJson = ExpectationKinds[keyof ExpectationKinds];
