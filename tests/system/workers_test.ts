import assert from "node:assert/strict";
import { InputError } from "../../lib/base/errors.ts";
import { Workers } from "../../lib/system/workers.ts";
import bytesTask from "./bytes_task.ts";
import task from "./square_task.ts";

function* naturals() {
  for (let n = 0; true; n++) yield n;
}

Deno.test("workers share an endless job, and its outputs come in order", async () => {
  using workers = new Workers(3).expect(Infinity);
  for (let run = 0; run < 2; run++) {
    let [n, shared] = [0, 0];
    for await (const { square, onWorker } of workers.map(task, -1, naturals())) {
      assert.equal(square, n * n++);
      if (onWorker && ++shared === 30) break;
    }
  }
});

Deno.test("an error keeps its class, whichever thread met it", async () => {
  using workers = new Workers(2).expect(Infinity);
  for await (const { onWorker } of workers.map(task, -1, naturals())) if (onWorker) break;
  for (let forbidden = 20; forbidden < 26; forbidden++) {
    await assert.rejects(
      Array.fromAsync(workers.map(task, forbidden, naturals())),
      (error) => error instanceof InputError && error.message === `not ${forbidden}`,
    );
  }
});

Deno.test("lent bytes are right until the next output, and empty from then on", async () => {
  using workers = new Workers(2).expect(Infinity);
  let [n, shared, last] = [0, 0, new Uint8Array()];
  for await (const { bytes, onWorker } of workers.map(bytesTask, false, naturals())) {
    assert.deepEqual([last.length, bytes], [0, new Uint8Array(1000).fill(n++)]);
    last = bytes;
    if (onWorker && ++shared === 30) break;
  }
});

Deno.test("what a worker cannot prepare for is done without it", async () => {
  using workers = new Workers(2).expect(Infinity);
  for await (const { onWorker } of workers.map(task, -1, naturals())) if (onWorker) break;
  const done = [];
  for await (const { bytes, onWorker } of workers.map(bytesTask, true, naturals().take(40))) {
    done.push([bytes[0], onWorker]);
  }
  assert.deepEqual(done, naturals().take(40).map((n) => [n, false]).toArray());
});
