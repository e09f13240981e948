// Routes, boxes and trails. A canvas draws those of a thousand actors in a stroke each, where SVG would crawl.
import { clamp } from "../../base/numbers.ts";
import { type Matrix, multiply, scaleAndMove, transformPoint } from "../../geometry/matrix.ts";
import type { Point } from "../../geometry/point.ts";
import { routesOf } from "../../scene/routes.ts";
import { Bezier } from "../../path/shapes/bezier.ts";
import { Line } from "../../path/shapes/line.ts";
import type { Track } from "../../path/track.ts";
import type { SceneActor } from "../../scene/actor.ts";
import { worldCorners, worldPosition, worldStateAt } from "../../scene/world.ts";
import type { Sight } from "./sight.ts";

/** Which guides every actor has. The selected one has its routes and its box regardless. */
export interface GuideChoice {
  paths: boolean;
  boxes: boolean;
  trails: boolean;
}

const COLORS = { route: "#22d3ee", box: "#a3e635", trail: "#fbbf24", chosen: "#fff", arm: "#f0abfc", halo: "#0008" };
const TRAIL_FRAMES = 12;
/** A crowd gets shorter trails, a sample of its routes, and lines with no halo. */
const MOST_DOTS = 2000;
const MOST_ROUTES = 250;
const CROWD = 200;

function addTrack(path: Path2D, { pieces }: Track, matrix: Matrix): void {
  for (const { shape } of pieces) {
    const count = shape instanceof Line ? 1 : clamp(Math.ceil(shape.length / 3), 12, 200);
    const isCurve = shape instanceof Bezier;
    const own = isCurve ? shape.points : Array.from({ length: count + 1 }, (_, i) => shape.pointAt(i / count));
    const [a, b, c, d, ...rest] = own.map((point) => transformPoint(matrix, point));
    path.moveTo(a.x, a.y);
    if (!isCurve) { for (const point of [b, c, d, ...rest]) if (point) path.lineTo(point.x, point.y); }
    else if (d) path.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
    else path.quadraticCurveTo(b.x, b.y, c.x, c.y);
  }
}

function routes(sight: Sight, actors: SceneActor[], screen: Matrix): Path2D {
  const [path, drawn] = [new Path2D(), new Set<unknown>()];
  for (const actor of actors) {
    // Copies side by side go the same way.
    const key = actor.parent ? actor : actor.declared;
    if (drawn.has(key)) continue;
    drawn.add(key);
    const space = multiply(screen, sight.spaceOf(actor));
    for (const { track, shift } of routesOf(sight.scene, actor, sight.moment.time)) {
      addTrack(path, track, multiply(space, scaleAndMove(1, 1, shift.x, shift.y)));
    }
  }
  return path;
}

function lines(runs: Point[][]): Path2D {
  const path = new Path2D();
  for (const [first, ...rest] of runs) {
    path.moveTo(first.x, first.y);
    for (const { x, y } of rest) path.lineTo(x, y);
  }
  return path;
}

function boxes(sight: Sight, actors: SceneActor[], screen: Matrix): Path2D {
  return lines(actors.map((actor) => {
    const view = multiply(screen, sight.viewOf(actor));
    const corners = worldCorners(sight.worlds[actor.index]).map((corner) => transformPoint(view, corner));
    return [...corners, corners[0]];
  }));
}

function paintTrails(context: CanvasRenderingContext2D, sight: Sight, actors: SceneActor[], screen: Matrix): void {
  const { scene, frame } = sight;
  const moving = actors.filter(({ declared }) => declared.timeline || declared.behaviors.motions.length);
  context.fillStyle = COLORS.trail;
  const count = Math.min(frame, TRAIL_FRAMES, MOST_DOTS / moving.length);
  for (const actor of moving) {
    const [view, now] = [multiply(screen, sight.viewOf(actor)), worldPosition(sight.worlds[actor.index])];
    for (let age = 1; age <= count; age++) {
      const then = worldPosition(worldStateAt(scene, actor, scene.timeOf(frame - age)));
      const [{ x, y }, side] = [transformPoint(view, then), 4 - 2 * age / TRAIL_FRAMES];
      if (then.x !== now.x || then.y !== now.y) context.fillRect(x - side / 2, y - side / 2, side, side);
    }
  }
}

/** Paints the guides. `screen` takes the stage to the canvas, on which `arms` lead from control points to their paths. */
export function paintGuides(
  context: CanvasRenderingContext2D,
  sight: Sight,
  screen: Matrix,
  choice: GuideChoice,
  { selected, arms }: { selected?: SceneActor; arms: Point[][] },
): void {
  const wantsAll = choice.paths || choice.boxes || choice.trails;
  const shown = wantsAll ? sight.worlds.filter(({ visible }) => visible).map(({ state }) => state.actor) : [];
  const stroke = (path: Path2D, color: string, width: number, hasHalo = shown.length < CROWD) => {
    for (const [style, extra] of hasHalo ? [[COLORS.halo, 2], [color, 0]] as const : [[color, 0]] as const) {
      Object.assign(context, { strokeStyle: style, lineWidth: width + extra, lineJoin: "round" }).stroke(path);
    }
  };
  if (choice.paths) {
    // A crowd's routes would hide the picture, and take longer to draw than it does.
    const some = shown.filter((_, i) => i % Math.ceil(shown.length / MOST_ROUTES) === 0);
    stroke(routes(sight, some, screen), shown.length < CROWD ? COLORS.route : `${COLORS.route}70`, 1);
  }
  if (choice.boxes) stroke(boxes(sight, shown, screen), COLORS.box, 1, false);
  if (choice.trails) paintTrails(context, sight, shown, screen);
  stroke(lines(arms), COLORS.arm, 1, true);
  if (!selected) return;
  stroke(routes(sight, [selected], screen), COLORS.route, 2, true);
  if (sight.worlds[selected.index].visible) stroke(boxes(sight, [selected], screen), COLORS.chosen, 1, true);
}
