import { listed } from "../../base/listed.ts";
import { quote } from "../../base/quote.ts";
import type { Scene } from "../../scene/scene.ts";
import type { ActorData } from "../../scene/scene_data.ts";

/** What changes an actor's pixels and is in no trace, each with the scenario's word for it. */
const UNTRACED: [keyof ActorData, string][] = [
  ["shape", "shape"],
  ["fill", "fill"],
  ["width", "size"],
  ["height", "size"],
  ["anchor", "anchor"],
  ["flipY", "flip"],
  ["smooth", "smooth"],
  ["tile", "tile"],
  ["parallax", "parallax"],
  ["depth", "z"],
];

/** What is declared otherwise than it was, of the stage and of the actors that two scenes both have. */
export function lookChanges(before: Scene, now: Scene): string[] {
  const stage = (["background", "smooth"] as const).filter((key) => before.data[key] !== now.data[key]);
  const changed = now.actors.flatMap(({ id, declared: { data } }) => {
    const old = before.actorsById.get(id)?.declared.data ?? data;
    const keys = UNTRACED.filter(([key]) => JSON.stringify(old[key]) !== JSON.stringify(data[key]));
    return [...new Set(keys.map(([, word]) => word))].map((word) => ({ id, word }));
  });
  return [
    ...stage.map((key) => `The stage's "${key}" has changed`),
    ...Map.groupBy(changed, ({ word }) => word).entries().map(([word, actors]) =>
      `The ${word} of ${listed(actors.map(({ id }) => quote(id)))} has changed`
    ),
  ];
}
