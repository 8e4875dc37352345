import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/errors.ts
var UserError = class extends Error {
  name = "UserError";
};
var SYSTEM_TROUBLES = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the file system is read-only",
  EACCES: "permission is denied",
  EMFILE: "too many files are open",
  ENOMEM: "memory is used up"
};
function asUserError(error) {
  if (error instanceof UserError) return error;
  const trouble = SYSTEM_TROUBLES[codeOf(error) ?? ""];
  const { path } = Object(error);
  return trouble ? new UserError(`cannot ${path ? `use ${path}` : "write a file"}: ${trouble}`, { cause: error }) : null;
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function onUserError(handle) {
  return (error) => {
    if (error instanceof UserError) return handle(error);
    throw error;
  };
}
function unlessInvalid(read) {
  try {
    return read();
  } catch (error) {
    return onUserError(() => null)(error);
  }
}

// src/model/limits.ts
var MIB = 1024 * 1024;
var LIMITS = {
  /** One linter's report, or one saved report of ours. */
  reportBytes: 256 * MIB,
  /** A saved report that comes from a fork. */
  untrustedReportBytes: 32 * MIB,
  /** In one JSON document of a linter: parsed, each takes many times its size on disk. */
  reportValues: 2e7,
  findings: 1e6,
  sourceFileBytes: 16 * MIB,
  configBytes: MIB,
  sharedFiles: 50,
  yamlAliases: 1e3,
  /** Of the configuration, of a report's JSON or XML, and of groups within groups. */
  nesting: 100
};
function tooLarge(subject, limit, kind) {
  return new UserError(`${subject} is larger than the limit of ${limit / MIB} MiB for ${kind}`);
}

export {
  UserError,
  asUserError,
  messageOf,
  codeOf,
  onUserError,
  unlessInvalid,
  LIMITS,
  tooLarge
};
