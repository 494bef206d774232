// What is left after mounting, using and unmounting a form many times.
import type { Browser } from "puppeteer-core";
import { Visit } from "./visit";

type Usage = Record<"nodes" | "listeners" | "JS heap KB" | "wasm memory KB", number>;

async function remount(visit: Visit, times: number): Promise<void> {
  for (let turn = 0; turn < times; turn += 1) {
    await visit.fillStep();
    await visit.press("Next", 1);
    await visit.press("Next", 2);
    await visit.press("Start again", 2);
  }
}

async function usage(visit: Visit): Promise<Usage> {
  // A wrapper that one pass frees can be all that held a node.
  for (let pass = 0; pass < 3; pass += 1) await visit.devtools.send("HeapProfiler.collectGarbage");
  return {
    nodes: await visit.metric("Nodes"),
    listeners: await visit.metric("JSEventListeners"),
    "JS heap KB": Math.round((await visit.metric("JSHeapUsedSize")) / 1000),
    "wasm memory KB": Math.round((await visit.page.evaluate(() => window.wasmMemory?.buffer.byteLength ?? NaN)) / 1000),
  };
}

export async function leaks(browser: Browser, url: string): Promise<Record<string, Usage>> {
  const visit = await Visit.open(browser, url, { steps: 3, fields: 4 }, "&again=1");
  const rows: Record<string, Usage> = {};
  let mounts = 0;
  for (const milestone of [100, 500, 1000]) {
    await remount(visit, milestone - mounts);
    mounts = milestone;
    rows[`${mounts} mounts`] = await usage(visit);
  }
  await visit.page.close();
  return rows;
}
