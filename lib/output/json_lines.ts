import { concatBytes } from "../base/concat_bytes.ts";
import { LineWriter, type Phrase, phrase } from "../base/line_writer.ts";
import { rounded } from "../base/numbers.ts";
import type { SceneActor } from "../scene/actor.ts";
import { ActorState, NUMBER_FIELDS } from "../scene/actor_state.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import { formatTint } from "../scene/tint.ts";
import type { TraceEvent } from "../scene/trace_event.ts";
import { tracedCamera } from "../scene/traced.ts";

const numbers = new Float64Array(NUMBER_FIELDS.length);
const NUMBER_KEYS = NUMBER_FIELDS.map((name) => phrase(`,"${name}":`));
const [SHOWN, HIDDEN, FLIPPED] = [',"visible":true', ',"visible":false', ',"flip":true'].map(phrase);

/** Returns a function that gives the phrase for a word, and makes each only once. */
function phrasebook(textFor: (json: string) => string): (word: string) => Phrase {
  const known = new Map<string, Phrase>();
  return (word) => known.get(word) ?? known.set(word, phrase(textFor(JSON.stringify(word)))).get(word)!;
}

/** Writes a trace as JSON Lines. Each is what `JSON.stringify` makes of `tracedFrame`, in a fifth of the time. */
export class JsonLines {
  readonly #heads: Phrase[];
  readonly #sprite = phrasebook((name) => `,"sprite":${name}`);
  readonly #facing = phrasebook((way) => `,"facing":${way}`);
  readonly #text = phrasebook((words) => `,"text":${words}`);
  readonly #key = phrasebook((name) => `,${name}:`);
  readonly #writers: LineWriter[] = [];

  constructor(readonly scene: Scene) {
    this.#heads = scene.actors.map(({ id, parent, index }) =>
      phrase(`${index ? "}," : ""}${JSON.stringify({ id, parent: parent?.id }).slice(0, -1)}`)
    );
  }

  /** The line of a frame whose moment is at hand. */
  line(frame: number, moment: Moment): Uint8Array {
    const out = this.#begin(0, frame, moment);
    for (const state of moment.states) this.#add(out, state);
    return this.#end(out, this.scene.eventsIn(frame)).slice();
  }

  /** The lines of some rising frames. Each actor goes through them all while it is in the processor's cache. */
  lines(frames: readonly number[]): Uint8Array[] {
    const { scene } = this;
    const times = frames.map((frame) => scene.timeOf(frame));
    // A path that moves would be posed afresh for each actor.
    if (scene.movingPaths.length) return frames.map((frame, i) => this.line(frame, scene.momentAt(times[i])));
    const outs = times.map((time, i) => this.#begin(i, frames[i], { time, camera: scene.camera?.at(time) }));
    const state = new ActorState();
    scene.actors.forEach((actor) => this.#addAtEach(outs, actor, times, state));
    const gapless = frames[frames.length - 1] - frames[0] < frames.length;
    const quiet = gapless && !scene.eventsBetween(scene.timeOf(frames[0] - 1), times[times.length - 1]).length;
    const lines = outs.map((out, i) => this.#end(out, quiet ? [] : scene.eventsIn(frames[i])));
    // One large block is given back and taken again with no new pages, unlike many small ones.
    const all = concatBytes(lines);
    let end = 0;
    return lines.map(({ length }) => all.subarray(end, end += length));
  }

  #begin(slot: number, frame: number, { time, camera }: Omit<Moment, "states">): LineWriter {
    const out = this.#writers[slot] ??= new LineWriter();
    const view = camera ? `"camera":${JSON.stringify(tracedCamera(camera))},` : "";
    out.text(`{"frame":${frame},"time":${rounded(time)},${view}"actors":[`);
    return out;
  }

  #addAtEach(outs: LineWriter[], actor: SceneActor, times: number[], state: ActorState): void {
    for (let i = 0; i < outs.length; i++) this.#add(outs[i], this.scene.stateOf(actor, times[i], state));
  }

  #add(out: LineWriter, state: ActorState): void {
    out.phrase(this.#heads[state.actor.index]);
    numbers[0] = state.x;
    numbers[1] = state.y;
    numbers[2] = state.rotation;
    numbers[3] = state.scaleX;
    numbers[4] = state.scaleY;
    numbers[5] = state.alpha;
    out.numbers(NUMBER_KEYS, numbers);
    out.phrase(state.visible ? SHOWN : HIDDEN);
    if (state.sprite !== undefined) out.phrase(this.#sprite(state.sprite));
    if (state.facing) out.phrase(this.#facing(state.facing));
    if (state.flipped) out.phrase(FLIPPED);
    if (state.tint !== undefined) out.text(`,"tint":"${formatTint(state.tint)}"`);
    if (state.text !== undefined) out.phrase(this.#text(state.text));
    if (state.values) out.numbers([...state.values.keys()].map(this.#key), Float64Array.from(state.values.values()));
  }

  #end(out: LineWriter, events: TraceEvent[]): Uint8Array {
    out.text(`${this.#heads.length ? "}" : ""}],"events":${JSON.stringify(events)}}\n`);
    return out.take();
  }
}
