import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "0e829c005f99fb04";

export {
  VERSION,
  BUNDLE_HASH
};
