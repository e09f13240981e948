import { basename, extname } from "node:path";
import type { AtlasData } from "../../atlas/atlas_data.ts";
import { decodeSheet } from "../../atlas/decode_sheet.ts";
import { MAX_SHEET_PIXELS } from "../../image/image_header.ts";
import type { AtlasFile, FrameEntry, Page } from "../../atlas/formats/atlas_file.ts";
import { cutFrame, frameFault, needsCopy, unpremultiply } from "../../atlas/formats/cut_frame.ts";
import { FrameNames } from "../../atlas/formats/frame_names.ts";
import { readAtlasFile } from "../../atlas/formats/read_atlas_file.ts";
import type { Problem } from "../../base/errors.ts";
import { plainName } from "../../base/plain_name.ts";
import { quote } from "../../base/quote.ts";
import { type Fault, v, validate, whole } from "../../base/schema.ts";
import { readNotes } from "../../pack/sheet/sheet_notes.ts";
import { readBytes, readText, readTextBytes, statIfPresent } from "../../system/files.ts";
import { realPath } from "../../system/paths.ts";
import type { InputFiles } from "../input_files.ts";
import { findFile, isFile, namesakesOf } from "./find_file.ts";

const layoutsSchema = v.array(v.pipe(v.tupleWithRest([v.string()], whole(0)), v.length(9)));

/** Puts back the padding and the crop offsets that glue's and CAAT's JSON lack, from the notes in a sheet of ours. */
function withLayouts(frames: FrameEntry[], sheetFile: Uint8Array): FrameEntry[] {
  const layouts = new Map(
    validate(layoutsSchema, readNotes(sheetFile)?.layouts).value?.map(([name, ...numbers]) => [name, numbers]),
  );
  return frames.map((entry) => {
    if (!layouts.has(entry.name)) return entry;
    const [left, top, width, height, x, y, fullWidth, fullHeight] = layouts.get(entry.name)!;
    const frame = { x: entry.frame.x + left, y: entry.frame.y + top, width, height };
    return { ...entry, frame, offset: { x, y }, width: fullWidth, height: fullHeight };
  });
}

/** The next page of `--json` or `--caat`: the file with the next number and the same hash. */
function nextGluePage(first: string, page: number, { glueHash }: AtlasFile): string[] {
  const next = first.replace(/(@[\d.]+x)?\.json$/, `-${page + 1}$&`);
  return glueHash && next !== first && statIfPresent(next)?.isFile && readText(next).includes(glueHash) ? [next] : [];
}

/** The image that a file names or, if that is gone, the file's namesake. */
function imageOf({ image }: Page, { document: { file }, pages }: AtlasFile, warnings: Problem[]): string {
  const namesakes = namesakesOf(file);
  const found = findFile(file, image ?? namesakes[0], pages.length === 1 ? namesakes : []);
  if (pages.length > 1 || namesakes.includes(basename(found))) return found;
  // A recoloured copy of an atlas still names the first one's image.
  const [original, own] = [found.replace(/\.\w+$/, extname(file)), findFile(file, namesakes[0], namesakes)];
  if (isFile(original) && isFile(own)) {
    const [used, unused] = [found, own].map((path) => quote(basename(path)));
    warnings.push({ file, message: `This atlas names the image ${used}, so that is drawn, and not ${unused}` });
  }
  return found;
}

/** Gathers the pages of one atlas, from one file or several. */
class Gatherer {
  readonly atlas: AtlasData = { textures: new Map(), animations: new Map() };
  readonly #names = new FrameNames();
  #copiedPixels = 0;

  constructor(readonly inputs: InputFiles) {}

  /** `image` replaces the one that the file names. */
  async add(content: AtlasFile, image?: string): Promise<void> {
    const { document, pages, animations = [], replaced = [] } = content;
    const faults: Fault[] = [];
    const shared = replaced.map((path) => ({ path, message: `${quote(path.at(-1))}; the last one is used` }));
    this.inputs.warnings.push(...content.warnings ?? []);
    for (const page of pages) {
      await this.#addPage(page, image ?? imageOf(page, content, this.inputs.warnings), content, faults, shared);
    }
    if (faults.length) throw document.error(faults);
    if (shared.length) {
      const more = shared.length > 1 ? ` (and ${shared.length - 1} more like it)` : "";
      this.inputs.warnings.push(document.problem(shared[0].path, `Two frames are named ${shared[0].message}${more}`));
    }
    for (const [name, animation] of animations) {
      this.atlas.animations.set(plainName(name), { ...animation, frames: animation.frames.map(plainName) });
    }
  }

  async #addPage(page: Page, image: string, { glueHash }: AtlasFile, faults: Fault[], shared: Fault[]): Promise<void> {
    this.inputs.files.push(image);
    const bytes = readBytes(image);
    const sheet = await decodeSheet(bytes, image, this.inputs.warnings);
    if (page.premultiplied) unpremultiply(sheet);
    for (const entry of glueHash === undefined ? page.frames : withLayouts(page.frames, bytes)) {
      const { path, frame } = entry;
      let message = frameFault(entry, sheet);
      if (!message && needsCopy(entry) && (this.#copiedPixels += frame.width * frame.height) > MAX_SHEET_PIXELS) {
        message = `the frames come to more than the limit of ${MAX_SHEET_PIXELS / 1e6} megapixels`;
      }
      if (message) faults.push({ path, message });
      const name = this.#names.nameOf(entry, image);
      if (message || this.atlas.textures.has(name)) continue;
      if (name !== plainName(entry.name)) {
        shared.push({ path, message: `${quote(entry.name)}; this one is ${quote(name)}` });
      }
      this.atlas.textures.set(name, cutFrame(entry, sheet));
    }
  }
}

/** Reads the file that describes an atlas, and all of its pages. `image` replaces the image that the first file names. */
export async function atlasFromSheets(
  first: string,
  image: string | undefined,
  inputs: InputFiles,
): Promise<AtlasData> {
  const gatherer = new Gatherer(inputs);
  // By real path, since TexturePacker's pages all list one another.
  const queue = new Map([[realPath(first), first]]);
  for (const file of queue.values()) {
    inputs.files.push(file);
    const content = await readAtlasFile(readTextBytes(file), file);
    await gatherer.add(content, file === first ? image : undefined);
    const further = [
      ...(content.related ?? []).map((name) => findFile(file, name)),
      ...nextGluePage(first, queue.size - 1, content),
    ];
    for (const path of further) if (!queue.has(realPath(path))) queue.set(realPath(path), path);
  }
  return gatherer.atlas;
}
