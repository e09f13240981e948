#!/usr/bin/env node
// The command that npm installs. It hands over to the Deno that npm installed beside it.
const { spawn } = require("node:child_process");
const { existsSync } = require("node:fs");
const { dirname, join } = require("node:path");
const process = require("node:process");

/** The binary if its package has unpacked it, else that package's own launcher, else a Deno on PATH. */
function findDeno() {
  try {
    const folder = dirname(require.resolve("deno/package.json"));
    const binary = join(folder, process.platform === "win32" ? "deno.exe" : "deno");
    return existsSync(binary) ? [binary] : [process.execPath, join(folder, "bin.cjs")];
  } catch {
    return ["deno"];
  }
}

const root = dirname(__dirname);
const [command, ...first] = findDeno();
const args = [...first, "run", "--quiet", "--allow-all", "--config", join(root, "deno.json"), join(root, "cli.ts")];
const child = spawn(command, [...args, ...process.argv.slice(2)], { stdio: "inherit" });

// Ctrl+C reaches the child by itself.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => child.kill("SIGTERM"));
child.on("error", () => {
  console.error('error: Flipbook needs Deno 2.9 or later, and found none; run "npm install --save-dev deno"');
  process.exit(2);
});
child.on("exit", (code) => process.exit(code ?? 130));
