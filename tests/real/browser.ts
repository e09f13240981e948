import { delimiter, join } from "node:path";
import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

function findChromium() {
  const onPath = Deno.env.get("PATH").split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = Deno.env.get("CHROMIUM") ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("These tests need Chromium on PATH, or its path in CHROMIUM");
  return found;
}

/** Starts headless Chromium. Declare it with `await using`. */
export function launchBrowser(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      ...args,
    ],
  });
}
