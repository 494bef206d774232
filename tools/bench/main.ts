// Prints the figures of docs/performance.md for a form that the browser draws.
import { withBrowser } from "./browser";
import { report } from "./figures";
import { largeFields } from "./large";
import { leaks } from "./leaks";
import { downloadBytes, host } from "./site";
import { time } from "./speed";
import type { Size } from "./visit";

const OURS = "yew-form-stepper";
const FOLDERS = {
  "plain DOM": "target/peers/plain-dom",
  "React Hook Form": "target/peers/react-hook-form",
  [OURS]: "dist/bench",
};

const sites = Object.entries(FOLDERS);
const urls = Object.fromEntries(await Promise.all(sites.map(async ([name, folder]) => [name, await host(folder)])));
const titleOf = ({ steps, fields }: Size): string => `${steps} steps of ${fields} fields`;
await withBrowser(async (browser) => {
  report("Download", Object.fromEntries(sites.map(([name, folder]) => [name, { "Brotli bytes": downloadBytes(folder) }])));
  for (const size of [{ steps: 3, fields: 4 }, { steps: 20, fields: 50 }]) {
    report(titleOf(size), await time(browser, Object.fromEntries(sites.map(([name]) => [name, [urls[name], size]]))));
  }
  const squares = [25, 50, 100].map((side) => ({ steps: side, fields: side }));
  report("Growth", await time(browser, Object.fromEntries(squares.map((size) => [titleOf(size), [urls[OURS], size]]))));
  report("Large fields", await largeFields(browser, await host("dist/large")));
  report("Leaks", await leaks(browser, urls[OURS]));
});
