// Browsers need our TypeScript as one script, and users build nothing. So it is put together when it is asked for.
import { transform } from "npm:sucrase@3.35.1";
import { base64 } from "../base/base64.ts";
import { FileError } from "../base/errors.ts";

/** One file as the body of a function, which is given `exports` and may await. */
interface Module {
  code: string;
  /** The files that must run before it, by the names that it has for them. */
  needs: Map<string, string>;
}

const WASM_IMPORT = /\bimport\.source\("(\.[^"]+\.wasm)"\)/g;
const REQUIRE = /\brequire\(['"]([^'"]+)['"]\)/g;

async function reading<T>(url: URL, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    throw new FileError(`Cannot read Flipbook's own file "${url}": ${(cause as Error).message}`, { cause });
  }
}

/** The text of one of our own files. It is imported, so that a Flipbook that runs from a URL finds it in Deno's cache. */
export function ownText(url: URL): Promise<string> {
  return reading(url, async () => (await import(url.href, { with: { type: "text" } })).default);
}

/** An expression that compiles a WebAssembly file, whose bytes it holds. */
function wasmExpression(url: URL): Promise<string> {
  return reading(url, async () => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return `WebAssembly.compile(Uint8Array.from(atob("${base64(await response.bytes())}"), (c) => c.charCodeAt(0)))`;
  });
}

async function moduleAt(url: URL): Promise<Module> {
  let source = await ownText(url);
  if (!/\.[jt]s$/.test(url.pathname)) {
    return { code: `exports.__esModule = true; exports.default = ${JSON.stringify(source)};`, needs: new Map() };
  }
  for (const [call, name] of source.matchAll(WASM_IMPORT)) {
    source = source.replace(call, await wasmExpression(new URL(name, url)));
  }
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const needs = [...code.matchAll(REQUIRE)].map(([, name]): [string, string] => {
    if (!name.startsWith(".")) throw new Error(`Cannot bundle "${url}": it imports "${name}", which is not our own`);
    return [name, new URL(name, url).href];
  });
  return { code, needs: new Map(needs) };
}

/** Every file that an entry loads, each after those that it needs. */
async function modulesOf(entry: URL): Promise<Map<string, Module>> {
  const [seen, ordered] = [new Set<string>(), new Map<string, Module>()];
  const visit = async (href: string): Promise<void> => {
    if (seen.has(href)) return;
    seen.add(href);
    const module = await moduleAt(new URL(href));
    for (const need of module.needs.values()) await visit(need);
    ordered.set(href, module);
  };
  await visit(entry.href);
  return ordered;
}

/**
 * One of our own files, with all that it imports, as the text of a `<script type="module">`. An import of a .css or .html
 * file `with { type: "text" }`, and `import.source` of a .wasm file, are carried along. npm packages are not.
 */
export async function bundle(entry: URL): Promise<string> {
  const modules = await modulesOf(entry);
  const places = new Map([...modules.keys()].map((href, place) => [href, place]));
  const bodies = [...modules.values()].map(({ code, needs }) => {
    const linked = needs.size ? code.replace(REQUIRE, (_, name) => `$modules[${places.get(needs.get(name)!)}]`) : code;
    return `await (async (exports) => {${linked}\n})($modules[$modules.length] = {});\n`;
  });
  // Either of these would upset the HTML around the script. Both can only be in a string, a pattern or a comment.
  return `const $modules = [];\n${bodies.join("")}`.replace(/<(?=\/script|!--)/gi, "\\x3C");
}
