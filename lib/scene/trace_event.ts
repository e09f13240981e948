/** A behavior has started or expired since the frame before. */
export interface TraceEvent {
  /** Which of the two. */
  type: "started" | "expired";
  /** The actor that has the behavior. */
  actor?: string;
  /** Or the path that has it. */
  path?: string;
  /** The behavior's id or, if it has none, its type. */
  behavior: string;
}
