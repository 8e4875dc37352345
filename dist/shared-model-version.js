import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "a2b1ec50808ec5a9";

export {
  VERSION,
  BUNDLE_HASH
};
