import { checkFinite } from "../base/check_finite.ts";
import { InputError, type Problem } from "../base/errors.ts";
import { DISPLAY, INSPECT } from "../base/inspect.ts";
import { counted } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import { Picture } from "../image/picture.ts";
import { checkView, Preview, type ViewOptions } from "../output/preview.ts";
import { Path } from "../path/path.ts";
import { Atlas } from "../scenario/art/atlas.ts";
import type { TimeJson } from "../scenario/timeline/step_json.ts";
import { type TracedActor, tracedActor, tracedFrame, type TraceFrame } from "../scene/traced.ts";
import { type CheckedScenario, type ExpectationFailure, failuresOf } from "./checked_scenario.ts";

/** A scenario that has been read and checked; `loadScenario` makes one. Frames can be asked for in any order. */
export class Scenario {
  /** The path that it was read from. */
  readonly file: string;
  /** The stage's, in pixels. */
  readonly width: number;
  /** The stage's, in pixels. */
  readonly height: number;
  /** Frames a second. */
  readonly fps: number;
  /** In ms. */
  readonly duration: number;
  /** The frames are 0 to one less than this. */
  readonly frameCount: number;
  /** Its atlases, by name. */
  readonly atlases: ReadonlyMap<string, Atlas>;
  /** @internal */
  readonly loaded: CheckedScenario;
  /** What drew the last picture. It has the sprites ready, which saves most of the time of the next. */
  #preview?: Preview;

  /** @internal */
  constructor(loaded: CheckedScenario) {
    const { scene, document, atlases } = this.loaded = loaded;
    [this.file, this.width, this.height] = [document.file, scene.width, scene.height];
    [this.fps, this.duration, this.frameCount] = [scene.fps, scene.duration, scene.frameCount];
    this.atlases = new Map([...atlases].map(([name, data]) => [name, new Atlas(data)]));
  }

  /** What is allowed, and yet looks like a mistake. */
  get warnings(): readonly Problem[] {
    return this.loaded.inputs.warnings;
  }

  /** The time of each label, in ms and in order. */
  get labels(): Map<string, number> {
    return this.loaded.labels.times;
  }

  /** Copies of its named paths, as they are declared. */
  get paths(): Map<string, Path> {
    return new Map([...this.loaded.json.paths ?? []].map(([name, json]) => [name, Path.fromChecked(json)]));
  }

  /** One line of the trace. */
  frame(frame: number): TraceFrame {
    return tracedFrame(this.loaded.scene, this.#checked(frame));
  }

  /** Every line of the trace, one at a time. */
  *trace(): Generator<TraceFrame> {
    for (let frame = 0; frame < this.frameCount; frame++) yield this.frame(frame);
  }

  /** The actors at any time, in ms or as in `"stomp+200"`, as a trace would have them. */
  at(time: TimeJson): TracedActor[] {
    const { scene, labels } = this.loaded;
    if (typeof time !== "string") checkFinite("look at the scenario", { time });
    const { label, delay } = typeof time === "string" ? labels.root.find(time) : { label: { time }, delay: 0 };
    return scene.momentAt(label.time! + delay).states.map(tracedActor);
  }

  /** The picture of one frame. */
  render(frame: number, options: ViewOptions = {}): Picture {
    checkView(this, options);
    const { scale = 1, overlay = false } = options;
    if (this.#preview?.scale !== scale || Boolean(this.#preview.guides) !== overlay) {
      this.#preview = Preview.of(this.loaded, options);
    }
    const picture = this.#preview.draw(this.#checked(frame));
    return new Picture({ ...picture, data: picture.data.slice() });
  }

  /** Tries every expectation, and returns those that fail. */
  check(): ExpectationFailure[] {
    return failuresOf(this.loaded);
  }

  /** @internal */
  [INSPECT](): string {
    const { scene, checks } = this.loaded;
    const clock = `${counted(this.frameCount, "frame")} at ${this.fps} fps`;
    const parts = [
      quote(this.file),
      `${this.width}x${this.height}`,
      clock,
      counted(scene.actors.length, "actor"),
      counted(checks.length, "expectation"),
    ];
    return `Scenario { ${parts.join(", ")} }`;
  }

  /** @internal */
  [DISPLAY](): Record<string, string> {
    return this.render(this.frameCount >> 1)[DISPLAY]();
  }

  #checked(frame: number): number {
    if (Number.isInteger(frame) && frame >= 0 && frame < this.frameCount) return frame;
    throw new InputError(`Cannot get frame ${quote(frame)}: the frames are 0 to ${this.frameCount - 1}`);
  }
}
