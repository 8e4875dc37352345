import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{didYouMean}from"./chunk-STYDEISB.js";import{CAPS,FILTER_MODES}from"./chunk-VEITSERF.js";import{UserError}from"./chunk-VKE4HITF.js";var Shlexer=class{constructor(string){this.i=0,this.string=string,this.whitespace=` 	\r
`,this.quotes=`'"`,this.escapes="\\",this.escapedQuotes='"',this.ansiCQuotes=!0,this.localeQuotes=!0,this.debug=!1}readChar(){return this.string.charAt(this.i++)}processEscapes(string,quote,isAnsiCQuote){
if(!isAnsiCQuote&&!this.escapedQuotes.includes(quote))return string;let anyEscape="["+this.escapes.replace(/(.)/g,"\\$1")+"]";if(!isAnsiCQuote&&this.escapedQuotes.includes(quote)){let re=new RegExp(anyEscape+
"("+anyEscape+"|\\"+quote+")","g");return string.replace(re,"$1")}if(isAnsiCQuote){let patterns={"([\\\\'\"?])":x=>x,a:()=>"\x07",b:()=>"\b","e|E":()=>"\x1B",f:()=>"\f",n:()=>`
`,r:()=>"\r",t:()=>"	",v:()=>"\v","([0-7]{1,3})":x=>String.fromCharCode(parseInt(x,8)),"x([0-9a-fA-F]{1,2})":x=>String.fromCharCode(parseInt(x,16)),"u([0-9a-fA-F]{1,4})":x=>String.fromCharCode(parseInt(
x,16)),"U([0-9a-fA-F]{1,8})":x=>String.fromCharCode(parseInt(x,16)),"c(.)":x=>x==="?"?"\x7F":x==="@"?"\0":String.fromCharCode(x.charCodeAt(0)&31)},re=new RegExp(anyEscape+"("+Object.keys(patterns).join(
"|")+")","g");return string.replace(re,function(m,p1){for(let matched in patterns){let mm=new RegExp("^"+matched+"$").exec(p1);if(mm!==null)return patterns[matched].apply(null,mm.slice(1))}})}}*[Symbol.
iterator](){let inQuote=!1,inDollarQuote=!1,escaped=!1,lastDollar=-2,token;for(this.debug&&console.log("full input:",">"+this.string+"<");;){let pos=this.i,char=this.readChar();if(this.debug&&console.
log("position:",pos,"input:",">"+char+"<","accumulated:",token,"inQuote:",inQuote,"inDollarQuote:",inDollarQuote,"lastDollar:",lastDollar,"escaped:",escaped),char===""){if(inQuote)throw new Error("Got\
 EOF while in a quoted string");if(escaped)throw new Error("Got EOF while in an escape sequence");token!==void 0&&(yield token);return}if(escaped){char===`
`||(inQuote?token=(token||"")+escaped+char:token=(token||"")+char),escaped=!1;continue}if(this.escapes.includes(char)&&(!inQuote||inDollarQuote!==!1||this.escapedQuotes.includes(inQuote))){escaped=char;
continue}if(inQuote!==!1){if(char===inQuote){token=this.processEscapes(token,inQuote,inDollarQuote==="'"),inQuote=!1,inDollarQuote=!1;continue}token=(token||"")+char;continue}if(this.quotes.includes(char)){
inQuote=char,lastDollar===pos-1&&(char==="'"&&!this.ansiCQuotes||char==='"'&&!this.localeQuotes||(inDollarQuote=char)),token=token||"",inDollarQuote!==!1&&(token=token.slice(0,-1));continue}if(inQuote===
!1&&char==="$"&&(lastDollar=pos),this.whitespace.includes(char)){token!==void 0&&(yield token),token=void 0;continue}token=(token||"")+char}}};function split(s){return Array.from(new Shlexer(s))}function splitArguments(text,what){let quotedOrEscaped=/'[^']*'|"(?:[^"\\]|\\[\s\S])*"|\\[\s"'\\]|(\\)/g,protectedText=text.replaceAll(`\r
`,`
`).replace(quotedOrEscaped,(match,lone)=>lone?"\\\\":match);try{return split(protectedText)}catch(cause){throw new UserError(`${what} has a quote that is never closed`,{cause})}}function parseBoolean(text,what){
let value=booleanOf(text);if(value===null)throw new UserError(notOneOf(what,text,["true","false"]));return value}function parseCap(text,what){return parseChoice(text,what,CAPS)}function parseFilterMode(text,what){
return parseChoice(text,what,FILTER_MODES)}function booleanOf(text){return/^\s*(true|yes|on|y|1)\s*$/i.test(text)?!0:/^\s*(false|no|off|n|0)\s*$/i.test(text)?!1:null}function choiceOf(text,choices){let letters=word=>word.
toLowerCase().replace(/[-_\s]/g,"");return choices.find(choice=>letters(choice)===letters(text))??null}function notOneOf(what,text,choices){return`${what} is \`${text}\`, but must be ${alternatives(choices)}${suggestion(
text,choices)}`}function alternatives(choices){return choices.map(choice=>`\`${choice}\``).join(", ").replace(/, (?=`[^`]*`$)/," or ")}function suggestion(word,candidates){let nearest=choiceOf(word,candidates)??
didYouMean(word,candidates);return nearest?`; did you mean \`${nearest}\`?`:""}function parseChoice(text,what,choices){let choice=choiceOf(text,choices);if(choice===null)throw new UserError(notOneOf(what,
text,choices));return choice}export{splitArguments,parseBoolean,parseCap,parseFilterMode,booleanOf,choiceOf,notOneOf,alternatives,suggestion};
