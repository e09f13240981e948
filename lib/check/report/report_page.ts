import { FileError } from "../../base/errors.ts";
import { escapeMarkup } from "../../base/escape_markup.ts";
import type { ReportData } from "./report_data.ts";

const VIEWER = new URL("../../viewer/", import.meta.url);
const DATA_START = '<script type="application/json" id="data">';

/** The page's own markup, style and script. */
async function player(): Promise<string> {
  const { bundle, ownText } = await import("../../system/bundle.ts");
  const [page, theme, style, script] = await Promise.all([
    ...["report/page.html", "theme.css", "report/report.css"].map((name) => ownText(new URL(name, VIEWER))),
    bundle(new URL("../../viewer/report/main.ts", import.meta.url)),
  ]);
  return `${page}<style>\n${theme}${style}</style>\n<script type="module">${script}</script>`;
}

/** Where Flipbook may not read its own files, there are still the messages to show. */
function plainPage({ entries }: ReportData, reason: string): string {
  const lines = entries.flatMap((
    { status, file, messages },
  ) => [`${status} ${file}`, ...messages.map((text) => `  ${text}`)]);
  return `<!doctype html><meta charset="utf-8"><pre>${[...lines, "", reason].map(escapeMarkup).join("\n")}</pre>`;
}

/** Returns the function that makes the report: one page that needs no other file. */
export async function pageWriter(): Promise<(data: ReportData) => string> {
  const page = await player().catch((error) => {
    if (error instanceof FileError) return error;
    throw error;
  });
  return (data) => {
    const json = JSON.stringify(data).replaceAll("<", "\\u003c").replaceAll(">", "\\u003e");
    return `${typeof page === "string" ? page : plainPage(data, page.message)}\n${DATA_START}${json}</script>\n`;
  };
}

/** What a page was made from; undefined if it is not one of this release's. */
export function dataOfPage(page: string): ReportData | undefined {
  try {
    return JSON.parse(page.slice(page.lastIndexOf(DATA_START) + DATA_START.length, page.lastIndexOf("</script>")));
  } catch {
    return undefined;
  }
}
