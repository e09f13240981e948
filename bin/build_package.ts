// Writes dist/, the JavaScript and types that package.json exports. npm runs this for `npm pack` and for a git install.
// dist/ mirrors the sources file for file, so that bundlers can drop what is unused, and each file finds its neighbours.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "npm:typescript@6.0.3";
import npm from "../package.json" with { type: "json" };

const ROOT = dirname(import.meta.dirname!);
const DIST = join(ROOT, "dist");

/** The command line runs from the sources, and the kernels are AssemblyScript. */
const LEFT_OUT = /^cli[/\\]|[/\\]kernels[/\\]/;

/** Names files and packages as they are named in node_modules. */
function relinked(code: string, source: string): string {
  return code
    .replace(/"npm:(@?[^@"]+)@[^/"]+/g, '"$1')
    .replace(
      /"([\w./]+)\.ts"/g,
      (whole, name) => existsSync(join(dirname(source), `${name}.ts`)) ? `"${name}.js"` : whole,
    );
}

const files = readdirSync(join(ROOT, "lib"), { recursive: true, encoding: "utf8" })
  .filter((file) => !LEFT_OUT.test(file)).map((file) => join(ROOT, "lib", file)).filter((file) =>
    statSync(file).isFile()
  );

rmSync(DIST, { recursive: true, force: true });
for (const file of files) if (!file.endsWith(".ts")) cpSync(file, join(DIST, relative(ROOT, file)));

// `deno check` has checked the types, so no package is needed here but the one from which some are inferred.
const valibot = `npm:valibot@${npm.dependencies.valibot}`;
await import(valibot);
const sources = [join(ROOT, "mod.ts"), ...files.filter((file) => file.endsWith(".ts"))];
const program = ts.createProgram(sources, {
  noCheck: true,
  strict: true,
  declaration: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: [],
  paths: { [valibot]: [fileURLToPath(import.meta.resolve(valibot)).replace(/mjs$/, "d.mts")] },
  rootDir: ROOT,
  outDir: DIST,
});
const { emitSkipped, diagnostics } = program.emit(undefined, (path, code, _mark, _onError, [source] = []) => {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, relinked(code, source.fileName));
});
if (emitSkipped || diagnostics.length) {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}
