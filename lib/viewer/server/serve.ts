import { FlipbookError, InputError } from "../../base/errors.ts";
import type { Scenario } from "../../check/scenario.ts";
import { bundle, ownText } from "../../system/bundle.ts";
import type { Viewer, ViewerOptions } from "../view.ts";
import { refusalOf, SAFE_HEADERS } from "./guard.ts";
import { openBrowser } from "./open_browser.ts";
import { Project } from "./project.ts";
import { ROUTES } from "./routes.ts";

type PageFiles = Map<string, [type: string, text: string]>;

let page: Promise<PageFiles> | undefined;

async function pageFiles(): Promise<PageFiles> {
  const styles = await Promise.all(
    ["../theme.css", "../editor/editor.css", "../editor/timeline.css"].map((name) =>
      ownText(new URL(name, import.meta.url))
    ),
  );
  return new Map([
    ["", ["text/html", await ownText(new URL("../editor/page.html", import.meta.url))]],
    ["page.css", ["text/css", styles.join("\n")]],
    ["page.js", ["text/javascript", await bundle(new URL("../editor/main.ts", import.meta.url))]],
  ]);
}

/** Answers a request that has passed the guard. */
async function answer(request: Request, project: Project, files: PageFiles): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const [, , ...names] = pathname.split("/");
  if (!names.length) return new Response(null, { status: 308, headers: { location: `${pathname}/` } });
  const [name, isGet] = [names.join("/"), request.method === "GET"];
  const [type, text] = isGet && files.get(name) || [];
  if (type) return new Response(text, { headers: { "content-type": `${type}; charset=utf-8` } });
  if (isGet && name === "scenarios") return Response.json(project.files());
  const route = ROUTES.get(`${request.method} ${name}`);
  const scenario = route && await project.open(searchParams.get("file") ?? "");
  if (!route || !scenario) return new Response("The viewer has no such page or scenario", { status: 404 });
  const result = await route(scenario, request, project.signal);
  return result instanceof Response ? result : Response.json(result ?? null);
}

function listen(port: number, handler: (request: Request) => Promise<Response>): Deno.HttpServer<Deno.NetAddr> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new InputError(`Cannot listen on port ${port}: expected a whole number up to 65535`);
  }
  try {
    return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, handler);
  } catch (cause) {
    if (cause instanceof Deno.errors.NotCapable) throw cause;
    const reason = cause instanceof Deno.errors.AddrInUse ? "it is in use" : (cause as Error).message;
    throw new InputError(`Cannot listen on port ${port}: ${reason}`, { cause });
  }
}

/** Starts the viewer's server. */
export async function serve(
  source: string | URL | Scenario,
  { port = 0, open = true }: ViewerOptions,
): Promise<Pick<Viewer, "url" | "closed" | "close">> {
  const [project, files, token] = [
    new Project(source),
    await (page ??= pageFiles()),
    crypto.randomUUID().replaceAll("-", ""),
  ];
  const server = listen(port, async (request) => {
    const refusal = refusalOf(request, server.addr.port, token);
    const response = refusal
      ? new Response(refusal, { status: 403 })
      : await answer(request, project, files).catch((error) => {
        if (!(error instanceof FlipbookError)) throw error;
        return new Response(error.message, { status: 409 });
      });
    for (const [name, value] of Object.entries(SAFE_HEADERS)) response.headers.set(name, value);
    return response;
  });
  const url = `http://127.0.0.1:${server.addr.port}/${token}/`;
  if (open) openBrowser(url);
  const close = async () => {
    await project.close();
    await server.shutdown();
  };
  return { url, closed: server.finished, close };
}
