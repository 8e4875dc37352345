import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "c2e3998e3c0794f0";

export {
  VERSION,
  BUNDLE_HASH
};
