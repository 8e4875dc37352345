import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function sourceText(path,text){let lineStarts=[0];for(let at=text.indexOf(`
`);at>=0;at=text.indexOf(`
`,at+1))lineStarts.push(at+1);let pairs=Array.from(text.matchAll(/[\ud800-\udbff]/g),match=>match.index),pairsBefore=offset=>countWhile(pairs,pair=>pair<offset),lineOf=offset=>countWhile(lineStarts,start=>start<=
offset),columnOf=(offset,line)=>{let start=lineStarts[line-1]??0;return offset-start+1-(pairsBefore(offset)-pairsBefore(start))};return{path,text,placeOf({start,end}){let line=lineOf(start),endLine=lineOf(
end);return{path,line,column:columnOf(start,line),endLine,endColumn:columnOf(end,endLine)}},lastColumn:line=>columnOf((lineStarts[line]??text.length+1)-1,line),lineAround(offset){let line=lineOf(offset);
return{start:lineStarts[line-1]??0,end:(lineStarts[line]??text.length+1)-1}}}}function startsItsLine(source,offset){let at=offset;for(;source.text[at-1]===" "||source.text[at-1]==="	";)at--;return at===
0||source.text[at-1]===`
`}function contains(range,line,column){return(line-range.line||column-range.column)>=0&&(line-range.endLine||column-range.endColumn)<=0}function outerFirst(a,b){return a.line-b.line||a.column-b.column||
b.endLine-a.endLine||b.endColumn-a.endColumn}function indexByRange(sorted){let links=[];for(let entry of sorted){let open=links.at(-1);for(;open&&!contains(open.entry.covers,entry.covers.line,entry.covers.
column);)open=open.open;links.push({entry,open})}return(line,column)=>{let started=countWhile(sorted,({covers})=>(covers.line-line||covers.column-column)<=0),around=[];for(let link=links[started-1];link;link=
link.open)contains(link.entry.covers,line,column)&&around.push(link.entry);return around.reverse()}}function countWhile(sorted,holds){let low=0,high=sorted.length;for(;low<high;){let middle=low+high>>>
1;holds(sorted[middle])?low=middle+1:high=middle}return low}export{sourceText,startsItsLine,contains,outerFirst,indexByRange,countWhile};
