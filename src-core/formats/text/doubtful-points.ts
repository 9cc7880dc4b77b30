import { hasDoubtfulPoint, provenMark } from './numbers';
import type { Warnings } from './warnings';

/** Notices a number such as `1.200` among whole ones, where its point may well part the thousands. */
export class DoubtfulPoints {
  /** Some number shows what the file's decimal mark is. */
  isSettled = false;
  hasWholeNumbers = false;
  private doubts: [text: string, line: number][] = [];

  note(text: string, line: number): void {
    if (this.isSettled) return;
    if (/^\d+$/.test(text)) this.hasWholeNumbers = true;
    else if (hasDoubtfulPoint(text)) this.doubts.push([text, line]);
    else if (provenMark(text)) this.isSettled = true;
  }

  /** Warns of those that were noted since the last call. */
  warn(warnings: Warnings): void {
    if (this.doubts.length === 0) return;
    for (const [text, line] of this.hasWholeNumbers && !this.isSettled ? this.doubts : []) {
      const message = `${text} stands among whole numbers, and was read as ${Number(text)}. If it means ${text.replace('.', '')}, remove the point.`;
      warnings.addOneOf('numbers have a point that may part the thousands', message, line);
    }
    this.doubts = [];
  }
}
