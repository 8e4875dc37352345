import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{manifestLints}from"./chunk-OJ2ECYBK.js";import"./chunk-BRLDMZHM.js";import"./chunk-N3ZLZRUE.js";import"./chunk-OUEAZDNQ.js";import"./chunk-VKE4HITF.js";import"./chunk-TIYPARLG.js";
import"./chunk-AT45G5OY.js";export{manifestLints};
