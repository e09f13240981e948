import type { Algorithm } from "../settings/options.ts";
import type { Layout } from "./layout.ts";
import { maxrects } from "./maxrects.ts";
import { paginate } from "./paginate.ts";
import { square } from "./square.ts";
import { diagonal, horizontal, horizontalBottom, vertical, verticalRight } from "./strips.ts";

/** The layout for each `--algorithm`. */
export const LAYOUTS: Record<Algorithm, Layout> = {
  "square": paginate(square),
  "maxrects": maxrects,
  "vertical": paginate(vertical),
  "vertical-right": paginate(verticalRight),
  "horizontal": paginate(horizontal),
  "horizontal-bottom": paginate(horizontalBottom),
  "diagonal": paginate(diagonal),
};
