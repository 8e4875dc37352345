import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{ParseError,VisitorKeys,getStaticTOMLValue,meta_exports,name,parseForESLint,parseTOML,traverseNodes}from"./chunk-TIYPARLG.js";import"./chunk-AT45G5OY.js";export{ParseError,VisitorKeys,getStaticTOMLValue,meta_exports as meta,name,parseForESLint,parseTOML,traverseNodes};
