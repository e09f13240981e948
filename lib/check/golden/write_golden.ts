import { dirname, join } from "node:path";
import { InputError } from "../../base/errors.ts";
import { encodePng } from "../../image/encode_png.ts";
import { frameFileName } from "../../output/frame_selection.ts";
import { Preview } from "../../output/preview.ts";
import { JsonLines } from "../../output/json_lines.ts";
import type { Moment, Scene } from "../../scene/scene.ts";
import { readBytes, statIfPresent } from "../../system/files.ts";
import { OutputSet } from "../../system/output_set.ts";
import { isWithin, realPath, RECORDED } from "../../system/paths.ts";
import { goldenFiles, INDEX_FILE, MOTION_FILE, removeReplaced, TRACE_FILE } from "./folder.ts";
import { GOLDEN_VERSION, type GoldenIndex, indexText } from "./index_file.ts";
import { motionText } from "./motion_file.ts";
import { contentDigest } from "./recording.ts";
import { sealed } from "./seal.ts";
import type { Survey } from "./survey.ts";

/** Golden files by name, in the order in which to put them in place. Each makes its content in pieces, when asked. */
export type GoldenContents = Map<string, () => Iterable<Uint8Array | string>>;

function* traceText(scene: Scene): Generator<Uint8Array> {
  const writer = new JsonLines(scene);
  for (let frame = 0, moment: Moment | undefined; frame < scene.frameCount; frame++) {
    yield writer.line(frame, moment = scene.momentAt(scene.timeOf(frame), moment));
  }
}

/** The goldens that a scenario would have now. `frames.json` comes last, so that it never tells of files that a kill kept out. */
export function goldenContents({ loaded, recording, hashes, tracks }: Survey): GoldenContents {
  const { scene, scene: { width, height, fps }, rules: { kept, ignore, art, trace } } = loaded;
  const contents: GoldenContents = new Map();
  let preview: Preview | undefined;
  for (const [name, { bytes }] of recording.copies(art)) contents.set(name, () => [bytes]);
  for (const frame of kept) {
    contents.set(
      frameFileName(frame),
      () => sealed(encodePng((preview ??= new Preview(loaded)).draw(frame)), { hash: hashes[frame], ignore }),
    );
  }
  if (trace) contents.set(TRACE_FILE, () => traceText(scene));
  const { scenario, inputs } = recording;
  return contents.set(MOTION_FILE, () => motionText(scene, tracks))
    .set(
      INDEX_FILE,
      () => indexText({ version: GOLDEN_VERSION, width, height, fps, ignore, scenario, inputs, hashes }),
    );
}

/** Stages golden files in a folder, and the removal of what was recorded there and is not among `names`. Returns their paths. */
export function stageGolden(
  outputs: OutputSet,
  folder: string,
  contents: GoldenContents,
  names: ReadonlySet<string> = new Set(contents.keys()),
): string[] {
  outputs.own(folder);
  for (const name of goldenFiles(folder)) {
    if (name.startsWith(`${RECORDED}/`) && !names.has(name)) outputs.remove(join(folder, name));
  }
  return [...contents].map(([name, pieces]) => {
    const path = join(folder, name);
    if (!isWithin(realPath(dirname(path)), realPath(folder))) {
      throw new InputError(`Cannot write "${path}": a link leads out of the golden folder`);
    }
    const append = outputs.open(path);
    for (const piece of pieces()) append(piece);
    outputs.closeStreams();
    return path;
  });
}

/** Whether a file holds these bytes, but for its line ends. */
export async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  return Boolean(statIfPresent(path)) && await contentDigest(readBytes(path)) === await contentDigest(bytes);
}

/** Brings a scenario's goldens up to date, and returns the paths that it wrote: only those that were not as they should be. */
export async function updateGolden(survey: Survey, index?: GoldenIndex): Promise<string[]> {
  const { folder, pictures, trace, loaded: { rules } } = survey;
  const contents = goldenContents(survey);
  const [names, kept] = [new Set(contents.keys()), new Map(rules.kept.map((frame) => [frameFileName(frame), frame]))];
  for (const [name, pieces] of contents) {
    if (kept.has(name) || name === TRACE_FILE) {
      if (kept.has(name) ? !pictures.stale.has(kept.get(name)!) : trace!.isExact) contents.delete(name);
      continue;
    }
    const bytes = await new Blob([...pieces()] as BlobPart[]).bytes();
    // A formatter may have been over `frames.json`.
    const isAlike = name === INDEX_FILE && index && [...indexText(index)].join("") === new TextDecoder().decode(bytes);
    if (isAlike || await holds(join(folder, name), bytes)) contents.delete(name);
    else contents.set(name, () => [bytes]);
  }
  using outputs = new OutputSet();
  const written = stageGolden(outputs, folder, contents, names);
  outputs.commit();
  // The pictures of format 1 are left to --prune.
  removeReplaced(folder, names, written.length > 0 && index?.version === GOLDEN_VERSION);
  return written;
}
