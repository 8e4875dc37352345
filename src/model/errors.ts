/** Something that the user can fix. It is shown as its message alone, with no stack trace, and means exit 2. */
export class UserError extends Error {
  override name = 'UserError';
}

const SYSTEM_TROUBLES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the file system is read-only',
  EACCES: 'permission is denied',
  EMFILE: 'too many files are open',
  ENOMEM: 'memory is used up',
};

/** The error as one that the user can fix, which a full disk is too. Null for a fault in lintgate. */
export function asUserError(error: unknown): UserError | null {
  if (error instanceof UserError) return error;
  const trouble = SYSTEM_TROUBLES[codeOf(error) ?? ''];
  const { path } = Object(error);
  return trouble
    ? new UserError(`cannot ${path ? `use ${path}` : 'write a file'}: ${trouble}`, { cause: error })
    : null;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** For `catch`: handles a UserError, and lets any other error go on. */
export function onUserError<Result>(handle: (error: UserError) => Result): (error: unknown) => Result {
  return (error) => {
    if (error instanceof UserError) return handle(error);
    throw error;
  };
}

/** Null in place of a UserError, for input that is someone else's to complain about, or that only adds to a result. */
export function unlessInvalid<Result>(read: () => Result): Result | null {
  try {
    return read();
  } catch (error) {
    return onUserError(() => null)(error);
  }
}
