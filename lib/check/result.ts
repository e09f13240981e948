import type { Problem } from "../base/errors.ts";

/** What became of one scenario in a test. */
export interface ScenarioResult {
  /** Its path. */
  file: string;
  /** `failed` is a check that does not hold; `error` is a scenario that could not be run. */
  status: "passed" | "updated" | "failed" | "error";
  /** How many frames it has. */
  frames: number;
  /** What is wrong. A failed expectation, and an edit since the goldens were recorded, has its line and column. */
  problems: Problem[];
  /** The golden files that were written. */
  written: string[];
}
