import { FlipbookError } from "../base/errors.ts";
import type { Fault, JsonPath } from "../base/schema.ts";

/** More than anyone reads. Looking for a near spelling takes time, so the search stops here. */
export const MOST_FAULTS = 500;

/** A place in a scenario's JSON. It collects the faults found under it, so that all can be listed at once. */
export class JsonLocation {
  /** A path is put together only for a fault, since most places have none. */
  constructor(
    readonly faults: Fault[] = [],
    readonly warnings: Fault[] = [],
    readonly keys: JsonPath = [],
    readonly parent?: JsonLocation,
  ) {}

  get path(): JsonPath {
    return [...this.parent?.path ?? [], ...this.keys];
  }

  /** The place under some keys. */
  at(...keys: JsonPath): JsonLocation {
    return new JsonLocation(this.faults, this.warnings, keys, this);
  }

  /** Notes a fault here. */
  fail(message: string): undefined {
    this.faults.push({ path: this.path, message });
  }

  /** Notes something here that is allowed, and yet looks like a mistake. */
  warn(message: string): void {
    if (this.warnings.length < MOST_FAULTS) this.warnings.push({ path: this.path, message });
  }

  /** Does some work, and notes the error that it throws as a fault here. */
  guard<Result>(work: () => Result): Result | undefined {
    if (this.faults.length >= MOST_FAULTS) return undefined;
    try {
      return work();
    } catch (error) {
      return this.absorb(error);
    }
  }

  /** Notes an error as faults here, one for each of its lines. */
  absorb(error: unknown): undefined {
    if (!(error instanceof FlipbookError)) throw error;
    for (const line of error.message.split("\n")) if (line) this.fail(line);
  }
}

/** Thrown for a reference to something whose own fault has been noted. It has no message, so it adds no fault. */
export class AlreadyReported extends FlipbookError {}
