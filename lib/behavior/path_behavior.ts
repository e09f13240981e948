import { checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { rounded, snapped } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import { type Point, towards } from "../geometry/point.ts";
import { TOP_LEFT } from "../geometry/pose.ts";
import { Path } from "../path/path.ts";
import { PathSegment } from "../path/path_segment.ts";
import { BaseBehavior, BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { PathOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { cuesAt } from "./cues.ts";
import { follow, type Following } from "./effects.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import type { Effect, Indexer } from "./motion_data.ts";
import type { Phase, Target } from "./target.ts";

const MODES = { LEFT_TO_RIGHT: 0, RIGHT_TO_LEFT: 1, FREE: 2 } as const;
const MODE_NAMES = ["left-to-right", "right-to-left", "free"] as const;

/**
 * Moves an actor along a path, at constant speed unless an interpolator says otherwise.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Actor } from "../../mod.ts";
 *
 * const drop = new PathBehavior({ path: "M0,0 L0,200", speed: 100, autoRotate: true });
 * const actor = new Actor().addBehavior(drop).animate(0).animate(500);
 * assert.deepEqual([actor.y, actor.rotation], [50, Math.PI / 2]);
 * ```
 */
export class PathBehavior extends BaseBehavior {
  /** For art that faces right, art that faces left, and art that may turn upside down. The first two mirror it instead. */
  static readonly AUTOROTATE: { LEFT_TO_RIGHT: 0; RIGHT_TO_LEFT: 1; FREE: 2 } = MODES;
  /** The same as `AUTOROTATE`. */
  static readonly autorotate: typeof PathBehavior.AUTOROTATE = MODES;

  /** Its `type` in JSON. */
  override readonly type = "path";
  /** The path that it follows. */
  path?: PathSegment;
  /** Whether it turns the actor to face along the path. */
  autoRotate = false;
  #mode: 0 | 1 | 2 = MODES.FREE;
  #openContour = false;
  #offset: Point = { x: 0, y: 0 };
  #translation: Point = { x: 0, y: 0 };

  /** Takes the same keys as its JSON. */
  constructor(options?: PathOptions) {
    super();
    if (options) this.parse(options);
  }

  /** Sets the path. Later edits to it show at once. */
  setPath(path: PathSegment): this {
    if (!(path instanceof PathSegment)) throw new InputError(`Cannot follow ${quote(path)}: expected a Path`);
    this.path = path;
    return this;
  }

  /** The same as `setPath`. */
  setValues(path: PathSegment): this {
    return this.setPath(path);
  }

  /** Turns the actor to face along the path, in one of the `AUTOROTATE` modes. */
  setAutoRotate(autoRotate: boolean, mode: 0 | 1 | 2 = this.#mode): this {
    if (![0, 1, 2].includes(mode)) {
      throw new InputError(`Unknown mode ${quote(mode)}: expected one of PathBehavior.AUTOROTATE`);
    }
    [this.autoRotate, this.#mode] = [autoRotate, mode];
    return this;
  }

  /** Lets an easing that overshoots go on past the path's ends, where it would wrap round. */
  setOpenContour(open: boolean): this {
    this.#openContour = open;
    return this;
  }

  /** Puts this point of the actor on the path, in pixels from its corner: `(width / 2, height / 2)` centres it. */
  setTranslation(x: number, y: number): this {
    this.#translation = checkFinite("set the translation", { x, y });
    return this;
  }

  /** Adds an offset to each position. */
  override setRelativeValues(x: number, y: number): this {
    this.#offset = checkFinite("set the relative position", { x, y });
    return this.setRelative(true);
  }

  /** The point of the path at a scene time, or (-1, -1) before the start. It changes nothing. */
  positionOnTime(time: number): Point {
    if (!this.path || !cuesAt<BaseBehavior>([this], time).length) return { x: -1, y: -1 };
    return this.path.getPosition(snapped(this.normalizeTime(time)), this.#openContour);
  }

  /** Writes its value for an eased share of the way, and returns it. */
  override setForTime(share: number, actor: Target, phase?: Phase): Point {
    const target = this.writable(actor);
    checkFinite("find a position on the path", { time: share });
    if (this.path) follow(this.#following, this.path.track, share, target, phase?.returning ?? false);
    return { x: target.x, y: target.y };
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "translate";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    const { x, y, rotation, flipped } = this.#sample(time);
    return { x, y, ...this.autoRotate && { angle: rotation }, ...flipped !== undefined && { flipped } };
  }

  /** @internal */
  override configure(options: PathOptions, context: BuildContext): this {
    const { path, SVG, speed, autoRotate = false, openContour = false, relative, translation = [0, 0] } = options;
    super.configure(options, context).setOpenContour(openContour).setTranslation(...translation);
    const mode = typeof autoRotate === "string" ? MODE_NAMES.indexOf(autoRotate) as 0 | 1 | 2 : MODES.FREE;
    this.setAutoRotate(autoRotate !== false, mode);
    if (relative === true) this.setRelativeValues(context.origin?.x ?? 0, context.origin?.y ?? 0);
    else if (relative) this.setRelativeValues(...relative);
    context.guard([SVG === undefined ? "path" : "SVG"], () => {
      if (path !== undefined && SVG !== undefined) {
        throw new InputError('A path behavior takes "path" or "SVG", not both');
      }
      if (SVG !== undefined) this.setPath(Path.fromSvg(SVG));
      if (path !== undefined) this.setPath(path instanceof PathSegment ? path : context.path(path));
    });
    context.guard(["speed"], () => {
      if (speed === undefined) return;
      if (options.duration !== undefined) throw new InputError('A path behavior takes "speed" or "duration", not both');
      if (path === undefined && SVG === undefined) throw new InputError('"speed" needs a "path" to measure');
      const legs = this.interpolator.isReturning(0) === this.interpolator.isReturning(1) ? 1 : 2;
      this.duration = legs * (this.path?.getLength() ?? 0) * 1000 / speed;
    });
    return this;
  }

  /** @internal */
  protected override toEffect(indexer: Indexer): Effect | undefined {
    return this.path && { type: "path", path: indexer.path(this.path), ...this.#following };
  }

  /** @internal */
  protected override keyFrame(time: number): KeyFrame {
    const { x, y, rotation, flipped } = this.#sample(time);
    const turn = this.autoRotate ? ` rotate(${rotation}rad)` : "";
    const mirror = this.autoRotate && this.#mode !== MODES.FREE ? ` scaleX(${flipped ? -1 : 1})` : "";
    return { transform: `translateX(${x}px) translateY(${y}px)${turn}${mirror}`, heading: true };
  }

  /** @internal */
  protected override summary(): string {
    return this.path ? `${rounded(this.path.getLength())} px` : "no path";
  }

  get #following(): Following {
    return {
      shift: towards(this.#translation, this.isRelative ? this.#offset : TOP_LEFT),
      open: this.#openContour || undefined,
      turn: this.autoRotate ? MODE_NAMES[this.#mode] : undefined,
    };
  }

  #sample(time: number): Pick<Target, "x" | "y" | "rotation" | "flipped"> {
    const [{ path, interpolator }, values] = [this, { x: 0, y: 0, rotation: 0 }];
    if (path) follow(this.#following, path.track, interpolator.ease(time), values, interpolator.isReturning(time));
    return values;
  }
}

BEHAVIOR_TYPES.set("path", PathBehavior);
