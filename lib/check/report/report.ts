import { basename, join } from "node:path";
import { formatProblem, InputError } from "../../base/errors.ts";
import { compareText } from "../../base/order.ts";
import { SCENARIO_NAME } from "../../scenario/scenario_files.ts";
import { attempt, readBytes, statIfPresent } from "../../system/files.ts";
import { Lock } from "../../system/lock.ts";
import { OutputSet } from "../../system/output_set.ts";
import { wayTo } from "../../system/paths.ts";
import { goldenFiles, removeGoldens } from "../golden/folder.ts";
import { goldenContents, stageGolden } from "../golden/write_golden.ts";
import type { Outcome } from "../test_scenario.ts";
import { BitmapStore } from "./bitmap_store.ts";
import {
  goldenDigests,
  type Manifest,
  MANIFEST_FILE,
  MANIFEST_VERSION,
  readManifest,
  scenarioDigest,
} from "./manifest.ts";
import type { ReportData, ReportEntry } from "./report_data.ts";
import { dataOfPage, pageWriter } from "./report_page.ts";
import { bitmapsOf, reviewOf } from "./review.ts";

const PAGE_FILE = "index.html";

/**
 * A folder for review: a page, and the goldens that each failing scenario would have now, for `--accept` to adopt.
 * It replaces any report that is there, but for what the other shards of the same count have put in that.
 */
export class Report implements Disposable {
  readonly #outputs = new OutputSet();
  readonly #store = new BitmapStore();
  readonly #entries: ReportEntry[] = [];
  readonly #scenarios: Manifest["scenarios"] = [];
  readonly #written = new Set<string>();
  readonly #shard?: string;

  constructor(readonly folder: string, readonly shard: readonly [index: number, count: number] = [1, 1]) {
    this.#shard = shard[1] > 1 ? shard.join("/") : undefined;
    // The page is looked for first: a shard beside us writes it after its manifest.
    if (statIfPresent(join(folder, PAGE_FILE)) && !this.replacesAnother) {
      throw new InputError(`Cannot write a report to "${folder}": it holds an ${PAGE_FILE} that is no report`);
    }
  }

  get replacesAnother(): boolean {
    return statIfPresent(join(this.folder, MANIFEST_FILE)) !== undefined;
  }

  async add({ result: { file, status, problems }, comparison }: Outcome): Promise<void> {
    const messages = problems.map((problem) =>
      problem.line || problem.file !== file ? formatProblem(problem) : problem.message
    );
    // Its place among all the shards' scenarios, so that no two take one name.
    const place = this.#entries.length * this.shard[1] + this.shard[0];
    const shard = this.#shard;
    this.#entries.push({
      file,
      status,
      messages,
      shard,
      review: comparison && await reviewOf(comparison, this.#store),
    });
    if (!comparison) return;
    const actual = `actual-${place}-${basename(file).replace(SCENARIO_NAME, "").replace(/[^-\w]/g, "_")}`;
    for (const path of stageGolden(this.#outputs, join(this.folder, actual), goldenContents(comparison.survey))) {
      this.#written.add(path);
    }
    const [digest, tested] = [await scenarioDigest(file), await goldenDigests(comparison.survey.folder)];
    const unmet = problems.filter((problem) => problem.line && !comparison.causes?.edits.includes(problem)).length;
    this.#scenarios.push({ file: wayTo(file, "."), digest, actual, unmet, tested, shard });
  }

  /** Puts the report in its place, and returns the path of its page. */
  async commit(): Promise<string> {
    const [{ folder }, pageOf] = [this, await pageWriter()];
    // Nothing is awaited from here on: another shard in this process would block it while waiting for the lock.
    using _turn = attempt("write in", folder, () => Lock.wait(folder, "report"));
    const earlier = this.replacesAnother ? readManifest(folder) : undefined;
    const others = earlier?.shards?.filter((shard) => shard !== this.#shard && shard.endsWith(`/${this.shard[1]}`)) ??
      [];
    const [files, actuals] = [
      this.#entries.map(({ file }) => wayTo(file, ".")),
      this.#scenarios.map(({ actual }) => actual),
    ];
    const stays = ({ shard, file }: { shard?: string; file: string }) =>
      others.includes(shard!) && !files.includes(wayTo(file, "."));
    const kept = earlier?.scenarios.filter((each) => stays(each) && !actuals.includes(each.actual)) ?? [];
    const manifest: Manifest = {
      version: MANIFEST_VERSION,
      shards: this.#shard ? [...others, this.#shard].sort(compareText) : undefined,
      scenarios: [...kept, ...this.#scenarios].sort((a, b) => compareText(a.file, b.file)),
    };
    this.#outputs.write(join(folder, MANIFEST_FILE), `${JSON.stringify(manifest, null, 2)}\n`);
    this.#outputs.write(join(folder, PAGE_FILE), pageOf(this.#data(others.length ? stays : undefined)));
    this.#outputs.commit();
    for (const { actual } of earlier?.scenarios.filter((each) => !kept.includes(each)) ?? []) {
      const old = join(folder, actual);
      removeGoldens(old, goldenFiles(old).filter((name) => !this.#written.has(join(old, name))));
    }
    return join(folder, PAGE_FILE);
  }

  [Symbol.dispose](): void {
    this.#outputs[Symbol.dispose]();
  }

  /** This run's entries, with those of the page that is there that are to stay. */
  #data(stays?: (entry: ReportEntry) => boolean): ReportData {
    const page = join(this.folder, PAGE_FILE);
    const earlier = stays && statIfPresent(page) ? dataOfPage(new TextDecoder().decode(readBytes(page))) : undefined;
    const entries = [...earlier?.entries.filter(stays!) ?? [], ...this.#entries].sort((a, b) =>
      compareText(a.file, b.file)
    );
    const keys = entries.flatMap(({ review }) => review ? bitmapsOf(review) : []);
    return {
      entries,
      bitmaps: Object.fromEntries(keys.map((key) => [key, this.#store.bitmaps[key] ?? earlier!.bitmaps[key]])),
    };
  }
}
