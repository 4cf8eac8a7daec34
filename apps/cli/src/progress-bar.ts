const WIDTH = 30;
const QUIET_MS = 400;
const REDRAW_MS = 100;

/** A bar on a terminal's standard error. Short work ends before it appears. */
export class ProgressBar {
  private nextDraw = Date.now() + QUIET_MS;
  private drawn = false;

  constructor(private readonly label: string) {}

  show(done: number, total: number): void {
    if (!process.stderr.isTTY || total <= 0 || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    this.drawn = true;
    const share = Math.min(done / total, 1);
    const bar = "#".repeat(Math.round(share * WIDTH)).padEnd(WIDTH, ".");
    process.stderr.write(`\r${this.label} [${bar}] ${Math.floor(share * 100)}%\x1b[K`);
  }

  clear(): void {
    if (this.drawn) process.stderr.write("\r\x1b[K");
    this.drawn = false;
  }
}
