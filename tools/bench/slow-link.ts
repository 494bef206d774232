// A first visit on a phone's connection.
import type { Browser } from "puppeteer-core";
import { median } from "./figures";

const ROUNDS = 9;
/** 1.6 Mbit/s down and 750 kbit/s up, with 150 ms for each request. */
const LINK = { download: 200_000, upload: 94_000, latency: 150 };

declare global {
  interface Window {
    usable: Promise<number>;
  }
}

/** A served field is in the document before its styles have come, and frames begin only after them. */
function watch(): void {
  window.usable = new Promise((resolve) => {
    const check = (): unknown =>
      [...document.querySelectorAll("button")].some((button) => button.textContent === "Next" && button.checkVisibility())
        ? setTimeout(() => resolve(performance.now()))
        : requestAnimationFrame(check);
    requestAnimationFrame(check);
  });
}

/** The page, and whatever it can't be drawn without. */
function bytesNeeded(isDrawnByScript: boolean): number {
  const entries = [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")];
  return (entries as (PerformanceResourceTiming & { renderBlockingStatus: string })[])
    .filter((entry) => isDrawnByScript || entry.entryType === "navigation" || entry.renderBlockingStatus === "blocking")
    .reduce((total, entry) => total + entry.encodedBodySize, 0);
}

export interface Contender {
  url: string;
  isDrawnByScript: boolean;
}

type Arrival = Record<"bytes" | "ms", number>;

async function visit(browser: Browser, { url, isDrawnByScript }: Contender): Promise<Arrival> {
  const page = await browser.newPage();
  await page.setCacheEnabled(false);
  await page.emulateNetworkConditions(LINK);
  await page.evaluateOnNewDocument(watch);
  await page.goto(url);
  const arrival = { ms: await page.evaluate(() => window.usable), bytes: await page.evaluate(bytesNeeded, isDrawnByScript) };
  const styled = await page.evaluate(() =>
    Math.max(0, ...performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".css")).map((it) => it.startTime + it.duration)),
  );
  if (styled > arrival.ms) throw new Error(`${url} was timed before its styles had come`);
  await page.close();
  return arrival;
}

/** Medians until the first step is on the screen with a Next that works. The contenders take turns. */
export async function firstStep(browser: Browser, contenders: Record<string, Contender>): Promise<Record<string, Arrival>> {
  const samples = new Map(Object.keys(contenders).map((name) => [name, [] as Arrival[]]));
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const [name, taken] of samples) taken.push(await visit(browser, contenders[name]));
  }
  const medians = (taken: Arrival[]): Arrival => ({
    bytes: median(taken.map(({ bytes }) => bytes)),
    ms: median(taken.map(({ ms }) => ms)),
  });
  return Object.fromEntries([...samples].map(([name, taken]) => [name, medians(taken)]));
}
