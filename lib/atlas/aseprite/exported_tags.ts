import { quote } from "../../base/quote.ts";
import { formatFault, isObject, v, validate, whole } from "../../base/schema.ts";
import type { AtlasAnimation } from "../atlas_data.ts";
import { locateTags } from "./locate_tags.ts";
import { DIRECTIONS, faultyTag, type Tag, TagPlayer, type TimedFrame } from "./tag.ts";

const tagSchema = v.pipe(
  v.object({
    name: v.string(),
    from: whole(0),
    to: whole(0),
    direction: v.optional(v.picklist(DIRECTIONS)),
    repeat: v.optional(v.pipe(v.union([v.number(), v.string()]), v.transform(Number), whole(0, 0xffff))),
  }),
  v.check(({ from, to }) => from <= to, 'a tag whose "from" is no later than its "to"'),
);

/**
 * The animations for the `frameTags` of a sheet that Aseprite exported. `written` is each frame's name in the file.
 * A tag that could mean several files or layers is also there as `FILE/TAG` for each. No tag is an error until it is played.
 */
export function exportedTags(
  listed: unknown[],
  frames: (TimedFrame & { written: string })[],
): Map<string, AtlasAnimation> {
  const animations = new Map<string, AtlasAnimation>();
  const tags: Tag[] = [];
  for (const json of listed) {
    const { value, faults } = validate(tagSchema, json);
    if (value) tags.push(value);
    else if (isObject(json)) animations.set(`${json.name}`, faultyTag(`${json.name}`, formatFault(faults[0])));
  }
  const located = locateTags(frames.map(({ written }) => written), tags);
  const readings = tags.flatMap((tag, i) => located[i].map((reading) => ({ tag, ...reading })));
  for (const { name, from, to } of tags) {
    animations.set(name, faultyTag(name, `its frames, ${from} to ${to} of its file, are not on the sheet`));
  }
  const player = new TagPlayer();
  for (const [name, all] of Map.groupBy(readings, ({ tag }) => tag.name)) {
    const choices = new Map<string, AtlasAnimation>();
    for (const { tag, label, indexes, doubt } of all) {
      const warning = doubt && `The tag ${quote(name)} may play the wrong frames: ${doubt}`;
      const animation = { ...player.play(tag, indexes.map((i) => frames[i])), warning };
      const full = `${label || choices.size + 1}/${name}`;
      choices.set(choices.has(full) ? `${full}#${choices.size + 1}` : full, animation);
    }
    // Of two tags of one name the later wins, and of two layers or files the first.
    const chosen = [...choices][all.findIndex(({ tag }) => tag === all.at(-1)!.tag)];
    animations.set(name, chosen[1]);
    if (choices.size === 1) continue;
    const others = [...choices.keys()].slice(0, 8).map(quote).join(", ");
    const warning = `The tag ${quote(name)} fits several runs of frames, and plays ${
      quote(chosen[0])
    }; name one of ${others}`;
    animations.set(name, { ...chosen[1], warning });
    for (const [full, animation] of choices) animations.set(full, animation);
  }
  return animations;
}
