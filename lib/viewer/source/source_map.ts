import type { JsonPath } from "../../base/schema.ts";
import type { BehaviorJson } from "../../behavior/behavior_json.ts";
import { isIdentity, multiply, scaleAndMove } from "../../geometry/matrix.ts";
import { copyOf, type Point } from "../../geometry/point.ts";
import { TOP_LEFT } from "../../geometry/pose.ts";
import { Path } from "../../path/path.ts";
import type { PathJson } from "../../path/path_json.ts";
import type { CheckedActor } from "../../scenario/actor_schema.ts";
import type { ReadScenario } from "../../scenario/read_scenario.ts";
import type { StepJson } from "../../scenario/timeline/step_json.ts";
import type { Declaration } from "../../scene/actor.ts";
import { ActorState } from "../../scene/actor_state.ts";
import { type Motion, SLACK } from "../../scene/motion.ts";
import type { Handle, Lines, Outline } from "../protocol.ts";
import { behaviorBar, stepBar } from "./bars.ts";
import { Grips } from "./grips.ts";
import { pairPoint, pathPoints, type WrittenPoint } from "./path_points.ts";
import { numberAt } from "./written_number.ts";

/** Where an actor or the camera is at a time. */
type Locator = (time: number) => Point;

/** Goes by an actor's timeline alone. */
function locatorOf(declared: Declaration): Locator {
  return (time) => {
    const state = new ActorState().reset(declared);
    declared.timeline?.write(state, time);
    return copyOf(state);
  };
}

/** Ties what a scenario shows to where that is written: its lanes, its handles, and the numbers behind them. */
export class SourceMap {
  readonly grips: Grips;
  readonly outlines: Outline[] = [];
  readonly camera?: Outline;

  /** With `inFile` false, the text is a program's, and so has no lines to show and nothing to drag. */
  constructor(readonly loaded: ReadScenario, readonly inFile: boolean) {
    const { document, json, scene } = loaded;
    this.grips = new Grips(document);
    const declarations = new Set(scene.actors.map(({ declared }) => declared)).values();
    const addAll = (actors: CheckedActor[] = [], path: JsonPath) =>
      actors.forEach((actor, i) => {
        this.outlines.push(this.#actor(actor, [...path, i], declarations.next().value!));
        addAll(actor.children, [...path, i, "children"]);
      });
    addAll(json.actors, ["actors"]);
    if (json.camera) {
      this.camera = { lines: this.#lines(["camera"]), bars: [], handles: [] };
      this.#addSteps(
        this.camera,
        json.camera.timeline,
        ["camera", "timeline"],
        (time) => copyOf(scene.camera!.at(time)),
      );
    }
    if (inFile) return;
    for (const outline of [...this.outlines, ...this.camera ? [this.camera] : []]) {
      outline.handles = [];
      for (const bar of outline.bars) delete bar.grip;
    }
  }

  #lines(path: JsonPath): Lines | undefined {
    const { document } = this.loaded;
    return this.inFile ? document.span(path).map((offset) => document.lineAt(offset)) as Lines : undefined;
  }

  #handle(kind: Handle["kind"], point: WrittenPoint, path: JsonPath): Handle {
    return { kind, at: point.at, lines: this.#lines(path), grip: this.grips.point(point) };
  }

