// Prints the figures of docs/performance.md for a form that the server draws.
import { withBrowser } from "./browser";
import { withServer } from "./example-server";
import { report } from "./figures";
import { host } from "./site";
import { firstStep } from "./slow-link";
import { stepTime } from "./step-time";

const QUERY = "?steps=3&fields=4";
const peer = await host("target/peers/react-hook-form", { withBrotli: true });

await withServer("dist/server", (origin) =>
  withBrowser(async (browser) => {
    const arrivals = await firstStep(browser, {
      "React Hook Form": { url: `${peer}${QUERY}`, isDrawnByScript: true },
      served: { url: `${origin}/bench${QUERY}`, isDrawnByScript: false },
    });
    report("Until the first step can be posted, at 1.6 Mbit/s with 150 ms of latency", arrivals);
    const share = (100 * arrivals.served.ms) / arrivals["React Hook Form"].ms;
    console.log(`The served form takes ${share.toFixed(1)}% of the time. The targets are 50% and 12,000 bytes.`);

    report("The server's time for one step", {
      "3 steps of 4 fields": await stepTime(browser, origin, { steps: 3, fields: 4 }),
      "20 steps of 50 fields": await stepTime(browser, origin, { steps: 20, fields: 50 }),
    });
  }),
);
