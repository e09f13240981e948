import { quote } from "../../base/quote.ts";
import type { Scene } from "../../scene/scene.ts";
import { ms } from "./motion_changes.ts";

/** Each time that a label is reached, or a behavior starts or ends, by the words for that. */
type Happenings = Map<string, { frame: number; time: number }[]>;

/** What happens to the actors that both scenes have, in the frames of `clock`. */
function happenings(scene: Scene, other: Scene, clock: Scene): Happenings {
  const all: Happenings = new Map();
  for (let frame = 0; clock.timeOf(frame) <= scene.duration; frame++) {
    const [from, to] = [clock.timeOf(frame - 1), clock.timeOf(frame)];
    const note = (words: string, actor: string | undefined, time: number) => {
      if (actor !== undefined && !other.actorsById.has(actor)) return;
      (all.get(words) ?? all.set(words, []).get(words)!).push({ frame, time });
    };
    for (const { name, actor, time } of scene.labelsBetween(from, to)) note(`The label ${quote(name)}`, actor, time);
    for (const { type, behavior, actor, path } of scene.eventsBetween(from, to)) {
      if (type === "label") continue;
      note(`The ${type === "started" ? "start" : "end"} of ${quote(behavior)} on ${quote(actor ?? path)}`, actor, to);
    }
  }
  return all;
}

/** Whether a sentence of `timingChanges` is about a label. */
export const isOfLabel = (words: string): boolean => words.startsWith("The label");

/** The labels and the behaviors that come in another frame than they did, or are new or gone. Labels are listed first. */
export function timingChanges(before: Scene, now: Scene): string[] {
  const end = Math.min(before.duration, now.duration);
  const [old, present] = [happenings(before, now, now), happenings(now, before, now)];
  const all = [...new Set([...present.keys(), ...old.keys()])];
  return all.sort((a, b) => Number(isOfLabel(b)) - Number(isOfLabel(a))).flatMap((words) => {
    const [had, has] = [old.get(words) ?? [], present.get(words) ?? []];
    const i = (had.length > has.length ? had : has).findIndex((_, i) => had[i]?.frame !== has[i]?.frame);
    if (i < 0) return [];
    const [was, is] = [had[i], has[i]];
    // What lies past the end of the shorter is told by the count of frames.
    if ((!was || !is) && now.timeOf((was ?? is).frame) > end) return [];
    if (!was) return [`${words} is new at ${ms(is.time)}`];
    if (!is) return [`${words} no longer comes at ${ms(was.time)}`];
    return [
      `${words} comes ${ms(Math.abs(is.time - was.time))} ${is.time > was.time ? "later" : "sooner"}, at ${
        ms(is.time)
      }`,
    ];
  });
}
