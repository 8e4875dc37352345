import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{auditManifest,ladderOf,lintsAt,lintsOver}from"./chunk-BYHA6NQP.js";import"./chunk-OJ2ECYBK.js";import"./chunk-YNLOUO6P.js";import"./chunk-EKKUZ2TK.js";import"./chunk-BDYG5XTD.js";
import"./chunk-KO4UECM2.js";import"./chunk-BRLDMZHM.js";import"./chunk-N3ZLZRUE.js";import"./chunk-OUEAZDNQ.js";import"./chunk-STYDEISB.js";import"./chunk-VEITSERF.js";
import"./chunk-VKE4HITF.js";import"./chunk-TIYPARLG.js";import"./chunk-AT45G5OY.js";export{auditManifest,ladderOf,lintsAt,lintsOver};
