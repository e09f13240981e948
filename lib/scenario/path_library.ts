import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import type { MotionData } from "../behavior/motion_data.ts";
import type { Pose } from "../geometry/pose.ts";
import { parseColor } from "../image/color.ts";
import { FixedPath } from "../path/fixed_path.ts";
import { outlineOf } from "../path/outline.ts";
import { Path } from "../path/path.ts";
import type { PathJson } from "../path/path_json.ts";
import type { PathSegment } from "../path/path_segment.ts";
import type { PathData } from "../scene/scene_data.ts";
import { AlreadyReported, type JsonLocation } from "./json_location.ts";
import type { MapLibrary } from "./maps/map_library.ts";
import type { TimedBehaviorJson } from "./scenario_json.ts";

type Declared = string | PathJson & { behaviors?: TimedBehaviorJson[] };

/** The longest chain of paths that ride on one another. */
const MOST_DEPTH = 64;

/** A scenario's paths. One that is built from another comes after it, so they can be posed in order. */
export class PathLibrary {
  /** Undefined for one that has a fault. */
  readonly named = new Map<string, Path | undefined>();
  /** Those that the scene needs: as it has them, and as they were written. */
  readonly data: PathData[] = [];
  readonly written: PathSegment[] = [];
  readonly #indexes = new Map<PathSegment, number>();
  /** Paths that are written in place, shared by their text so that each is measured once. */
  readonly #inline = new Map<string, PathSegment>();
  readonly #building: string[] = [];

  constructor(
    readonly declared: ReadonlyMap<string, Declared>,
    readonly location: JsonLocation,
    readonly buildBehaviors: (json: TimedBehaviorJson[], location: JsonLocation, origin: Pose) => MotionData[],
    readonly maps: MapLibrary,
  ) {}

  /** Builds the declared paths, so that an unused one is checked too. */
  buildAll(): void {
    for (const name of this.declared.keys()) this.#build(name);
  }

  /** What a behavior's `path` refers to: a name, an object of a map, SVG path data, or a path's JSON. */
  resolve(json: string | PathJson): PathSegment {
    if (typeof json === "string" && this.declared.has(json)) {
      const path = this.#build(json);
      if (!path) throw new AlreadyReported();
      return path;
    }
    if (typeof json === "string") json = this.maps.pathData(json) ?? json;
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

  /** A path's place in the scene's list. */
  indexOf(path: PathSegment): number {
    return this.#indexes.get(path) ?? this.#list(path, path.outline);
  }

  #list(path: PathSegment, data: PathData): number {
    this.#indexes.set(path, this.data.length);
    this.written.push(path);
    return this.data.push(data) - 1;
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
    const path = location.guard(() => Path.fromChecked(typeof json === "string" && this.maps.pathData(json) || json));
    this.named.set(name, path);
    if (typeof json === "string" || !path) return path;
    json.segments?.forEach(({ color }, i) =>
      color && location.at("segments", i, "color").guard(() => parseColor(color))
    );
    if (!json.behaviors?.length) return path;
    const { x, y, rotation, scaleX, scaleY, positionAnchor, rotationAnchor, scaleAnchor } = path;
    const pose = { x, y, rotation, scaleX, scaleY, positionAnchor, rotationAnchor, scaleAnchor };
    this.#building.push(name);
    const behaviors = this.buildBehaviors(json.behaviors, location, pose);
    this.#list(path, { ...outlineOf(path.unposed), moving: { name, pose, behaviors } });
    this.#building.pop();
    return path;
  }
}
