import type { Problem } from "../../base/errors.ts";
import { listed } from "../../base/listed.ts";
import { counted, grouped } from "../../base/numbers.ts";
import { Preview } from "../../output/preview.ts";
import type { Workers } from "../../system/workers.ts";
import { moment } from "../expect/expectation.ts";
import { type FrameVerdicts, SOURCE } from "../golden/frame_verdicts.ts";
import type { GoldenIndex } from "../golden/index_file.ts";
import { firstPixel } from "../golden/kept_pictures.ts";
import { type Replay, replay } from "../golden/replay.ts";
import { differenceUnder } from "../golden/rules.ts";
import { describeArt, type SpriteChange, spriteChanges } from "./art_changes.ts";
import { lookChanges } from "./look_changes.ts";
import type { MotionChange } from "./motion_changes.ts";
import { redraw } from "./redraw.ts";
import { scenarioEdits } from "./scenario_edits.ts";
import { isOfLabel } from "./timing_changes.ts";
import { trackChanges } from "./track_changes.ts";

/** Why a scenario differs from its goldens. */
export interface Causes {
  /** What was edited in the scenario, whether or not that made a difference. */
  edits: Problem[];
  /** The causes and their chief effects. Both lists are empty if all is within the tolerance. */
  messages: string[];
  /** What mostly follows from those, and last the effect on the pixels. */
  sideEffects: string[];
  explainsMotion: boolean;
  before?: Replay;
  motion: MotionChange[];
  sprites: SpriteChange[];
  /** The frame that the last message names, and that a report opens on. */
  worst: number;
}

const MOST_OF_A_KIND = 6;

/** Copies differ alike, but for their numbers and their clocks. They share the sentence of the first. */
function withCopiesFolded(messages: string[]): string[] {
  return [...Map.groupBy(messages, (text) => text.replace(/-\d+"|at [\d.]+ ms/g, "")).values()].flatMap((alike) => {
    const others = alike.slice(1).map((text) =>
      /"(?:[^"\\]|\\.)*-\d+"/.exec(text.replace(/^The \w+ of ".*?" on/, ""))?.[0]
    );
    return others.length > 1 && others.every(Boolean)
      ? `${alike[0]} (and so for ${listed(others as string[], 3)})`
      : alike;
  });
}

function firstFew(all: string[], noun: string): string[] {
  const messages = withCopiesFolded(all);
  const rest = messages.length - MOST_OF_A_KIND;
  return rest > 1 ? [...messages.slice(0, MOST_OF_A_KIND), `And so for ${counted(rest, `more ${noun}`)}`] : messages;
}

/** Once a sprite is clear of its old place, going further changes no more pixels. So of the frames with the most, the furthest counts. */
function worstFrame(verdicts: FrameVerdicts, failing: number[], [furthest]: MotionChange[]): number {
  const most = verdicts.worst();
  if (verdicts.off[most] <= 0) return failing[0] ?? furthest?.frame ?? most;
  return furthest && verdicts.off[furthest.frame] === verdicts.off[most] ? furthest.frame : most;
}

function describePixels(verdicts: FrameVerdicts, failing: number[], most: number, before?: Replay): string[] {
  if (!failing.length) return [];
  const { loaded, loaded: { scene, rules: { ignore, tolerance } } } = verdicts.survey;
  const headline = verdicts.headline(failing.length);
  const at = (frame: number) => moment(frame, scene.timeOf(frame));
  const lost = failing.filter((frame) => verdicts.sources[frame] === SOURCE.lost).length;
  const unmeasured = lost && (tolerance.channel || tolerance.pixels)
    ? [`The tolerance cannot be applied to ${grouped(lost)} of those, as the recording does not give their old pixels`]
    : [];
  if (verdicts.off[most] <= 0) return [`${headline}, first at ${at(failing[0])}`, ...unmeasured];
  const size = `${lost ? "" : "up to "}${counted(verdicts.off[most], "pixel")}`;
  // Where most of a frame differs, it may be by a shade that nobody sees.
  const isWide = verdicts.sources[most] === SOURCE.redrawn && 2 * verdicts.off[most] > scene.width * scene.height;
  const [expected, actual] = isWide
    ? [new Preview(before!).draw(verdicts.goldenFrame(most)), new Preview(loaded).draw(most)]
    : [];
  const first = expected && differenceUnder({ ignore, ...tolerance }, expected, actual!).first;
  return [`${headline}, by ${size} at ${at(most)}${first ? `: ${firstPixel(first)}` : ""}`, ...unmeasured];
}

/** Plays the recording beside today's scenario. It settles `verdicts`, and says what has changed. If `isExplained`, one cause is known already. */
export async function findCauses(
  verdicts: FrameVerdicts,
  index: GoldenIndex,
  tracks: ReadonlyMap<string, string>,
  workers: Workers,
  isExplained: boolean,
): Promise<Causes> {
  const { survey, survey: { loaded, folder, recording } } = verdicts;
  const sameInputs = recording.made(index);
  const before = sameInputs ? undefined : await replay(folder, index, loaded.document.file, workers.jobs);
  if (before) await redraw(before, index, verdicts, workers);
  const failing = verdicts.failing();
  const { cast, motion, timing } = trackChanges(survey, tracks, before?.scene);
  const edits = sameInputs ? [] : await scenarioEdits(loaded.document, folder, index);
  const changed = recording.changedSince(index);
  // A file that is new to the recording is a consequence of some other change.
  const edited = changed.filter((file) => file !== recording.files[0] && file.way in index.inputs!);
  const sprites = spriteChanges(loaded, edited, failing, before?.hasOwnArt ? before.textures : undefined);
  const [moves, lesser] = [true, false].map((isChief) => [
    ...firstFew(motion.filter(({ pixels }) => pixels > 0 === isChief).map(({ message }) => message), "actor"),
    ...firstFew(timing.filter((words) => isOfLabel(words) === isChief), "event"),
  ]);
  const looks = before && failing.length ? lookChanges(before.scene, loaded.scene) : [];
  const messages = [...firstFew(describeArt(sprites), "file"), ...cast, ...moves, ...looks];
  const isTold = messages.length + lesser.length > 0;
  if (isTold || failing.length) {
    // The sprites tell what has changed in their files. Of a layout or a font, nothing else would be said.
    const ofSprites = new Set(
      [...loaded.textures.values()].flatMap((texture) => loaded.inputs.originsOf(texture)),
    );
    const untold = changed.filter((file) => !edits.length || file !== recording.files[0]);
    const files = isTold || isExplained ? edited.filter(({ path }) => !ofSprites.has(path)) : untold;
    if (files.length) {
      messages.unshift(`${listed(files.map(({ path }) => path))} ${files.length > 1 ? "have" : "has"} changed`);
    }
    if (sameInputs) {
      const doubt = failing.length ? "" : ", unless the goldens were edited or merged";
      messages.unshift(
        `The scenario and its art are as recorded, so Flipbook itself differs from the one that recorded them${doubt}`,
      );
    } else if (!before) {
      messages.push(`The recording in ${folder} cannot be played, so no more can be said of the cause`);
    }
  }
  const worst = worstFrame(verdicts, failing, motion);
  return {
    edits,
    messages,
    sideEffects: [...lesser, ...describePixels(verdicts, failing, worst, before)],
    explainsMotion: motion.length + timing.length > 0,
    before,
    motion,
    sprites,
    worst,
  };
}
