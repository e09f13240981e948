import { basename, join } from "node:path";
import { decodeText } from "../base/decode_text.ts";
import { InputError } from "../base/errors.ts";
import { readBytes, remove, statIfPresent } from "../system/files.ts";
import { OutputSet } from "../system/output_set.ts";
import { type BuiltClip, pageName } from "./build_clip.ts";

/** What a scenario's clip is called: `intro` for `scenes/intro.json` and for `intro.scenario.ts`. */
export function clipName(scenarioFile: string): string {
  return basename(scenarioFile).replace(/(?<=.)(\.scenario)?\.[^.]*$/, "");
}

/** A game's own `intro.html` may well lie where `intro.json` is built. */
function checkNoOtherPage(path: string): void {
  if (!statIfPresent(path)?.isFile || decodeText(readBytes(path).subarray(0, 1024)).includes('"flipbook build"')) {
    return;
  }
  throw new InputError(`Cannot write "${path}": it is a page that build did not write`);
}

/** Writes a clip's files together, or none, and gives the size of each by its path. */
export async function writeClip(
  built: BuiltClip,
  name: string,
  folder: string,
  withHtml: boolean,
): Promise<Map<string, number>> {
  const encode = (text: string) => new TextEncoder().encode(text);
  // The images come first, so that a page which reloads for the clip finds them.
  const files = new Map([...built.images, [`${name}.clip.json`, encode(`${JSON.stringify(built.clip)}\n`)]]);
  if (withHtml) {
    checkNoOtherPage(join(folder, `${name}.html`));
    const { clipHtml } = await import("./clip_html.ts");
    files.set(`${name}.html`, encode(await clipHtml(built, name)));
  }
  using outputs = new OutputSet();
  for (const [file, bytes] of files) outputs.write(join(folder, file), bytes);
  outputs.commit();
  // An earlier build may have needed more pages.
  for (let page = built.images.size, path; statIfPresent(path = join(folder, pageName(name, page)))?.isFile; page++) {
    remove(path);
  }
  return new Map([...files].map(([file, bytes]) => [join(folder, file), bytes.length]));
}
