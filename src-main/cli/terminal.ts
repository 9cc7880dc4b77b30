const REDRAW_EVERY_MS = 100;
const BAR_WIDTH = 20;
const ERASE_LINE = '\r\x1b[K';

type Stream = Pick<NodeJS.WriteStream, 'write' | 'on' | 'isTTY' | 'columns'>;

/** Names come from files, and must not be able to send commands to the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

/** Standard error: messages, and under them a progress bar if a person is watching. */
export class Terminal {
  /** Leaves out progress and notes, but not warnings or errors. */
  quiet = false;
  private drawn = false;
  private drawnAt = performance.now();

  constructor(private readonly stream: Stream) {
    // Losing the reader of the messages is no reason to lose the results.
    stream.on('error', () => {});
  }

  note(text: string): void {
    if (!this.quiet) this.print(text);
  }

  warn(text: string): void {
    this.print(`warning: ${text}`);
  }

  print(text: string): void {
    this.clearProgress();
    this.stream.write(`${printable(text)}\n`);
  }

  showProgress(fraction: number, describe: () => string): void {
    if (this.quiet || !this.stream.isTTY || process.env.TERM === 'dumb') return;
    if (performance.now() - this.drawnAt < REDRAW_EVERY_MS) return;
    this.drawnAt = performance.now();
    const bar = '#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    const line = `[${bar}] ${Math.floor(fraction * 100)}%  ${printable(describe()).replaceAll('\n', ' ')}`;
    this.stream.write(ERASE_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    this.drawn = true;
  }

  clearProgress(): void {
    if (this.drawn) this.stream.write(ERASE_LINE);
    this.drawn = false;
  }
}

/** What every command is given by the process around it. */
export interface CommandContext {
  terminal: Terminal;
  /** Aborted by Ctrl-C. */
  signal: AbortSignal;
}
