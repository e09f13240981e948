import { digest } from "../base/digest.ts";
import { VERSION } from "../base/version.ts";
import { enabledFormats, type OutputPaths } from "./formats/output_paths.ts";
import { cropUnit } from "./layout/ratio_scale.ts";
import { SETTING_ROWS, type Settings } from "./settings/table.ts";
import type { Sprite } from "./sprite.ts";

const HASHED = SETTING_ROWS.filter(([, setting]) => setting.hashed).map(([key]) => key);

/** Ten hex digits that depend on the names, the contents, the settings and the templates, and on nothing else. */
export async function spriteHash(sprite: Sprite, templates: string[]): Promise<string> {
  const { name, settings, sources, animations, sums } = sprite;
  const valuesOf = (each: Settings) => HASHED.map((key) => each[key]);
  const images = sources.map(({ name, width, content, settings: own }) => [
    name,
    width,
    ("data" in content ? content.data : content).length,
    own === settings || valuesOf(own),
  ]);
  const facts = [VERSION, name, cropUnit(settings), valuesOf(settings), templates, images, [...animations], await sums];
  return await digest(new TextEncoder().encode(JSON.stringify(facts)), 10);
}

/** A digest of a sprite's text files, and of the links in them, which change when a folder does. */
export async function filesDigest(files: readonly Uint8Array[], paths: OutputPaths): Promise<string> {
  const sums = await Promise.all(files.map((file) => digest(file, 16)));
  const links = enabledFormats(paths.settings).map((format) =>
    paths.link(format, format === "html" ? "css" : "img", "x")
  );
  return await digest(new TextEncoder().encode([...sums, ...links].join()), 16);
}
