import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import type { BehaviorJson } from "../behavior/behavior_json.ts";
import type { BaseBehavior } from "../behavior/behaviors.ts";
import { seek } from "../behavior/cues.ts";
import type { Pose } from "../geometry/pose.ts";
import { parseColor } from "../image/color.ts";
import { FixedPath } from "../path/fixed_path.ts";
import { Path } from "../path/path.ts";
import type { PathJson } from "../path/path_json.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { AlreadyReported, type JsonLocation } from "./json_location.ts";

type Declared = string | PathJson & { behaviors?: BehaviorJson[] };

/** A path that has behaviors of its own, and the pose that they start from. */
export interface MovingPath {
  name: string;
  path: Path;
  rest: Pose;
  behaviors: BaseBehavior[];
}

/** The longest chain of paths that ride on one another. */
const MOST_DEPTH = 64;

/** A scenario's paths. One that is built from another comes after it, so they can be posed in order. */
export class PathLibrary {
  /** Undefined for one that has a fault. */
  readonly named = new Map<string, Path | undefined>();
  readonly moving: MovingPath[] = [];
  /** Paths that are written in location, shared by their text so that each is measured once. */
  readonly #inline = new Map<string, PathSegment>();
  readonly #building: string[] = [];
  #posedAt = NaN;

  constructor(
    readonly declared: ReadonlyMap<string, Declared>,
    readonly location: JsonLocation,
    readonly buildBehaviors: (json: BehaviorJson[], location: JsonLocation, origin: Pose) => BaseBehavior[],
  ) {}

  /** Builds the declared paths, so that an unused one is checked too. */
  buildAll(): void {
    for (const name of this.declared.keys()) this.#build(name);
  }

  /** What a behavior's `path` refers to: a name, SVG path data, or a path's JSON. */
  resolve(json: string | PathJson): PathSegment {
    if (typeof json === "string" && this.declared.has(json)) {
      const path = this.#build(json);
      if (!path) throw new AlreadyReported();
      return path;
    }
    if (typeof json === "string" && !/^\s*m\s*[-+.\d]/i.test(json)) {
      throw new InputError(
        `Unknown path ${quote(json)}${didYouMean(json, this.declared.keys()) || '; add it to "paths"'}`,
      );
    }
    const key = typeof json === "string" ? json : JSON.stringify(json);
    if (!this.#inline.has(key)) {
      this.#inline.set(key, typeof json === "string" ? FixedPath.fromSvg(json) : Path.fromChecked(json));
    }
    return this.#inline.get(key)!;
  }

  /** Puts each moving path where it is at a time. */
  poseAt(time: number): void {
    if (time === this.#posedAt) return;
    this.#posedAt = time;
    for (const { path, rest, behaviors } of this.moving) {
      seek(behaviors, Object.assign(path, rest), time);
      path.setATMatrix();
    }
  }

  #build(name: string): Path | undefined {
    if (this.#building.includes(name)) {
      const cycle = [...this.#building.slice(this.#building.indexOf(name)), name].map(quote).join(" → ");
      throw new InputError(`A path cannot ride on itself, and these make a cycle: ${cycle}`);
    }
    if (this.named.has(name)) return this.named.get(name);
    if (this.#building.length === MOST_DEPTH) {
      throw new InputError(`Paths ride on one another more than ${MOST_DEPTH} deep`);
    }
    const [json, location] = [this.declared.get(name)!, this.location.at(name)];
    const path = location.guard(() => Path.fromChecked(json));
    this.named.set(name, path);
    if (typeof json === "string" || !path) return path;
    json.segments?.forEach(({ color }, i) =>
      color && location.at("segments", i, "color").guard(() => parseColor(color))
    );
    if (!json.behaviors?.length) return path;
    const { x, y, rotation, scaleX, scaleY, positionAnchor, rotationAnchor, scaleAnchor } = path;
    const rest = { x, y, rotation, scaleX, scaleY, positionAnchor, rotationAnchor, scaleAnchor };
    this.#building.push(name);
    this.moving.push({ name, path, rest, behaviors: this.buildBehaviors(json.behaviors, location, rest) });
    this.#building.pop();
    return path;
  }
}
