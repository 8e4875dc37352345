import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/model/version.ts
var VERSION = "1.0.0";
var BUNDLE_HASH = "2fa11f83deec6b5b";

export {
  VERSION,
  BUNDLE_HASH
};
