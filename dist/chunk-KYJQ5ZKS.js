import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{code,shorten}from"./chunk-4DBQF227.js";var MAX_URL_LENGTH=2e3,MAX_PATH_LENGTH=4096,MAX_LABEL_LENGTH=300;function dependencyKey(name){return`dependency:${name}`}function link(label,url){let address=webAddress(url);return address===null||label.
includes("``")?label:`[${label}](${address})`}function webAddress(url){if(!url||url.length>MAX_URL_LENGTH||!URL.canParse(url))return null;let{protocol,username,password,hostname,origin,pathname,search,
hash}=new URL(url);if(!/^https?:$/.test(protocol)||username||password||!/^([\w.-]+|\[[\da-f:]+\])$/.test(hostname))return null;let encode=part=>part.replace(/[^\w.~:/?&=+,%-]|%(?![\da-f]{2})/gi,percentEncoded),
address=origin+encode(pathname+search)+(hash&&`#${encode(hash.slice(1))}`);return address.length>MAX_URL_LENGTH?null:address}function placeLink(links,path,line){let label=shorten(path,MAX_LABEL_LENGTH)+
(line?`:${line}`:"");return link(code(label),links&&permalink(links,path,line))}function findingLink(links,finding){return finding.path===null?null:!links?.head||finding.head===null?placeLink(links,finding.
path,finding.line):placeLink({...links,commit:links.head},finding.path,finding.head?.line??finding.line)}function permalink(links,path,line){let encoded=encodePath(path);if(encoded===null)return null;
let plain=line&&/\.(md|markdown|rst|adoc)$/i.test(path)?"?plain=1":"";return`${links.serverUrl}/${links.repository}/blob/${links.commit}/${encoded}${plain}${line?`#L${line}`:""}`}function encodePath(path){
if(path.length>MAX_PATH_LENGTH)return null;let segments=path.split("/");return segments.some(segment=>/^\.{0,2}$/.test(segment))?null:segments.map(segment=>segment.replace(/[^\w.~-]/gu,percentEncoded)).
join("/")}function upstreamLink(url){let address=webAddress(url),issue=address&&/^https:\/\/github\.com\/([\w.-]+\/[\w.-]+)\/(?:issues|pull)\/(\d+)/.exec(address);return issue?link(code(`${issue[1]}#${issue[2]}`),
address.replace("//","//redirect.")):link("the upstream issue",address)}function docsUrlOf(finding){let given=webAddress(finding.docsUrl);if(given!==null)return given;let[,tool,name]=/^(?:(clippy|rustdoc)::)?(\w{1,100})$/.
exec(finding.lint??"")??[];if(name===void 0)return null;if(tool==="clippy")return`https://rust-lang.github.io/rust-clippy/master/index.html#${name}`;if(tool==="rustdoc")return`https://doc.rust-lang.or\
g/rustdoc/lints.html#${name}`;if(/^E\d{4}$/.test(name))return`https://doc.rust-lang.org/error_codes/${name}.html`;let warnsByDefault=finding.source?.kind==="default"&&(finding.cappedFrom??finding.level)===
"warn",level=name==="unsafe_op_in_unsafe_fn"?"allow":finding.defaultLevel??(warnsByDefault&&"warn");return level?`https://doc.rust-lang.org/rustc/lints/listing/${level==="allow"?"allowed":level}-by-de\
fault.html#${name.replaceAll("_","-")}`:`https://doc.rust-lang.org/rustc/?search=${name}`}function percentEncoded(character){return Buffer.from(character).toString("hex").toUpperCase().replace(/../g,"\
%$&")}export{dependencyKey,link,placeLink,findingLink,encodePath,upstreamLink,docsUrlOf};
