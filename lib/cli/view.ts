import { InputError } from "../base/errors.ts";
import { view } from "../viewer/view.ts";
import { countFlag, describeFlags, parseFlags } from "./flags.ts";
import { note, print, styled } from "./terminal.ts";

const FLAGS = {
  port: { value: "N", help: "listen on this port; the default is any that is free" },
  "no-open": { help: "only print the address" },
};

export const help = `Usage: flipbook view [FILE or FOLDER] [flags]

Plays a scenario in your browser, and shows each change as you save it. What you drag there is written to the file.

${describeFlags(FLAGS)}`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals: [path = ".", extra] } = parseFlags(args, FLAGS);
  if (extra !== undefined) throw new InputError(`Unexpected argument "${extra}": view takes one file or folder`);
  const port = values.port === "0" ? 0 : countFlag("port", values.port, 65_535);
  const viewer = await view(path, { port, open: !values["no-open"] });
  print(viewer.url);
  note(styled("dim", "Press Ctrl+C to stop.", Deno.stderr));
  await viewer.closed;
  return 0;
}
