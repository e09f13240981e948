/** A behavior has started or expired since the frame before. */
export interface BehaviorEvent {
  /** Which of the two. */
  type: "started" | "expired";
  /** The actor that has the behavior. */
  actor?: string;
  /** Or the path that has it. */
  path?: string;
  /** The behavior's id or, if it has none, its type. */
  behavior: string;
}

/** A label has been reached since the frame before. */
export interface LabelEvent {
  /** Always this. */
  type: "label";
  /** The label, with its suffix if it is a copy's. */
  name: string;
  /** The actor whose timeline has it. The camera's labels and the scenario's own have none. */
  actor?: string;
}

/** Something that has happened since the frame before. A label has no `behavior` and no `path`. */
export type TraceEvent = BehaviorEvent | LabelEvent & { behavior: never; path?: never };
