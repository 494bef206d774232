// The browser that takes the measurements.
import puppeteer, { type Browser } from "puppeteer-core";

export async function withBrowser(measure: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await puppeteer.launch({
    executablePath: process.env.CHROME_BIN,
    args: ["--disable-gpu", "--disable-quic", "--disable-component-update", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
  });
  try {
    await measure(browser);
  } finally {
    await browser.close();
  }
}
