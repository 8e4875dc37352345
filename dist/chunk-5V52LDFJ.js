import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{LIMITS}from"./chunk-3CL3DGET.js";import{UserError}from"./chunk-VKE4HITF.js";function endOfValue(text,start){let depth=0,values=0;for(let at=start;at<text.length;at++){let character=text[at];if(character==='"')for(at++;at<text.length&&text[at]!=='"';at++)text[at]==="\\"&&at++;else if(character===
"}"||character==="]"){if(--depth===0)return at+1}else if(character==="{"||character==="["||character===","){if(character!==","&&++depth>LIMITS.nesting)throw nestingError();if(++values>LIMITS.reportValues)
throw new UserError(`it has more than the limit of ${LIMITS.reportValues.toLocaleString("en")} JSON values`)}}return null}function nestingError(){return new UserError(`it is nested deeper than the lim\
it of ${LIMITS.nesting} levels`)}export{endOfValue,nestingError};
