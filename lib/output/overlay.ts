import { withDescendants } from "../behavior/cues.ts";
import type { Walk } from "../behavior/effects.ts";
import type { Effect } from "../behavior/motion_data.ts";
import { type Matrix, multiply, scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import { copyOf, type Point } from "../geometry/point.ts";
import { parseColor } from "../image/color.ts";
import { DEFAULT_COLOR } from "../path/describe_pieces.ts";
import { stepOf } from "../path/grid_step.ts";
import { Path } from "../path/path.ts";
import { Track } from "../path/track.ts";
import type { Mark } from "../render/marks.ts";
import { type DrawnPath, pathMarks } from "../render/path_marks.ts";
import type { SceneWithArt } from "../scenario/build_scene.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import { worldCorners, worldPosition, worldStateAt, worldStates } from "../scene/world.ts";

const [PATH, HANDLE, BOX, TRAIL] = ["#22d3ee", "#e879f9", "#a3e635", "#fbbf24"].map(parseColor);
/** A trail has a dot for each of this many earlier frames, so that its spacing shows the speed. */
const TRAIL_FRAMES = 12;

/** What the overlay shows of a path, and a scene does not keep: its handles, and the colour of each piece. */
export interface Guide {
  handles: Point[];
  colors: string[];
}

/** A guide for each of a scene's paths. */
export function guidesOf({ writtenPaths }: SceneWithArt): Guide[] {
  return writtenPaths.map((path) => ({
    handles: path.handles().map(copyOf),
    colors: path.track.pieces.map(({ color }) => color),
  }));
}

function routePath({ route, cell }: Walk): Path {
  const path = new Path().beginPath(route.start.x * cell, route.start.y * cell);
  route.legs.forEach(({ action, count }, i) => {
    const { x, y } = stepOf(route, route.before[i] + count);
    if (action === "move") path.addLineTo(x * cell, y * cell);
  });
  return path;
}

/** The line along which an effect takes its actor, if it has one. */
function pathOf(effect: Effect | undefined, scene: Scene, guides: Guide[]): DrawnPath | undefined {
  if (effect?.type === "grid") return routePath(effect);
  if (effect?.type !== "path") return undefined;
  const [{ track, matrix }, { handles, colors }] = [scene.paths[effect.path], guides[effect.path]];
  return {
    track: new Track(track.pieces.map(({ shape }, i) => ({ shape, color: colors[i] ?? DEFAULT_COLOR })), track.start),
    handles: () => handles.map((handle) => transformPoint(matrix, handle)),
  };
}

/** What `--overlay` draws on a frame that is enlarged by `scale`: paths and their handles, boxes, and trails. */
export function overlayMarks(scene: Scene, frame: number, moment: Moment, scale: number, guides: Guide[]): Mark[] {
  const zoom = scaleAndMove(scale, scale);
  const shown = worldStates(scene, moment).filter(({ visible }) => visible);
  const drawn = new Set<string>();
  const marksOf = (effect: Effect | undefined, space: Matrix) => {
    const shift = effect && "shift" in effect ? effect.shift : undefined;
    const matrix = multiply(multiply(zoom, space), scaleAndMove(1, 1, shift?.x, shift?.y));
    const key = JSON.stringify([effect?.type === "path" ? effect.path : effect, matrix]);
    const path = drawn.has(key) ? undefined : pathOf(effect, scene, guides);
    drawn.add(key);
    return path ? pathMarks(path, matrix, { line: PATH, handle: HANDLE, width: 1 }) : [];
  };
  scene.movePaths(moment.time);
  const paths = shown.flatMap(({ state: { actor }, parentMatrix }) =>
    withDescendants(actor.declared.behaviors.motions).flatMap(({ effect }) => marksOf(effect, parentMatrix))
  );
  const boxes = shown.map((world) => {
    const corners = worldCorners(world).map((corner) => transformPoint(zoom, corner));
    return { points: [...corners, corners[0]], width: 1, color: BOX };
  });
  const moving = shown.map(({ state }) => state.actor).filter(({ declared }) => declared.behaviors.motions.length);
  const trails = Array.from({ length: Math.min(frame, TRAIL_FRAMES) + 1 }, (_, age) =>
    moving.map((actor) => {
      const position = worldPosition(worldStateAt(scene, actor, scene.timeOf(frame - age)));
      return { points: [transformPoint(zoom, position)], width: 4 - 2.5 * age / TRAIL_FRAMES, color: TRAIL };
    }));
  return [...paths, ...boxes, ...trails.flat()];
}
