import { InputError, type Problem } from "../base/errors.ts";

/** Packing cannot go on, for one of the reasons to which glue gives an exit status of their own. */
export class PackError extends InputError {
  /** The class's name. */
  override name = "PackError";
  /** Two images would share a name; a sprite has no images; a project has no sprite folders. */
  readonly code: "collision" | "no-images" | "no-sprites";

  /** Takes the reason, and what an `InputError` takes. */
  constructor(code: PackError["code"], problems: string | readonly Problem[]) {
    super(problems);
    this.code = code;
  }
}
