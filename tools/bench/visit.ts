// One contender's page, driven as a person would.
import { setTimeout as pause } from "node:timers/promises";
import type { Browser, CDPSession, Page } from "puppeteer-core";

export interface Size {
  steps: number;
  fields: number;
}

declare global {
  interface Window {
    painted: Promise<number>;
    wasmMemory?: WebAssembly.Memory;
    visible<Found extends Element>(selector: string): Found[];
  }
}

function instrument(): void {
  window.visible = <Found extends Element>(selector: string) =>
    [...document.querySelectorAll<Found>(selector)].filter((element) => element.checkVisibility());
  window.painted = new Promise((resolve) => {
    const afterPaint = (): unknown => setTimeout(() => resolve(performance.now()));
    const watcher = new MutationObserver(() => {
      if (document.getElementsByTagName("input").length === 0) return;
      watcher.disconnect();
      requestAnimationFrame(afterPaint);
    });
    watcher.observe(document, { childList: true, subtree: true });
  });
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(instantiate, self, parameters): Promise<unknown> {
      const made = await Reflect.apply(instantiate, self, parameters);
      window.wasmMemory = Object.values((made.instance ?? made).exports).find(
        (exported) => exported instanceof WebAssembly.Memory,
      );
      return made;
    },
  });
}

export class Visit {
  private constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
    readonly startMs: number,
  ) {}

  static async open(browser: Browser, url: string, { steps, fields }: Size, more = ""): Promise<Visit> {
    const page = await browser.newPage();
    await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
    await page.evaluateOnNewDocument(instrument);
    const devtools = await page.createCDPSession();
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    await page.goto(`${url}?steps=${steps}&fields=${fields}${more}`);
    return new Visit(page, devtools, await page.evaluate(() => window.painted));
  }

  async metric(wanted: string): Promise<number> {
    const { metrics } = await this.devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === wanted)?.value ?? NaN;
  }

  /** The main thread's processor time for each action, with the frames that follow it. */
  async millisecondsEach(count: number, gapMs: number, action: (turn: number) => Promise<void>): Promise<number> {
    const start = await this.metric("TaskDuration");
    for (let turn = 0; turn < count; turn += 1) await action(turn).then(() => pause(gapMs));
    return (((await this.metric("TaskDuration")) - start) * 1000) / count;
  }

  async fillStep(): Promise<void> {
    await this.page.evaluate(() => {
      for (const input of window.visible<HTMLInputElement>("input").reverse()) {
        input.focus();
        // Through the prototype, where React does not notice it before the event.
        Reflect.set(HTMLInputElement.prototype, "value", "abc", input);
        input.dispatchEvent(new InputEvent("input", { bubbles: true }));
      }
    });
  }

  /** Presses a button, which must be on the given step. */
  async press(name: string, step: number): Promise<void> {
    await this.page.evaluate(
      (name, firstLabel) => {
        const label = [...document.querySelectorAll("label")].find((label) => label.checkVisibility());
        if (!label?.textContent?.startsWith(firstLabel)) throw new Error(`expected to see ${firstLabel}`);
        window.visible<HTMLElement>("button").filter((button) => button.textContent === name)[0].click();
      },
      name,
      `Field ${step}.1`,
    );
  }
}
