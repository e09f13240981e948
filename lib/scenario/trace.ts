import { rounded } from "../base/numbers.ts";
import type { Direction } from "../path/grid_code.ts";
import { type ActorState, NUMBER_FIELDS } from "./actor_state.ts";
import type { Moment, Scene, TraceEvent } from "./scene.ts";

/** One actor in a trace. The values are its own, not those that it inherits. Generic behaviors add named numbers. */
export interface TracedActor {
  /** Its id. */
  id: string;
  /** Its parent's id, if it is a child. */
  parent?: string;
  /** In pixels. */
  x: number;
  /** In pixels. */
  y: number;
  /** In radians. */
  rotation: number;
  /** 1 is the natural width. */
  scaleX: number;
  /** 1 is the natural height. */
  scaleY: number;
  /** From 0 to 1. */
  alpha: number;
  /** Its own flag, within its life span. */
  visible: boolean;
  /** The picture that it shows, as `ATLAS/FRAME`. */
  sprite?: string;
  /** The way that its grid code has it face. */
  facing?: Direction;
  /** Present while its picture is mirrored left to right. */
  flip?: true;
  [name: string]: number | string | boolean | undefined;
}

/** One line of a trace. Numbers are rounded to four decimals. */
export interface TraceFrame {
  /** Counts from 0. */
  frame: number;
  /** In ms. */
  time: number;
  /** Each child follows its parent. */
  actors: TracedActor[];
  /** What has happened since the frame before. */
  events: TraceEvent[];
}

/** A way to write a trace: the text before the first frame, and the text for each. */
export interface TraceFormat {
  header: string;
  write(moment: Moment): string;
}

/** JSON Lines. It is put together by hand: building objects for `JSON.stringify` takes twice as long. */
export function jsonLines({ roles }: Scene): TraceFormat {
  const text = JSON.stringify;
  const heads = roles.map(({ id, parent }) => `{"id":${text(id)}${parent ? `,"parent":${text(parent.id)}` : ""}`);
  const actor = (
    { role, x, y, rotation, scaleX, scaleY, alpha, visible, sprite, facing, flipped, values }: ActorState,
  ) => {
    let line = `${heads[role.index]},"x":${rounded(x)},"y":${rounded(y)},"rotation":${rounded(rotation)}`;
    line += `,"scaleX":${rounded(scaleX)},"scaleY":${rounded(scaleY)},"alpha":${rounded(alpha)},"visible":${visible}`;
    if (sprite !== undefined) line += `,"sprite":${text(sprite)}`;
    if (facing) line += `,"facing":"${facing}"`;
    if (flipped) line += `,"flip":true`;
    if (values) { for (const [name, value] of values) line += `,${text(name)}:${rounded(value)}`; }
    return `${line}}`;
  };
  return {
    header: "",
    write: ({ frame, time, actors, events }) =>
      `{"frame":${frame},"time":${rounded(time)},"actors":[${actors.map(actor).join()}],"events":${text(events)}}\n`,
  };
}

/** Text stays text: a spreadsheet would run what begins like a formula, so an apostrophe goes before it. */
function csvCell(value: number | string | boolean | undefined): string {
  if (typeof value !== "string") return String(typeof value === "number" ? rounded(value) : value ?? "");
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** CSV, with one row for each actor in each frame. */
export function csvRows({ roles }: Scene): TraceFormat {
  const named = new Set(roles.flatMap(({ values }) => [...values?.keys() ?? []]));
  const fields = ["parent", ...NUMBER_FIELDS, "visible", "sprite", "facing", "flip", ...named];
  const row = (cells: Parameters<typeof csvCell>[0][]) => `${cells.map(csvCell).join()}\n`;
  return {
    header: row(["frame", "time", "id", ...fields, "events"]),
    write({ frame, time, actors, events }) {
      const byActor = Map.groupBy(events, (event) => event.actor);
      return actors.map((state) => {
        const happened = byActor.get(state.role.id)?.map(({ type, behavior }) => `${type}:${behavior}`).join(" ");
        return row([frame, time, state.role.id, ...fields.map((name) => state.field(name)), happened]);
      }).join("");
    },
  };
}

/** The format for each kind of trace. */
export const TRACE_FORMATS = { jsonl: jsonLines, csv: csvRows };
