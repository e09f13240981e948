import { GridBehavior, PathBehavior, withDescendants } from "../behavior/behaviors.ts";
import { multiply, scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import { parseColor } from "../image/color.ts";
import type { PathSegment } from "../path/path_segment.ts";
import type { Mark } from "../render/marks.ts";
import { pathMarks } from "../render/path_marks.ts";
import { cornersOnStage, placeAll, placementAt, positionOf } from "../scene/world.ts";
import type { Moment, Scene } from "../scene/scene.ts";

const [PATH, HANDLE, BOX, TRAIL] = ["#22d3ee", "#e879f9", "#a3e635", "#fbbf24"].map(parseColor);
/** A trail has a dot for each of this many earlier frames, so that its spacing shows the speed. */
const TRAIL_FRAMES = 12;

/** What `--overlay` draws on a frame that is enlarged by `scale`: paths and their handles, boxes, and trails. */
export function overlayMarks(scene: Scene, { frame, time, actors }: Moment, scale: number): Mark[] {
  const zoom = scaleAndMove(scale, scale);
  const shown = placeAll(scene, actors).filter((placement) => placement.visible);
  const drawn = new Map<PathSegment, unknown>();
  scene.paths.poseAt(time);
  const paths = shown.flatMap(({ state: { role }, parentMatrix }) =>
    withDescendants(role.behaviors).flatMap((behavior) => {
      const path = behavior instanceof GridBehavior
        ? behavior.toPath()
        : behavior instanceof PathBehavior
        ? behavior.path
        : undefined;
      const { x, y } = behavior instanceof PathBehavior ? behavior.shift : { x: 0, y: 0 };
      const space = `${role.parent?.index} ${x} ${y}`;
      if (!path || drawn.get(path) === space) return [];
      drawn.set(path, space);
      return pathMarks(path, multiply(multiply(zoom, parentMatrix), scaleAndMove(1, 1, x, y)), {
        line: PATH,
        handle: HANDLE,
        width: 1,
      });
    })
  );
  const boxes = shown.map((placement) => {
    const corners = cornersOnStage(placement).map((corner) => transformPoint(zoom, corner));
    return { points: [...corners, corners[0]], width: 1, color: BOX };
  });
  const trails = Array.from(
    { length: Math.min(frame, TRAIL_FRAMES) + 1 },
    (_, age) =>
      shown.filter(({ state }) => state.role.behaviors.length).map(({ state: { role } }) => {
        const position = positionOf(placementAt(scene, role, scene.timeOf(frame - age)));
        return { points: [transformPoint(zoom, position)], width: 4 - 2.5 * age / TRAIL_FRAMES, color: TRAIL };
      }),
  );
  return [...paths, ...boxes, ...trails.flat()];
}
