import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{countWhile}from"./chunk-N3ZLZRUE.js";function byPath(files,side){return new Map(files.flatMap(file=>file[side]===null?[]:[[file[side],file]]))}function oldLineOf(hunks,line){let hunk=lastHunkFrom(hunks,"newStart",line);if(!hunk)return line;
let past=line-(hunk.newStart+hunk.newCount);return past<0?null:hunk.oldStart+hunk.oldCount+past}function lastHunkFrom(hunks,side,line){return hunks[countWhile(hunks,hunk=>hunk[side]<=line)-1]}export{byPath,oldLineOf,lastHunkFrom};
