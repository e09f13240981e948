// What behaviors do between two times, as a pure function of their timing. A live actor performs these cues and
// notifies listeners; a scene writes their values and traces their events.
import { clamp, snapped } from "../base/numbers.ts";
import { byTime } from "../base/order.ts";

/** The timing of a live behavior, or of a scene's motion. */
export interface Timed<Child> {
  readonly startTime: number;
  readonly duration: number;
  /** Infinite for a cycle. */
  readonly plays: number;
  readonly timeOffset: number;
  readonly children?: readonly Child[];
}

/** A behavior has started, is running, or has ended. */
export interface Cue<Behavior> {
  kind: "start" | "run" | "end";
  behavior: Behavior;
  /** The scene time of a start or an end; infinite while running, so that running behaviors are written last. */
  at: number;
  /** The time on the behavior's own clock. */
  time: number;
  /** How far through the present play it is, from 0 to 1, before easing. */
  progress: number;
  /** Whether it is news: it had not happened by the earlier time. */
  fresh: boolean;
  /** For a start: whether the whole behavior fell between the two times. */
  skipped?: boolean;
  /** For a run: whether this play follows another. */
  again?: boolean;
  /** For an end: whether it is left over from a container's earlier play. */
  held?: boolean;
  /** The containers round it, innermost first. */
  parents: readonly Behavior[];
}

/** The scene's clock, or one play of a container's. */
interface Clock<Behavior> {
  before: number;
  now: number;
  /** The scene time of this clock's 0. */
  origin: number;
  /** The scene time at which the play stopped, if it has. That ends everything in it. */
  stopped?: number;
  /** Whether it had already stopped by `before`. */
  stale: boolean;
  /** Whether a later play had already begun by `before`. */
  held: boolean;
  parents: readonly Behavior[];
}

/** How many whole plays of containers one step replays for their events. Values never depend on it. */
const MOST_REPLAYS = 1000;

/** How many plays fit in the elapsed time; negative before the start. */
export function playsIn(elapsed: number, duration: number): number {
  if (duration === Infinity) return elapsed < 0 ? -1 : 0;
  if (duration === 0) return elapsed < -1e-9 ? -1 : 1;
  return snapped(elapsed / duration);
}

/** How far a behavior's clock runs ahead, in ms. */
export function leadOf({ timeOffset, duration }: Timed<unknown>): number {
  return timeOffset && duration < Infinity ? timeOffset * duration : 0;
}

/** Which of `count` plays it is in, from 0. The instant between two belongs to the later one, unless there is none. */
export function playOf(plays: number, count: number, ended: boolean): number {
  return count > 1 ? clamp(ended || plays === count ? Math.ceil(plays) - 1 : Math.floor(plays), 0, count - 1) : 0;
}

/** A list of behaviors and all that are inside them, outermost first. */
export function withDescendants<Behavior extends { children?: readonly Behavior[] }>(
  behaviors: readonly Behavior[],
  all: Behavior[] = [],
): Behavior[] {
  for (const behavior of behaviors) {
    all.push(behavior);
    if (behavior.children) withDescendants(behavior.children, all);
  }
  return all;
}

class Collector<Behavior extends Timed<Behavior>> {
  readonly cues: Cue<Behavior>[] = [];
  #replays = 0;

  add(behavior: Behavior, clock: Clock<Behavior>): void {
    const { startTime, duration, children } = behavior;
    const { origin, stopped, parents } = clock;
    if (startTime < 0 || startTime === Number.MAX_VALUE) return;
    const lead = leadOf(behavior);
    const begins = startTime - lead;
    const plays = playsIn(clock.now - begins, duration);
    if (plays < 0 && stopped === undefined) return;

    const count = duration ? behavior.plays : 0;
    const earlier = playsIn(clock.before - begins, duration);
    const ended = stopped !== undefined || plays > count;
    const stale = clock.stale || earlier > count;
    const endsAt = Math.min(origin + (begins + count * duration), stopped ?? Infinity);
    const time = clock.now + lead;
    if (earlier < 0 && !stale) {
      const at = Math.min(origin + Math.max(begins, 0), endsAt);
      const folded = count > 1 && plays >= 1 ? startTime + plays % 1 * duration : time;
      this.cues.push({
        kind: "start",
        behavior,
        at,
        time: folded,
        progress: 0,
        fresh: true,
        skipped: ended && duration > 0,
        parents,
      });
    }

    const play = playOf(plays, count, ended);
    if (children) {
      const startOf = (index: number) => index ? begins + index * duration : begins;
      const first = stale ? play : clamp(Math.floor(earlier), 0, play);
      // While it runs, the play before this one still holds the values of children that have yet to start again.
      for (let i = ended ? first : clamp(play - 1, 0, first); i <= play; i++) {
        if (i >= first && i < play && ++this.#replays > MOST_REPLAYS) i = ended ? play : play - 1;
        const inner: Clock<Behavior> = {
          before: i === first && earlier >= 0 ? Math.max(clock.before - startOf(i), 0) : -Infinity,
          now: i < play ? duration : clamp(clock.now - startOf(i), 0, duration),
          origin: origin + startOf(i),
          stopped: i < play ? origin + startOf(i + 1) : ended ? endsAt : undefined,
          stale: stale || i < first,
          held: clock.held || i < first,
          parents: [behavior, ...parents],
        };
        for (const child of children) this.add(child, inner);
      }
    }

    if (ended) {
      this.cues.push({
        kind: "end",
        behavior,
        at: endsAt,
        time,
        progress: 1,
        fresh: !stale,
        held: clock.held,
        parents,
      });
    } else if (!children) {
      this.cues.push({
        kind: "run",
        behavior,
        at: Infinity,
        time,
        progress: plays - play,
        fresh: true,
        again: play > 0,
        parents,
      });
    }
  }
}

/**
 * The cues at scene time `now`, in the order in which they take effect: starts and ends by their times, then whatever
 * is running, as listed. Those that came after `before` are fresh. With `stop`, every behavior ends now.
 */
export function cuesAt<Behavior extends Timed<Behavior>>(
  behaviors: readonly Behavior[],
  now: number,
  before = now,
  stop = false,
): Cue<Behavior>[] {
  const collector = new Collector<Behavior>();
  const clock = {
    before: Math.min(before, now),
    now,
    origin: 0,
    stopped: stop ? now : undefined,
    stale: false,
    held: false,
    parents: [],
  };
  for (const behavior of behaviors) collector.add(behavior, clock);
  const { cues } = collector;
  return cues.some((cue, i) => i > 0 && cue.at < cues[i - 1].at) ? cues.sort(byTime) : cues;
}
