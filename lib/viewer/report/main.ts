// The script of the report's page: the list of scenarios, and the one that the address names.
import { counted } from "../../base/numbers.ts";
import type { ReportData, ReportEntry } from "../../check/report/report_data.ts";
import { element } from "../dom.ts";
import { listenForKeys } from "../shortcuts.ts";
import { changedSprites } from "./changed_sprites.ts";
import { comparison } from "./comparison.ts";
import { Footage } from "./footage.ts";
import { traceTable } from "./trace_table.ts";

const find = (selector: string) => document.querySelector<HTMLElement>(selector)!;
const { entries, bitmaps }: ReportData = JSON.parse(find("#data").textContent!);
const [bad, good] = [true, false].map((fails) => entries.filter(({ messages }) => messages.length > 0 === fails));
const anchorOf = ({ file }: ReportEntry) => `#${encodeURIComponent(file.toWellFormed())}`;
const links = bad.map((entry) => element("a", { className: entry.status, href: anchorOf(entry) }, entry.file));
const current = () => Math.max(0, links.findIndex(({ hash }) => hash === location.hash));
let shown = new AbortController();

async function show(): Promise<void> {
  const [index, main] = [current(), find("main")];
  const { file, status, messages, review } = bad[index];
  shown.abort();
  const { signal } = shown = new AbortController();
  links.forEach((link, i) => link.ariaCurrent = i === index ? "page" : null);
  main.replaceChildren(element(
    "header",
    { className: status },
    element("h2", {}, file, element("span", {}, status)),
    element("ul", { className: "causes" }, ...messages.map((message) => element("li", {}, message))),
  ));
  const footage = review && await Footage.of(review, bitmaps);
  if (!footage || signal.aborted) return;
  const parts = [comparison(footage, signal), changedSprites(footage), traceTable(review.trace)];
  main.append(...parts.filter((part) => part !== undefined));
}

const title = bad.length
  ? `${bad.length} of ${counted(entries.length, "scenario")} failed`
  : `${counted(good.length, "scenario")} passed`;
document.title = `Flipbook: ${find("h1").textContent = title}`;
find("nav").append(
  ...links,
  ...good.map(({ file, status }) => element("a", { className: status, title: status }, file)),
);
find("footer").hidden = !bad.some(({ review }) => review);
if (bad.length) {
  addEventListener("hashchange", show);
  listenForKeys({ j: () => links[current() + 1]?.click(), k: () => links[current() - 1]?.click() });
  await show();
} else find("main").append(element("h2", {}, "There is nothing to review."));
