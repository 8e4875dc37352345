import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "f60cb11462410035";

export {
  VERSION,
  BUNDLE_HASH
};
