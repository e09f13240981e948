import { basename, dirname } from "node:path";
import { JsonDocument } from "../../base/json_document.ts";
import { plainName } from "../../base/plain_name.ts";
import { quote } from "../../base/quote.ts";
import { type Fault, v, validate, whole } from "../../base/schema.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { decodeImage } from "../../image/decode_image.ts";
import { turned } from "../../pack/layout/layout.ts";
import { MAX_SHEET_PIXELS } from "../../pack/layout/plan_sheets.ts";
import { readNotes } from "../../pack/sheet/sheet_notes.ts";
import { readBytes, readText, statIfPresent } from "../../system/files.ts";
import { locate, realPath } from "../../system/paths.ts";
import type { InputFiles } from "../input_files.ts";
import type { AtlasData } from "../../atlas/atlas_data.ts";
import { type AtlasFile, type FrameEntry, readAtlasFile } from "../../atlas/json_dialects.ts";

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

function faultOf({ frame, rotated, name }: FrameEntry, sheet: Bitmap, atlas: AtlasData): string | undefined {
  const { width, height } = turned(frame, rotated);
  if (frame.x + width > sheet.width || frame.y + height > sheet.height) {
    return `the frame, ${width}x${height} at (${frame.x}, ${frame.y}), reaches outside the ${sheet.width}x${sheet.height} image`;
  }
  if (atlas.textures.has(plainName(name))) return `the frame ${quote(name)} is given twice`;
}

/** The next page of `--json` or `--caat`: the file with the next number and the same hash. */
function nextGluePage(first: string, page: number, { glueHash }: AtlasFile): string[] {
  const next = first.replace(/(@[\d.]+x)?\.json$/, `-${page + 1}$&`);
  return glueHash && next !== first && statIfPresent(next)?.isFile && readText(next).includes(glueHash) ? [next] : [];
}

/** Reads an atlas's JSON and all of its pages. `image` replaces the image that the first file names. */
export async function atlasFromJson(first: string, image: string | undefined, inputs: InputFiles): Promise<AtlasData> {
  const atlas: AtlasData = { textures: new Map(), animations: new Map() };
  // By real path, since TexturePacker's pages all list one another.
  const queue = new Map([[realPath(first), first]]);
  for (const file of queue.values()) {
    inputs.files.push(file);
    const document = new JsonDocument(readText(file), file);
    const content = readAtlasFile(document);
    const faults: Fault[] = [];
    for (const page of content.pages) {
      const named = page.image ?? basename(file).replace(/(\.atlas)?\.jsonc?$/i, ".png");
      // Aseprite may record an absolute path from the artist's machine.
      const places = [named, named.replace(/^.*[/\\]/, "")].map((path) => locate(dirname(file), path));
      const sheetPath = (file === first && image) || (places.find(statIfPresent) ?? places[0]);
      inputs.files.push(sheetPath);
      const bytes = readBytes(sheetPath);
      const sheet = await decodeImage(bytes, sheetPath, MAX_SHEET_PIXELS);
      for (const entry of content.glueHash === undefined ? page.frames : withLayouts(page.frames, bytes)) {
        const { name, path, ...texture } = entry;
        const message = faultOf(entry, sheet, atlas);
        if (message) faults.push({ path, message });
        else atlas.textures.set(plainName(name), { ...texture, sheet });
      }
    }
    if (faults.length) throw document.error(faults);
    for (const [name, animation] of content.animations) {
      atlas.animations.set(plainName(name), { ...animation, frames: animation.frames.map(plainName) });
    }
    const further = [
      ...content.related.map((name) => locate(dirname(file), name)),
      ...nextGluePage(first, queue.size - 1, content),
    ];
    for (const path of further) if (!queue.has(realPath(path))) queue.set(realPath(path), path);
  }
  return atlas;
}
