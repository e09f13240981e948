import { checkFinite } from "../base/check_finite.ts";
import { BaseBehavior, BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { GenericOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { setNumber, valueAt } from "./effects.ts";
import type { Effect } from "./motion_data.ts";
import type { Target } from "./target.ts";

/** Drives any number: a property of the actor or of another object, a callback, or both. It ignores `setValueApplication`. */
export class GenericBehavior extends BaseBehavior {
  /** Its `type` in JSON. */
  override readonly type = "generic";
  /** The value at the start. */
  start = 0;
  /** The value at the end. */
  end = 0;
  /** The name of the property that it sets. */
  property?: string;
  #target?: object;
  #notify?: (value: number, actor: Target) => void;

  /** Takes the same keys as its JSON. */
  constructor(options?: GenericOptions) {
    super();
    if (options) this.parse(options);
  }

  /** Each value goes to `callback`, then into `target[property]`. With no target, the property is the actor's. */
  setValues<Owner extends object | null | undefined>(
    start: number,
    end: number,
    target?: Owner,
    property?: string | null,
    callback?: (value: number, target: Owner, actor: Target) => void,
  ): this {
    Object.assign(this, checkFinite("set the values", { start, end }));
    this.#target = target ?? undefined;
    this.property = property ?? undefined;
    this.#notify = callback && ((value, actor) => callback(value, target as Owner, actor));
    return this;
  }

  /** Writes its value for an eased share of the way, and returns it. */
  override setForTime(share: number, actor: Target): number {
    const value = valueAt(this, share);
    this.#notify?.(value, actor);
    if (!this.property) return value;
    if (this.#target) Reflect.set(this.#target, this.property, value);
    else setNumber(actor, this.property, value);
    return value;
  }

  /** @internal */
  override configure(options: GenericOptions, context: BuildContext): this {
    return super.configure(options, context).setValues(options.start ?? 0, options.end ?? 0, null, options.property);
  }

  /** @internal */
  protected override toEffect(): Effect {
    return { type: "number", name: this.property ?? "", start: this.start, end: this.end };
  }

  /** @internal */
  protected override summary(): string {
    return `${this.property ?? "value"} ${this.start} to ${this.end}`;
  }
}

BEHAVIOR_TYPES.set("generic", GenericBehavior);
