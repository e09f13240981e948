// Makes scenario.schema.json from the scenario's one definition. Run it with `deno task schema`.
import { toJsonSchema } from "@valibot/to-json-schema";
import { finite, pair } from "../../lib/base/schema.ts";
import { gaitAnimationsSchema } from "../../lib/behavior/behavior_json.ts";
import { animationSchema } from "../../lib/behavior/animation_json.ts";
import { angleSchema } from "../../lib/geometry/angle.ts";
import { interpolatorSchema } from "../../lib/behavior/interpolator_json.ts";
import { pathSchema } from "../../lib/path/path_json.ts";
import { stepSchema } from "../../lib/scenario/timeline/step_schema.ts";
import { scenarioSchema } from "../../lib/scenario/schema.ts";

export const SCHEMA_FILE = new URL("../../scenario.schema.json", import.meta.url);

export function jsonSchema() {
  const { $defs, ...schema } = toJsonSchema(scenarioSchema, {
    definitions: {
      stepSchema,
      interpolatorSchema,
      pathSchema,
      finite,
      pair,
      angleSchema,
      animationSchema,
      gaitAnimationsSchema,
    },
  });
  // The names of definitions come from a counter that runs on from call to call, so they are numbered afresh.
  const names = Object.keys($defs);
  const renumber = (text) => text.replace(/#\/\$defs\/(\w+)/g, (_, name) => `#/definitions/${names.indexOf(name)}`);
  const editorHints = { title: "Flipbook scenario", allowComments: true, allowTrailingCommas: true };
  return JSON.parse(renumber(JSON.stringify({ ...editorHints, ...schema, definitions: { ...Object.values($defs) } })));
}

if (import.meta.main) Deno.writeTextFileSync(SCHEMA_FILE, JSON.stringify(jsonSchema()));
