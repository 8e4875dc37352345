import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "3a3a21800b3e50ad";

export {
  VERSION,
  BUNDLE_HASH
};
