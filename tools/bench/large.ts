// What a key costs in a group of many rows, and in a searchable select of many options.
import { setTimeout as pause } from "node:timers/promises";
import type { Browser, KeyInput } from "puppeteer-core";
import { median } from "./figures";
import { Visit } from "./visit";

const ROUNDS = 5;

const QUERIES = { "a group of 1,000 rows": "rows=1000", "a select of 10,000 options": "options=10000" };
/** They narrow a search, widen it again, and leave "town 7". */
const KEYS: KeyInput[] = ["t", "o", "w", "n", " ", "4", "2", "Backspace", "Backspace", "7"];

async function timeOnce(browser: Browser, url: string, query: string): Promise<[start: number, key: number]> {
  const visit = await Visit.open(browser, url, { steps: 1, fields: 1 }, `&${query}`);
  await visit.page.evaluate(() => window.visible<HTMLInputElement>("input")[0].focus());
  await pause(500);
  const key = await visit.millisecondsEach(KEYS.length, 100, (turn) => visit.page.keyboard.press(KEYS[turn]));
  const typed = await visit.page.evaluate(() => window.visible<HTMLInputElement>("input")[0].value);
  if (!typed.includes("town 7")) throw new Error(`${query} holds "${typed}"`);
  await visit.page.close();
  return [visit.startMs, key];
}

export async function largeFields(browser: Browser, url: string): Promise<Record<string, object>> {
  const rows: Record<string, object> = {};
  for (const [name, query] of Object.entries(QUERIES)) {
    const taken: [number, number][] = [];
    for (let round = 0; round < ROUNDS; round += 1) taken.push(await timeOnce(browser, url, query));
    rows[name] = { "start ms": median(taken.map(([start]) => start)), "key ms": median(taken.map(([, key]) => key)) };
  }
  return rows;
}
