// Importing this loads every type of behavior, which reading JSON needs.
export { AlphaBehavior } from "./alpha_behavior.ts";
export { BaseBehavior, buildBehavior } from "./base_behavior.ts";
export { ContainerBehavior } from "./container_behavior.ts";
export { GenericBehavior } from "./generic_behavior.ts";
export { GridBehavior } from "./grid_behavior.ts";
export { PathBehavior } from "./path_behavior.ts";
export { RotateBehavior } from "./rotate_behavior.ts";
export { Scale1Behavior } from "./scale1_behavior.ts";
export { ScaleBehavior } from "./scale_behavior.ts";
