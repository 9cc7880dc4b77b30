const ADVICE: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some space, or choose another disk',
  EDQUOT: 'your disk quota is used up. Free some space, or choose another disk',
  EFBIG: 'the file is larger than this system allows',
  EIO: 'the disk reported a fault. Choose another disk',
  EROFS: 'the disk is read-only. Choose another place',
  EACCES: 'you may not write there. Choose another place',
  EPERM: 'you may not write there. Choose another place',
  EBUSY: 'it is in use by another program. Close it there, or choose another name',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder. Give the name of a file',
  ENAMETOOLONG: 'its name is too long',
};

/** A file that cannot be written. The message is meant for the user. */
export class OutputError extends Error {
  override readonly name = 'OutputError';
  /** The system's code, such as `ENOSPC`, where it gave one. A file in use is `EBUSY` on every system. */
  readonly code: string | undefined;

  /** `keptAs` is where the whole content is, if it was written but could not take the file's place. */
  constructor(path: string, cause: string | NodeJS.ErrnoException, keptAs?: string) {
    const reason = typeof cause === 'string' ? cause : (ADVICE[cause.code ?? ''] ?? cause.message);
    super(`Cannot write ${path}: ${reason}.${keptAs ? ` The new version is kept as ${keptAs}.` : ''}`);
    this.code = typeof cause === 'string' ? undefined : cause.code;
  }
}
