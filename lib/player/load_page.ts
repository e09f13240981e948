/// <reference lib="dom" />
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import type { ClipPage } from "./clip.ts";

/** Where a clip's images are: the URL of their folder or of the clip, or a function from an image's name to its URL. */
export type ImageLocation = string | URL | ((image: string) => string);

/** The URL of a page's image. */
export function urlOf({ image }: ClipPage, location: ImageLocation): string {
  if (typeof location === "function") {
    const url = location(image);
    if (typeof url === "string") return url;
    throw new InputError(`Cannot load the clip's image ${quote(image)}: expected its URL, and got ${quote(url)}`);
  }
  const base = new URL(location || ".", document.baseURI);
  if (!/(\/|\.json)$/.test(base.pathname)) base.pathname += "/";
  return new URL(image.split("/").map(encodeURIComponent).join("/"), base).href;
}

/** Loads a page's image, and makes sure that it is the one that the clip was built with. */
export async function loadPage({ width, height }: ClipPage, url: string): Promise<HTMLImageElement> {
  const image = new Image();
  const failure = (reason: string) =>
    new InputError(`Cannot load the clip's image "${url.replace(/^(data:.{30}).*/, "$1…")}": ${reason}`);
  // Neither WebGL nor a tint may read another site's pixels without this.
  if (!url.startsWith("file:")) image.crossOrigin = "anonymous";
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(failure("it is missing or damaged, or its server does not allow this site (CORS)"));
    image.src = url;
  });
  if (image.width === width && image.height === height) return image;
  throw failure(
    `it is ${image.width}x${image.height}, and the clip expects ${width}x${height}; it may be of another build`,
  );
}
