import { join } from "node:path";
import { counted } from "../../base/numbers.ts";
import type { Workers } from "../../system/workers.ts";
import type { Causes } from "../causes/find_causes.ts";
import type { CheckedScenario } from "../checked_scenario.ts";
import { moment } from "../expect/expectation.ts";
import { goldenFiles, goldenFolder, INDEX_FILE, MOTION_FILE, TRACE_FILE } from "./folder.ts";
import { FrameVerdicts, SOURCE } from "./frame_verdicts.ts";
import { type GoldenIndex, readIndex } from "./index_file.ts";
import { readTracks } from "./motion_file.ts";
import { type Survey, survey } from "./survey.ts";

/** How a scenario stands to its goldens. */
export interface Comparison {
  survey: Survey;
  format: number;
  index?: GoldenIndex;
  /** What is wrong, a sentence each. With none, the goldens hold. */
  messages: string[];
  /** Whether they hold only thanks to a tolerance. */
  isTolerated: boolean;
  verdicts: FrameVerdicts;
  causes?: Causes;
}

/** How the stage and the clock differ from the golden's. */
function settingFaults(
  { scene, rules }: CheckedScenario,
  { width, height, fps, ignore }: GoldenIndex,
): string[] {
  return [
    (width !== scene.width || height !== scene.height) &&
    `The stage is ${scene.width}x${scene.height}, and the golden's is ${width}x${height}`,
    JSON.stringify(ignore) !== JSON.stringify(rules.ignore) &&
    "The ignored regions are not those that the goldens were recorded with",
    fps !== undefined && fps !== scene.fps && `It runs at ${scene.fps} fps, and the golden at ${fps}`,
  ].filter((fault) => typeof fault === "string");
}

function lengthFaults({ scene: { frameCount } }: CheckedScenario, { hashes: { length } }: GoldenIndex): string[] {
  return length === frameCount ? [] : [`There are ${counted(frameCount, "frame")}, and the golden has ${length}`];
}

/** Format 1 has no recording. So it tells of the first difference, and under a tolerance of only the kept frames. */
function firstFormatFaults(
  { loaded: { scene, rules }, traceMessages, pictures }: Survey,
  verdicts: FrameVerdicts,
): string[] {
  if (rules.kept.length && (rules.tolerance.channel || rules.tolerance.pixels)) {
    verdicts.off.forEach((_, frame) => verdicts.sources[frame] === SOURCE.lost && (verdicts.off[frame] = 0));
    return [...traceMessages, ...pictures.messages()];
  }
  const failing = verdicts.failing();
  const pixels = failing.slice(0, 1).map((first) =>
    `${verdicts.headline(failing.length)}, first at ${moment(first, scene.timeOf(first))}`
  );
  return [...traceMessages, ...pixels, ...pictures.messages()];
}

/**
 * Compares a scenario with its goldens. Finding the causes of a difference takes drawing the old frames too, so without
 * `explain` that is done only where a tolerance needs it.
 */
export async function compare(loaded: CheckedScenario, workers: Workers, explain: boolean): Promise<Comparison> {
  const folder = goldenFolder(loaded.document.file);
  const [names, index] = [goldenFiles(folder), readIndex(folder)];
  const format = index?.version ?? (names.includes(TRACE_FILE) && !names.includes(MOTION_FILE) ? 1 : 2);
  const found = await survey(loaded, folder, format === 1 || loaded.rules.trace, workers);
  const verdicts = new FrameVerdicts(found, index);
  const result = (messages: string[], causes?: Causes): Comparison => (
    { survey: found, format, index, messages, verdicts, causes, isTolerated: !messages.length && causes !== undefined }
  );
  const unread = (name: string) =>
    `The golden ${join(folder, name)} is ${names.includes(name) ? "damaged" : "missing"}`;
  if (!names.length && !index) {
    return result([`There are no goldens in ${folder}; look at the scenario, then record them with --update`]);
  }
  if (!index) return result([unread(INDEX_FILE), ...found.traceMessages, ...found.pictures.messages()]);
  const [settings, length] = [settingFaults(loaded, index), lengthFaults(loaded, index)];
  if (format === 1) return result([...settings, ...length, ...firstFormatFaults(found, verdicts)]);

  const tracks = readTracks(folder);
  if (!tracks) settings.push(unread(MOTION_FILE));
  const isSame = verdicts.sources.every((source) => source === SOURCE.same) &&
    String([...tracks ?? found.tracks]) === String([...found.tracks]);
  if (isSame) return result([...settings, ...length, ...found.traceMessages, ...found.pictures.messages()]);
  if (!explain && !Object.values(loaded.rules.tolerance).some(Boolean)) return result(["The goldens differ"]);
  const { findCauses } = await import("../causes/find_causes.ts");
  const isExplained = settings.length + length.length > 0;
  const causes = await findCauses(verdicts, index, tracks ?? found.tracks, workers, isExplained);
  return result([
    ...settings,
    ...causes.messages,
    ...length,
    ...causes.sideEffects,
    ...causes.explainsMotion || isExplained ? [] : found.traceMessages,
    ...isExplained ? [] : found.pictures.messages((frame) => !verdicts.off[frame] || !found.pictures.counts.has(frame)),
  ], causes);
}
