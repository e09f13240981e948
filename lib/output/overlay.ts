import { type Matrix, multiply, scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import { copyOf, type Point } from "../geometry/point.ts";
import { parseColor } from "../image/color.ts";
import { DEFAULT_COLOR } from "../path/describe_pieces.ts";
import { Track } from "../path/track.ts";
import type { Mark } from "../render/marks.ts";
import { type DrawnPath, pathMarks } from "../render/path_marks.ts";
import type { SceneWithArt } from "../scenario/build_scene.ts";
import type { SceneActor } from "../scene/actor.ts";
import { viewMatrix } from "../scene/camera.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import { worldCorners, worldPosition, worldStateAt, worldStates } from "../scene/world.ts";
import { type Route, routesOf } from "../scene/routes.ts";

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

/** A route as it is drawn. One that was written as a path has its handles and its colours. */
function drawnPath({ track, path }: Route, scene: Scene, guides: Guide[]): DrawnPath {
  if (path === undefined) return { track, handles: () => [] };
  const [{ matrix }, { handles, colors }] = [scene.paths[path], guides[path]];
  return {
    track: new Track(track.pieces.map(({ shape }, i) => ({ shape, color: colors[i] ?? DEFAULT_COLOR })), track.start),
    handles: () => handles.map((handle) => transformPoint(matrix, handle)),
  };
}

/** What `--overlay` draws on a frame that is enlarged by `scale`: routes and their handles, boxes, and trails. */
export function overlayMarks(scene: Scene, frame: number, moment: Moment, scale: number, guides: Guide[]): Mark[] {
  const { time, camera } = moment;
  const zoom = scaleAndMove(scale, scale);
  const viewOf = ({ parallax }: SceneActor) => camera ? multiply(zoom, viewMatrix(scene.data, camera, parallax)) : zoom;
  const shown = worldStates(scene, moment).filter(({ visible }) => visible);
  const drawn = new Set<string>();
  const marksOf = (route: Route, space: Matrix) => {
    const { track: { start, end, length }, shift, path } = route;
    const matrix = multiply(space, scaleAndMove(1, 1, shift.x, shift.y));
    const key = JSON.stringify([path, start, end, length, matrix]);
    if (drawn.has(key)) return [];
    drawn.add(key);
    return pathMarks(drawnPath(route, scene, guides), matrix, { line: PATH, handle: HANDLE, width: 1 });
  };
  const paths = shown.flatMap(({ state: { actor }, parentMatrix }) =>
    routesOf(scene, actor, time).flatMap((route) => marksOf(route, multiply(viewOf(actor), parentMatrix)))
  );
  const boxes = shown.map((world) => {
    const corners = worldCorners(world).map((corner) => transformPoint(viewOf(world.state.actor), corner));
    return { points: [...corners, corners[0]], width: 1, color: BOX };
  });
  const moving = shown.map(({ state }) => state.actor).filter(({ declared }) =>
    declared.timeline || declared.behaviors.motions.length
  );
  const trails = Array.from({ length: Math.min(frame, TRAIL_FRAMES) + 1 }, (_, age) =>
    moving.map((actor) => {
      const position = worldPosition(worldStateAt(scene, actor, scene.timeOf(frame - age)));
      return { points: [transformPoint(viewOf(actor), position)], width: 4 - 2.5 * age / TRAIL_FRAMES, color: TRAIL };
    }));
  return [...paths, ...boxes, ...trails.flat()];
}
