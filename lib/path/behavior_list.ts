import { checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { byTime } from "../base/order.ts";
import { quote } from "../base/quote.ts";
import type { Pose } from "../geometry/pose.ts";

/** Something that a behavior has to do in one step of the clock. */
export interface Action {
  /** The scene time of a start or an end. For a behavior that is running it is infinite, so that it comes last. */
  at: number;
  perform(): void;
}

/** A behavior, as far as the thing that it drives needs to know it. */
export interface Driver {
  /** What `removeBehaviorById` looks for. */
  readonly id: unknown;
  /** @internal Whether it has expired and asks to be dropped. */
  readonly spent: boolean;
  /** @internal Moves its clock to `time`, and returns what that calls for. */
  advance(time: number, target: Pose): Action[];
}

/** @internal The behaviors of one actor or path. */
export class BehaviorList<Behavior extends Driver> {
  /** Replaced, never changed in place, so a listener may add and remove while the list is playing. */
  items: readonly Behavior[] = [];

  add(behavior: Behavior): void {
    if (typeof behavior?.advance !== "function") {
      throw new InputError(`Cannot add ${quote(behavior)} as a behavior; BaseBehavior.parse makes one from JSON`);
    }
    this.items = [...this.items, behavior];
  }

  remove(unwanted: (behavior: Behavior) => boolean): void {
    this.items = this.items.filter((behavior) => !unwanted(behavior));
  }

  /** End values are written in the order of their times, and running behaviors over them, however long the step. */
  play(time: number, target: Pose): void {
    checkFinite("apply the behaviors", { time });
    const { items } = this;
    const actions = items.flatMap((behavior) =>
      behavior.advance(time, target).map((action) => ({ ...action, behavior }))
    );
    for (const { behavior, perform } of actions.sort(byTime)) {
      if (this.items === items || this.items.includes(behavior)) perform();
    }
    this.remove((behavior) => behavior.spent);
  }
}
