import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import type { Label } from "./labels.ts";

/** A label, and so many ms after it. */
export interface Offset {
  label: Label;
  delay: number;
}

const WITH_OFFSET = /^(.*\S)\s*([+-])\s*(\d{1,11}(?:\.\d+)?)$/s;

/** The scenario, or an actor that has copies. Inside one, `hit` is each copy's own label; outside, they are `hit-0`, … */
export class Scope {
  readonly names = new Map<string, Offset>();
  /** What the ids of the actors in it end with. */
  readonly suffixes: string[];

  constructor(readonly parent?: Scope, readonly copies = 1, readonly stagger = 0) {
    this.suffixes = parent?.suffixes.flatMap((outer) => this.#eachCopy((i) => `${outer}-${i}`)) ?? [""];
  }

  /** Makes a label known here, and outside under the name of each copy. */
  add(label: Label, variants = [{ suffix: "", delay: 0 }]): void {
    for (const { suffix, delay } of variants) {
      const name = label.name.normalize() + suffix;
      if (this.names.has(name)) throw new InputError(`The label ${quote(name)} already names another moment`);
      this.names.set(name, { label, delay });
    }
    this.parent?.add(
      label,
      variants.flatMap(({ suffix, delay }) =>
        this.#eachCopy((i) => ({ suffix: `-${i}${suffix}`, delay: delay + i * this.stagger }))
      ),
    );
  }

  /** What a time such as `stomp-200` refers to. A label of that very name comes before one with an offset. */
  find(time: string): Offset {
    const text = time.normalize();
    const [, name = text, sign, amount] = WITH_OFFSET.exec(text.length > 1000 ? "" : text) ?? [];
    const chain = this.#chain();
    for (const { names } of chain) {
      const [exact, base] = [names.get(text), names.get(name)];
      if (exact) return exact;
      if (base) return { label: base.label, delay: base.delay + Number(sign + amount) };
    }
    const hint = Number.isFinite(parseFloat(text))
      ? "; write a time in ms as a number, with no quotes and no unit"
      : didYouMean(name, chain.flatMap(({ names }) => [...names.keys()]));
    throw new InputError(
      `Unknown label ${quote(name)}${hint || '; name a moment with a "label" step, or in "labels"'}`,
    );
  }

  #chain(): Scope[] {
    return [this, ...this.parent ? this.parent.#chain() : []];
  }

  #eachCopy<Item>(make: (copy: number) => Item): Item[] {
    return Array.from({ length: this.copies }, (_, i) => make(i));
  }
}
