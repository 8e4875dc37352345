import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "30d2ca9d0554e221";

export {
  VERSION,
  BUNDLE_HASH
};
