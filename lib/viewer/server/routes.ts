import { checked, finite, object, v, whole } from "../../base/schema.ts";
import type { Drag } from "../protocol.ts";
import { checksOf, ghostOf, recordGolden } from "./checks.ts";
import type { OpenScenario } from "./open_scenario.ts";

/** Answers a request about a scenario: with a response, or with a value to send as JSON. */
type Route = (scenario: OpenScenario, request: Request, closing: AbortSignal) => unknown;

const dragSchema = object({ revision: v.string(), grip: whole(0), x: finite, y: finite });

async function dragIn(request: Request): Promise<Drag> {
  return checked("read the request", dragSchema, await request.json().catch(() => null));
}

/** Says "change" at once, and whenever the scenario has been read again. */
function changesOf(scenario: OpenScenario, _request: Request, closing: AbortSignal): Response {
  const left = new AbortController();
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      const tell = () => controller.enqueue(new TextEncoder().encode("data: change\n\n"));
      scenario.addEventListener("change", tell, { signal: AbortSignal.any([left.signal, closing]) });
      closing.addEventListener("abort", () => controller.close(), { signal: left.signal });
      tell();
    },
    cancel: () => left.abort(),
  });
  return new Response(stream, { headers: { "content-type": "text/event-stream" } });
}

function pixelsOf({ art }: OpenScenario, { url }: Request): Response {
  const pixels = art.pixels(new URL(url).searchParams.get("id") ?? "");
  return new Response(pixels ?? "That art is out of date", { status: pixels ? 200 : 404 });
}

/** All that the page can ask about a scenario. */
export const ROUTES: ReadonlyMap<string, Route> = new Map(Object.entries<Route>({
  "GET changes": changesOf,
  "GET status": (scenario) => scenario.status(),
  "GET art": pixelsOf,
  "GET checks": checksOf,
  "GET ghost": ghostOf,
  "POST preview": async (scenario, request) => scenario.preview(await dragIn(request)),
  "POST edit": async (scenario, request) => scenario.edit(await dragIn(request)),
  "POST undo": (scenario) => scenario.step("undo"),
  "POST redo": (scenario) => scenario.step("redo"),
  "POST record": recordGolden,
}));
