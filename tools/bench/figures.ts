// Sums up and prints measurements.

/** To a tenth. */
export function median(values: number[]): number {
  return Math.round([...values].sort((low, high) => low - high)[values.length >> 1] * 10) / 10;
}

export function report(title: string, rows: object): void {
  console.log(`\n${title}`);
  console.table(rows);
}
