import { loadScenario } from "../../mod.ts";
import { scene } from "../scenario/helpers.ts";
import { folder } from "../support.ts";

export const plain = ({ width, height, data }) => ({ width, height, data });

/** Loads a scenario whose atlas `art` is `source`. */
export async function withAtlas(source, files, actors = []) {
  using dir = folder({ ...files, "s.json": scene({ atlases: { art: source }, actors }) });
  return await loadScenario(dir.path("s.json"));
}

export const atlasOf = async (source, files) => (await withAtlas(source, files)).atlases.get("art");

/** The sprites that an animation shows, 100 ms apart, and the warnings that playing it gives. */
export async function played(source, files, animation, count = 4) {
  const scenario = await withAtlas(source, files, [{ id: "a", animation: `art/${animation}` }]);
  return {
    shown: Array.from({ length: count }, (_, i) => scenario.frame(i).actors[0].sprite.slice("art/".length)),
    warnings: scenario.warnings.map(({ message }) => message).join("\n"),
  };
}
