// How long the server takes over one step: the post, and the page that it leads to.
import type { Browser } from "puppeteer-core";
import { median } from "./figures";
import type { Size } from "./visit";

const SAMPLES = 190;

type Timings = Record<"post ms" | "page ms" | "step ms", number>;

/** What a browser would send for Next, with every field of the step filled in. */
function bodyOfNext(html: string, step: number): string {
  const page = new DOMParser().parseFromString(html, "text/html");
  if (!page.querySelector("label")?.textContent?.startsWith(`Field ${step}.1`)) throw new Error(`step ${step} is not open`);
  const next = [...page.querySelectorAll("button")].findLast((button) => button.textContent === "Next");
  if (!next?.form) throw new Error("the page has no Next");
  for (const input of page.querySelectorAll<HTMLInputElement>("input[type=text]")) input.value = "abc";
  return new URLSearchParams([...new FormData(next.form, next)].map(([name, value]) => [name, String(value)])).toString();
}

/** Medians over every step but the last, of as many fillings-in as it takes. */
export async function stepTime(browser: Browser, origin: string, { steps, fields }: Size): Promise<Timings> {
  const parser = await browser.newPage();
  const samples: [post: number, page: number][] = [];
  while (samples.length < SAMPLES) {
    const headers = new Headers({ "Accept-Encoding": "br", "Content-Type": "application/x-www-form-urlencoded", Origin: origin });
    let url = new URL(`/bench?steps=${steps}&fields=${fields}`, origin);
    const send = async (request: RequestInit = {}): Promise<string> => {
      const reply = await fetch(url, { ...request, headers, redirect: "manual" });
      if (reply.status >= 400) throw new Error(`${url} answered ${reply.status}`);
      for (const cookie of reply.headers.getSetCookie()) headers.set("Cookie", cookie.split(";")[0]);
      url = new URL(reply.headers.get("Location") ?? "", url);
      return reply.text();
    };
    let html = await send();
    for (let step = 1; step < steps; step += 1) {
      const body = await parser.evaluate(bodyOfNext, html, step);
      const start = performance.now();
      await send({ method: "POST", body });
      const posted = performance.now();
      html = await send();
      samples.push([posted - start, performance.now() - posted]);
    }
  }
  await parser.close();
  return {
    "post ms": median(samples.map(([post]) => post)),
    "page ms": median(samples.map(([, page]) => page)),
    "step ms": median(samples.map(([post, page]) => post + page)),
  };
}
