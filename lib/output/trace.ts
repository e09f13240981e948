import { LineWriter, type Phrase, phrase } from "../base/line_writer.ts";
import { rounded } from "../base/numbers.ts";
import { type ActorState, NUMBER_FIELDS } from "../scene/actor_state.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import { formatTint } from "../scene/tint.ts";
import type { TraceEvent } from "../scene/trace_event.ts";
import { tracedCamera } from "../scene/traced.ts";

/** Gives the text for a frame, from its moment. */
export type TraceWriter = (frame: number, moment: Moment) => Uint8Array;

const [X, Y, ROTATION, SCALE_X, SCALE_Y, ALPHA] = NUMBER_FIELDS.map((name) => phrase(`,"${name}":`));
const [SHOWN, HIDDEN, FLIPPED] = [',"visible":true', ',"visible":false', ',"flip":true'].map(phrase);

/** Returns a function that gives the phrase for a word, and makes each only once. */
function phrasebook(textFor: (json: string) => string): (word: string) => Phrase {
  const known = new Map<string, Phrase>();
  return (word) => known.get(word) ?? known.set(word, phrase(textFor(JSON.stringify(word)))).get(word)!;
}

/** JSON Lines. Each is what `JSON.stringify` makes of `tracedFrame`, in a fifth of the time. */
export function jsonLines(scene: Scene): TraceWriter {
  const heads = scene.actors.map(({ id, parent, index }) =>
    phrase(`${index ? "}," : ""}${JSON.stringify({ id, parent: parent?.id }).slice(0, -1)}`)
  );
  const sprite = phrasebook((name) => `,"sprite":${name}`);
  const facing = phrasebook((way) => `,"facing":${way}`);
  const text = phrasebook((words) => `,"text":${words}`);
  const key = phrasebook((name) => `,${name}:`);
  const out = new LineWriter();
  const writeNumber = (name: Phrase, value: number) => {
    out.phrase(name);
    out.number(value);
  };
  const writeActor = (state: ActorState) => {
    out.phrase(heads[state.actor.index]);
    writeNumber(X, state.x);
    writeNumber(Y, state.y);
    writeNumber(ROTATION, state.rotation);
    writeNumber(SCALE_X, state.scaleX);
    writeNumber(SCALE_Y, state.scaleY);
    writeNumber(ALPHA, state.alpha);
    out.phrase(state.visible ? SHOWN : HIDDEN);
    if (state.sprite !== undefined) out.phrase(sprite(state.sprite));
    if (state.facing) out.phrase(facing(state.facing));
    if (state.flipped) out.phrase(FLIPPED);
    if (state.tint !== undefined) out.text(`,"tint":"${formatTint(state.tint)}"`);
    if (state.text !== undefined) out.phrase(text(state.text));
    state.values?.forEach((value, name) => writeNumber(key(name), value));
  };
  return (frame, { time, camera, states }) => {
    const view = camera ? `"camera":${JSON.stringify(tracedCamera(camera))},` : "";
    out.text(`{"frame":${frame},"time":${rounded(time)},${view}"actors":[`);
    states.forEach(writeActor);
    out.text(`${states.length ? "}" : ""}],"events":${JSON.stringify(scene.eventsIn(frame))}}\n`);
    return out.take();
  };
}

/** Text stays text: a spreadsheet would run what begins like a formula, so an apostrophe goes before it. */
function csvCell(value: number | string | boolean | undefined): string {
  if (typeof value !== "string") return String(typeof value === "number" ? rounded(value) : value ?? "");
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const csvRow = (cells: Parameters<typeof csvCell>[0][]): string => `${cells.map(csvCell).join()}\n`;

function csvFields({ actors }: Scene): string[] {
  const named = new Set(actors.flatMap(({ declared }) => declared.ownFields));
  return ["parent", ...NUMBER_FIELDS, "visible", "sprite", "facing", "flip", ...named];
}

const CAMERA_COLUMNS = ["camera.x", "camera.y", "camera.zoom"];

const csvEvent = (event: TraceEvent): string => `${event.type}:${event.type === "label" ? event.name : event.behavior}`;

/** The line before the first frame of a CSV trace. */
export function csvHeader(scene: Scene): string {
  return csvRow(["frame", "time", "id", ...csvFields(scene), ...scene.camera ? CAMERA_COLUMNS : [], "events"]);
}

/** CSV, with one row for each actor in each frame. */
function csvRows(scene: Scene): TraceWriter {
  const fields = csvFields(scene);
  return (frame, { time, camera, states }) => {
    // A label that is no actor's goes on the first row.
    const byActor = Map.groupBy(
      scene.eventsIn(frame),
      ({ type, actor }) => actor ?? (type === "label" ? scene.actors[0]?.id : undefined),
    );
    const view = camera ? [camera.x, camera.y, camera.zoom] : [];
    const rows = states.map((state) => {
      const happened = byActor.get(state.actor.id)?.map(csvEvent).join(" ");
      return csvRow([frame, time, state.actor.id, ...fields.map((name) => state.field(name)), ...view, happened]);
    });
    return new TextEncoder().encode(rows.join(""));
  };
}

/** The writer for each kind of trace. */
export const TRACE_FORMATS = { jsonl: jsonLines, csv: csvRows };
