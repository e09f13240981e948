import { dirname } from "node:path";
import { statIfPresent } from "../../system/files.ts";
import { locate } from "../../system/paths.ts";

/** The path in a URL. */
function unescaped(url: string): string {
  const path = url.replace(/\?.*/s, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/**
 * The file that another names. A tool may have recorded a URL, or a path on the artist's machine, so it is also looked
 * for beside the other, and then under the `fallbacks`. If it is nowhere, this is the path as written.
 */
export function findFile(from: string, written: string, fallbacks: string[] = []): string {
  const places = [written, unescaped(written)].flatMap((path) => [path, path.replace(/^.*[/\\]/s, "")]);
  const isThere = (place: string) => {
    try {
      return statIfPresent(locate(dirname(from), place))?.isFile;
    } catch {
      // Windows refuses even to look for a name with a "?" in it.
      return false;
    }
  };
  return locate(dirname(from), [...places, ...fallbacks].find(isThere) ?? written);
}
