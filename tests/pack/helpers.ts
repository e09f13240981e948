import { packImages } from "../../mod.ts";
import { readPng } from "../support.ts";

/** Packs in memory, and gives ways to read the files. */
export async function packed(images, options) {
  const { files, ...result } = await packImages(images, { name: "icons", ...options });
  const text = (name) => new TextDecoder().decode(files.get(name));
  return {
    ...result,
    files,
    names: [...files.keys()].sort(),
    text,
    json: (name) => JSON.parse(text(name)),
    picture: (name) => readPng(files.get(name)),
  };
}
