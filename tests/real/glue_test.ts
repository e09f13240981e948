import assert from "node:assert/strict";
import { exec, folder, pattern, png, seeded } from "../support.ts";

Deno.test("the real glue gives the same positions, sizes and pixels, in every layout and ordering", async () => {
  const random = seeded(8);
  const side = () => 6 + Math.floor(random() * 8) * 5;
  using dir = folder(
    Object.fromEntries(
      Array.from(
        { length: 120 },
        (_, i) => [`icons/${i % 7 ? "" : "sub/"}i${i}.png`, png(side(), side(), pattern(i, i % 3))],
      ),
    ),
  );
  const layouts = ["vertical", "vertical-right", "horizontal", "horizontal-bottom", "diagonal"].map((name) =>
    `-a ${name} --ordering=-area`
  );
  for (
    const flags of [
      "-r",
      "-r --crop --padding=1,2 --margin=3",
      "--ordering=width",
      "--ordering=height",
      "--ordering=area",
      ...layouts,
    ]
  ) {
    const args = (output) => ["icons", output, "--json", "-q", ...flags.split(" ")];
    const runs = await Promise.all([
      exec("glue-sprite", [...args("glue"), "-f"], { cwd: dir.root }),
      dir.flipbook(["pack", ...args("ours")]),
    ]);
    assert.equal(runs[0].err, "");
    assert.match(
      runs[1].err,
      flags.startsWith("-r") ? /^$/ : /^warning: icons: left out the images in sub\/;[^\n]*\n$/,
    );
    assert.deepEqual(dir.json("ours/icons.json").frames, dir.json("glue/icons.json").frames, flags);
    const [ours, theirs] = ["ours", "glue"].map((name) => dir.picture(`${name}/icons.png`));
    assert(
      ours.width === theirs.width && ours.data.length === theirs.data.length &&
        ours.data.every((byte, i) => byte === theirs.data[i]),
      flags,
    );
  }
});