  #actor(json: CheckedActor, path: JsonPath, declared: Declaration): Outline {
    const [x, y] = [numberAt(json, path, "x", 0, ["id"]), numberAt(json, path, "y", 0, ["id", "x"])];
    const outline: Outline = { lines: this.#lines(path), bars: [], handles: [] };
    this.#addSteps(outline, json.timeline, [...path, "timeline"], locatorOf(declared));
    declared.behaviors.motions.forEach((motion, i) => {
      const [behavior, place] = [json.behaviors![i], [...path, "behaviors", i]];
      const bar = behaviorBar(behavior, place, motion, this.grips, this.loaded.scene.fps);
      outline.bars.push({ ...bar, lines: this.#lines(place) });
      outline.handles.push(...this.#behaviorHandles(behavior as BehaviorJson, place, motion));
    });
    // A start that is not written, and that a path replaces at once, would only be in the way.
    const replaced = x.after && y.after && outline.handles[0]?.kind === "point";
    if (!replaced && !("place" in json)) {
      outline.handles.unshift(this.#handle("start", { at: copyOf(declared), x, y }, x.after ? path : x.path));
    }
    return outline;
  }

  #addSteps(outline: Outline, steps: StepJson[] = [], path: JsonPath, positionAt: Locator): void {
    steps.forEach((step, i) => {
      const [place, placement] = [[...path, i], this.loaded.placements.get(step)!];
      outline.bars.push({
        ...stepBar(step, place, placement, this.grips, this.loaded.scene.fps),
        lines: this.#lines(place),
      });
      if ("loop" in step) this.#addSteps(outline, step.loop, [...place, "loop"], positionAt);
      else outline.handles.push(...this.#stepHandles(step, place, positionAt));
    });
  }

  #stepHandles(step: StepJson, path: JsonPath, positionAt: Locator): Handle[] {
    const { start, duration } = this.loaded.placements.get(step)!;
    const from = () => positionAt(start);
    if ("path" in step) {
      return this.#pathHandles(step.path, [...path, "path"], step.relative ? from() : undefined, TOP_LEFT);
    }
    if ("jump" in step) {
      const [point, { x, y }] = [pairPoint(step.jump, [...path, "jump"]), step.relative ? from() : TOP_LEFT];
      return [this.#handle("target", { ...point, at: { x: point.at.x + x, y: point.at.y + y } }, path)];
    }
    const kind = (["to", "by", "set"] as const).find((key) => key in step);
    const values: Partial<Point> = kind ? Reflect.get(step, kind) : {};
    const axes = (["x", "y"] as const).filter((axis) => axis in values);
    if (!axes.length) return [];
    const point: WrittenPoint = { at: positionAt(start + Math.max(duration - 2 * SLACK, 0)) };
    for (const axis of axes) {
      point[axis] = { path: [...path, kind!, axis], value: values[axis]! };
      point.at[axis] = values[axis]! + (kind === "by" ? from()[axis] : 0);
    }
    return [this.#handle("target", point, path)];
  }

  #behaviorHandles(json: BehaviorJson, path: JsonPath, { effect, children }: Motion): Handle[] {
    if (json.type === "container") {
      return children!.flatMap((child, i) =>
        this.#behaviorHandles(json.behaviors![i] as BehaviorJson, [...path, "behaviors", i], child)
      );
    }
    if (json.type !== "path" || effect?.type !== "path") return [];
    const key = json.SVG === undefined ? "path" : "SVG";
    const handles = this.#pathHandles(json[key] as string | PathJson, [...path, key], undefined, effect.shift);
    return this.loaded.scene.paths[effect.path].behaviors
      ? handles.map((handle) => ({ ...handle, path: effect.path }))
      : handles;
  }

  /** The handles of a path that is moved by `shift` or, given `from`, to start there. That start cannot be dragged. */
  #pathHandles(json: string | PathJson, path: JsonPath, from: Point | undefined, shift: Point): Handle[] {
    const named = typeof json === "string" ? this.loaded.json.paths?.get(json) : undefined;
    if (named !== undefined) [json, path] = [named, ["paths", json as string]];
    const isOfMap = typeof json === "string" && this.loaded.maps.pathData(json) !== undefined;
    const points = isOfMap ? [] : pathPoints(json, path);
    if (!points.length) return [];
    const whole = typeof json === "string" ? undefined : Path.fromChecked(json);
    const start = whole?.startCurvePosition() ?? points[0].at;
    const moved = from ? scaleAndMove(1, 1, from.x - start.x, from.y - start.y) : scaleAndMove(1, 1, shift.x, shift.y);
    const matrix = whole ? multiply(moved, whole.matrix) : moved;
    return points.flatMap((point, i) => {
      if (!(point.x ?? point.y) || (from && !i)) return [];
      // The second of two control points, or the only one, leads into the next point.
      const arm = point.isControl ? points[points[i + 1]?.isControl || !points[i + 1] ? i - 1 : i + 1].at : undefined;
      const handle = this.#handle(point.isControl ? "control" : "point", point, (point.x ?? point.y)!.path);
      return [{ ...handle, arm, matrix: isIdentity(matrix) ? undefined : matrix }];
    });
  }
}
