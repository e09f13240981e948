import { concatBytes } from "../base/concat_bytes.ts";
import { digest } from "../base/digest.ts";
import { Scratch } from "../base/scratch.ts";
import { VERSION } from "../base/version.ts";
import { enabledFormats, type OutputPaths } from "./output_paths.ts";
import { cropUnit } from "./ratio_scale.ts";
import { SETTING_ROWS, type Settings } from "./settings/table.ts";
import type { Sprite } from "./sprite.ts";

const HASHED = SETTING_ROWS.filter(([, setting]) => setting.hashed).map(([key]) => key);
/** Files are hashed in groups of about this many bytes: one call each would be slow, and one for all would copy them all. */
const GROUP_BYTES = 1 << 18;

/** Ten hex digits that depend on the names, the contents, the settings and the templates, and on nothing else. */
export async function spriteHash({ name, settings, sources }: Sprite, templates: string[]): Promise<string> {
  const valuesOf = (each: Settings) => HASHED.map((key) => each[key]);
  const contents = sources.map(({ content }) => content instanceof Uint8Array ? content : content.data);
  const sums: Promise<string>[] = [];
  const scratch = new Scratch();
  for (let first = 0, end = 0; first < contents.length; first = end) {
    for (let bytes = 0; end < contents.length && bytes < GROUP_BYTES; end++) bytes += contents[end].length;
    sums.push(digest(concatBytes(contents.slice(first, end), (length) => scratch.take(length)), 32));
    await sums.at(-2);
  }
  const images = sources.map((
    source,
    i,
  ) => [source.name, source.width, contents[i].length, source.settings === settings || valuesOf(source.settings)]);
  return await digest(
    new TextEncoder().encode(
      JSON.stringify([
        VERSION,
        name,
        cropUnit(settings),
        valuesOf(settings),
        templates,
        images,
        await Promise.all(sums),
      ]),
    ),
    10,
  );
}

/** A digest of a sprite's text files, and of the links in them, which change when a folder does. */
export async function filesDigest(files: readonly Uint8Array[], paths: OutputPaths): Promise<string> {
  const sums = await Promise.all(files.map((file) => digest(file, 16)));
  const links = enabledFormats(paths.settings).map((format) =>
    paths.link(format, format === "html" ? "css" : "img", "x")
  );
  return await digest(new TextEncoder().encode([...sums, ...links].join()), 16);
}
