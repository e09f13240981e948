import { basename, join, relative, sep } from "node:path";
import { base64 } from "../../base/base64.ts";
import { InputError } from "../../base/errors.ts";
import { counted } from "../../base/numbers.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { encodePng } from "../../image/encode_png.ts";
import { SCENARIO_NAME } from "../../scenario/scenario_files.ts";
import { statIfPresent } from "../../system/files.ts";
import { OutputSet } from "../../system/output_set.ts";
import type { Workers } from "../../system/workers.ts";
import { moment } from "../expect/expectation.ts";
import { type Comparison, goldenPicture } from "../golden/compare.ts";
import { goldenFiles, removeGoldens } from "../golden/folder.ts";
import { differenceUnder } from "../golden/rules.ts";
import { writeGolden } from "../golden/store.ts";
import type { ScenarioResult } from "../result.ts";
import { type Manifest, MANIFEST_FILE, MANIFEST_VERSION, readManifest, scenarioDigest } from "./manifest.ts";
import { type ReportEntry, reportPage, type ShownFrame } from "./report_page.ts";

const PAGE_FILE = "index.html";
/** How much of one scenario the page shows, so that it stays small enough to open. */
const MOST_FRAMES = 60;
const MOST_PIXELS = 30_000_000;

const urlOf = (bitmap: Bitmap): string => `data:image/png;base64,${base64(encodePng(bitmap))}`;

async function shownFrames({ scenario, frames, folder }: Comparison): Promise<ShownFrame[]> {
  const { scene, rules } = scenario.loaded;
  const room = Math.min(MOST_FRAMES, Math.ceil(MOST_PIXELS / (scene.width * scene.height)));
  const keptOnes = new Set(rules.kept.filter((frame) => frames.has(frame)));
  const shown: ShownFrame[] = [];
  for (const frame of [...new Set([...keptOnes, ...frames])].slice(0, room).sort((a, b) => a - b)) {
    const [golden, actual] = [keptOnes.has(frame) ? await goldenPicture(folder, frame) : "", scenario.render(frame)];
    const expected = typeof golden === "string" ? undefined : golden;
    const alike = expected?.width === actual.width && expected.height === actual.height;
    const off = alike ? differenceUnder(rules, expected, actual) : undefined;
    const caption = moment(frame, scene.timeOf(frame)) + (off ? `: ${counted(off.count, "pixel")} off` : "");
    shown.push({
      frame,
      caption,
      expected: expected && urlOf(expected),
      actual: urlOf(actual),
      difference: off && urlOf(off.picture),
    });
  }
  return shown;
}

/** A folder for review: a page, and the goldens that each failing scenario would have now, for `--accept` to adopt. */
export class Report implements Disposable {
  readonly replacesAnother: boolean;
  readonly #outputs = new OutputSet();
  readonly #entries: ReportEntry[] = [];
  readonly #scenarios: Manifest["scenarios"] = [];
  readonly #earlier: string[];
  readonly #written = new Set<string>();

  constructor(readonly folder: string) {
    const isReport = this.replacesAnother = statIfPresent(join(folder, MANIFEST_FILE)) !== undefined;
    if (!isReport && statIfPresent(join(folder, PAGE_FILE))) {
      throw new InputError(`Cannot write a report to "${folder}": it holds an ${PAGE_FILE} that is no report`);
    }
    this.#earlier = isReport ? readManifest(folder).scenarios.map(({ actual }) => join(folder, actual)) : [];
  }

  async add(result: ScenarioResult, comparison: Comparison | undefined, workers: Workers): Promise<void> {
    const differs = result.status === "failed" && comparison?.messages.length;
    this.#entries.push({
      result,
      frames: differs ? await shownFrames(comparison) : [],
      trace: differs ? comparison.traceDifferences : [],
    });
    if (!differs) return;
    const name = basename(result.file).replace(SCENARIO_NAME, "").replace(/[^-\w]/g, "_");
    const actual = `actual-${this.#scenarios.length + 1}-${name}`;
    for (const path of await writeGolden(comparison.scenario, join(this.folder, actual), this.#outputs, workers)) {
      this.#written.add(path);
    }
    const file = relative(".", result.file).replaceAll(sep, "/");
    this.#scenarios.push({
      file,
      digest: await scenarioDigest(result.file),
      actual,
      unmet: result.problems.filter(({ line }) => line).length,
    });
  }

  /** Puts the report in place of any earlier one, and returns the path of its page. */
  commit(): string {
    const manifest: Manifest = { version: MANIFEST_VERSION, scenarios: this.#scenarios };
    this.#outputs.write(join(this.folder, MANIFEST_FILE), `${JSON.stringify(manifest, null, 2)}\n`);
    this.#outputs.write(join(this.folder, PAGE_FILE), reportPage(this.#entries, this.#scenarios.length > 0));
    this.#outputs.commit();
    removeGoldens(
      this.#earlier.flatMap((old) => goldenFiles(old).map((name) => join(old, name))).filter((path) =>
        !this.#written.has(path)
      ),
    );
    return join(this.folder, PAGE_FILE);
  }

  [Symbol.dispose](): void {
    this.#outputs[Symbol.dispose]();
  }
}
