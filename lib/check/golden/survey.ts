import { FrameSelection } from "../../output/frame_selection.ts";
import { produceFrames } from "../../output/produce_frames.ts";
import type { Workers } from "../../system/workers.ts";
import type { CheckedScenario } from "../checked_scenario.ts";
import { parseHash } from "./index_file.ts";
import { KeptPictures } from "./kept_pictures.ts";
import { Recording } from "./recording.ts";
import { StoredTrace } from "./stored_trace.ts";
import { Tracks } from "./tracks.ts";

/** What one pass over a scenario's frames finds: all that is needed to check its goldens, and to write new ones. */
export interface Survey {
  loaded: CheckedScenario;
  /** Where its goldens are, or would be. */
  folder: string;
  recording: Recording;
  hashes: BigUint64Array;
  tracks: Map<string, string>;
  pictures: KeptPictures;
  trace?: StoredTrace;
  traceMessages: string[];
}

/** Works out each frame once. The kept pictures, and `withTrace` the stored trace, are compared on the way. */
export async function survey(
  loaded: CheckedScenario,
  folder: string,
  withTrace: boolean,
  workers: Workers,
): Promise<Survey> {
  const { scene, scene: { frameCount }, rules } = loaded;
  const [recording, hashes] = [await Recording.of(loaded), new BigUint64Array(frameCount)];
  const [tracks, pictures] = [new Tracks(scene), new KeptPictures(folder, rules)];
  using trace = withTrace ? new StoredTrace(folder, rules.tolerance.trace) : undefined;
  const wanted = { hash: rules.ignore, marks: true, bitmap: new Set(rules.kept), trace: trace && "jsonl" as const };
  for await (const output of produceFrames(loaded, new FrameSelection(frameCount), frameCount, wanted, workers)) {
    hashes[output.frame] = parseHash(output.hash!);
    tracks.add(output.marks!);
    trace?.compare(output.trace!);
    if (output.bitmap) await pictures.compare(output.frame, output.bitmap, hashes[output.frame]);
  }
  const traceMessages = trace?.messages() ?? [];
  return { loaded, folder, recording, hashes, tracks: tracks.hashes(), pictures, trace, traceMessages };
}
