import { InputError } from '../../src-core/model/input-error';

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EACCES: 'you have no permission to read it.',
  EPERM: 'you have no permission to read it.',
  EISDIR: 'this is a folder, not a file.',
  Z_BUF_ERROR: 'the gzip data stop early, so the file is cut short. Copy or download it again.',
  Z_DATA_ERROR: 'the gzip data are damaged. Copy or download the file again.',
};

/** Names the file in an error of the system, of zlib or of a reader. Any other error is a bug, and stays as it is. */
export function asInputError(error: unknown, file: string): unknown {
  if (error instanceof InputError) {
    return error.where.file ? error : new InputError(error.reason, { ...error.where, file });
  }
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === undefined || errno === undefined) return error;
  return new InputError(SYSTEM_ERRORS[code] ?? `it cannot be read (${message}).`, { file });
}
