// A timeline may wait for a label of another, which in turn waits for a later label of the first. So each is resolved by
// a generator that yields the label that it needs next, and goes on once that has a time.
import { didYouMean } from "../../base/did_you_mean.ts";
import { rounded, snapped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import type { JsonLocation } from "../json_location.ts";
import { Scope } from "./scope.ts";
import type { TimeJson } from "./step_json.ts";

/** Work that may have to wait for labels. */
export type Resolving<Result = void> = Generator<Label, Result, void>;

/** A named moment. */
export interface Label {
  readonly name: string;
  readonly location: JsonLocation;
  /** The work that will give it its time. */
  owner: Resolving;
  time?: number;
}

const MOST_LISTED = 20;

/** A scenario's labels, and the work that waits for their times. */
export class Labels {
  readonly root = new Scope();
  readonly #ready: Resolving[] = [];
  readonly #waiting = new Map<Label, Resolving[]>();
  readonly #awaited = new Map<Resolving, Label>();
  /** False once some time has a fault. Those that rest on it are then wrong, through no fault of their own. */
  sound = true;

  /** Adds work for `resolve` to do. */
  add(work: Resolving): Resolving {
    this.#ready.push(work);
    return work;
  }

  /** Declares a label whose time some work will give. */
  declare(name: string, scope: Scope, location: JsonLocation, owner: Resolving): Label {
    const label = { name, location, owner };
    location.guard(() => scope.add(label));
    return label;
  }

  /** Declares a label that has a time of its own, and so waits for no step. */
  declareAt(name: string, time: TimeJson, scope: Scope, location: JsonLocation): Label {
    const work = this.later(time, scope, location, (found) => this.define(label, found));
    const label = this.declare(name, scope, location, work);
    return label;
  }

  /** Gives a label its time, unless it has one. */
  define(label: Label, time: number): void {
    label.time ??= time;
    for (const work of this.#waiting.get(label) ?? []) this.#ready.push(work);
    this.#waiting.delete(label);
  }

  /** Lets the work that waits for a label go on, if a fault has left that without a time. */
  giveUp(label: Label): void {
    if (label.time === undefined) this.define(label, this.#spoil());
  }

  /** A time in ms. A label must not lead to one below `least`. */
  *timeOf(time: TimeJson, scope: Scope, location: JsonLocation, least = 0): Resolving<number> {
    if (typeof time === "number") return time;
    const found = location.guard(() => scope.find(time));
    if (!found) return this.#spoil();
    const result = snapped((yield* timeOfLabel(found.label)) + found.delay);
    if (result >= least) return result;
    if (this.sound) location.fail(`${quote(time)} is at ${rounded(result)} ms, before the scenario begins`);
    return this.#spoil();
  }

  /** Has `use` called with a time, once that is known. */
  later(time: TimeJson, scope: Scope, location: JsonLocation, use: (time: number) => void, least = 0): Resolving {
    const finding = this.timeOf(time, scope, location, least);
    return this.add(function* () {
      use(yield* finding);
    }());
  }

  /** A time in ms, after `resolve`. */
  known(time: TimeJson, location: JsonLocation): number {
    return this.timeOf(time, this.root, location).next().value as number;
  }

  /** Refuses a name that is not that of a label. */
  checkName(name: string, location: JsonLocation): void {
    const { names } = this.root;
    if (!names.has(name.normalize())) location.fail(`Unknown label ${quote(name)}${didYouMean(name, names.keys())}`);
  }

  /** Every label with its time, in order, after `resolve`. One in a loop has its first. */
  get times(): Map<string, number> {
    const all = [...this.root.names].map(([name, { label, delay }]) => [name, snapped(label.time! + delay)] as const);
    return new Map(all.sort((a, b) => a[1] - b[1]));
  }

  /** Does all the work. A circle of labels is a fault, and is then broken so that other faults are found too. */
  resolve(): void {
    while (this.#ready.length || this.#waiting.size) {
      if (!this.#ready.length) this.#breakCircle();
      for (const work of this.#ready.splice(0)) {
        const { done, value: label } = work.next();
        if (done) continue;
        this.#awaited.set(work, label);
        if (!this.#waiting.has(label)) this.#waiting.set(label, []);
        this.#waiting.get(label)!.push(work);
      }
    }
  }

  #breakCircle(): void {
    const seen = new Set<Label>();
    let [label] = this.#waiting.keys();
    for (; !seen.has(label); label = this.#awaited.get(label.owner)!) seen.add(label);
    const circle = [...seen].slice([...seen].indexOf(label));
    const names = [...circle.slice(0, MOST_LISTED), label].map(({ name }) => quote(name));
    if (circle.length > MOST_LISTED) names.splice(-1, 0, "…");
    label.location.fail(`These labels wait for each other in a circle: ${names.join(" → ")}`);
    this.giveUp(label);
  }

  #spoil(): number {
    this.sound = false;
    return 0;
  }
}

/** Waits until a label has its time. */
export function* timeOfLabel(label: Label): Resolving<number> {
  while (label.time === undefined) yield label;
  return label.time;
}
