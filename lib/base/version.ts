/** This release of Flipbook. */
export const VERSION = "0.2.0";

/** The oldest Deno that it runs on. */
export const LEAST_DENO = "2.9";
