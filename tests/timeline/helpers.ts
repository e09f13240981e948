import { createScenario } from "../../mod.ts";
import { scene } from "../scenario/helpers.ts";

/** A scenario of these keys, which reads no file. */
export const create = (keys) => createScenario(scene(keys));

/** A function from a time to the traced state of one actor that has this timeline. */
export async function playing(timeline, keys = {}) {
  const scenario = await create({ actors: [{ id: "a", ...keys, timeline }] });
  return (time) => scenario.at(time)[0];
}

/** The messages for all that is wrong with a scenario. */
export const faultsOf = (keys) => create(keys).then(() => [], ({ problems }) => problems.map(({ message }) => message));
