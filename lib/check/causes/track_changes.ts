import { listed } from "../../base/listed.ts";
import type { Scene } from "../../scene/scene.ts";
import { MOTION_FILE } from "../golden/folder.ts";
import type { Survey } from "../golden/survey.ts";
import { SCENE_TRACK, trackName, Tracks } from "../golden/tracks.ts";
import { type MotionChange, motionChanges } from "./motion_changes.ts";
import { timingChanges } from "./timing_changes.ts";

/** How the tracks differ from the golden's, beyond the tolerance. */
export interface TrackChanges {
  /** Who was added or removed, and what differs that could not be measured. */
  cast: string[];
  motion: MotionChange[];
  timing: string[];
}

const named = (tracks: readonly string[]): string =>
  listed(tracks.map((name) => name === SCENE_TRACK ? "the camera or the labels" : name.replace("actor ", "")));

/** Compares the hashes of the tracks. Those that differ are measured against the scene `before`, if it gives the stored hash. */
export function trackChanges(
  { tracks, trace, traceMessages, loaded: { scene, rules } }: Survey,
  stored: ReadonlyMap<string, string>,
  before?: Scene,
): TrackChanges {
  const [shared, sharedBefore] = [[tracks, stored], [stored, tracks]].map(([one, other]) =>
    [...one.keys()].filter((name) => other.has(name))
  );
  const added = [...tracks.keys()].filter((name) => !stored.has(name));
  const removed = [...stored.keys()].filter((name) => !tracks.has(name));
  const turn = shared.findIndex((name, i) => name !== sharedBefore[i]);
  const differing = shared.filter((name) => tracks.get(name) !== stored.get(name));
  const replayed = before && differing.length ? Tracks.of(before) : undefined;
  const measurable = new Set(differing.filter((name) => replayed?.get(name) === stored.get(name)));
  // A trace that was kept has the old numbers too.
  const isVouchedFor = trace && rules.tolerance.trace && !traceMessages.length;
  const unmeasured = isVouchedFor ? [] : differing.filter((name) => !measurable.has(name));
  const were = (names: string[]) => `${named(names)} ${names.length > 1 ? "were" : "was"}`;
  const cast = [
    added.length && `${were(added)} added`,
    removed.length && `${were(removed)} removed`,
    turn >= 0 && `${named([shared[turn]])} now comes before ${named([sharedBefore[turn]])}`,
    unmeasured.length && `The motion of ${named(unmeasured)} is not that in ${MOTION_FILE}`,
    measurable.has(SCENE_TRACK) && !before!.camera !== !scene.camera &&
    `The camera was ${scene.camera ? "added" : "removed"}`,
  ].filter((message) => typeof message === "string");
  if (!before || !measurable.size) return { cast, motion: [], timing: [] };
  const ids = scene.actors.map(({ id }) => id).filter((id) => measurable.has(trackName(id)));
  const [motion, timing] = [motionChanges(before, scene, ids, rules.tolerance.trace), timingChanges(before, scene)];
  const isExcused = rules.tolerance.trace || before.frameCount !== scene.frameCount || before.fps !== scene.fps;
  // As when a label passes from one actor to another.
  if (!isExcused && !cast.length && !motion.length && !timing.length) {
    timing.push(`The events of ${named(differing)} differ`);
  }
  return { cast, motion, timing };
}
