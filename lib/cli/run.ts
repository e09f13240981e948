import { FlipbookError, InputError, problemsOf } from "../base/errors.ts";
import { counted } from "../base/numbers.ts";
import { failuresOf, readWithChecks } from "../check/checked_scenario.ts";
import { type RunOptions, writeOutputs } from "../output/write_outputs.ts";
import { InputFiles } from "../scenario/input_files.ts";
import { MOST_JOBS } from "../system/workers.ts";
import { countFlag, describeFlags, parseFlags } from "./flags.ts";
import { printLabelled } from "./print_problems.ts";
import { ProgressBar } from "./progress_bar.ts";
import { note, print, printWarning, write } from "./terminal.ts";
import { rerunOnChange } from "./watch.ts";

const FLAGS = {
  trace: { value: "FILE", help: "write the trace: JSON Lines, or CSV for a .csv name; - is standard output" },
  frames: { value: "DIR", help: "write each frame as frame-00000.png" },
  animation: { value: "FILE", help: "write an animated .gif or .png" },
  sheet: { value: "FILE", help: "write a contact sheet, as a .png" },
  only: { value: "LIST", help: "write only these frames, as in 0,30,60-90" },
  overlay: { help: "draw paths, handles, boxes and trails on the pictures" },
  scale: { value: "N", help: "enlarge the pictures N times" },
  watch: { help: "run again whenever the scenario or its art changes" },
  jobs: { value: "N", help: "the most threads to use" },
};

export const help = `Usage: flipbook run SCENARIO [flags]

Plays a scenario, writes what the flags ask for, and checks its expectations.

${describeFlags(FLAGS)}`;

/** False once the reader of a trace on standard output has gone. Only failures are then worth saying. */
let pipeOpen = true;

async function runOnce(file: string, options: RunOptions, inputs: InputFiles): Promise<number> {
  using bar = new ProgressBar();
  try {
    const loaded = await readWithChecks(file, inputs);
    inputs.warnings.forEach(printWarning);
    const count = await writeOutputs(loaded, {
      ...options,
      onProgress: (done, total) => bar.update("frames", done, total),
    });
    bar.clear();
    const failures = failuresOf(loaded);
    const { scene: { width, height, frameCount, fps }, checks } = loaded;
    const held = checks.length
      ? `, ${checks.length - failures.length} of ${counted(checks.length, "expectation")} met`
      : "";
    // With the trace on standard output, all else goes to standard error.
    const say = typeof options.trace !== "function" ? print : pipeOpen ? note : () => {};
    say(`${file}: ${counted(frameCount, "frame")} of ${width}x${height} at ${fps} fps${held}`);
    for (const kind of ["trace", "frames", "animation", "sheet"] as const) {
      if (typeof options[kind] === "string") {
        say(`  ${kind.padEnd(10)}${options[kind]}${kind === "frames" ? ` (${counted(count, "file")})` : ""}`);
      }
    }
    printLabelled("FAIL", failures);
    return failures.length ? 1 : 0;
  } catch (error) {
    if (!(error instanceof FlipbookError)) throw error;
    bar.clear();
    printLabelled("error", problemsOf(error));
    return 2;
  }
}

export function run(args: string[]): Promise<number> {
  const { values, positionals: [file, extra] } = parseFlags(args, FLAGS);
  if (file === undefined || extra !== undefined) {
    throw new InputError('Give one scenario to run, as in "flipbook run game.json --frames=out"');
  }
  const options: RunOptions = {
    ...values,
    trace: values.trace === "-" ? (bytes) => pipeOpen = write(Deno.stdout, bytes) : values.trace,
    scale: countFlag("scale", values.scale, 64),
    jobs: countFlag("jobs", values.jobs, MOST_JOBS),
  };
  let inputs = new InputFiles(options.jobs);
  if (!values.watch) return runOnce(file, options, inputs);
  return rerunOnChange(false, {
    run: async () => void await runOnce(file, options, inputs = new InputFiles(options.jobs)),
    watched: () => ({ trees: inputs.folders.map(({ path }) => path), files: [file, ...inputs.files] }),
    matters: (path) => inputs.artFolderOf(path) !== undefined,
  });
}
