// `motion.txt`. A test reads only the line that heads each track. The rows below it are for people and their diffs.
import { join } from "node:path";
import type { Moment, Scene } from "../../scene/scene.ts";
import { tracedActor, tracedCamera } from "../../scene/traced.ts";
import { statIfPresent } from "../../system/files.ts";
import { readLines } from "../../system/read_lines.ts";
import { MOTION_FILE } from "./folder.ts";
import { shortened } from "./tracks.ts";

type Value = number | string | boolean | undefined;

const PREFACE =
  "# Each track has a hash of all its frames. A row gives a time in ms, and what is new since the row above.\n";
/** The time between two rows of numbers, in ms. */
const INTERVAL = 250;
const WIDEST_ROW = 200;
/** The fields whose change gets a row at once. */
const LOOKS = new Set(["parent", "visible", "sprite", "facing", "flip", "text"]);
/** What goes without saying in an actor's first row. */
const USUAL = { rotation: "0", scaleX: "1", scaleY: "1", alpha: "1", visible: "true", flip: "false" };

const word = (text: string): string => /^[-\w./#]{1,80}$/.test(text) ? text : shortened(text, 80);

function show(value: Value): string {
  if (typeof value === "number") return String(Math.round(value * 100) / 100 + 0);
  return typeof value === "string" ? word(value) : String(value ?? "none");
}

/** The rows of one track. */
class Rows {
  text = "";
  readonly #written = new Map(Object.entries(USUAL));
  /** The sprite that last followed each. While an animation goes round, it is the same look. */
  readonly #followers = new Map<Value, Value>();
  #sprite: Value;

  add(time: number, fields: Record<string, Value>, withNumbers: boolean, events: readonly string[]): void {
    const looks = Object.keys(fields).filter((name) => LOOKS.has(name) && this.#isNewLook(name, fields[name]));
    const shown = fields.visible !== false && (withNumbers || looks.includes("visible"));
    const cells = Object.entries(fields).flatMap(([name, value]) => {
      if (LOOKS.has(name) ? !looks.includes(name) : !shown || this.#written.get(name) === show(value)) return [];
      this.#written.set(name, show(value));
      return [`${word(name)}=${show(value)}`];
    });
    const start = String(Math.round(time)).padStart(7);
    let row = start;
    for (const cell of [...cells, ...events]) {
      if (row.length + cell.length >= WIDEST_ROW) [this.text, row] = [`${this.text}${row}\n`, start];
      row += ` ${cell}`;
    }
    if (row !== start) this.text += `${row}\n`;
  }

  #isNewLook(name: string, value: Value): boolean {
    if (name !== "sprite") return show(value) !== (this.#written.get(name) ?? "none");
    const last = this.#sprite;
    if (value === last) return false;
    const isNew = this.#followers.get(last) !== value;
    this.#followers.set(last, this.#sprite = value);
    return isNew;
  }
}

/** The text of `motion.txt`, a track at a time. `tracks` are the scene's own. */
export function* motionText(scene: Scene, tracks: ReadonlyMap<string, string>): Generator<string> {
  const rows = Array.from(tracks, () => new Rows());
  const looks: Value[][] = [];
  for (let frame = 0, moment: Moment | undefined; frame < scene.frameCount; frame++) {
    const { time, states, camera } = moment = scene.momentAt(scene.timeOf(frame), moment);
    const isDue = Math.floor(time / INTERVAL) > Math.floor(scene.timeOf(frame - 1) / INTERVAL) ||
      frame === scene.frameCount - 1;
    const events = Map.groupBy(scene.eventsIn(frame), ({ actor }) => actor);
    const eventsOf = (id?: string) =>
      events.get(id)?.map((event) =>
        `${event.type}:${event.path ? `${word(event.path)}:` : ""}${
          word(event.type === "label" ? event.name : event.behavior)
        }`
      ) ?? [];
    states.forEach((state, i) => {
      const { visible, sprite, facing, flipped, text } = state;
      const look = [visible, sprite, facing, flipped, text];
      if (!isDue && !events.has(state.actor.id) && look.every((value, n) => value === looks[i][n])) return;
      looks[i] = look;
      const { id, ...fields } = tracedActor(state);
      rows[i].add(time, { ...fields, flip: state.flipped }, isDue, eventsOf(id));
    });
    const view = Object.entries(camera ? tracedCamera(camera) : {}).map(([name, value]) => [`camera.${name}`, value]);
    rows.at(-1)!.add(time, Object.fromEntries(view), isDue, eventsOf());
  }
  yield PREFACE;
  for (const [i, [name, hash]] of [...tracks].entries()) yield `\n${name} ${hash}\n${rows[i].text}`;
}

/** The hash of each track in a folder's `motion.txt`; undefined if that is missing or damaged. */
export function readTracks(folder: string): Map<string, string> | undefined {
  const [file, tracks] = [join(folder, MOTION_FILE), new Map<string, string>()];
  if (!statIfPresent(file)) return undefined;
  for (const line of readLines(file)) {
    if (/^(#|\s*\d+ )/.test(line)) continue;
    const [, name, hash] = /^(actor ".*"|scene) ([0-9a-f]{8})\s*$/s.exec(line) ?? [];
    if (!hash) return undefined;
    tracks.set(name, hash);
  }
  return tracks.has("scene") ? tracks : undefined;
}
