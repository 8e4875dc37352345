import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function sourceUnder(lines,place){let isPoint=place.endLine===place.line&&place.endColumn<=place.column,last=Math.min(place.endLine,lines?.length??0),text="";for(let number=place.line;number<=last&&text.
length<2e3;number++){let line=lines?.[number-1]??"",start=number===place.line&&!isPoint?indexOfColumn(line,place.column):0,end=number===place.endLine&&!isPoint?indexOfColumn(line,place.endColumn):line.
length;text+=line.slice(start,Math.min(end,start+2e3))}return text}function spanText(lines,place){return sourceUnder(lines,place).replace(/\s+/g,"").replace(/,(?=[)\]}>]|$)/g,"")}var OPENING_CHARACTERS=80;
function spanOpening(lines,place){let text=spanText(lines,place).slice(0,OPENING_CHARACTERS),block=text.indexOf("{",1);return block<0?text:text.slice(0,block)}function gistOf({lint,message}){return lint===
"dead_code"?"":message.replace(/\d+/g,"#")}function lastLineOf(place){return Math.max(place.line,place.endColumn===1?place.endLine-1:place.endLine)}var SURROGATE=/[\ud800-\udbff]/,latest={line:"",isPlain:!0};
function indexOfColumn(line,column){if(line!==latest.line&&(latest={line,isPlain:!SURROGATE.test(line)}),latest.isPlain)return Math.min(column-1,line.length);let index=0;for(let passed=1;passed<column&&
index<line.length;passed++)index+=(line.codePointAt(index)??0)>65535?2:1;return index}export{sourceUnder,spanText,OPENING_CHARACTERS,spanOpening,gistOf,lastLineOf,indexOfColumn};
