export const EXIT = {
  success: 0,
  /** Some genes have no transcripts; the rest were written. */
  incomplete: 1,
  /** Wrong usage, or a file that cannot be read or written. */
  unusable: 2,
  bug: 70,
  // As shells report signals: 128 plus the number.
  SIGHUP: 129,
  SIGINT: 130,
  closedPipe: 141,
  SIGTERM: 143,
} as const;

/** A request that cannot be met. The message is meant for the user. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
