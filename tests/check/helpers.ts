import assert from "node:assert/strict";
import { testScenarios } from "../../mod.ts";
import { scene } from "../scenario/helpers.ts";
import { BLUE, folder, png, RED } from "../support.ts";

export const flat = (background, keys, height = 8) => scene({ stage: { width: 8, height, background }, ...keys });

/** A folder with these files, and goldens recorded from its scenarios. */
export async function recorded(files) {
  const dir = folder(files);
  const { ok, results } = await testScenarios(dir.root, { update: true });
  assert(ok, JSON.stringify(results));
  return dir;
}

/** What the test says of a folder's first scenario, with paths from that folder. */
export async function said(dir, options) {
  const { results: [{ problems }] } = await testScenarios(dir.root, options);
  return problems.map(({ message }) => message.replaceAll(`${dir.root}/`, ""));
}

/** Whether a message tells of an edit. Those begin with a key of the scenario. */
export const isEdit = (message) => /^((actors|camera|stage|fps|duration)\b|And \d+ more edit)/.test(message);

/** The effects that the test tells of, after a scenario has changed from one thing to another. */
export async function complaints(before, after, files) {
  using dir = await recorded({ ...files, "s.json": before });
  dir.write("s.json", after);
  return (await said(dir)).filter((message) => !isEdit(message)).join("\n");
}

/** A red sprite, with or without one blue pixel. */
export const sprite = (dotted) => png(4, 4, (x, y) => dotted && x === 1 && y === 2 ? BLUE : RED);

export const BAT_ART = { "art/bat-1.png": sprite(), "art/bat-2.png": sprite(), "art/unused.png": sprite() };

/**
 * A bat that shows `bat-2` in frames 11 to 14 alone, of which none is kept. It flies a curve in 3 s. Both handles lie
 * `dip` px down, so that half way it is three quarters of that down.
 */
export const bat = (dip = 0, keys = {}) =>
  scene({
    stage: { width: 100, height: 50, background: "black" },
    duration: 4000,
    atlases: { art: "art" },
    actors: [{
      id: "bat",
      sprite: "art/bat-1",
      timeline: [
        { path: `M0,4 C30,${4 + dip} 60,${4 + dip} 90,4`, duration: 3000 },
        { at: 1100, set: { sprite: "art/bat-2" } },
        { at: 1500, set: { sprite: "art/bat-1" } },
      ],
    }],
    ...keys,
  });
