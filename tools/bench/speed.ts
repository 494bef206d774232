// How long a page takes to start, to take a key and to change step.
import { setTimeout as pause } from "node:timers/promises";
import type { Browser } from "puppeteer-core";
import { median } from "./figures";
import { type Size, Visit } from "./visit";

const ROUNDS = 5;
const KEYSTROKES = 30;

type Timings = Record<"start ms" | "key ms" | "step change ms", number>;

async function timeOnce(browser: Browser, url: string, size: Size): Promise<Timings> {
  const visit = await Visit.open(browser, url, size);
  await visit.fillStep();
  await pause(500);
  const key = await visit.millisecondsEach(KEYSTROKES, 25, () => visit.page.keyboard.press("x"));
  const typed = await visit.page.evaluate(() => window.visible<HTMLInputElement>("input")[0].value);
  if (typed !== `abc${"x".repeat(KEYSTROKES)}`) throw new Error(`${url} holds "${typed}"`);
  const move = await visit.millisecondsEach(10, 100, (turn) => (turn % 2 ? visit.press("Back", 2) : visit.press("Next", 1)));
  await visit.page.close();
  return { "start ms": visit.startMs, "key ms": key, "step change ms": move };
}

/** Medians for each case. The cases take turns, so that a busy moment is shared among them. */
export async function time(browser: Browser, cases: Record<string, [string, Size]>): Promise<Record<string, Timings>> {
  const samples = new Map(Object.keys(cases).map((name) => [name, [] as Timings[]]));
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const [name, taken] of samples) taken.push(await timeOnce(browser, ...cases[name]));
  }
  const medians = (taken: Timings[]): Timings => {
    const middle = (column: keyof Timings): number => median(taken.map((timings) => timings[column]));
    return { "start ms": middle("start ms"), "key ms": middle("key ms"), "step change ms": middle("step change ms") };
  };
  return Object.fromEntries([...samples].map(([name, taken]) => [name, medians(taken)]));
}
