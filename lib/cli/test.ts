import { FlipbookError, InputError } from "../base/errors.ts";
import { counted } from "../base/numbers.ts";
import type { ScenarioResult } from "../check/result.ts";
import { matchesFilter, runTests, type TestOptions, type TestSummary } from "../check/test_scenarios.ts";
import { InputFiles } from "../scenario/input_files.ts";
import { GOLDEN_SUFFIX, SCENARIO_NAME } from "../scenario/scenario_files.ts";
import { statIfPresent } from "../system/files.ts";
import { isWithin, realPath } from "../system/paths.ts";
import { MOST_JOBS } from "../system/workers.ts";
import { countFlag, describeFlags, parseFlags } from "./flags.ts";
import { annotationsOf, describeProblems } from "./print_problems.ts";
import { note, print, printError, printWarning, styled } from "./terminal.ts";
import { rerunOnChange } from "./watch.ts";

const FLAGS = {
  update: { help: "rewrite the goldens that differ, or are in an earlier format" },
  prune: { help: "remove orphaned goldens; only a full run does" },
  report: { value: "DIR", help: "write a page for review, beside the actual outputs" },
  accept: { value: "DIR", help: "make a report's actual outputs the goldens, with no rerun" },
  junit: { value: "FILE", help: "write the results as JUnit XML" },
  filter: { value: "TEXT", help: "take only the scenarios whose paths hold this text" },
  shard: { value: "I/N", help: "take only the Ith of N shares of the scenarios" },
  watch: { help: "test again whenever a scenario or its art changes" },
  jobs: { value: "N", help: "the most threads to use" },
};

/** In CI a failure's outputs would be lost with the machine, so there is a report whether or not one is asked for. */
const CI_REPORT = "flipbook-report";

export const help = `Usage: flipbook test [FILES or FOLDERS] [flags]

Checks scenarios against their expectations, and against the goldens in NAME.golden/ beside each.
With no files or folders it searches the working folder.

${describeFlags(FLAGS)}`;

const LABELS = {
  passed: ["green", "ok"],
  updated: ["yellow", "updated"],
  failed: ["red", "FAIL"],
  error: ["red", "ERROR"],
} as const;

function printResult({ file, status, frames, problems, written }: ScenarioResult): void {
  const [color, label] = LABELS[status];
  const detail = status === "error"
    ? ""
    : ` (${counted(frames, "frame")}${written.length ? `, ${counted(written.length, "file")} written` : ""})`;
  const [say, stream] = status === "error" ? [note, Deno.stderr] : [print, Deno.stdout];
  // A line that began with "::" would be a command to GitHub, so a name's line breaks are not printed.
  const flat = (text: string) => text.replace(/[\r\n]/g, " ");
  say(`${styled(color, label.padEnd(7), stream)} ${flat(file)}${styled("dim", detail, stream)}`);
  for (const line of describeProblems(problems, stream, file).flat()) say(`  ${flat(line)}`);
  if (Deno.env.get("GITHUB_ACTIONS") === "true") annotationsOf(problems, file).forEach(print);
}

function printSummary({ ok, results, orphans, pruned, report }: TestSummary): void {
  for (const path of orphans) print(`${styled("yellow", pruned ? "removed" : "orphan ")} ${path}`);
  if (orphans.length && !pruned) print("No scenario uses those goldens; --prune removes them.");
  const count = (...statuses: string[]) => results.filter(({ status }) => statuses.includes(status)).length;
  const updated = count("updated") ? `, ${count("updated")} updated` : "";
  print(`\n${styled(ok ? "green" : "red", `${count("passed")} passed, ${count("failed", "error")} failed${updated}`)}`);
  if (report) print(`Report: ${report}`);
}

async function testOnce(paths: string[], options: TestOptions, inputs: InputFiles): Promise<number> {
  const keepFailures = !options.update && !/^(|0|false)$/i.test(Deno.env.get("CI") ?? "");
  const report = options.report ?? (keepFailures ? CI_REPORT : undefined);
  const summary = await runTests(
    paths,
    { ...options, report, onResult: printResult },
    inputs,
    options.report === undefined,
  );
  new Map(inputs.warnings.map((warning) => [JSON.stringify(warning), warning])).forEach((warning) =>
    printWarning(warning)
  );
  if (options.prune && !summary.pruned) {
    printWarning({ message: "--prune did nothing: only a run with no --filter and no --shard prunes" });
  }
  printSummary(summary);
  return summary.results.some(({ status }) => status === "error") ? 2 : summary.ok ? 0 : 1;
}

async function accept(folder: string, paths: string[], filter?: string): Promise<number> {
  const missing = paths.find((path) => !statIfPresent(path));
  if (missing) throw new InputError(`Cannot accept for "${missing}": there is no such file or folder`);
  const isNamed = (file: string) => !paths.length || paths.some((path) => isWithin(realPath(file), realPath(path)));
  const { acceptReport } = await import("../check/report/accept.ts");
  const { accepted, warnings } = await acceptReport(folder, (file) => isNamed(file) && matchesFilter(file, filter));
  warnings.forEach(printWarning);
  for (const file of accepted) print(`${styled("yellow", "accepted")} ${file}`);
  if (!accepted.length) print("The report has nothing to accept.");
  return 0;
}

function shardOf(text: string | undefined): [number, number] | undefined {
  if (text === undefined) return undefined;
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  if (!count) throw new InputError(`Cannot use --shard=${text}: expected I/N, as in 1/3`);
  return [Number(index), Number(count)];
}

export function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (values.accept !== undefined) {
    const other = Object.keys(values).find((name) => !["accept", "filter", "jobs"].includes(name));
    if (other) throw new InputError(`Cannot use --accept with --${other}: it runs nothing`);
    return accept(values.accept, positionals, values.filter);
  }
  const paths = positionals.length ? positionals : ["."];
  const options: TestOptions = {
    ...values,
    shard: shardOf(values.shard),
    jobs: countFlag("jobs", values.jobs, MOST_JOBS),
  };
  let inputs = new InputFiles(options.jobs);
  if (!values.watch) return testOnce(paths, options, inputs);
  const reports = [values.report, CI_REPORT].filter((folder) => folder !== undefined).map(realPath);
  return rerunOnChange(false, {
    async run() {
      await testOnce(paths, options, inputs = new InputFiles(options.jobs)).catch((error) => {
        if (!(error instanceof FlipbookError)) throw error;
        printError(error);
      });
    },
    watched: () => ({
      trees: [...paths.filter((path) => statIfPresent(path)?.isDirectory), ...inputs.folders.map(({ path }) => path)],
      files: [...paths.filter((path) => !statIfPresent(path)?.isDirectory), ...inputs.files],
    }),
    matters(path) {
      if (reports.some((folder) => isWithin(path, folder))) return false;
      // With --update the goldens are this run's own doing.
      if (path.includes(GOLDEN_SUFFIX)) return !options.update && !options.prune;
      return SCENARIO_NAME.test(path) || inputs.artFolderOf(path) !== undefined;
    },
  });
}
