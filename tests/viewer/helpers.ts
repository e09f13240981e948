import { view } from "../../mod.ts";
import { delay, folder } from "../support.ts";

/** A viewer on a folder that holds these files, and the calls that its page would make about one of them. */
export async function viewing(files, name = Object.keys(files)[0]) {
  const dir = folder(files);
  const viewer = await view(dir.root, { open: false });
  const address = (route, file = dir.path(name)) => `${viewer.url}${route}?${new URLSearchParams({ file })}`;
  const get = async (route) => (await fetch(address(route))).json();
  const post = async (route, body) => {
    const headers = { origin: new URL(viewer.url).origin };
    const response = await fetch(address(route), { method: "POST", headers, body: JSON.stringify(body) });
    return response.ok ? await response.json() : Promise.reject(new Error(await response.text()));
  };
  return {
    dir,
    viewer,
    address,
    get,
    post,
    /** Drags whatever `pick` finds among the outlines. */
    async drag(pick, x, y = 0, route = "edit") {
      const { revision, outlines } = (await get("status")).snapshot;
      return await post(route, { revision, grip: pick(outlines).grip, x, y });
    },
    /** Waits for the status to pass a test. */
    async until(test) {
      for (let tries = 0, status; tries < 1000; tries++, await delay(20)) {
        if (test(status = await get("status"))) return status;
      }
      throw new Error(`never came to ${test}`);
    },
    async [Symbol.asyncDispose]() {
      await viewer.close();
      dir[Symbol.dispose]();
    },
  };
}
