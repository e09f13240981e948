import assert from "node:assert/strict";
import { scene, slider } from "../scenario/helpers.ts";
import { CLI, exec, folder, png, RED, seeded } from "../support.ts";

/** Runs the command under one of the system's limits. Past a limit on file size, a write fails as on a full disk. */
const limited = (dir, limit, args) =>
  exec("bash", ["-c", 'trap "" XFSZ; exec prlimit "$@"', "-", limit, Deno.execPath(), ...CLI, ...args], {
    cwd: dir.root,
  });

/** A tiny PNG whose header claims a size. Only a refusal by the header can explain what is said of it. */
function claiming(width, height) {
  const file = png(1, 1, RED);
  new DataView(file.buffer).setBigUint64(16, BigInt(width) << 32n | BigInt(height));
  return file;
}

Deno.test("each limit is refused under a cap of 2 GB", async () => {
  using dir = folder({
    "huge/a.png": claiming(60_000, 60_000),
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`many/${n}.png`, claiming(10_000, 10_000)])),
    ...Object.fromEntries([1, 2, 3].map((n) => [`few/${n}.png`, png(1, 1, RED)])),
    "art.json": scene({ atlases: { art: "huge" } }),
    "stage.json": scene({ stage: { width: 100_000, height: 100_000 } }),
    "frames.json": scene({ duration: 1e11, golden: { frames: "all" } }),
    "actors.json": JSON.stringify(scene({ actors: Array.from({ length: 100_001 }, (_, i) => ({ id: `${i}` })) })),
    "nested.json": "[".repeat(5_000_000),
    "large.json": "",
  });
  Deno.truncateSync(dir.path("large.json"), 3 * 2 ** 30);
  const cases = {
    "pack huge out": /100 megapixels/,
    "pack many out": /500 megapixels/,
    "pack few out --padding=20000": /500 megapixels/,
    "run art.json": /100 megapixels/,
    "run stage.json --frames=out": /at most 8192/,
    "run frames.json --trace=-": /limit is 1,000,000/,
    "run actors.json": /limit of 100,000/,
    "run nested.json": /deeper than 64/,
    "run large.json": /64 MB/,
    "path steps R999999999999": /1,000,000 steps/,
  };
  for (const [line, message] of Object.entries(cases)) {
    const { code, err } = await limited(dir, `--data=${2 ** 31}`, line.split(" "));
    assert(code === 2 && message.test(err), `${line}: ${err.slice(0, 500)}`);
  }
});

Deno.test("a full disk leaves the old sheets and goldens whole, and the next run recovers", async () => {
  using dir = folder({ "icons/a.png": png(4, 4, RED), "s.json": scene({ actors: [slider()] }) });
  const commands = [["pack", "icons", "out"], ["test", "s.json", "--update"]];
  const snapshot = () =>
    dir.list().filter((name) => /^(out|s\.golden)/.test(name)).map((name) => [name, dir.bytes(name)]);
  for (const args of commands) await dir.flipbook(args);
  const before = snapshot();
  const random = seeded(1);
  dir.write("icons/a.png", png(400, 400, () => [256 * random(), 0, 0, 255]));
  dir.write("s.json", scene({ duration: 100_000, actors: [slider(9)] }));
  for (const args of commands) {
    const { code, err } = await limited(dir, "--fsize=20000", args);
    assert(code === 2 && /Cannot write .*: file too large/.test(err), `${args}: ${code} ${err}`);
  }
  assert.deepEqual(snapshot(), before);
  for (const args of commands) assert.equal((await dir.flipbook(args)).code, 0);
  assert.equal(dir.picture("out/icons.png").width, 400);
});
