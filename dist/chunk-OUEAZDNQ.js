import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var UTF8=new TextDecoder;function decodeText(bytes){let encoding=encodingOf(bytes);return(encoding==="utf-8"?UTF8:new TextDecoder(encoding)).decode(bytes)}function encodingOf(bytes){let[first,second]=[
bytes[0],bytes[1]];return first===void 0||second===void 0?"utf-8":first===255&&second===254||first!==0&&second===0?"utf-16le":first===254&&second===255||first===0&&second!==0?"utf-16be":"utf-8"}function compareText(a,b){
return a<b?-1:+(a>b)}export{decodeText,encodingOf,compareText};
