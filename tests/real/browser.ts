import { existsSync } from "node:fs";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { readPng } from "../support.ts";

const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".json": "application/json",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

function findChromium() {
  const onPath = Deno.env.get("PATH").split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = Deno.env.get("CHROMIUM") ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("These tests need Chromium on PATH, or its path in CHROMIUM");
  return found;
}

/** Headless Chromium, whose every request is answered from a folder. Declare it with `await using`. */
export async function browse(root) {
  const quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...quiet, "--enable-unsafe-swiftshader"],
  });
  const [requests, errors] = [[], []];
  return {
    requests,
    errors,
    async open(name, options) {
      const page = await browser.newPage(options);
      page.on("pageerror", (error) => errors.push(error.message));
      await page.route(/^https?:/, (route) => {
        const path = decodeURIComponent(new URL(route.request().url()).pathname);
        requests.push(path);
        return existsSync(join(root, path))
          ? route.fulfill({ path: join(root, path), contentType: TYPES[extname(path)] })
          : route.fulfill({ status: 404 });
      });
      await page.goto(`http://localhost/${name}`);
      return page;
    },
    /** Opens an address that a server of the test's own answers. Its requests are noted whole. */
    async visit(url, options) {
      const page = await browser.newPage(options);
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("request", (request) => requests.push(request.url()));
      await page.goto(url);
      return page;
    },
    [Symbol.asyncDispose]: () => browser.close(),
  };
}

/** The pixels that an element shows. */
export const shotOf = async (locator) => readPng(await locator.screenshot());

/** A file in the dist folder of a package that deno.json names. */
export const distFile = (name, file) =>
  join(fileURLToPath(import.meta.resolve(name)).replace(/([/\\]\d+\.\d+\.\d+)[/\\].*/, "$1"), "dist", file);
