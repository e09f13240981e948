import { ByteWriter, type Phrase, phrase } from "../base/byte_writer.ts";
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
  /** A number that a generic behavior drives. */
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
  write(moment: Moment): Uint8Array;
}

const [Y, ROTATION, SCALE_X, SCALE_Y, ALPHA] = NUMBER_FIELDS.slice(1).map((name) => phrase(`,"${name}":`));
const [SHOWN, HIDDEN, FLIPPED] = [',"visible":true', ',"visible":false', ',"flip":true'].map(phrase);

/** Returns a function that gives the phrase for a word, and makes each only once. */
function phrasebook(textFor: (json: string) => string): (word: string) => Phrase {
  const known = new Map<string, Phrase>();
  return (word) => known.get(word) ?? known.set(word, phrase(textFor(JSON.stringify(word)))).get(word)!;
}

/** JSON Lines. */
export function jsonLines({ roles }: Scene): TraceFormat {
  const out = new ByteWriter();
  const heads = roles.map(({ id, parent, index }) =>
    phrase(`${index ? "}," : ""}${JSON.stringify({ id, parent: parent?.id }).slice(0, -1)},"x":`)
  );
  const sprite = phrasebook((name) => `,"sprite":${name}`);
  const facing = phrasebook((way) => `,"facing":${way}`);
  const key = phrasebook((name) => `,${name}:`);
  const writeActor = (state: ActorState) => {
    out.phrase(heads[state.role.index]).number(state.x).phrase(Y).number(state.y).phrase(ROTATION).number(
      state.rotation,
    );
    out.phrase(SCALE_X).number(state.scaleX).phrase(SCALE_Y).number(state.scaleY).phrase(ALPHA).number(state.alpha);
    out.phrase(state.visible ? SHOWN : HIDDEN);
    if (state.sprite !== undefined) out.phrase(sprite(state.sprite));
    if (state.facing) out.phrase(facing(state.facing));
    if (state.flipped) out.phrase(FLIPPED);
    state.values?.forEach((value, name) => out.phrase(key(name)).number(value));
  };
  return {
    header: "",
    write({ frame, time, actors, events }) {
      out.text(`{"frame":${frame},"time":${rounded(time)},"actors":[`);
      actors.forEach(writeActor);
      return out.text(`${actors.length ? "}" : ""}],"events":${JSON.stringify(events)}}\n`).take();
    },
  };
}

/** Text stays text: a spreadsheet would run what begins like a formula, so an apostrophe goes before it. */
function csvCell(value: number | string | boolean | undefined): string {
  if (typeof value !== "string") return String(typeof value === "number" ? rounded(value) : value ?? "");
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** CSV, with one row for each actor in each frame. */
function csvRows({ roles }: Scene): TraceFormat {
  const named = new Set(roles.flatMap(({ values }) => [...values?.keys() ?? []]));
  const fields = ["parent", ...NUMBER_FIELDS, "visible", "sprite", "facing", "flip", ...named];
  const row = (cells: Parameters<typeof csvCell>[0][]) => `${cells.map(csvCell).join()}\n`;
  return {
    header: row(["frame", "time", "id", ...fields, "events"]),
    write({ frame, time, actors, events }) {
      const byActor = Map.groupBy(events, (event) => event.actor);
      const rows = actors.map((state) => {
        const happened = byActor.get(state.role.id)?.map(({ type, behavior }) => `${type}:${behavior}`).join(" ");
        return row([frame, time, state.role.id, ...fields.map((name) => state.field(name)), happened]);
      });
      return new TextEncoder().encode(rows.join(""));
    },
  };
}

/** The format for each kind of trace. */
export const TRACE_FORMATS = { jsonl: jsonLines, csv: csvRows };
