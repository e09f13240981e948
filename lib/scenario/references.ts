import type { BehaviorJson } from "../behavior/behavior_json.ts";
import { type BaseBehavior, buildBehavior } from "../behavior/behaviors.ts";
import type { BuildContext } from "../behavior/build_context.ts";
import type { Pose } from "../geometry/pose.ts";
import type { AtlasData } from "../atlas/atlas_data.ts";
import { PathLibrary } from "./path_library.ts";
import type { JsonLocation } from "./json_location.ts";
import type { ScenarioJson } from "./schema.ts";
import { SpriteLibrary } from "./sprite_library.ts";

/** A live behavior can be given these later. In a scenario, one without them would do nothing. */
function checkComplete(json: BehaviorJson, location: JsonLocation): void {
  if (json.type === "path" && (json.path ?? json.SVG ?? json.speed) === undefined) {
    location.fail('A path behavior needs a "path"');
  }
  if (json.type === "generic" && !json.property) location.fail('A generic behavior needs a "property" to drive');
  if (json.type === "container") {
    json.behaviors?.forEach((child, i) => checkComplete(child as BehaviorJson, location.at("behaviors", i)));
  }
}

/** Builds a scenario's behaviors, and resolves the sprites and paths that they name. */
export class References {
  readonly sprites: SpriteLibrary;
  readonly paths: PathLibrary;

  constructor(
    json: ScenarioJson,
    atlases: ReadonlyMap<string, AtlasData | undefined>,
    readonly frameTime: number,
    root: JsonLocation,
  ) {
    this.sprites = new SpriteLibrary(atlases);
    this.paths = new PathLibrary(json.paths ?? new Map(), root.at("paths"), (...args) => this.behaviors(...args));
    this.paths.buildAll();
  }

  /** The `behaviors` of the actor or path at `location`, which is declared at `origin`. */
  behaviors(list: BehaviorJson[], location: JsonLocation, origin: Pose): BaseBehavior[] {
    return list.map((json, i) => {
      const own = location.at("behaviors", i);
      checkComplete(json, own);
      return buildBehavior(json, this.context(own, origin));
    });
  }

  context(location: JsonLocation, origin: Pose): BuildContext {
    return {
      frameTime: this.frameTime,
      origin,
      path: (json) => this.paths.resolve(json),
      animation: (json) => this.sprites.animation(json),
      guard: (key, work) => location.at(...key).guard(work),
      inside: (key) => this.context(location.at(...key), origin),
    };
  }
}
