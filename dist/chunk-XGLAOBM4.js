import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{VERSION}from"./chunk-F3MXBLRF.js";function emptyReport(name){return{version:1,verdict:"pass",findings:[],dependencies:[],name,lintgateVersion:VERSION,toolchain:null,commits:{checkout:null,head:null,base:null},policy:{filterMode:"new",
denyWarnings:!1,capLints:null,configPath:null},parts:[],problems:[],notices:[],mended:[],audit:[],hidden:[],probed:[],breakingChanges:[],tracking:null}}export{emptyReport};
