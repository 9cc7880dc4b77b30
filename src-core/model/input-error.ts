/** An input that cannot be read. The message is meant for the user. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly reason: string,
    readonly where: { file?: string; line?: number } = {},
  ) {
    const place = [where.file, where.line === undefined ? undefined : `line ${where.line}`].filter(Boolean);
    super(place.length > 0 ? `${place.join(', ')}: ${reason}` : reason);
  }
}
