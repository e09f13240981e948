import type { Problem } from "../base/errors.ts";
import { localPath } from "../system/local_path.ts";
import type { Progress } from "./build_sprite.ts";
import { type PackedSprite, packFolders } from "./pack_folders.ts";
import { DEFAULTS, overlay, readOptions } from "./settings/layer.ts";
import type { FolderOptions } from "./settings/options.ts";

/** The options of `pack`. */
export interface PackOptions extends FolderOptions {
  /** Called often during long work. */
  onProgress?(progress: Progress): void;
}

/** What `pack` did. */
export interface PackResult {
  /** One sprite or, with `project`, one for each subfolder. */
  sprites: PackedSprite[];
  /** What was ignored, such as an unknown key in a `sprite.conf`. */
  warnings: Problem[];
}

/**
 * Packs a folder of images into sheets and their descriptions, as `flipbook pack` does. It reads `sprite.conf` files,
 * but no environment variables. `pack({ source, output, ...options })` does the same.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const output = Deno.makeTempDirSync();
 * const { sprites } = await pack("scenarios/art", output, { atlas: true, algorithm: "maxrects", crop: true });
 * assert.deepEqual(sprites[0].files.map((path) => path.slice(output.length + 1)), ["art.atlas.json", "art.png"]);
 * Deno.removeSync(output, { recursive: true });
 * ```
 * @throws {InputError} If a setting or an image cannot be used. Earlier outputs are then untouched.
 */
export async function pack(
  source: string | URL | PackOptions,
  output?: string | URL,
  options: PackOptions = {},
): Promise<PackResult> {
  const { onProgress, ...given } = typeof source === "string" || source instanceof URL
    ? { ...options, source: localPath(source), output: output ? localPath(output) : options.output }
    : source;
  const settings = overlay(DEFAULTS, readOptions(given, (key) => key !== "watch" && key !== "quiet"));
  const warnings: Problem[] = [];
  return { sprites: await packFolders(settings, { onProgress, warn: (warning) => warnings.push(warning) }), warnings };
}
