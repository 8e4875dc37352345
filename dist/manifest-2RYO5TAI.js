import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{manifestLints}from"./chunk-EPVQQRDR.js";import"./chunk-BRLDMZHM.js";import"./chunk-N3ZLZRUE.js";import"./chunk-7TGB4V2Z.js";import"./chunk-VKE4HITF.js";import"./chunk-TIYPARLG.js";
import"./chunk-AT45G5OY.js";export{manifestLints};
