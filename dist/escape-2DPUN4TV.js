import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{cell,code,escapeMarkdown,fence,fold,jsonEscape,oneLine,printable,shorten,survivesFence}from"./chunk-4DBQF227.js";import"./chunk-AT45G5OY.js";export{cell,code,escapeMarkdown,fence,fold,jsonEscape,oneLine,printable,shorten,survivesFence};
