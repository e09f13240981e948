// Users' goldens hold sums of these marks. So change none of this, and mix in a new field only where an actor has it.
import { mixWord, sumOfText } from "../base/murmur.ts";
import { rounded } from "../base/numbers.ts";
import type { ActorState } from "../scene/actor_state.ts";
import type { Moment, Scene } from "../scene/scene.ts";

const NUMBER = new Float64Array(1);
const HALVES = new Int32Array(NUMBER.buffer);

function mixNumber(sum: number, value: number): number {
  NUMBER[0] = Number.isFinite(value) ? rounded(value) : Infinity;
  return mixWord(mixWord(sum, HALVES[0]), HALVES[1]);
}

/**
 * Returns the function that boils a frame's line of the trace down to one number for each actor, and a last one for
 * what is no actor's: the camera, and the other events.
 */
export function frameMarker(scene: Scene): (frame: number, moment: Moment) => Int32Array {
  const known = new Map<string, number>();
  const mixText = (sum: number, text: string | undefined) =>
    mixWord(sum, text === undefined ? 0 : known.get(text) ?? known.set(text, sumOfText(`"${text}`)).get(text)!);
  const markOf = (state: ActorState) => {
    const { x, y, rotation, scaleX, scaleY, alpha, visible, flipped, tint, text, values } = state;
    let sum = mixText(Number(visible) + 2 * Number(flipped), state.actor.parent?.id);
    sum = mixNumber(mixNumber(mixNumber(sum, x), y), rotation);
    sum = mixNumber(mixNumber(mixNumber(sum, scaleX), scaleY), alpha);
    sum = mixText(mixText(sum, state.sprite), state.facing);
    if (tint !== undefined) sum = mixWord(mixText(sum, "tint"), tint);
    if (text !== undefined) sum = mixText(mixText(sum, "text"), text);
    // Added, so that their order does not count.
    for (const [name, value] of values ?? []) sum = sum + mixNumber(mixText(0, name), value) | 0;
    return sum;
  };
  return (frame, { states, camera }) => {
    const marks = new Int32Array(states.length + 1);
    for (let i = 0; i < states.length; i++) marks[i] = markOf(states[i]);
    if (camera) marks[states.length] = [camera.x, camera.y, camera.zoom].reduce(mixNumber, 0);
    for (const event of scene.eventsIn(frame)) {
      const index = event.actor === undefined ? states.length : scene.actorsById.get(event.actor)!.index;
      const name = event.type === "label" ? event.name : event.behavior;
      marks[index] = [event.type, name, event.path].reduce(mixText, marks[index]);
    }
    return marks;
  };
}
