// Runs a scenario that is written in TypeScript. A worker has no modules loaded, so each run sees every file afresh.
import { fileURLToPath } from "node:url";
import { FlipbookError, type Problem, problemsOf } from "../base/errors.ts";
import { jsonText } from "../base/json_text.ts";

/** The scenario as JSON, or what is wrong. */
export type ModuleResult = { text: string } | { problems: readonly Problem[] };

export const WORKER_URL = import.meta.url;
export const WORKER_NAME = "flipbook scenario";

/** An error of the user's code, at the place that it names. */
function problemOf(error: unknown, file: string): Problem {
  const { stack = "", message = String(error) } = error instanceof Error ? error : {};
  const places = [...stack.matchAll(/(file:\/\/[^\s)]+?):(\d+):(\d+)/g)];
  const place = places.find(([, url]) => !url.startsWith(new URL("..", WORKER_URL).href));
  if (!place) return { file, message };
  const [, url, line, column] = place;
  return { file: fileURLToPath(url), line: Number(line), column: Number(column), message: message.split("\n")[0] };
}

async function evaluate({ url, file }: { url: string; file: string }): Promise<ModuleResult> {
  try {
    const { default: scenario } = await import(url);
    if (scenario !== undefined) return { text: jsonText(scenario, file) };
    return { problems: [{ file, message: 'there is no default export; end the file with "export default { … }"' }] };
  } catch (error) {
    return { problems: error instanceof FlipbookError ? problemsOf(error) : [problemOf(error, file)] };
  }
}

const scope = globalThis as unknown as Pick<Worker, "onmessage" | "postMessage"> & { name?: string };
if (scope.name === WORKER_NAME) scope.onmessage = async ({ data }) => scope.postMessage(await evaluate(data));
