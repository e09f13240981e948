import { resample } from "../../image/resample.ts";
import { checkDistinct } from "../../pack/sources/check_sprite.ts";
import { decodeSources } from "../../pack/sources/decode_sources.ts";
import decodeTask from "../../pack/sources/decode_task.ts";
import { readSprite } from "../../pack/sources/read_sprite.ts";
import { PackError } from "../../pack/pack_error.ts";
import { scaledPicture } from "../../pack/layout/plan_sheets.ts";
import { RatioScale } from "../../pack/layout/ratio_scale.ts";
import { DEFAULTS } from "../../pack/settings/layer.ts";
import { SourceStore, withContent } from "../../pack/sources/source_store.ts";
import { workersFor } from "../../pack/sheet/workers_for.ts";
import { textureOf } from "../../atlas/texture.ts";
import type { InputFiles } from "../input_files.ts";
import type { AtlasData } from "../../atlas/atlas_data.ts";

/**
 * A folder as the packer's 1x atlas would have it, under its `sprite.conf`. Where a picture lies on a sheet changes no
 * pixel of a frame, so the packer's last steps, layout and painting, are left out.
 */
export async function atlasFromFolder(path: string, recursive: boolean, inputs: InputFiles): Promise<AtlasData> {
  // Noted first, with every kind, so that a folder with a half-saved image is watched too.
  const folder: InputFiles["folders"][number] = { path, recursive, include: ["*.{svg,webp,ase,aseprite}"] };
  inputs.folders.push(folder);
  await using store = new SourceStore();
  const sprite = await readSprite(
    path,
    { ...DEFAULTS, recursive, atlas: true },
    [],
    store,
    (warning) => inputs.warnings.push(warning),
  );
  const { sources, settings } = sprite;
  [folder.recursive, folder.include] = [settings.recursive, settings.include];
  folder.images = [...new Set(sources.map(({ file }) => file))];
  for (const file of folder.images) inputs.files.push(file);
  if (!sources.length) throw new PackError("no-images", `The folder "${path}" holds no PNG, JPEG or GIF files`);
  checkDistinct(sources, "frame name", ({ name }) => name);
  using workers = workersFor(sources, inputs.jobs, decodeTask.url);
  const scale = new RatioScale(settings.ratios);
  const textures = (await decodeSources(sprite, workers)).map(async (picture) => {
    const { offset, size, sourceSize } = scaledPicture(picture, 1, scale);
    const { name, file, content, drawing, settings: { pivot } } = picture.source;
    const bitmap = drawing && scale.largest !== 1
      ? await withContent({ file, content, view: { ...size, ...offset, zoom: 1 } }, (drawn) => drawn)
      : resample(picture.bitmap, size.width, size.height);
    const texture = { ...textureOf(bitmap), ...sourceSize, offset, pivot };
    inputs.origins.set(texture, [file]);
    return [name, texture] as const;
  });
  return { textures: new Map(await Promise.all(textures)), animations: sprite.animations };
}
