import { resample } from "../../image/resample.ts";
import { checkDistinct } from "../../pack/check_sprite.ts";
import { decodeSources } from "../../pack/decode_sources.ts";
import decodeTask from "../../pack/decode_task.ts";
import { readSprite } from "../../pack/discover.ts";
import { PackError } from "../../pack/pack_error.ts";
import { scaledPicture } from "../../pack/plan_sheets.ts";
import { RatioScale } from "../../pack/ratio_scale.ts";
import { DEFAULTS } from "../../pack/settings/layer.ts";
import { SourceStore } from "../../pack/source_store.ts";
import { workersFor } from "../../pack/workers_for.ts";
import { textureOf } from "../../render/texture.ts";
import type { Reading } from "../reading.ts";
import type { AtlasData } from "./atlas_data.ts";

/**
 * A folder as the packer's 1x atlas would have it, under its `sprite.conf`. Where a picture lies on a sheet changes no
 * pixel of a frame, so the packer's last steps, layout and painting, are left out.
 */
export async function atlasFromFolder(path: string, recursive: boolean, reading: Reading): Promise<AtlasData> {
  // Noted first, so that a folder with a half-saved image is watched too.
  const folder = { path, recursive };
  reading.folders.push(folder);
  await using store = new SourceStore();
  const sprite = readSprite(
    path,
    { ...DEFAULTS, recursive, atlas: true },
    [],
    store,
    (warning) => reading.warnings.push(warning),
  );
  const { sources, settings } = sprite;
  folder.recursive = settings.recursive;
  for (const { file } of sources) reading.files.push(file);
  if (!sources.length) throw new PackError("no-images", `The folder "${path}" holds no PNG, JPEG or GIF files`);
  checkDistinct(sources, "frame name", ({ name }) => name);
  using workers = workersFor(sources, reading.jobs, decodeTask.url);
  const scale = new RatioScale(settings.ratios);
  const textures = (await decodeSources(sprite, workers)).map((picture) => {
    const { offset, size, sourceSize } = scaledPicture(picture, 1, scale);
    const { name, settings: { pivot } } = picture.source;
    return [name, {
      ...textureOf(resample(picture.bitmap, size.width, size.height)),
      ...sourceSize,
      offset,
      pivot,
    }] as const;
  });
  return { textures: new Map(textures), clips: new Map() };
}
