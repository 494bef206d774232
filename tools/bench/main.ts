// Prints every figure of docs/performance.md.
import puppeteer from "puppeteer-core";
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

function report(title: string, rows: object): void {
  console.log(`\n${title}`);
  console.table(rows);
}

const sites = Object.entries(FOLDERS);
const urls = Object.fromEntries(await Promise.all(sites.map(async ([name, folder]) => [name, await host(folder)])));
const titleOf = ({ steps, fields }: Size): string => `${steps} steps of ${fields} fields`;
const browser = await puppeteer.launch({
  executablePath: process.env.CHROME_BIN,
  args: ["--disable-gpu", "--disable-quic", "--disable-component-update", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
});
try {
  report("Download", Object.fromEntries(sites.map(([name, folder]) => [name, { "Brotli bytes": downloadBytes(folder) }])));
  for (const size of [{ steps: 3, fields: 4 }, { steps: 20, fields: 50 }]) {
    report(titleOf(size), await time(browser, Object.fromEntries(sites.map(([name]) => [name, [urls[name], size]]))));
  }
  const squares = [25, 50, 100].map((side) => ({ steps: side, fields: side }));
  report("Growth", await time(browser, Object.fromEntries(squares.map((size) => [titleOf(size), [urls[OURS], size]]))));
  report("Leaks", await leaks(browser, urls[OURS]));
} finally {
  await browser.close();
}
