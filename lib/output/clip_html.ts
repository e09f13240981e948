import { base64 } from "../base/base64.ts";
import { escapeMarkup } from "../base/escape_markup.ts";
import { bundle, ownText } from "../system/bundle.ts";
import type { BuiltClip } from "./build_clip.ts";

/** One page that holds a clip, its images and the player, and so needs no server. */
export async function clipHtml({ clip, images }: BuiltClip, title: string): Promise<string> {
  const urls = [...images].map(([name, bytes]) => [name, `data:image/png;base64,${base64(bytes)}`]);
  const data = JSON.stringify({ clip, urls }).replaceAll("<", "\\u003c");
  const script = await bundle(new URL("../player/page/page.ts", import.meta.url));
  const page = await ownText(new URL("../player/page/page.html", import.meta.url));
  const parts: Record<string, string> = {
    title: escapeMarkup(title),
    scripts: `<script type="application/json" id="data">${data}</script>\n<script type="module">${script}</script>`,
  };
  return page.replace(/\$(title|scripts)/g, (_, name) => parts[name]);
}
