import { inPieces } from "../base/in_pieces.ts";
import { LineWriter, type Phrase, phrase } from "../base/line_writer.ts";
import { clamp, rounded } from "../base/numbers.ts";
import type { Direction } from "../path/grid_code.ts";
import { type ActorState, NUMBER_FIELDS } from "../scene/actor_state.ts";
import { Playback, type Visitor } from "../scene/playback.ts";
import type { Instant, Moment, Scene, TraceEvent } from "../scene/scene.ts";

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

/** Gives the text for each of some ascending instants. */
export type TraceWriter = (instants: Instant[]) => Uint8Array[];

/** Guesses at a line's bytes: for each actor besides its id, and for the rest with some to spare. */
const ACTOR_BYTES = 108;
const FRAME_BYTES = 2000;
/** The most lines that are written side by side, and the most bytes. */
const MOST_LINES = 64;
const MOST_BYTES = 32 << 20;

const [X, Y, ROTATION, SCALE_X, SCALE_Y, ALPHA] = NUMBER_FIELDS.map((name) => phrase(`,"${name}":`));
const [SHOWN, HIDDEN, FLIPPED] = [',"visible":true', ',"visible":false', ',"flip":true'].map(phrase);

/** Returns a function that gives the phrase for a word, and makes each only once. */
function phrasebook(textFor: (json: string) => string): (word: string) => Phrase {
  const known = new Map<string, Phrase>();
  return (word) => known.get(word) ?? known.set(word, phrase(textFor(JSON.stringify(word)))).get(word)!;
}

/** JSON Lines. */
export function jsonLines(scene: Scene): TraceWriter {
  const heads = scene.roles.map(({ id, parent, index }) =>
    phrase(`${index ? "}," : ""}${JSON.stringify({ id, parent: parent?.id }).slice(0, -1)}`)
  );
  const sprite = phrasebook((name) => `,"sprite":${name}`);
  const facing = phrasebook((way) => `,"facing":${way}`);
  const key = phrasebook((name) => `,${name}:`);
  let out: LineWriter;
  const writeField = (key: Phrase, column: Float64Array, from: number, to: number) => {
    out.phrase(key, from, to);
    out.numbers(column, from, to);
  };
  const writeActor: Visitor = (state, strip, from, to) => {
    out.phrase(heads[state.role.index], from, to);
    writeField(X, strip.x, from, to);
    writeField(Y, strip.y, from, to);
    writeField(ROTATION, strip.rotation, from, to);
    writeField(SCALE_X, strip.scaleX, from, to);
    writeField(SCALE_Y, strip.scaleY, from, to);
    writeField(ALPHA, strip.alpha, from, to);
    out.phrase(state.visible ? SHOWN : HIDDEN, from, to);
    if (state.sprite !== undefined) out.phrase(sprite(state.sprite), from, to);
    if (state.facing) out.phrase(facing(state.facing), from, to);
    if (state.flipped) out.phrase(FLIPPED, from, to);
    // The strip has been written, so one of its columns is free.
    state.values?.forEach((value, name) => writeField(key(name), strip.x.fill(value, from, to), from, to));
  };

  const lineBytes = heads.reduce((sum, { length }) => sum + length + ACTOR_BYTES, FRAME_BYTES);
  const writeLines: TraceWriter = (instants) => {
    out = new LineWriter(instants.length, lineBytes);
    instants.forEach(({ frame, time }, i) => out.text(`{"frame":${frame},"time":${rounded(time)},"actors":[`, i));
    const events = new Playback(scene, instants, writeActor).play();
    return out.finish(events.map((list) => `${heads.length ? "}" : ""}],"events":${JSON.stringify(list)}}\n`));
  };
  const most = clamp(Math.floor(MOST_BYTES / lineBytes), 1, MOST_LINES);
  return (instants) => [...inPieces(instants, most)].flatMap(writeLines);
}

function tracedActor(state: ActorState): TracedActor {
  const { role: { id, parent }, visible, sprite, facing, flipped, values } = state;
  return {
    id,
    ...parent && { parent: parent.id },
    x: rounded(state.x),
    y: rounded(state.y),
    rotation: rounded(state.rotation),
    scaleX: rounded(state.scaleX),
    scaleY: rounded(state.scaleY),
    alpha: rounded(state.alpha),
    visible,
    ...sprite !== undefined && { sprite },
    ...facing && { facing },
    ...flipped && { flip: true },
    ...values && Object.fromEntries(values.entries().map(([name, value]) => [name, rounded(value)])),
  };
}

/** What `JSON.parse` would make of a moment's line. */
export function tracedFrame({ frame, time, actors, events }: Moment): TraceFrame {
  return { frame, time: rounded(time), actors: actors.map(tracedActor), events };
}

/** Text stays text: a spreadsheet would run what begins like a formula, so an apostrophe goes before it. */
function csvCell(value: number | string | boolean | undefined): string {
  if (typeof value !== "string") return String(typeof value === "number" ? rounded(value) : value ?? "");
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const csvRow = (cells: Parameters<typeof csvCell>[0][]): string => `${cells.map(csvCell).join()}\n`;

function csvFields({ roles }: Scene): string[] {
  const named = new Set(roles.flatMap(({ values }) => [...values?.keys() ?? []]));
  return ["parent", ...NUMBER_FIELDS, "visible", "sprite", "facing", "flip", ...named];
}

/** The line before the first frame of a CSV trace. */
export function csvHeader(scene: Scene): string {
  return csvRow(["frame", "time", "id", ...csvFields(scene), "events"]);
}

/** CSV, with one row for each actor in each frame. */
function csvRows(scene: Scene): TraceWriter {
  const fields = csvFields(scene);
  const rowsOf = ({ frame, time, actors, events }: Moment) => {
    const byActor = Map.groupBy(events, (event) => event.actor);
    return actors.map((state) => {
      const happened = byActor.get(state.role.id)?.map(({ type, behavior }) => `${type}:${behavior}`).join(" ");
      return csvRow([frame, time, state.role.id, ...fields.map((name) => state.field(name)), happened]);
    });
  };
  return (instants) => instants.map((instant) => new TextEncoder().encode(rowsOf(scene.momentOf(instant)).join("")));
}

/** The writer for each kind of trace. */
export const TRACE_FORMATS = { jsonl: jsonLines, csv: csvRows };
