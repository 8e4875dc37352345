import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "f2ec4a67abb7f53b";

export {
  VERSION,
  BUNDLE_HASH
};
