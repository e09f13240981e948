import { escapeMarkup } from "../../base/escape_markup.ts";
import { counted } from "../../base/numbers.ts";
import { compareNatural } from "../../base/order.ts";
import { classNamer } from "./class_names.ts";
import type { FormatInput } from "./format.ts";
import { urlOf } from "./sheet_url.ts";

// Only elements and attributes are styled: any class might be one of the sprite's.
const STYLE = `
  :root { color-scheme: light dark; font: 14px/1.4 system-ui, sans-serif; --line: #8884; }
  body { margin: 0; }
  header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 20px; align-items: baseline;
    padding: 14px 24px; background: Canvas; border-bottom: 1px solid var(--line); }
  h1 { margin: 0; font-size: 20px; }
  header p { margin: 0 auto 0 0; opacity: .7; }
  input, select { font: inherit; padding: 4px 8px; }
  main { display: grid; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)); gap: 12px; padding: 24px; }
  figure { margin: 0; border: 1px solid var(--line); border-radius: 8px; overflow: hidden; }
  figure > div { display: grid; place-items: safe center; height: 112px; overflow: auto;
    background: var(--ground, repeating-conic-gradient(#8882 0 25%, transparent 0 50%) 0 0 / 16px 16px); }
  figure span { display: block; zoom: var(--zoom, 1); image-rendering: pixelated; }
  figcaption { padding: 8px 10px; overflow-wrap: anywhere; }
  code { user-select: all; font-size: 12px; }
  small { display: block; opacity: .7; }`;

const SCRIPT = `
  document.querySelector("input").oninput = ({ target }) => {
    for (const figure of document.querySelectorAll("figure")) {
      figure.hidden = !figure.textContent.toLowerCase().includes(target.value.toLowerCase());
    }
  };
  for (const select of document.querySelectorAll("select")) {
    select.onchange = () => document.body.style.setProperty(select.name, select.value);
  }`;

/** A CSS escape, or one character. */
const UNIT = /\\(?:([\da-f]{1,6}) ?|(.))|./gisu;

/** For each element that a selector names, from the outermost, its `class` attribute. */
function classesOf(label: string): string[] {
  const spelled = label.replace(UNIT, (unit, hex?: string, escaped?: string) => {
    if (hex) return String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff));
    return escaped ?? (unit === "." ? " " : /[\s>]/.test(unit) ? "\n" : unit);
  });
  return spelled.split(/\n+/).map((classes) => classes.trim());
}

/** A page that shows every class of the stylesheet, with a search box, a zoom and a choice of ground. */
export function writeTestPage({ sprite, sheets, paths }: FormatInput): string {
  const classOf = classNamer(sprite);
  const pages = sheets.filter((sheet) => sheet.ratio === 1);
  const frames = pages.flatMap((sheet) => sheet.frames).sort((a, b) => compareNatural(a.name, b.name));
  const figures = frames.map(({ name, picture, padded: { width, height } }) => {
    const { label, pseudo } = classOf(picture.source);
    const outer = classesOf(label).map(escapeMarkup);
    const own = outer.pop();
    const around = outer.length ? ` class="${outer.join(" ")}"` : "";
    // A pseudo-class shows only in its state, so its box needs a size before then.
    const room = pseudo && ` style="min-width: ${width}px; min-height: ${height}px" tabindex="0"`;
    const caption = `<code>${own}</code>${pseudo}<small>${escapeMarkup(name)}, ${width}×${height}</small>`;
    return `<figure><div${around}><span class="${own}"${room}></span></div><figcaption>${caption}</figcaption></figure>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(sprite.name)}</title>
<link rel="stylesheet" href="${urlOf(paths.link("html", "css", paths.formatName("css")))}">
<style>${STYLE}
</style>
<header>
  <h1>${escapeMarkup(sprite.name)}</h1>
  <p>${counted(frames.length, "image")} on ${pages.map(({ width, height }) => `${width}×${height}`).join(", ")}</p>
  <input type="search" placeholder="Find a class" aria-label="Find a class">
  <label>Zoom <select name="--zoom"><option>1<option>2<option>4</select></label>
  <label>Ground <select name="--ground"><option value="">checks<option>white<option>black</select></label>
</header>
<main>
${figures.join("\n")}
</main>
<script>${SCRIPT}
</script>
</html>
`;
}
