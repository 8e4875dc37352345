import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{inShard,parseShard,parseTargets,withoutCredentials}from"./chunk-RLS2Q2V2.js";import"./chunk-VKE4HITF.js";import"./chunk-AT45G5OY.js";export{inShard,parseShard,parseTargets,withoutCredentials};
