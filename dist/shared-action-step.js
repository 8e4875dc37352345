import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  MAX_LISTED,
  SOON_DAYS,
  allCalls,
  broughtByChange,
  callsBehind,
  cellsOf,
  commitOf,
  expiring,
  fixCommand,
  fixFindings,
  hasReached,
  hasReachedAll,
  jobOf,
  joinCells,
  occurrenceId,
  oldFindings,
  packageOf,
  renderFixes,
  sightingOf,
  subjectsOf,
  sumOf,
  totalsBy,
  upstreamOf,
  withoutComparison
} from "./shared-fix.js";
import {
  DASHBOARD_KEY,
  EXIT_CODES,
  FUTURE_INCOMPATIBLE,
  MAX_BODY_LENGTH,
  ONLY_POSTPONES,
  STORE_FOLDER,
  addDays,
  capitalized,
  check,
  conclusionOf,
  countPhrase,
  countedByLevel,
  denyWarningsInEnvironment,
  dependencyNote,
  diagnosticText,
  diffOf,
  docsUrlOf,
  encodePath,
  exceptionFor,
  failedReport,
  failsTheCheck,
  findFork,
  findingLink,
  flagVariablesIn,
  hasMoreToSay,
  helpOf,
  holdsValueOf,
  iconOf,
  isFixable,
  isUnformatted,
  isWorthSaying,
  levelOrigin,
  levelPhrase,
  likenessOf,
  link,
  linkedOrigin,
  lintLink,
  mendedCount,
  nameOf,
  occurrence,
  parseCargoArguments,
  parseInput,
  placeLink,
  plainPlace,
  plural,
  prose,
  pruneStore,
  removePrivateFiles,
  renderReportJson,
  renderSarif,
  renderSummary,
  renderTerminal,
  rustupNameFor,
  tally,
  today,
  uncounted,
  upstreamLink,
  withoutReplacement
} from "./shared-check.js";
import {
  ancestorsOf,
  cell,
  code,
  escapeMarkdown,
  fence,
  fold,
  jsonEscape,
  oneLine,
  openPrivateRepo,
  printable,
  readIfPresent,
  realPath,
  relativeInside,
  run,
  shorten,
  survivesFence,
  temporaryDirectory,
  withholdFromChildren,
  writeAtomically,
  writeInPieces
} from "./shared-rust-file.js";
import {
  compareText,
  groupBy,
  hashOf,
  numeral
} from "./shared-system-text.js";
import {
  VERSION
} from "./shared-model-version.js";
import {
  error,
  getInput,
  getMultilineInput,
  info,
  isDebug,
  notice,
  require_tunnel,
  require_undici,
  setOutput,
  summary,
  warning
} from "./shared-actions-http-client.js";
import {
  iso_exports
} from "./shared-zod.js";
import {
  _enum,
  array,
  boolean,
  int,
  literal,
  object,
  record,
  string,
  union
} from "./shared-zod-2.js";
import {
  CAPS,
  DEFAULT_TRACKING,
  FILTER_MODES,
  FINDING_LEVELS,
  UNCOMPILED_MODES,
  booleanOf,
  choiceOf,
  notOneOf,
  parseBoolean,
  parseCap,
  parseChoice,
  parseFilterMode,
  rank,
  splitArguments
} from "./shared-config-values.js";
import {
  UserError,
  asUserError,
  messageOf,
  onUserError
} from "./shared-model-limits.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./shared-runtime.js";

// node_modules/@actions/github/node_modules/@actions/http-client
var require_proxy=__commonJS({"node_modules/@actions/github/node_modules/@actions/http-client/lib/proxy.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:true});exports.getProxyUrl=
getProxyUrl;exports.checkBypass=checkBypass;function getProxyUrl(reqUrl){const usingSsl=reqUrl.protocol==="https:";if(checkBypass(reqUrl)){return void 0}const proxyVar=(()=>{if(usingSsl){return process.
env["https_proxy"]||process.env["HTTPS_PROXY"]}else{return process.env["http_proxy"]||process.env["HTTP_PROXY"]}})();if(proxyVar){try{return new DecodedURL(proxyVar)}catch(_a){if(!proxyVar.startsWith(
"http://")&&!proxyVar.startsWith("https://"))return new DecodedURL(`http://${proxyVar}`)}}else{return void 0}}function checkBypass(reqUrl){if(!reqUrl.hostname){return false}const reqHost=reqUrl.hostname;
if(isLoopbackAddress(reqHost)){return true}const noProxy=process.env["no_proxy"]||process.env["NO_PROXY"]||"";if(!noProxy){return false}let reqPort;if(reqUrl.port){reqPort=Number(reqUrl.port)}else if(reqUrl.
protocol==="http:"){reqPort=80}else if(reqUrl.protocol==="https:"){reqPort=443}const upperReqHosts=[reqUrl.hostname.toUpperCase()];if(typeof reqPort==="number"){upperReqHosts.push(`${upperReqHosts[0]}\
:${reqPort}`)}for(const upperNoProxyItem of noProxy.split(",").map(x=>x.trim().toUpperCase()).filter(x=>x)){if(upperNoProxyItem==="*"||upperReqHosts.some(x=>x===upperNoProxyItem||x.endsWith(`.${upperNoProxyItem}`)||
upperNoProxyItem.startsWith(".")&&x.endsWith(`${upperNoProxyItem}`))){return true}}return false}function isLoopbackAddress(host){const hostLower=host.toLowerCase();return hostLower==="localhost"||hostLower.
startsWith("127.")||hostLower.startsWith("[::1]")||hostLower.startsWith("[0:0:0:0:0:0:0:1]")}var DecodedURL=class extends URL{constructor(url,base){super(url,base);this._decodedUsername=decodeURIComponent(
super.username);this._decodedPassword=decodeURIComponent(super.password)}get username(){return this._decodedUsername}get password(){return this._decodedPassword}}}});var require_lib=__commonJS({"node_\
modules/@actions/github/node_modules/@actions/http-client/lib/index.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||(Object.create?(function(o,m,k,k2){if(k2===void 0)k2=
k;var desc=Object.getOwnPropertyDescriptor(m,k);if(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable)){desc={enumerable:true,get:function(){return m[k]}}}Object.defineProperty(o,k2,desc)}):
(function(o,m,k,k2){if(k2===void 0)k2=k;o[k2]=m[k]}));var __setModuleDefault=exports&&exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:true,value:v})}):
function(o,v){o["default"]=v});var __importStar=exports&&exports.__importStar||(function(){var ownKeys=function(o){ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)if(Object.
prototype.hasOwnProperty.call(o2,k))ar[ar.length]=k;return ar};return ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null){for(var k=ownKeys(mod),i=0;i<k.length;i++)
if(k[i]!=="default")__createBinding(result,mod,k[i])}__setModuleDefault(result,mod);return result}})();var __awaiter2=exports&&exports.__awaiter||function(thisArg,_arguments,P,generator){function adopt(value){
return value instanceof P?value:new P(function(resolve2){resolve2(value)})}return new(P||(P=Promise))(function(resolve2,reject){function fulfilled(value){try{step(generator.next(value))}catch(e){reject(
e)}}function rejected(value){try{step(generator["throw"](value))}catch(e){reject(e)}}function step(result){result.done?resolve2(result.value):adopt(result.value).then(fulfilled,rejected)}step((generator=
generator.apply(thisArg,_arguments||[])).next())})};Object.defineProperty(exports,"__esModule",{value:true});exports.HttpClient=exports.HttpClientResponse=exports.HttpClientError=exports.MediaTypes=exports.
Headers=exports.HttpCodes=void 0;exports.getProxyUrl=getProxyUrl;exports.isHttps=isHttps;var http=__importStar(__require("http"));var https=__importStar(__require("https"));var pm=__importStar(require_proxy());
var tunnel=__importStar(require_tunnel());var undici_1=require_undici();var HttpCodes;(function(HttpCodes2){HttpCodes2[HttpCodes2["OK"]=200]="OK";HttpCodes2[HttpCodes2["MultipleChoices"]=300]="Multipl\
eChoices";HttpCodes2[HttpCodes2["MovedPermanently"]=301]="MovedPermanently";HttpCodes2[HttpCodes2["ResourceMoved"]=302]="ResourceMoved";HttpCodes2[HttpCodes2["SeeOther"]=303]="SeeOther";HttpCodes2[HttpCodes2["\
NotModified"]=304]="NotModified";HttpCodes2[HttpCodes2["UseProxy"]=305]="UseProxy";HttpCodes2[HttpCodes2["SwitchProxy"]=306]="SwitchProxy";HttpCodes2[HttpCodes2["TemporaryRedirect"]=307]="TemporaryRed\
irect";HttpCodes2[HttpCodes2["PermanentRedirect"]=308]="PermanentRedirect";HttpCodes2[HttpCodes2["BadRequest"]=400]="BadRequest";HttpCodes2[HttpCodes2["Unauthorized"]=401]="Unauthorized";HttpCodes2[HttpCodes2["\
PaymentRequired"]=402]="PaymentRequired";HttpCodes2[HttpCodes2["Forbidden"]=403]="Forbidden";HttpCodes2[HttpCodes2["NotFound"]=404]="NotFound";HttpCodes2[HttpCodes2["MethodNotAllowed"]=405]="MethodNot\
Allowed";HttpCodes2[HttpCodes2["NotAcceptable"]=406]="NotAcceptable";HttpCodes2[HttpCodes2["ProxyAuthenticationRequired"]=407]="ProxyAuthenticationRequired";HttpCodes2[HttpCodes2["RequestTimeout"]=408]=
"RequestTimeout";HttpCodes2[HttpCodes2["Conflict"]=409]="Conflict";HttpCodes2[HttpCodes2["Gone"]=410]="Gone";HttpCodes2[HttpCodes2["TooManyRequests"]=429]="TooManyRequests";HttpCodes2[HttpCodes2["Inte\
rnalServerError"]=500]="InternalServerError";HttpCodes2[HttpCodes2["NotImplemented"]=501]="NotImplemented";HttpCodes2[HttpCodes2["BadGateway"]=502]="BadGateway";HttpCodes2[HttpCodes2["ServiceUnavailab\
le"]=503]="ServiceUnavailable";HttpCodes2[HttpCodes2["GatewayTimeout"]=504]="GatewayTimeout"})(HttpCodes||(exports.HttpCodes=HttpCodes={}));var Headers;(function(Headers2){Headers2["Accept"]="accept";
Headers2["ContentType"]="content-type"})(Headers||(exports.Headers=Headers={}));var MediaTypes;(function(MediaTypes2){MediaTypes2["ApplicationJson"]="application/json"})(MediaTypes||(exports.MediaTypes=
MediaTypes={}));function getProxyUrl(serverUrl){const proxyUrl=pm.getProxyUrl(new URL(serverUrl));return proxyUrl?proxyUrl.href:""}var HttpRedirectCodes=[HttpCodes.MovedPermanently,HttpCodes.ResourceMoved,
HttpCodes.SeeOther,HttpCodes.TemporaryRedirect,HttpCodes.PermanentRedirect];var HttpResponseRetryCodes=[HttpCodes.BadGateway,HttpCodes.ServiceUnavailable,HttpCodes.GatewayTimeout];var RetryableHttpVerbs=[
"OPTIONS","GET","DELETE","HEAD"];var ExponentialBackoffCeiling=10;var ExponentialBackoffTimeSlice=5;var HttpClientError=class _HttpClientError extends Error{constructor(message,statusCode){super(message);
this.name="HttpClientError";this.statusCode=statusCode;Object.setPrototypeOf(this,_HttpClientError.prototype)}};exports.HttpClientError=HttpClientError;var HttpClientResponse=class{constructor(message){
this.message=message}readBody(){return __awaiter2(this,void 0,void 0,function*(){return new Promise(resolve2=>__awaiter2(this,void 0,void 0,function*(){let output=Buffer.alloc(0);this.message.on("data",
chunk=>{output=Buffer.concat([output,chunk])});this.message.on("end",()=>{resolve2(output.toString())})}))})}readBodyBuffer(){return __awaiter2(this,void 0,void 0,function*(){return new Promise(resolve2=>__awaiter2(
this,void 0,void 0,function*(){const chunks=[];this.message.on("data",chunk=>{chunks.push(chunk)});this.message.on("end",()=>{resolve2(Buffer.concat(chunks))})}))})}};exports.HttpClientResponse=HttpClientResponse;
function isHttps(requestUrl){const parsedUrl=new URL(requestUrl);return parsedUrl.protocol==="https:"}var HttpClient2=class{constructor(userAgent2,handlers,requestOptions){this._ignoreSslError=false;this.
_allowRedirects=true;this._allowRedirectDowngrade=false;this._maxRedirects=50;this._allowRetries=false;this._maxRetries=1;this._keepAlive=false;this._disposed=false;this.userAgent=this._getUserAgentWithOrchestrationId(
userAgent2);this.handlers=handlers||[];this.requestOptions=requestOptions;if(requestOptions){if(requestOptions.ignoreSslError!=null){this._ignoreSslError=requestOptions.ignoreSslError}this._socketTimeout=
requestOptions.socketTimeout;if(requestOptions.allowRedirects!=null){this._allowRedirects=requestOptions.allowRedirects}if(requestOptions.allowRedirectDowngrade!=null){this._allowRedirectDowngrade=requestOptions.
allowRedirectDowngrade}if(requestOptions.maxRedirects!=null){this._maxRedirects=Math.max(requestOptions.maxRedirects,0)}if(requestOptions.keepAlive!=null){this._keepAlive=requestOptions.keepAlive}if(requestOptions.
allowRetries!=null){this._allowRetries=requestOptions.allowRetries}if(requestOptions.maxRetries!=null){this._maxRetries=requestOptions.maxRetries}}}options(requestUrl,additionalHeaders){return __awaiter2(
this,void 0,void 0,function*(){return this.request("OPTIONS",requestUrl,null,additionalHeaders||{})})}get(requestUrl,additionalHeaders){return __awaiter2(this,void 0,void 0,function*(){return this.request(
"GET",requestUrl,null,additionalHeaders||{})})}del(requestUrl,additionalHeaders){return __awaiter2(this,void 0,void 0,function*(){return this.request("DELETE",requestUrl,null,additionalHeaders||{})})}post(requestUrl,data,additionalHeaders){
return __awaiter2(this,void 0,void 0,function*(){return this.request("POST",requestUrl,data,additionalHeaders||{})})}patch(requestUrl,data,additionalHeaders){return __awaiter2(this,void 0,void 0,function*(){
return this.request("PATCH",requestUrl,data,additionalHeaders||{})})}put(requestUrl,data,additionalHeaders){return __awaiter2(this,void 0,void 0,function*(){return this.request("PUT",requestUrl,data,additionalHeaders||
{})})}head(requestUrl,additionalHeaders){return __awaiter2(this,void 0,void 0,function*(){return this.request("HEAD",requestUrl,null,additionalHeaders||{})})}sendStream(verb,requestUrl,stream,additionalHeaders){
return __awaiter2(this,void 0,void 0,function*(){return this.request(verb,requestUrl,stream,additionalHeaders)})}getJson(requestUrl_1){return __awaiter2(this,arguments,void 0,function*(requestUrl,additionalHeaders={}){
additionalHeaders[Headers.Accept]=this._getExistingOrDefaultHeader(additionalHeaders,Headers.Accept,MediaTypes.ApplicationJson);const res=yield this.get(requestUrl,additionalHeaders);return this._processResponse(
res,this.requestOptions)})}postJson(requestUrl_1,obj_1){return __awaiter2(this,arguments,void 0,function*(requestUrl,obj,additionalHeaders={}){const data=JSON.stringify(obj,null,2);additionalHeaders[Headers.
Accept]=this._getExistingOrDefaultHeader(additionalHeaders,Headers.Accept,MediaTypes.ApplicationJson);additionalHeaders[Headers.ContentType]=this._getExistingOrDefaultContentTypeHeader(additionalHeaders,
MediaTypes.ApplicationJson);const res=yield this.post(requestUrl,data,additionalHeaders);return this._processResponse(res,this.requestOptions)})}putJson(requestUrl_1,obj_1){return __awaiter2(this,arguments,
void 0,function*(requestUrl,obj,additionalHeaders={}){const data=JSON.stringify(obj,null,2);additionalHeaders[Headers.Accept]=this._getExistingOrDefaultHeader(additionalHeaders,Headers.Accept,MediaTypes.
ApplicationJson);additionalHeaders[Headers.ContentType]=this._getExistingOrDefaultContentTypeHeader(additionalHeaders,MediaTypes.ApplicationJson);const res=yield this.put(requestUrl,data,additionalHeaders);
return this._processResponse(res,this.requestOptions)})}patchJson(requestUrl_1,obj_1){return __awaiter2(this,arguments,void 0,function*(requestUrl,obj,additionalHeaders={}){const data=JSON.stringify(obj,
null,2);additionalHeaders[Headers.Accept]=this._getExistingOrDefaultHeader(additionalHeaders,Headers.Accept,MediaTypes.ApplicationJson);additionalHeaders[Headers.ContentType]=this._getExistingOrDefaultContentTypeHeader(
additionalHeaders,MediaTypes.ApplicationJson);const res=yield this.patch(requestUrl,data,additionalHeaders);return this._processResponse(res,this.requestOptions)})}request(verb,requestUrl,data,headers){
return __awaiter2(this,void 0,void 0,function*(){if(this._disposed){throw new Error("Client has already been disposed.")}const parsedUrl=new URL(requestUrl);let info2=this._prepareRequest(verb,parsedUrl,
headers);const maxTries=this._allowRetries&&RetryableHttpVerbs.includes(verb)?this._maxRetries+1:1;let numTries=0;let response;do{response=yield this.requestRaw(info2,data);if(response&&response.message&&
response.message.statusCode===HttpCodes.Unauthorized){let authenticationHandler;for(const handler2 of this.handlers){if(handler2.canHandleAuthentication(response)){authenticationHandler=handler2;break}}
if(authenticationHandler){return authenticationHandler.handleAuthentication(this,info2,data)}else{return response}}let redirectsRemaining=this._maxRedirects;while(response.message.statusCode&&HttpRedirectCodes.
includes(response.message.statusCode)&&this._allowRedirects&&redirectsRemaining>0){const redirectUrl=response.message.headers["location"];if(!redirectUrl){break}const parsedRedirectUrl=new URL(redirectUrl);
if(parsedUrl.protocol==="https:"&&parsedUrl.protocol!==parsedRedirectUrl.protocol&&!this._allowRedirectDowngrade){throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed f\
or security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.")}yield response.readBody();if(parsedRedirectUrl.hostname!==parsedUrl.hostname){for(const header in headers){
if(header.toLowerCase()==="authorization"){delete headers[header]}}}info2=this._prepareRequest(verb,parsedRedirectUrl,headers);response=yield this.requestRaw(info2,data);redirectsRemaining--}if(!response.
message.statusCode||!HttpResponseRetryCodes.includes(response.message.statusCode)){return response}numTries+=1;if(numTries<maxTries){yield response.readBody();yield this._performExponentialBackoff(numTries)}}while(numTries<
maxTries);return response})}dispose(){if(this._agent){this._agent.destroy()}this._disposed=true}requestRaw(info2,data){return __awaiter2(this,void 0,void 0,function*(){return new Promise((resolve2,reject)=>{
function callbackForResult(err,res){if(err){reject(err)}else if(!res){reject(new Error("Unknown error"))}else{resolve2(res)}}this.requestRawWithCallback(info2,data,callbackForResult)})})}requestRawWithCallback(info2,data,onResult){
if(typeof data==="string"){if(!info2.options.headers){info2.options.headers={}}info2.options.headers["Content-Length"]=Buffer.byteLength(data,"utf8")}let callbackCalled=false;function handleResult(err,res){
if(!callbackCalled){callbackCalled=true;onResult(err,res)}}const req=info2.httpModule.request(info2.options,msg=>{const res=new HttpClientResponse(msg);handleResult(void 0,res)});let socket;req.on("so\
cket",sock=>{socket=sock});req.setTimeout(this._socketTimeout||3*6e4,()=>{if(socket){socket.end()}handleResult(new Error(`Request timeout: ${info2.options.path}`))});req.on("error",function(err){handleResult(
err)});if(data&&typeof data==="string"){req.write(data,"utf8")}if(data&&typeof data!=="string"){data.on("close",function(){req.end()});data.pipe(req)}else{req.end()}}getAgent(serverUrl){const parsedUrl=new URL(
serverUrl);return this._getAgent(parsedUrl)}getAgentDispatcher(serverUrl){const parsedUrl=new URL(serverUrl);const proxyUrl=pm.getProxyUrl(parsedUrl);const useProxy=proxyUrl&&proxyUrl.hostname;if(!useProxy){
return}return this._getProxyAgentDispatcher(parsedUrl,proxyUrl)}_prepareRequest(method,requestUrl,headers){const info2={};info2.parsedUrl=requestUrl;const usingSsl=info2.parsedUrl.protocol==="https:";
info2.httpModule=usingSsl?https:http;const defaultPort=usingSsl?443:80;info2.options={};info2.options.host=info2.parsedUrl.hostname;info2.options.port=info2.parsedUrl.port?parseInt(info2.parsedUrl.port):
defaultPort;info2.options.path=(info2.parsedUrl.pathname||"")+(info2.parsedUrl.search||"");info2.options.method=method;info2.options.headers=this._mergeHeaders(headers);if(this.userAgent!=null){info2.
options.headers["user-agent"]=this.userAgent}info2.options.agent=this._getAgent(info2.parsedUrl);if(this.handlers){for(const handler2 of this.handlers){handler2.prepareRequest(info2.options)}}return info2}_mergeHeaders(headers){
if(this.requestOptions&&this.requestOptions.headers){return Object.assign({},lowercaseKeys2(this.requestOptions.headers),lowercaseKeys2(headers||{}))}return lowercaseKeys2(headers||{})}_getExistingOrDefaultHeader(additionalHeaders,header,_default){
let clientHeader;if(this.requestOptions&&this.requestOptions.headers){const headerValue=lowercaseKeys2(this.requestOptions.headers)[header];if(headerValue){clientHeader=typeof headerValue==="number"?headerValue.
toString():headerValue}}const additionalValue=additionalHeaders[header];if(additionalValue!==void 0){return typeof additionalValue==="number"?additionalValue.toString():additionalValue}if(clientHeader!==
void 0){return clientHeader}return _default}_getExistingOrDefaultContentTypeHeader(additionalHeaders,_default){let clientHeader;if(this.requestOptions&&this.requestOptions.headers){const headerValue=lowercaseKeys2(
this.requestOptions.headers)[Headers.ContentType];if(headerValue){if(typeof headerValue==="number"){clientHeader=String(headerValue)}else if(Array.isArray(headerValue)){clientHeader=headerValue.join("\
, ")}else{clientHeader=headerValue}}}const additionalValue=additionalHeaders[Headers.ContentType];if(additionalValue!==void 0){if(typeof additionalValue==="number"){return String(additionalValue)}else if(Array.
isArray(additionalValue)){return additionalValue.join(", ")}else{return additionalValue}}if(clientHeader!==void 0){return clientHeader}return _default}_getAgent(parsedUrl){let agent;const proxyUrl=pm.
getProxyUrl(parsedUrl);const useProxy=proxyUrl&&proxyUrl.hostname;if(this._keepAlive&&useProxy){agent=this._proxyAgent}if(!useProxy){agent=this._agent}if(agent){return agent}const usingSsl=parsedUrl.protocol===
"https:";let maxSockets=100;if(this.requestOptions){maxSockets=this.requestOptions.maxSockets||http.globalAgent.maxSockets}if(proxyUrl&&proxyUrl.hostname){const agentOptions={maxSockets,keepAlive:this.
_keepAlive,proxy:Object.assign(Object.assign({},(proxyUrl.username||proxyUrl.password)&&{proxyAuth:`${proxyUrl.username}:${proxyUrl.password}`}),{host:proxyUrl.hostname,port:proxyUrl.port})};let tunnelAgent;
const overHttps=proxyUrl.protocol==="https:";if(usingSsl){tunnelAgent=overHttps?tunnel.httpsOverHttps:tunnel.httpsOverHttp}else{tunnelAgent=overHttps?tunnel.httpOverHttps:tunnel.httpOverHttp}agent=tunnelAgent(
agentOptions);this._proxyAgent=agent}if(!agent){const options={keepAlive:this._keepAlive,maxSockets};agent=usingSsl?new https.Agent(options):new http.Agent(options);this._agent=agent}if(usingSsl&&this.
_ignoreSslError){agent.options=Object.assign(agent.options||{},{rejectUnauthorized:false})}return agent}_getProxyAgentDispatcher(parsedUrl,proxyUrl){let proxyAgent;if(this._keepAlive){proxyAgent=this.
_proxyAgentDispatcher}if(proxyAgent){return proxyAgent}const usingSsl=parsedUrl.protocol==="https:";proxyAgent=new undici_1.ProxyAgent(Object.assign({uri:proxyUrl.href,pipelining:!this._keepAlive?0:1},
(proxyUrl.username||proxyUrl.password)&&{token:`Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString("base64")}`}));this._proxyAgentDispatcher=proxyAgent;if(usingSsl&&this._ignoreSslError){
proxyAgent.options=Object.assign(proxyAgent.options.requestTls||{},{rejectUnauthorized:false})}return proxyAgent}_getUserAgentWithOrchestrationId(userAgent2){const baseUserAgent=userAgent2||"actions/h\
ttp-client";const orchId=process.env["ACTIONS_ORCHESTRATION_ID"];if(orchId){const sanitizedId=orchId.replace(/[^a-z0-9_.-]/gi,"_");return`${baseUserAgent} actions_orchestration_id/${sanitizedId}`}return baseUserAgent}_performExponentialBackoff(retryNumber){
return __awaiter2(this,void 0,void 0,function*(){retryNumber=Math.min(ExponentialBackoffCeiling,retryNumber);const ms=ExponentialBackoffTimeSlice*Math.pow(2,retryNumber);return new Promise(resolve2=>setTimeout(
()=>resolve2(),ms))})}_processResponse(res,options){return __awaiter2(this,void 0,void 0,function*(){return new Promise((resolve2,reject)=>__awaiter2(this,void 0,void 0,function*(){const statusCode=res.
message.statusCode||0;const response={statusCode,result:null,headers:{}};if(statusCode===HttpCodes.NotFound){resolve2(response)}function dateTimeDeserializer(key2,value){if(typeof value==="string"){const a=new Date(
value);if(!isNaN(a.valueOf())){return a}}return value}let obj;let contents;try{contents=yield res.readBody();if(contents&&contents.length>0){if(options&&options.deserializeDates){obj=JSON.parse(contents,
dateTimeDeserializer)}else{obj=JSON.parse(contents)}response.result=obj}response.headers=res.message.headers}catch(err){}if(statusCode>299){let msg;if(obj&&obj.message){msg=obj.message}else if(contents&&
contents.length>0){msg=contents}else{msg=`Failed request: (${statusCode})`}const err=new HttpClientError(msg,statusCode);err.result=response.result;reject(err)}else{resolve2(response)}}))})}};exports.
HttpClient=HttpClient2;var lowercaseKeys2=obj=>Object.keys(obj).reduce((c,k)=>(c[k.toLowerCase()]=obj[k],c),{})}});

// src/action/inputs.ts
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
var TRACKING_MODES = ["true", "false", "default-branch"];
var DEFAULT_TIMEOUT_SECONDS = 30;
var MAX_NAME_LENGTH = 500;
function readPublishInputs() {
  const trackingIssues2 = optional("tracking-issues", parseTrackingMode) ?? "true";
  const onlySaves = trackingIssues2 === "false" && getInput("report-path") !== "" && getInput("reports") === "";
  return {
    timeoutSeconds: timeoutSeconds(),
    comments: optional("comments", parseBoolean) ?? true,
    trackingIssues: trackingIssues2,
    skipsDashboard: onlySaves,
    cache: optional("cache", parseBoolean) ?? true,
    dryRun: optional("dry-run", parseBoolean) ?? false
  };
}
function readCheckInputs() {
  return {
    directory: pathInput("working-directory") ?? workspace(),
    configPath: getInput("config") || void 0,
    cargoArgs: optional("args", splitArguments),
    toolchain: getInput("toolchain") || void 0,
    clippy: optional("clippy", parseBoolean),
    only: listInput("run"),
    installs: true,
    passEnv: getInput("pass-env").split(/[\s,]+/).filter(Boolean),
    denyWarnings: optional("deny-warnings", parseBoolean),
    dashboard: optional("dashboard", parseBoolean),
    capLints: optional("cap-lints", parseCap),
    filterMode: optional("filter-mode", parseFilterMode),
    uncompiled: optional("uncompiled", (text, what) => parseChoice(text, what, UNCOMPILED_MODES)),
    inputs: listInput("linter-reports"),
    cacheDirectory: cacheDirectory()
  };
}
function readIntercept() {
  return optional("intercept", parseBoolean) ?? false;
}
function readFixInputs() {
  const lints = getInput("fix-lints").split(/[\s,]+/).filter(Boolean);
  if (optional("fix", parseBoolean)) return { lints };
  if (lints.length > 0) throw new UserError("the input `fix-lints` needs `fix: true`");
  return null;
}
function cacheDirectory() {
  return pathInput("cache-dir") ?? join(process.env.RUNNER_TEMP || tmpdir(), "lintgate");
}
function readExpectedReports() {
  const text = getInput("expected-reports") || "1";
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UserError(`the input \`expected-reports\` is \`${text}\`, but must be a whole number from 1`);
}
function readName(event) {
  const values = valuesOf(optional("matrix", parseMatrix));
  const step = process.env.GITHUB_ACTION ?? "";
  const use = step.startsWith("__") ? /^__.*_(\d+)$/.exec(step)?.[1] : step;
  const name = [event.job, values.length > 0 && `(${values.join(", ")})`, use && `[${use}]`].filter(Boolean).join(" ");
  return shorten(getInput("name") || name, MAX_NAME_LENGTH);
}
function pathInput(name) {
  return optional(name, (path) => resolve(workspace(), path.replace(/^~(?=[/\\])/, homedir)));
}
function listInput(name) {
  return getMultilineInput(name).filter(Boolean);
}
function workspace() {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}
function optional(name, parse3) {
  const text = getInput(name);
  return text === "" ? void 0 : parse3(text, `the input \`${name}\``);
}
function parseTrackingMode(text, what) {
  const mode = choiceOf(String(booleanOf(text) ?? text), TRACKING_MODES);
  if (mode === null) throw new UserError(notOneOf(what, text, TRACKING_MODES));
  return mode;
}
function parseMatrix(text, what) {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new UserError(`${what} is not JSON; leave it out, and set \`name\` to name the job`, { cause });
  }
}
function valuesOf(value) {
  if (value === null || value === void 0 || value === "") return [];
  return typeof value === "object" ? Object.values(value).flatMap(valuesOf) : [String(value)];
}
function timeoutSeconds() {
  const text = process.env.LINTGATE_GITHUB_TIMEOUT;
  const seconds = text ? Number(text) : DEFAULT_TIMEOUT_SECONDS;
  if (seconds > 0 && seconds <= 3600) return seconds;
  throw new UserError(`LINTGATE_GITHUB_TIMEOUT is \`${text}\`, but must be a number of seconds up to 3600`);
}

// src/action/log.ts
import { stripVTControlCharacters } from "node:util";
function print(text) {
  info(printable(stripVTControlCharacters(text)));
}
var progress = { step: print, chatter: print, detail: isDebug() ? print : void 0 };
function describeError(error2) {
  const known = asUserError(error2);
  if (known) return known.message;
  if (error2 instanceof Error && error2.stack) print(error2.stack);
  return `lintgate has a fault; please report it, with the job's log: ${messageOf(error2)}`;
}

// src/action/cache.ts
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join as join2 } from "node:path";
import { fileURLToPath } from "node:url";
var TIMEOUT_MS = 12e4;
var SAVING_EVENTS = ["pull_request", "push", "schedule", "workflow_dispatch"];
async function restoreStore({ name, event, cache }) {
  if (!cache) return null;
  if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL) {
    print("this runner has no cache service, so the store is not carried from run to run");
    return null;
  }
  const prefix = `lintgate-${STORE_FOLDER}-${process.platform}-${process.arch}-${hashOf(name)}-`;
  const { GITHUB_RUN_ID: id, GITHUB_RUN_ATTEMPT: attempt = "1" } = process.env;
  const [ofBranch, ofPull] = [`${prefix}branch-`, `${prefix}pull-`];
  const key2 = `${event.pullRequest ? ofPull : ofBranch}${event.commit}-${id}-${attempt}`;
  const base = event.base.kind === "pull-request" ? event.base.base : event.base.kind === "commit" && event.base.commit;
  const trouble = await useService(["restore", ofBranch + (base || event.commit), ofBranch]) ?? (event.pullRequest ? await useService(["restore", ofPull + event.commit, ofPull]) : null);
  writeAtomically(listFile(key2), JSON.stringify(listing()));
  return { key: key2, startedAt: Date.now(), trouble };
}
async function saveStore({ event }, restored, others = []) {
  if (restored?.trouble !== null || !SAVING_EVENTS.includes(event.name))
    return restored?.trouble ? [restored.trouble] : [];
  const root = join2(cacheDirectory(), STORE_FOLDER);
  const known = new Set(JSON.parse(readIfPresent(listFile(restored.key)) ?? "[]"));
  const prepare = () => {
    if (event.isOnDefaultBranch && pathInput("cache-dir") === void 0)
      pruneStore(root, { bytes: Number.POSITIVE_INFINITY, usedSince: restored.startedAt });
    removePrivateFiles(root, holdsValueOf([process.env, ...others]));
    return listing().some((path) => !known.has(path));
  };
  const notice2 = await useService(["save", restored.key], prepare);
  return notice2 ? [notice2] : [];
}
function listFile(key2) {
  return join2(temporaryDirectory(), `${key2}.json`);
}
function listing() {
  const root = join2(cacheDirectory(), STORE_FOLDER);
  const paths = existsSync(root) ? readdirSync(root, { recursive: true, encoding: "utf8" }) : [];
  return paths.filter((path) => statSync(join2(root, path), { throwIfNoEntry: false })?.isFile());
}
async function useService([order, ...keys], prepare = () => true) {
  const cwd = cacheDirectory();
  const worker = fileURLToPath(new URL("./cache-worker.js", import.meta.url));
  const env = { GITHUB_WORKSPACE: cwd, ACTIONS_RUNTIME_TOKEN: process.env.ACTIONS_RUNTIME_TOKEN };
  const complaintOf = async () => {
    mkdirSync(cwd, { recursive: true });
    if (!prepare()) return void 0;
    const { code: code2, stdout, stopped } = await run(process.execPath, [worker, order, STORE_FOLDER, ...keys], {
      cwd,
      env,
      timeoutMs: TIMEOUT_MS
    });
    const said = stdout.toString();
    for (const line of said.match(/^Cache (Size|restored|saved|\w+ skipped).*/gm) ?? []) print(line);
    if (stopped) return `the service did not finish within ${TIMEOUT_MS / 1e3} s`;
    return /^::(?:warning|error)::(?:Failed to \w+: )?(.*)/m.exec(said)?.[1] ?? (code2 === 0 ? void 0 : `exit code ${code2}`);
  };
  const complaint = await complaintOf().catch(messageOf);
  return complaint === void 0 ? null : `could not ${order} the store in GitHub's cache, so runs take longer: ${complaint}`;
}

// src/action/lint.ts
import { readdirSync as readdirSync2 } from "node:fs";

// src/github/failure.ts
var GaveUp = class extends Error {
};
function failureOf(error2) {
  if (error2 instanceof GaveUp) return { kind: "limited", message: error2.message };
  if (!(error2 instanceof Error)) throw error2;
  const details = detailsOf(error2);
  const [line = ""] = (details[0]?.message ?? error2.message).split("\n");
  const message = line.replace(/ - https?:\S+$/, "").slice(0, 200);
  if (error2.name === "GraphqlResponseError") return { kind: kindOfGraphqlFailure(details), message };
  if (!("status" in error2) || typeof error2.status !== "number") throw error2;
  const response = responseOf(error2);
  if (!response) return { kind: "uncertain", message };
  const kind = isRateLimit(response) ? "limited" : kindOfStatus(response.status);
  return { kind, message: `${response.status} ${message.startsWith("<") ? "" : message}`.trim() };
}
function responseOf(error2) {
  return error2.response;
}
function isRateLimit({ status, headers, data }) {
  if (status === 429) return true;
  if (detailsOf(data).some(isAboutRate)) return true;
  if (status !== 403) return false;
  const message = String(data?.message);
  return "retry-after" in headers || headers["x-ratelimit-remaining"] === "0" || /rate limit|abuse/i.test(message);
}
function isAboutRate({ type, code: code2 }) {
  return type === "RATE_LIMITED" || type === "RATE_LIMIT" || code2 === "graphql_rate_limit" || code2 === "abuse";
}
function detailsOf(data) {
  const errors = data?.errors;
  return Array.isArray(errors) ? errors.filter((detail) => typeof detail === "object" && detail !== null) : [];
}
function kindOfStatus(status) {
  if (status === 401 || status === 403) return "denied";
  if (status === 404) return "missing";
  if (status === 410) return "disabled";
  return status >= 500 || status < 400 ? "uncertain" : "invalid";
}
function kindOfGraphqlFailure(details) {
  const types = details.map(({ type }) => type);
  if (details.some(isAboutRate)) return "limited";
  if (types.includes("FORBIDDEN") || types.includes("INSUFFICIENT_SCOPES")) return "denied";
  return types.includes("NOT_FOUND") ? "missing" : "uncertain";
}
function isPendingReview({ kind, message }) {
  return kind === "invalid" && /pending review/i.test(message);
}

// src/github/review/read.ts
var QUERY = `
  query ($owner: String!, $repo: String!, $number: Int!, $threadsAfter: String, $commentsAfter: String) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      pullRequest(number: $number) {
        headRefOid
        state
        reviewThreads(first: 100, after: $threadsAfter) {
          pageInfo { hasNextPage endCursor }
          nodes {
            id path line startLine subjectType isOutdated isResolved
            comments(first: 1) { totalCount nodes { fullDatabaseId body author { __typename login } } }
          }
        }
        comments(first: 100, after: $commentsAfter) {
          pageInfo { hasNextPage endCursor }
          nodes { fullDatabaseId body author { __typename login } }
        }
      }
    }
  }`;
async function readPullRequest({ octokit, repo, rememberViewer }, number) {
  const threads = [];
  const comments = [];
  let threadsAfter = null;
  let commentsAfter = null;
  for (; ; ) {
    const answer = await octokit.graphql(QUERY, { ...repo, number, threadsAfter, commentsAfter });
    const pull = answer.repository.pullRequest;
    const { login } = answer.viewer;
    rememberViewer(login);
    threads.push(...pull.reviewThreads.nodes.flatMap((node) => node ? ownThread(node, login) : []));
    comments.push(...pull.comments.nodes.flatMap((node) => ownComment(node, login)));
    if (!pull.reviewThreads.pageInfo.hasNextPage && !pull.comments.pageInfo.hasNextPage) {
      return { head: pull.headRefOid, isOpen: pull.state === "OPEN", threads, comments };
    }
    threadsAfter = pull.reviewThreads.pageInfo.endCursor ?? threadsAfter;
    commentsAfter = pull.comments.pageInfo.endCursor ?? commentsAfter;
  }
}
async function readPatches({ octokit, repo }, number) {
  const files = await octokit.paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: number, per_page: 100 });
  return new Map(
    files.filter(({ status }) => status !== "removed").map(({ filename, patch }) => [filename, patch ?? null])
  );
}
async function readCommitMessages({ octokit, repo }, number) {
  const list = await octokit.paginate(octokit.rest.pulls.listCommits, { ...repo, pull_number: number, per_page: 100 });
  return list.map(({ commit: commit2 }) => commit2.message);
}
async function findPullRequests({ octokit, repo }, head) {
  const label = `${head.repository.split("/")[0]}:${head.branch}`;
  const pulls = await octokit.paginate(octokit.rest.pulls.list, { ...repo, head: label, state: "open", per_page: 100 });
  return pulls.filter((pull) => pull.head.sha === head.commit && pull.head.repo?.full_name === head.repository).map(({ number }) => number);
}
function ownThread({ line, startLine, subjectType, comments, ...thread }, viewer) {
  const isOnLines = line !== null && subjectType === "LINE" && !thread.isOutdated;
  const lines = isOnLines ? { start: startLine ?? line, end: line } : null;
  const hasReplies = comments.totalCount > 1;
  return ownComment(comments.nodes[0], viewer).map((comment) => ({ ...thread, lines, comment, hasReplies }));
}
function ownComment(node, viewer) {
  if (!node?.author) return [];
  const { __typename: type, login } = node.author;
  const author = type === "Bot" ? `${login.replace(/\[bot\]$/, "")}[bot]` : login;
  return author === viewer ? [{ id: Number(node.fullDatabaseId), body: node.body }] : [];
}

// src/github/dashboard/plan.ts
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";

// src/github/section.ts
import { deflateRawSync, inflateRawSync } from "node:zlib";
var MAX_RECORD_BYTES = 4 * 1024 * 1024;
function parseSection({ name, version, schema }, body) {
  const find = (marker, text) => new RegExp(`^()${marker}()[ \\t]*$`, "m").exec(text) ?? new RegExp(`^([^\`>\\n]*?)${marker}(.*)$`, "m").exec(text);
  const start = find(`<!-- lintgate:${name} v(\\d+) (\\S+) (\\S*) ?-->`, body);
  if (!start) return null;
  const [line, left, written = "", key2 = "", packed = "", right] = start;
  const rest = body.slice(start.index + line.length);
  const end = find(`<!-- /lintgate:${name} -->`, rest);
  const [above, below] = [[left, right], end?.slice(1) ?? []].map((words) => words.join(" ").trim());
  const isNewer = Number(written) > version;
  return {
    key: new URLSearchParams(`key=${key2}`).get("key") ?? key2,
    isNewer,
    record: isNewer ? null : unpack(packed, schema),
    before: body.slice(0, start.index) + (above && `${above}

`),
    // Without the end marker our text cannot be told from a person's, so all of the text is kept.
    section: end ? rest.slice(0, end.index) : "",
    after: end ? (below && `

${below}`) + rest.slice(end.index + end[0].length) : `
${rest}`
  };
}
function markedSection({ name, version }, key2, record2, text) {
  const packed = deflateRawSync(JSON.stringify(record2)).toString("base64");
  const word = new URLSearchParams({ key: key2 }).toString().slice("key=".length).replaceAll("%3A", ":");
  return `<!-- lintgate:${name} v${version} ${word} ${packed} -->

${text}

<!-- /lintgate:${name} -->`;
}
function unpack(packed, schema) {
  try {
    const json = inflateRawSync(Buffer.from(packed, "base64"), { maxOutputLength: MAX_RECORD_BYTES });
    return schema.parse(JSON.parse(json.toString()));
  } catch {
    return null;
  }
}

// src/github/tracking/advance.ts
import { isDeepStrictEqual } from "node:util";
function afterDefaultBranch(record2, key2, subject, pulls, input) {
  const { report, today: today2 } = input;
  const job = jobOf(report);
  const isMine = (sighting) => sighting.pull === null && sighting.job === job;
  const sightings = record2.sightings.filter((sighting) => {
    const pull = sighting.pull === null ? void 0 : pulls.get(sighting.pull);
    if (pull?.state !== "closed") return true;
    return !subject && sighting.job !== job && pull.mergedAs !== null && pull.mergedAs === report.commits.checkout;
  });
  if (subject?.change?.stage === "error") {
    if (!isComplete(report) || record2.ended?.how === "hard-error") return record2;
    return {
      ...withSubject(record2, subject, input),
      sightings: [],
      ended: { how: "hard-error", on: today2, fix: subject.change.fix }
    };
  }
  if (subject) {
    const keepsOld = !(isComplete(report) && hasRepeatedBuilds(record2, report)) && sightings.some(isMine);
    const next = keepsOld ? sightings : replace(sightings, isMine, sightingOf(subject, report, null));
    return { ...withSubject(record2, subject, input), sightings: next, ended: null };
  }
  if (record2.ended || !confirmsAbsence(record2, key2, report)) return record2;
  const remaining = sightings.filter((sighting) => !isMine(sighting));
  const ended = remaining.length > 0 ? null : { how: record2.change ? "reverted" : "gone", on: today2 };
  return { ...record2, sightings: remaining, ended };
}
function afterPullRequest(record2, subject, pull, input) {
  const { report } = input;
  if (subject?.change?.stage === "error") return record2;
  const isMine = (sighting) => sighting.pull === pull && sighting.job === jobOf(report);
  const brought = subject && broughtByChange(withoutKnown(subject, record2, report));
  if (!brought) {
    const isUnsure = hasFailed(report) || !hasReachedAll(record2.sightings.find(isMine)?.calls, report);
    return isUnsure ? record2 : { ...record2, sightings: record2.sightings.filter((seen) => !isMine(seen)) };
  }
  const known = record2.sightings.length === 0 ? withSubject(record2, brought, input) : record2;
  return { ...known, sightings: replace(record2.sightings, isMine, sightingOf(brought, report, pull)), ended: null };
}
function isComplete(report) {
  return !hasFailed(report) && report.parts.every((part) => part.state === "linted");
}
function needsProbe(record2, key2) {
  return packageOf(key2) === null && (!record2?.change || record2.upstream.length > 0);
}
function confirmsAbsence(record2, key2, report) {
  if (!isComplete(report) || !hasRepeatedBuilds(record2, report)) return false;
  if (packageOf(key2) !== null) return report.toolchain !== null;
  return !needsProbe(record2, key2) || report.probed.includes(key2);
}
function hasRepeatedBuilds({ sightings }, report) {
  const { builds = [], policy } = report;
  if (sightings.some(({ job, pull, calls }) => pull === null && job === jobOf(report) && !hasReachedAll(calls, report)))
    return false;
  const isMade = (wanted) => policy.uncompiled === "lint" && !builds.some(({ variant, state }) => state !== "built" && isDeepStrictEqual(variant, wanted));
  return sightings.every((sighting) => sighting.builds?.every(isMade) ?? true);
}
function hasFailed(report) {
  const converted = new Set(report.breakingChanges.map((change) => change.lint));
  return report.problems.length > 0 || report.parts.some((part) => part.state === "failed") || report.findings.some((finding) => finding.level === "error" && !converted.has(finding.lint));
}
function withSubject(record2, subject, { report, today: today2, cycleDays }) {
  const isDenied = !subject.change && [...subject.findings, ...subject.hidden].some((one) => one.defaultLevel === "deny");
  const { change } = subject;
  const since = change?.since ?? record2.firstSeen;
  const isDeferred = change?.stage === "warn" && record2.finalCommentPeriod?.since !== since;
  return {
    ...record2,
    upstream: [.../* @__PURE__ */ new Set([...record2.upstream, ...upstreamOf(subject)])].sort(),
    denied: record2.denied ?? (isDenied ? { on: today2, toolchain: report.toolchain } : null),
    change: change && { stage: change.stage, since: change.since, cycleDays },
    finalCommentPeriod: isDeferred ? null : record2.finalCommentPeriod
  };
}
function withoutKnown(subject, record2, report) {
  if (report.policy.filterMode === "new" || report.policy.filterMode === "added") return subject;
  const merged = record2.sightings.filter((sighting) => sighting.pull === null);
  const known = new Set(merged.flatMap((sighting) => sighting.occurrences.map((occurrence2) => occurrence2.id)));
  return { ...subject, findings: subject.findings.filter((finding) => !known.has(occurrenceId(finding))) };
}
function replace(sightings, isMine, fresh) {
  const old = sightings.find(isMine);
  if (old?.digest === fresh.digest && isDeepStrictEqual(old.calls, fresh.calls)) return sightings;
  return [...sightings.filter((sighting) => !isMine(sighting)), fresh];
}

// src/github/tracking/plan.ts
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/model/report-schema.ts
var position = int().min(1);
var commit = string().regex(/^[0-9a-f]{40,64}$/);
var placeSchema = object({
  path: string(),
  line: position,
  column: position,
  endLine: position,
  endColumn: position
});
var sourceSchema = object({
  kind: _enum(["default", "command-line", "manifest", "config", "attribute", "directive"]),
  path: string().optional(),
  line: position.optional(),
  /** For a line of a shared policy in another repository. `path` is then its `URL#REF:PATH`. */
  url: string().optional(),
  /** The setting as its author would recognise it: `-D warnings`, `#![deny(clippy::all)]`, `deny-warnings`. */
  text: string().optional(),
  /** Worked out from the syntax tree, with no word from the compiler to confirm it. */
  inferred: boolean().optional()
});
var noteSchema = object({
  kind: _enum(["note", "help"]),
  message: string(),
  place: placeSchema.optional()
});
var fixSchema = object({
  message: string(),
  path: string(),
  line: position,
  before: array(string()),
  after: array(string()),
  /** By itself it may break a build, so a review does not offer to commit it. */
  isUnproven: boolean().optional(),
  /** Where `before` starts in the head commit; null if those lines differ there. Absent when it equals `line`. */
  headLine: position.nullable().optional()
});
var futureIncompatibleSchema = object({
  /** The upstream issue; null for a project's own breaking change. */
  url: string().nullable()
});
var findingSchema = object({
  lint: string().nullable(),
  level: _enum(FINDING_LEVELS),
  message: string(),
  path: string().nullable(),
  line: position.nullable(),
  column: position.nullable(),
  endLine: position.nullable(),
  endColumn: position.nullable(),
  reason: string().nullable(),
  source: sourceSchema,
  counted: boolean(),
  futureIncompatible: futureIncompatibleSchema.nullable(),
  /** Unique in a report, and the same after lines shift or are reformatted. */
  fingerprint: string(),
  /** The id of the part that it was found in. */
  part: string().optional(),
  package: string().optional(),
  /** Under `filter-mode: new`: what the comparison with the base said. */
  status: _enum(["new", "existing", "not-compared"]).optional(),
  /** Its lines in the head commit; null if they are not there. Absent when they equal `line` and `endLine`. */
  head: object({ line: position, endLine: position }).nullable().optional(),
  /** The macro calls that led to it, innermost first, with their first line in the head commit where that differs. */
  callSites: array(placeSchema.extend({ headLine: position.nullable().optional() })).optional(),
  /** The level before `cap-lints` lowered it. */
  cappedFrom: _enum(["warn", "deny", "forbid"]).optional(),
  /** The project's own attributes, manifest or rustflags deny it, so plain cargo fails whatever we say. */
  compilerDenies: boolean().optional(),
  /** The level of the lint with nothing set, for future-incompatible lints. */
  defaultLevel: _enum(["allow", "warn", "deny"]).optional(),
  notes: array(noteSchema).optional(),
  fix: fixSchema.optional(),
  /** The exact edits of its fix, which may lie in several files. `lintgate fix` applies these. */
  edits: array(placeSchema.extend({ replacement: string() })).optional(),
  /** Its tool does not mark that fix as safe. */
  unsafeFix: boolean().optional(),
  /** For future-incompatible code with no `fix`: a change that the compiler is not sure of. */
  proposal: fixSchema.optional(),
  /** Where `source` only promoted a warning: what turned the lint on. */
  turnedOnBy: sourceSchema.optional(),
  /** Its package must build with a Rust that has neither `#[expect]` nor `reason`. Set on counted findings alone. */
  predatesExpect: boolean().optional(),
  /** The tool's own full text. */
  rendered: string().optional(),
  /** The text of its first line, for showing it without the checkout. */
  snippet: string().optional(),
  docsUrl: string().optional(),
  /** The runs or jobs that have it, when not all do. */
  occursIn: array(string()).optional(),
  /** For a finding that only an extra build has: the cargo command that shows it. */
  command: string().optional()
});
var partSchema = object({
  /** `cargo:PACKAGE`, `cargo` for a run that failed as a whole, `tool:NAME`, `rules` or `lintgate`. */
  id: string(),
  /**
   * `changed-files`: linted only where the change touched it. `skipped`: the change cannot affect it. Both count as
   * seen for review threads, never for tracking issues.
   */
  state: _enum(["linted", "changed-files", "skipped", "failed"])
});
var noticeSchema = object({
  message: string(),
  /** It changes how the verdict should be read, so it is shown beside it. */
  prominent: boolean().optional(),
  /** It names what has brought the findings, so it is said before them. */
  isCause: boolean().optional(),
  /** Set where the notice says why findings were not compared with the base: that cause alone. */
  whyNotCompared: string().optional()
});
var dependencySchema = object({
  name: string(),
  version: string(),
  lints: array(string()),
  /** The upstream issues of those lints. */
  urls: array(string()).optional(),
  /** Who pulls it in: a workspace member first, the package that names it last. */
  via: array(string()).optional(),
  /** The command to try. */
  update: string().optional(),
  newerVersions: array(string()).optional(),
  repository: string().optional(),
  /** The change brings it in. */
  introduced: boolean().optional()
});
var hiddenSchema = object({
  lint: string(),
  path: string().nullable(),
  line: position.nullable(),
  url: string().nullable(),
  reason: string().nullable(),
  defaultLevel: findingSchema.shape.defaultLevel,
  /** The `allow` or `expect` that hides it. */
  source: sourceSchema.optional(),
  /** The change adds its line, or the line that hides it. */
  introduced: boolean().optional(),
  command: findingSchema.shape.command,
  /** What the compiler says of it. One occurrence of each lint has this. */
  example: findingSchema.pick({ message: true, notes: true, rendered: true, fix: true }).optional()
});
var breakingChangeSchema = object({
  lint: string(),
  stage: _enum(["warn", "error"]),
  /** `YYYY-MM-DD`. */
  since: string().nullable(),
  reason: string().nullable(),
  fix: string().nullable(),
  source: sourceSchema
});
var auditEntrySchema = object({
  kind: _enum(["attribute", "directive", "manifest", "config"]),
  /** A plain phrase: "adds `#[allow(dead_code)]`". */
  description: string(),
  path: string(),
  /** Null when the entry is a removal that leaves no line. */
  line: position.nullable(),
  reason: string().nullable()
});
var notCompiledSchema = object({
  path: string(),
  line: position,
  endLine: position,
  /** The predicate that did not hold, as `windows`; null if the lines were left out for another reason. */
  cfg: string().nullable(),
  /** That reason, or why no extra build compiled them. */
  why: string().optional(),
  /** The change did not write these lines, or not for this build, but can break them. */
  isAffected: literal(true).optional()
});
var cargoName = string().regex(/^[\p{L}\p{N}_][\p{L}\p{N}_+./?-]*$/u);
var variantSchema = object({
  packages: array(object({ name: cargoName, features: array(cargoName) })),
  withDefaults: boolean(),
  /** Null for the system of the run. */
  platform: cargoName.nullable(),
  /** Cargo's options that select the targets. */
  targets: array(string().regex(/^--(lib|bins|tests|examples|all-targets|(bin|test|bench|example)=.+)$/))
});
var buildSchema = object({
  command: string(),
  /** `failed` is for an extra build that the change breaks, and `not-built` for one that the base or this machine cannot make. */
  state: _enum(["built", "failed", "not-built"]),
  why: string().optional(),
  /** Set for an extra build of the same workspace. */
  variant: variantSchema.optional()
});
var callSchema = object({
  name: string(),
  command: _enum(["clippy", "doc", "rustdoc", "fmt"]),
  failed: boolean()
});
var trackingSchema = object({
  labels: array(string()),
  assignees: array(string()),
  /** The text of the project's template, if it has one. */
  template: string().nullable(),
  cycleDays: int().min(0),
  /** The project's own rules for a breaking change: an address, or a path in the repository. */
  policy: string().optional()
});
var stockSchema = object({
  /** Each of the toolchain's lints, with its highest level at the root of any crate. */
  levels: record(string(), _enum(["allow", "warn", "deny"])),
  /** Every `allow` and `expect` that has no reason, or has a date. */
  exceptions: array(
    object({
      lint: string(),
      path: string(),
      line: position.nullable(),
      hasReason: boolean(),
      until: string().nullable()
    })
  )
});
var reportSchema = object({
  version: literal(1),
  verdict: _enum(["pass", "fail", "error"]),
  findings: array(findingSchema),
  dependencies: array(dependencySchema),
  /** The job that made it. */
  name: string(),
  lintgateVersion: string(),
  /** As `rustc 1.95.0`; null when no cargo ran. */
  toolchain: string().nullable(),
  /** `checkout` is what positions refer to; `head` is the pull request's head, which comments sit on. */
  commits: object({ checkout: commit.nullable(), head: commit.nullable(), base: commit.nullable() }),
  policy: object({
    filterMode: _enum(FILTER_MODES),
    denyWarnings: boolean(),
    capLints: _enum(CAPS).nullable(),
    configPath: string().nullable(),
    /** Absent if no cargo ran. */
    uncompiled: _enum(UNCOMPILED_MODES).optional()
  }),
  parts: array(partSchema),
  /** Why we could not find out. Any entry makes a verdict that is not `fail` an `error`. */
  problems: array(string()),
  notices: array(noticeSchema),
  /** What the base has and the change does not, per lint. */
  mended: array(object({ lint: string(), count: int().min(1) })),
  notCompiled: array(notCompiledSchema).optional(),
  /** Why each future-incompatible lint exists, from the compiler's book. A line is a paragraph. */
  explanations: record(string(), string()).optional(),
  /** The breaks of a public API that do not count, since the change announces them. */
  announcedBreaks: array(object({ package: string(), lint: string(), message: string() })).optional(),
  /** The cargo commands of the check: the project's own runs, and then the extra builds. */
  builds: array(buildSchema).optional(),
  /** Under `intercept` or `exec`: the lint commands that the job reached. */
  calls: array(callSchema).optional(),
  audit: array(auditEntrySchema),
  hidden: array(hiddenSchema),
  /** Lints that a `--force-warn` pass looked for: one that is in neither `findings` nor `hidden` is really gone. */
  probed: array(string()),
  breakingChanges: array(breakingChangeSchema),
  tracking: trackingSchema.nullable(),
  /** The arguments of `lintgate check` that repeat this check in a clone. Only the action sets them. */
  arguments: array(string()).optional(),
  /** What else the command needs: the job's flags for the compiler, and for `lintgate exec` the command to run. */
  repetition: object({ variables: record(string(), string()), exec: array(string()).optional() }).optional(),
  /** The lines for a shell that show the failing findings with cargo alone. */
  cargoCommands: array(string()).optional(),
  /** Set by a run on the default branch when the dashboard is on. */
  stock: stockSchema.optional(),
  /** Set after `lintgate fix`: how many findings it fixed. The report is of the files as it left them. */
  fixed: int().min(0).optional()
});

// src/github/tracking/record.ts
var occurrenceSchema = object({
  /** The same in every job, and after lines shift. */
  id: string(),
  path: string().nullable(),
  line: int().nullable(),
  /** Set when an `allow`, an `expect` or the cap keeps it out of the findings. */
  allowed: object({ reason: string().nullable() }).optional()
});
var sightingSchema = object({
  job: string(),
  pull: int().nullable(),
  /** The first commit with these places. Permalinks to it stay valid, so a later commit alone causes no edit. */
  commit: string().nullable(),
  /** A hash of all places, also of those that `occurrences` has no room for. */
  digest: string(),
  reported: int(),
  allowed: int(),
  occurrences: array(occurrenceSchema),
  dependencies: array(dependencySchema),
  /** The extra builds that have some of the places. */
  builds: array(variantSchema).optional(),
  /** The job's own commands. See `calls.ts`. */
  calls: array(string()).optional()
});
var recordSchema = object({
  /** The commit that the issue was opened for, since one commit may open only so many issues. */
  openedFor: string().nullable(),
  firstSeen: iso_exports.date(),
  /** The last commit of the default branch that changed this record. */
  commit: string().nullable(),
  upstream: array(string()),
  /** When the toolchain was first seen to deny the lint by default. */
  denied: object({ on: iso_exports.date(), toolchain: string().nullable() }).nullable(),
  /** Set for a project's own breaking change. */
  change: breakingChangeSchema.pick({ stage: true, since: true }).extend({ cycleDays: int() }).nullable(),
  /** `since` is the start of the warning cycle. A deferral starts a new cycle, which gets a period of its own. */
  finalCommentPeriod: object({ since: iso_exports.date(), opened: iso_exports.date() }).nullable(),
  ended: object({ how: _enum(["gone", "hard-error", "reverted"]), on: iso_exports.date(), fix: string().nullish() }).nullable(),
  sightings: array(sightingSchema)
});
function newRecord(openedFor, today2) {
  return {
    openedFor,
    firstSeen: today2,
    commit: null,
    upstream: [],
    denied: null,
    change: null,
    finalCommentPeriod: null,
    ended: null,
    sightings: []
  };
}
function smallerVersions(record2) {
  return [Number.POSITIVE_INFINITY, 20, 5, 0].map((kept) => ({
    ...record2,
    sightings: record2.sightings.map((sighting) => {
      const some = (isAllowed) => sighting.occurrences.filter(({ allowed }) => Boolean(allowed) === isAllowed).slice(0, kept);
      return { ...sighting, occurrences: [...some(false), ...some(true)] };
    })
  }));
}

// src/github/tracking/marker.ts
var TRACKING = { name: "tracking", version: 1, schema: recordSchema };
function parseBody(body) {
  return parseSection(TRACKING, body);
}
function markSection(key2, record2, section) {
  return markedSection(TRACKING, key2, record2, section);
}
function finalCommentMarker(since) {
  return `<!-- lintgate:final-comment-period v${TRACKING.version} ${since} -->`;
}

// src/github/tracking/places.ts
var LISTED_FOR_A_PULL = 5;
function mergedPlaces(sightings, repositoryUrl, allowedTitle) {
  const merged = sightings.filter((sighting) => sighting.pull === null).sort((a, b) => a.job < b.job ? -1 : 1);
  const dependencies = dependencyLines(merged);
  const reported = occurrenceLines(merged, "reported", repositoryUrl, MAX_LISTED);
  const allowed = occurrenceLines(merged, "allowed", repositoryUrl, MAX_LISTED);
  const lines = [...dependencies, ...reported];
  if (lines.length + allowed.length === 0) return ["Nowhere on the default branch."];
  const jobs = merged.filter((seen) => seen.reported + seen.allowed + seen.dependencies.length > 0);
  return [
    ...lines.length > 0 ? [lines.join("\n")] : [],
    ...allowed.length > 0 ? [allowedTitle, allowed.join("\n")] : [],
    `Seen by ${jobs.map((seen) => jobPhrase(seen, repositoryUrl)).join(", ")}.`
  ];
}
function unmergedPlaces(sightings, repositoryUrl) {
  const pulls = [...new Set(sightings.flatMap(({ pull }) => pull ?? []))].sort((a, b) => a - b);
  const items = pulls.flatMap((pull) => {
    const seen = sightings.filter((sighting) => sighting.pull === pull);
    const lines = [
      ...dependencyLines(seen),
      ...occurrenceLines(seen, "reported", repositoryUrl, LISTED_FOR_A_PULL),
      ...occurrenceLines(seen, "allowed", repositoryUrl, LISTED_FOR_A_PULL).map((line) => `${line} (hidden)`)
    ];
    return [`- #${pull}`, ...lines.map((line) => `  ${line}`)];
  });
  return items.length > 0 ? ["In pull requests that are not yet merged:", items.join("\n")] : [];
}
function occurrenceLines(sightings, kind, repositoryUrl, max) {
  const byId = /* @__PURE__ */ new Map();
  for (const { occurrences, commit: commit2 } of sightings) {
    for (const occurrence2 of occurrences) {
      if (kind === "allowed" === Boolean(occurrence2.allowed)) byId.set(occurrence2.id, { ...occurrence2, commit: commit2 });
    }
  }
  const places = [...groupBy(byId.values(), ({ path, line }) => `${path}:${line}`).values()].sort(([a], [b]) => (a.path ?? "").localeCompare(b.path ?? "", "en") || (a.line ?? 0) - (b.line ?? 0)).slice(0, max);
  const lines = places.map(([{ path, line, commit: commit2, allowed }, ...others]) => {
    const links = commit2 === null ? null : { ...repositoryUrl, commit: commit2, issues: /* @__PURE__ */ new Map() };
    const place = path === null ? "outside the repository, or in generated code" : placeLink(links, path, line);
    return `- ${place}${others.length > 0 ? ` (${others.length + 1} times)` : ""}${allowed?.reason ? `: ${escapeMarkdown(allowed.reason)}` : ""}`;
  });
  const more = Math.max(byId.size, ...sightings.map((sighting) => sighting[kind])) - places.flat().length;
  return more > 0 ? [...lines, `- ${sightings.length > 1 ? "at least " : ""}${numeral(more)} more`] : lines;
}
function dependencyLines(sightings) {
  const dependencies = sightings.flatMap((sighting) => sighting.dependencies);
  const lines = dependencies.map((dependency) => {
    const upstream = !dependency.newerVersions?.length && dependency.repository;
    const advice = upstream ? `; if that finds no fixed version, ask in ${link("its repository", upstream)}` : "";
    return `- ${escapeMarkdown(dependencyNote(dependency))}${advice}`;
  });
  return [...new Set(lines)];
}
function jobPhrase({ job, commit: commit2, reported, allowed }, { serverUrl, repository }) {
  const count = reported + allowed > 0 ? ` in ${plural(reported + allowed, "place")}` : "";
  const since = commit2 && ` at ${link(code(commit2.slice(0, 7)), `${serverUrl}/${repository}/commit/${commit2}`)}`;
  return `${code(shorten(job, 200))}${count}${since ?? ""}`;
}

// src/github/tracking/final-comment.ts
var OPT_OUTS = "Temporary opt-outs, which stop working when it becomes a hard error:";
function dueCycle({ change, firstSeen }, today2) {
  if (change?.stage !== "warn") return null;
  const since = change.since ?? firstSeen;
  return today2 >= addDays(since, change.cycleDays) ? since : null;
}
function finalComment(change, record2, since, today2, repositoryUrl) {
  const file = code(change.source.path ?? "the configuration");
  const entry = (fields) => {
    const lines = Object.entries(fields).flatMap(([name, value]) => value ? [`    ${name}: ${scalar(value)}`] : []);
    return fence(["future-incompatible:", `  ${scalar(change.lint)}:`, ...lines].join("\n"), "yaml");
  };
  const { reason, fix } = change;
  const bodies = smallerVersions(record2).map(
    ({ sightings }) => [
      `${finalCommentMarker(since)}
## Final comment period`,
      `${code(change.lint)} has warned since ${since}. Say by **${addDays(today2, record2.change?.cycleDays ?? 0)}** if it should not become a hard error.`,
      "### What remains",
      ...mergedPlaces(sightings, repositoryUrl, OPT_OUTS),
      "### The choices",
      `Nothing changes by itself: the stage changes only with a commit to ${file}.`,
      "**Convert** it to a hard error, in a pull request that fixes what remains and says `[breaking-change]`:",
      entry({ stage: "error", since, reason, fix: fix ?? "say here how to fix it" }),
      "**Defer** it for another cycle:",
      entry({ stage: "warn", since: today2, reason, fix }),
      `**Revert** it: delete ${code(change.lint)} from \`future-incompatible\`.`
    ].join("\n\n")
  );
  return bodies.find((body) => body.length <= MAX_BODY_LENGTH) ?? shorten(bodies.at(-1) ?? "", MAX_BODY_LENGTH);
}
function scalar(text) {
  const isPlain = /^(\d{4}-\d\d-\d\d|warn|error|[a-z_]+(::[\w-]+)+)$/.test(text);
  return isPlain ? text : JSON.stringify(text);
}

// src/github/tracking/body.ts
var MAX_SECTION_LENGTH = 4e4;
function titleOf(key2) {
  const name = `\`${shorten(oneLine(packageOf(key2) ?? key2), 150).replaceAll("`", "'")}\``;
  return packageOf(key2) === null ? `Tracking issue for the future-incompatible lint ${name}` : `Tracking issue for future-incompatible code in the dependency ${name}`;
}
function bodyWith(old, record2, repositoryUrl) {
  const { key: key2, before, after } = old;
  const ticks = ticksByPeople(key2, old.record, old.section);
  const room = Math.min(MAX_SECTION_LENGTH, MAX_BODY_LENGTH - before.length - after.length);
  for (const smaller of smallerVersions(record2)) {
    const section = markSection(key2, smaller, renderSection(key2, smaller, ticks, repositoryUrl));
    if (section.length <= room) return before + section + after;
  }
  return null;
}
function duplicateBody({ before, after }, original) {
  return `${before}Duplicate of #${original}, which another run opened at the same moment.${after}`;
}
var MAX_QUOTED_LENGTH = 2e3;
var MAX_UPSTREAM_LINKS = 20;
var TICK = /^- \[([ x])\] .*<!-- stage:([\w-]+) -->/gim;
var HIDDEN = "Hidden by an `allow`, an `expect` or the cap, which will not help once it is a hard error:";
function renderSection(key2, record2, ticks, repositoryUrl) {
  const checklist = stagesOf(key2, record2).map(
    ({ id, isDone, text }) => `- [${ticks.get(id) ?? isDone ? "x" : " "}] ${text} <!-- stage:${id} -->`
  );
  const upstream = record2.upstream.slice(0, MAX_UPSTREAM_LINKS).map(upstreamLink);
  const places = [
    ...mergedPlaces(record2.sightings, repositoryUrl, record2.change ? OPT_OUTS : HIDDEN),
    ...unmergedPlaces(record2.sightings, repositoryUrl)
  ];
  return [
    ...headline(key2, record2),
    "## When it becomes a hard error",
    checklist.join("\n"),
    ...upstream.length > 0 ? [`The Rust project announces the later stages in ${upstream.join(", ")}.`] : [],
    ...record2.ended ? [] : ["## Where it occurs", ...places],
    "<sub>lintgate keeps these two sections up to date. Ticks stay, and so does all text outside them. Close this issue as not planned to stop it for good.</sub>"
  ].join("\n\n");
}
function ticksByPeople(key2, record2, section) {
  const ours = new Set(record2 ? stagesOf(key2, record2).flatMap(({ id, isDone }) => isDone ? [id] : []) : []);
  const boxes = [...section.matchAll(TICK)].map(([, mark, id = ""]) => [id, mark !== " "]);
  return new Map(boxes.filter(([id, isTicked]) => isTicked !== ours.has(id)));
}
function headline(key2, { ended, denied }) {
  if (ended?.how === "hard-error") {
    const fix = ended.fix ? ` To fix it: ${escapeMarkdown(shorten(ended.fix, MAX_QUOTED_LENGTH))}` : "";
    return [`**It is a hard error since ${ended.on}.**${fix}`];
  }
  if (ended?.how === "reverted") return [`**Withdrawn on ${ended.on}:** the configuration does not list it.`];
  if (ended) return [`**Gone since ${ended.on}.** This issue reopens if it returns.`];
  if (!denied) return [];
  const toolchain = denied.toolchain ? code(shorten(denied.toolchain, 100)) : "The toolchain";
  return [`**${toolchain} denies ${code(key2)} by default**, the last stage before a hard error.`];
}
function stagesOf(key2, record2) {
  const { change, firstSeen, denied, finalCommentPeriod: period, ended } = record2;
  if (change) {
    const since = change.since ?? firstSeen;
    const opens = period?.opened ?? addDays(since, change.cycleDays);
    const closes = addDays(opens, change.cycleDays);
    const isError2 = ended?.how === "hard-error";
    return [
      { id: "warn", isDone: true, text: `Warning, since ${since}` },
      { id: "final-comments", isDone: period !== null, text: `Final comment period, ${opens} to ${closes}` },
      {
        id: "error",
        isDone: isError2,
        text: isError2 ? `Hard error, since ${ended.on}` : `Hard error, by a commit to the configuration after ${closes}`
      }
    ];
  }
  const denial = {
    id: "deny",
    isDone: denied !== null,
    text: `Denied by default${denied ? `, seen on ${denied.on}` : ""}`
  };
  return [
    { id: "warn", isDone: true, text: `Reported by the compiler, first seen here on ${firstSeen}` },
    // Cargo caps a dependency's lints, so a dependency has no `deny` stage.
    ...packageOf(key2) === null ? [denial] : [],
    { id: "error", isDone: false, text: "Hard error, in a later release of Rust" }
  ];
}

// src/github/tracking/state.ts
function stateWith(issues) {
  return { issues, pulls: /* @__PURE__ */ new Map(), comments: /* @__PURE__ */ new Map(), isLater: /* @__PURE__ */ new Map() };
}
function trackingIssues(issues) {
  return issuesByKey(issues, parseBody);
}
function issuesByKey(issues, parse3) {
  const byKey = /* @__PURE__ */ new Map();
  for (const issue of issues.toSorted((a, b) => a.number - b.number)) {
    const marked = parse3(issue.body);
    if (!marked) continue;
    const earlier = byKey.get(marked.key);
    if (earlier?.state !== "open") byKey.set(marked.key, { ...issue, ...marked, duplicates: [] });
    else if (issue.state === "open" && !marked.isNewer) earlier.duplicates.push({ ...issue, ...marked });
  }
  return byKey;
}

// src/github/tracking/template.ts
var BUILT_IN = `{{intro}}

## What the warning is for

{{summary}}

## How to fix it

{{fix}}

{{status}}
`;
var BOILERPLATE = /^for (more|further) information|being phased out|allow\(|^(this|the) (warning|error) originates/;
var MAX_NOTES = 4;
var PLACEHOLDER = /\{\{\s*([\w-]+)\s*\}\}/g;
var STATUS = /\{\{\s*status\s*\}\}/i;
var FRONT_MATTER = /^---\n[\w-]+:[\s\S]*?\n---(\n+|$)/;
function fillTemplate({ template, policy }, subject, repositoryUrl) {
  const address = policy && !URL.canParse(policy) ? `${repositoryUrl.serverUrl}/${repositoryUrl.repository}/blob/HEAD/${encodePath(policy.replace(/^\.?\//, "")) ?? ""}` : policy;
  const values = new Map(Object.entries(valuesOf2(subject, address)));
  const unknown = /* @__PURE__ */ new Set();
  const fill = (text) => text.replace(PLACEHOLDER, (whole, name) => {
    const value = values.get(name.toLowerCase());
    if (value === void 0) unknown.add(name);
    return value ?? whole;
  }).trimEnd();
  const [first = "", ...rest] = (template?.trim() ? template : BUILT_IN).replace(FRONT_MATTER, "").split(STATUS);
  const [before, after] = [fill(first), fill(rest.join("")).replace(/^\n+/, "")];
  return { before: before && `${before}

`, after: after && `

${after}`, unknownPlaceholders: [...unknown] };
}
function valuesOf2(subject, policy) {
  const name = code(shorten(packageOf(subject.key) ?? subject.key, 200));
  const upstream = [...new Set(upstreamOf(subject))].sort().map(upstreamLink).join(", ");
  const what = packageOf(subject.key) === null ? `the code that ${name} reports` : `the dependency ${name}`;
  const decision = subject.change ? "The maintainers decide after a cycle of warnings and a final comment period, which is announced here: they make it an error, defer it, or withdraw it." : "The Rust project decides when that happens, after a cycle of warnings. This project decides only how to get ready.";
  const intro = [
    `This issue tracks ${what}, which builds today and is meant to stop building.`,
    "**It is the place for questions and objections.**",
    decision,
    policy && `See ${link("this project's rules for breaking changes", policy)}.`
  ];
  return { intro: intro.filter(Boolean).join(" "), name, upstream, ...explanationOf(subject, name) };
}
function explanationOf({ key: key2, findings, hidden, change, explanation }, name) {
  if (packageOf(key2) !== null) {
    return {
      summary: `The dependency ${name} has code that a later release of Rust will reject. It builds today, since cargo caps the lints of dependencies. When that release comes, this project stops building with it.`,
      fix: `Update ${name} with the command given below. If whatever pulls it in asks for an old version, update that first. If no version has the fix, replace it, or point a \`[patch]\` section at a fixed copy.`
    };
  }
  const example = exampleOf(findings, hidden);
  const notes = (example?.notes ?? []).filter(({ message }) => !BOILERPLATE.test(message));
  const isAdvice = ({ kind, message }) => kind === "help" || /^(to|consider|try|use) /.test(message);
  const said = [example?.message, ...notes.flatMap((note) => isAdvice(note) ? [] : note.message)].flatMap(
    (text) => text ?? []
  );
  const quoted = said.slice(0, MAX_NOTES).map((text) => `> ${quote(text)}`).join("\n>\n");
  const helps = notes.flatMap((note) => isAdvice(note) && note.message !== change?.fix ? note.message : []);
  const docs = docsUrlOf(findings[0] ?? { lint: key2, defaultLevel: hidden[0]?.defaultLevel });
  const place = example?.path && code(plainPlace(shorten(example.path, 300), example.line));
  const shown = example?.fix ? `At ${place}, the change is:

${fence(shorten(diffOf(example.fix), MAX_QUOTED_LENGTH), "diff")}` : example?.rendered && `Here is one place, for which the compiler has no ready change:

${fence(shorten(excerptOf(example.rendered), MAX_QUOTED_LENGTH))}`;
  const paragraphs = (...all) => all.filter(Boolean).join("\n\n");
  return {
    summary: paragraphs(
      change ? `This project is phasing out the code that ${name} reports. It is a warning for now, and is meant to become a hard error.` : `${name} reports code that the compiler has accepted so far, but that a later release of Rust will reject.`,
      quoted,
      explanation && `The compiler's book says why:

${explanation.split("\n").slice(0, MAX_NOTES).map((text) => `> ${quote(text)}`).join("\n>\n")}`,
      change?.reason && `The reason: ${quote(change.reason)}`
    ),
    fix: paragraphs(
      change?.fix && quote(change.fix),
      ...helps.slice(0, MAX_NOTES).map((help) => `${capitalized(quote(help))}.`),
      shown,
      findings.some(isFixable) && `${code(`lintgate fix --all --lint ${shorten(key2, 200)}`)} makes that change in every place where it is safe.`,
      docs && `${link("The lint's documentation", docs)} has an example and the reasoning.`,
      change ? "An `allow` around one place is a temporary opt-out, and is listed below." : "An `allow` or `expect` only postpones the error, and keeps this issue open."
    )
  };
}
function exampleOf(findings, hidden) {
  const examples = [
    ...findings.map((finding) => ({ ...finding, fix: finding.fix ?? finding.proposal })),
    ...hidden.flatMap(({ example, path, line }) => example ? { ...example, path, line } : [])
  ];
  return examples.find(({ fix }) => fix) ?? examples[0];
}
function excerptOf(rendered) {
  return rendered.replace(/(\n *\|)?(\n *= .*)+/g, "").replace(/^( *):::/gm, "$1-->");
}
function quote(text) {
  return escapeMarkdown(shorten(text, MAX_QUOTED_LENGTH));
}

// src/github/tracking/plan.ts
var MAX_OPENED_FOR_A_COMMIT = 10;
function planTracking(report, known, options) {
  const plan = { lookups: [], writes: [], notices: [] };
  const context3 = { ...options, report, cycleDays: options.settings.cycleDays, known, plan };
  const subjects = subjectsOf(report);
  const issues = trackingIssues(known.issues);
  for (const issue of issues.values()) planIssue(issue, subjects.get(issue.key), context3);
  const untracked = [...subjects.values()].filter((subject) => !issues.has(subject.key));
  planNewIssues(untracked, [...issues.values()], context3);
  return plan;
}
function lintsAwaitingProbe(issues) {
  return [...trackingIssues(issues).values()].filter(({ state, isNewer, record: record2, key: key2 }) => state === "open" && !isNewer && needsProbe(record2, key2)).map((issue) => issue.key).sort();
}
function buildsToRepeat(issues) {
  const open = [...trackingIssues(issues).values()].filter(({ state }) => state === "open");
  const builds = open.flatMap(({ record: record2 }) => record2?.sightings.flatMap(({ builds: builds2 = [] }) => builds2) ?? []);
  return [...new Map(builds.map((build) => [JSON.stringify(build), build])).values()];
}
function issuesOf(report, issues) {
  const subjects = subjectsOf(report);
  return [...trackingIssues(issues).values()].filter((issue) => subjects.has(issue.key));
}
function planIssue(issue, subject, context3) {
  const { report, plan, pull, today: today2 } = context3;
  const { key: key2, number } = issue;
  if (issue.isNewer) {
    if (subject) plan.notices.push(writtenByLaterVersion(number));
    return;
  }
  const isOpen2 = issue.state === "open";
  if (issue.state === "declined" || !isOpen2 && (!subject || subject.change?.stage === "error")) return;
  const stored = issue.record ?? newRecord(null, today2);
  const start = isOpen2 ? withDuplicates(stored, issue) : { ...stored, sightings: [] };
  if (pull === null) requestPullStates(start, context3);
  let record2 = advance(start, key2, subject, context3);
  if (!isOpen2 && record2.sightings.length === 0) return;
  const comments = [];
  if (pull === null) {
    if (subject?.change) record2 = planFinalComment(issue, record2, subject.change, comments, context3);
    if (!subject && isUnconfirmed(record2, key2, report)) {
      notify(plan, `issue #${number} stays open: no \`--force-warn\` pass has confirmed that \`${key2}\` is gone`);
    }
  }
  if (!isOpen2 || !isDeepStrictEqual2(record2, stored)) {
    if (pull === null && isSuperseded(stored, context3)) return;
    if (pull === null) record2 = { ...record2, commit: report.commits.checkout };
    const body = bodyWith(issue, record2, context3.repositoryUrl);
    if (body === null) {
      notify(plan, `issue #${number} is too long to be updated; move some of its text to a comment`);
      return;
    }
    const kind = !isOpen2 ? "reopen" : record2.ended && record2.ended !== stored.ended ? "close" : "update";
    plan.writes.push(...comments, { kind, key: key2, issue: number, body });
  } else {
    plan.writes.push(...comments);
  }
  plan.writes.push(...closeDuplicates(issue));
}
function planNewIssues(subjects, issues, context3) {
  const { report, plan, pull, today: today2, repositoryUrl, settings } = context3;
  const commit2 = commitOf(report, pull);
  const wanted = subjects.sort((a, b) => urgency(a) - urgency(b) || (a.key < b.key ? -1 : 1)).map((subject) => ({ subject, record: advance(newRecord(commit2, today2), subject.key, subject, context3) })).filter(({ record: record2 }) => record2.sightings.length > 0);
  const opened = issues.filter((issue) => issue.record?.openedFor === commit2).length;
  const room = Math.max(0, MAX_OPENED_FOR_A_COMMIT - opened);
  for (const { subject, record: record2 } of wanted.slice(0, room)) {
    const { key: key2 } = subject;
    const { before, after, unknownPlaceholders } = fillTemplate(settings, subject, repositoryUrl);
    for (const name of unknownPlaceholders) {
      notify(
        plan,
        `the template for tracking issues has \`{{${name}}}\`, which is none of intro, name, summary, fix, upstream and status`
      );
    }
    const blank = { key: key2, before, after, section: "", record: null };
    const body = bodyWith(blank, { ...record2, commit: pull === null ? commit2 : null }, repositoryUrl);
    const { labels, assignees } = settings;
    if (body === null) notify(plan, "the template for tracking issues is too long for an issue; shorten it");
    else plan.writes.push({ kind: "open", key: key2, title: titleOf(key2), body, labels, assignees });
  }
  if (wanted.length > room) {
    notify(
      plan,
      `at most ${MAX_OPENED_FOR_A_COMMIT} tracking issues are opened for one commit; a later commit opens the other ${wanted.length - room}`
    );
  }
}
function advance(record2, key2, subject, context3) {
  return context3.pull === null ? afterDefaultBranch(record2, key2, subject, context3.known.pulls, context3) : afterPullRequest(record2, subject, context3.pull, context3);
}
function requestPullStates(record2, { known, plan }) {
  for (const { pull } of record2.sightings) {
    if (pull === null) continue;
    const state = known.pulls.get(pull)?.state;
    if (state === void 0) plan.lookups.push({ kind: "pull", pull });
    if (state === "unknown") {
      notify(plan, `#${pull} stays listed as not yet merged, since the token lacks \`pull-requests: read\``);
    }
  }
}
function planFinalComment({ key: key2, number }, record2, change, writes, { report, known, plan, today: today2, repositoryUrl }) {
  const since = dueCycle(record2, today2);
  if (since === null || !isComplete(report)) return record2;
  const { posted, deletions } = postedOnce({ key: key2, number }, finalCommentMarker(since), known);
  writes.push(...deletions);
  if (record2.finalCommentPeriod) return record2;
  const next = { ...record2, finalCommentPeriod: { since, opened: today2 } };
  if (posted === null) plan.lookups.push({ kind: "comments", issue: number });
  else if (!posted) {
    writes.push({
      kind: "comment",
      key: key2,
      issue: number,
      body: finalComment(change, record2, since, today2, repositoryUrl)
    });
  }
  return next;
}
function isSuperseded({ commit: commit2 }, { report, known, plan }) {
  if (commit2 === null || commit2 === report.commits.checkout) return false;
  if (!known.isLater.has(commit2)) plan.lookups.push({ kind: "is-later", commit: commit2 });
  return known.isLater.get(commit2) === true;
}
function writtenByLaterVersion(issue) {
  return { message: `issue #${issue} was written by a later version of lintgate, so it was left as it is` };
}
function closeDuplicates({ key: key2, number, duplicates }) {
  return duplicates.map((each) => ({
    kind: "close-duplicate",
    key: key2,
    issue: each.number,
    body: duplicateBody(each, number)
  }));
}
function postedOnce({ key: key2, number }, marker, known) {
  const found = known.comments.get(number)?.filter(({ body }) => body.startsWith(marker));
  const copies = found?.toSorted((a, b) => a.id - b.id).slice(1) ?? [];
  return {
    posted: found ? found.length > 0 : null,
    deletions: copies.map(({ id }) => ({ kind: "delete-comment", key: key2, issue: number, comment: id }))
  };
}
function withDuplicates(record2, issue) {
  const all = [record2, ...issue.duplicates.map((duplicate) => duplicate.record)].flatMap((one) => one?.sightings ?? []);
  const sightings = all.filter((seen) => seen === all.find(({ job, pull }) => job === seen.job && pull === seen.pull));
  return { ...record2, sightings };
}
function isUnconfirmed(record2, key2, report) {
  return isComplete(report) && record2.sightings.some((seen) => seen.pull === null && seen.job === jobOf(report)) && needsProbe(record2, key2);
}
function urgency(subject) {
  if (subject.change) return 0;
  return packageOf(subject.key) === null ? 1 : 2;
}
function notify(plan, message) {
  plan.notices.push({ message });
}

// src/github/dashboard/toolchain.ts
var LEVELS = ["allow", "warn", "deny"];
var MAX_ROWS = 40;
var MAX_IN_COMMAND = 15;
function packLevels(levels) {
  const numbers = Object.entries(levels).map(([lint2, level]) => shortName(lint2) * 4 + LEVELS.indexOf(level));
  return Buffer.from(numbers.sort((a, b) => a - b).flatMap((each) => [each >> 16, each >> 8, each])).toString("base64");
}
function unpackLevels(packed) {
  const bytes = Buffer.from(packed, "base64");
  const numbers = Array.from({ length: Math.floor(bytes.length / 3) }, (_, index) => bytes.readUIntBE(index * 3, 3));
  const known = new Map(numbers.map((each) => [each >> 2, LEVELS[each % 4]]));
  return (lint2) => known.get(shortName(lint2));
}
function shortName(lint2) {
  return Number.parseInt(hashOf(lint2).slice(0, 6), 16) >> 2;
}
function releaseOf(toolchains) {
  const releases = [...(toolchains ?? "").matchAll(/\b1\.(\d+)\.\d+(?:-(beta|nightly))?/g)];
  const [, minor, channel] = releases.sort((a, b) => Number(b[1]) - Number(a[1]))[0] ?? [];
  return minor === void 0 ? null : `1.${minor}${channel ? ` ${channel}` : ""}`;
}
function releaseMarker(release) {
  return `<!-- lintgate:toolchain v1 ${release} -->`;
}
function releaseComment(earlier, report, { levels }, repositoryUrl) {
  const release = releaseOf(report.toolchain) ?? "";
  const levelBefore = unpackLevels(earlier.levels);
  const countsBefore = new Map(totalsBy("lint", earlier.cells).map(({ name, count }) => [name, count]));
  const found = groupBy(oldFindings(report), nameOf);
  const rows = Object.entries(levels).flatMap(([lint2, level]) => {
    const [before, findings, had] = [levelBefore(lint2), found.get(lint2) ?? [], countsBefore.get(lint2) ?? 0];
    const isNew = earlier.levels !== "" && before === void 0 && (level !== "allow" || findings.length > 0);
    const isStricter = before !== void 0 && rank(level) > rank(before);
    const what = isNew ? `new, at \`${level}\`` : isStricter ? `from \`${before}\` to \`${level}\`` : findings.length > had && `finds more than the ${numeral(had)} before`;
    return what ? [{ lint: lint2, what, findings }] : [];
  });
  if (rows.length === 0) return null;
  const links = report.commits.checkout === null ? null : { ...repositoryUrl, commit: report.commits.checkout, issues: /* @__PURE__ */ new Map() };
  const hits = rows.filter(({ findings }) => findings.length > 0).sort((a, b) => b.findings.length - a.findings.length);
  const quiet = rows.filter(({ findings }) => findings.length === 0);
  const all = hits.flatMap(({ findings }) => findings);
  const fixable = hits.filter(({ findings }) => findings.some(isFixable)).slice(0, MAX_IN_COMMAND);
  const table2 = hits.slice(0, MAX_ROWS).map(({ what, findings }) => {
    const [first] = findings;
    const cells = [
      lintLink(first),
      what,
      numeral(findings.length),
      numeral(findings.filter(isFixable).length),
      findingLink(links, first)
    ];
    return `| ${cells.map((text) => cell(text ?? "")).join(" | ")} |`;
  });
  const channel = release.split(" ")[1];
  const given = withoutComparison(report.arguments ?? []);
  const args = given.includes("--toolchain") ? given : ["--toolchain", channel ?? release, ...given];
  const outlook = channel ? `This is a preview of what stable Rust ${release.split(" ")[0]} will report.` : "No later pull request is blamed for what they find.";
  return [
    releaseMarker(release),
    `### Rust ${release} ${all.length > 0 ? `has ${plural(all.length, "finding")} here` : "finds nothing new here"}`,
    `Compared with Rust ${releaseOf(earlier.toolchain)}, ${plural(rows.length, "lint")} that this project uses ${rows.length === 1 ? "is" : "are"} new or stricter.${all.length > 0 ? ` ${outlook}` : ""}`,
    hits.length > 0 && ["| Lint | Change | Findings | Fixable | For example |", "| :-- | :-- | --: | --: | :-- |", ...table2].join("\n"),
    hits.length > MAX_ROWS && `${plural(hits.length - MAX_ROWS, "more lint")} ${hits.length - MAX_ROWS === 1 ? "is" : "are"} not listed here.`,
    fixable.length > 0 && `This fixes ${numeral(fixable.flatMap(({ findings }) => findings).filter(isFixable).length)} of them:

${fence(
      shorten(
        fixCommand(
          fixable.map(({ lint: lint2 }) => lint2),
          args
        ),
        3e3
      ),
      "sh"
    )}`,
    quiet.length > 0 && fold(
      `${plural(quiet.length, "lint")} with no finding here`,
      quiet.slice(0, 100).map(({ lint: lint2, what }) => `- ${link(code(shorten(lint2, 100)), docsUrlOf({ lint: lint2 }))}: ${what}`).join("\n")
    )
  ].filter(Boolean).join("\n\n");
}

// src/github/dashboard/record.ts
var MAX_WEEKS = 52;
var MAX_CELLS = 600;
var MAX_EXCEPTIONS = 15;
var MAX_LINTS = 30;
var EXAMPLES_PER_LINT = 2;
var OTHER_PACKAGES = "*";
var exceptionsSchema = stockSchema.shape.exceptions;
var snapshotSchema = object({
  job: string(),
  toolchain: string().nullable(),
  /** The first commit with these findings. Permalinks to it stay valid, so a later commit alone causes no edit. */
  commit: string().nullable(),
  digest: string(),
  /** As `packLevels` writes them; empty where there was no room. */
  levels: string(),
  /** What `lintgate fix` needs in order to see the same. */
  arguments: array(string()),
  /** The job's own commands. See `calls.ts`. */
  calls: array(string()).optional(),
  cells: array(object({ lint: string(), package: string(), count: int(), fixable: int() })),
  examples: array(object({ lint: string(), path: string(), line: int().nullable() })),
  /** The first few of each kind, and how many there are. */
  expiring: object({ count: int(), some: exceptionsSchema }),
  unexplained: object({ count: int(), some: exceptionsSchema })
});
var dashboardSchema = object({
  /** The last commit that changed this record. */
  commit: string().nullable(),
  jobs: array(snapshotSchema),
  /** The last total of each week in which the total changed, by the week's Monday, oldest first. */
  history: array(object({ week: iso_exports.date(), count: int() })),
  /** The open tracking issues. */
  issues: array(object({ number: int(), key: string() })),
  /** The releases of Rust that have had their comment. */
  announced: array(string())
});
var DASHBOARD = { name: "dashboard", version: 1, schema: dashboardSchema };
var EMPTY_DASHBOARD = { commit: null, jobs: [], history: [], issues: [], announced: [] };
function snapshotOf(report, { levels, exceptions }, today2) {
  const findings = oldFindings(report);
  const cells = cellsOf(findings);
  const byLint = groupBy(findings, nameOf);
  const lists = {
    expiring: expiring(exceptions, today2),
    unexplained: exceptions.filter(({ hasReason }) => !hasReason)
  };
  const firstFew = (all) => ({
    count: all.length,
    some: all.slice(0, MAX_EXCEPTIONS)
  });
  const args = withoutComparison(report.arguments ?? []);
  const withoutLines = Object.values(lists).map((list) => list.map(({ line: _, ...rest }) => rest));
  return {
    job: jobOf(report),
    toolchain: report.toolchain,
    commit: report.commits.checkout,
    digest: hashOf(cells, findings.map(({ fingerprint }) => fingerprint).sort(), withoutLines, args),
    levels: packLevels(levels),
    arguments: args,
    ...report.calls && { calls: allCalls(report) },
    cells: withAtMost(MAX_CELLS, cells),
    examples: totalsBy("lint", cells).slice(0, MAX_LINTS).flatMap(({ name: lint2 }) => {
      const inEachFile = [...groupBy(byLint.get(lint2) ?? [], ({ path }) => path).values()].sort(
        (a, b) => b.length - a.length
      );
      return inEachFile.flatMap(([{ path, line }]) => path === null ? [] : { lint: lint2, path, line }).slice(0, EXAMPLES_PER_LINT);
    }),
    expiring: firstFew(lists.expiring),
    unexplained: firstFew(lists.unexplained)
  };
}
function presentJobs({ jobs }) {
  const stable = jobs.filter(({ toolchain }) => !isPreview(toolchain));
  return stable.length > 0 ? stable : jobs;
}
function isPreview(toolchains) {
  return toolchains?.split(", ").every((name) => /-(beta|nightly)\b/.test(name)) ?? false;
}
function presentCells(record2) {
  return joinCells(presentJobs(record2).flatMap(({ cells }) => cells));
}
function withTotal(history, count, today2) {
  if (history.at(-1)?.count === count) return history;
  const week = addDays(today2, -((new Date(today2).getUTCDay() + 6) % 7));
  return [...history.filter((entry) => entry.week < week), { week, count }].slice(-MAX_WEEKS);
}
function smallerDashboards(record2) {
  const reduced = (cells, listed, withLevels) => ({
    ...record2,
    jobs: record2.jobs.map((job, index) => ({
      ...job,
      levels: index < withLevels ? job.levels : "",
      cells: withAtMost(cells, job.cells),
      examples: job.examples.slice(0, listed),
      expiring: { ...job.expiring, some: job.expiring.some.slice(0, listed) },
      unexplained: { ...job.unexplained, some: job.unexplained.some.slice(0, listed) }
    }))
  });
  return [record2, reduced(200, 10, 8), reduced(40, 3, 3), reduced(0, 0, 1)];
}
function withAtMost(count, cells) {
  const rest = totalsBy("lint", cells.slice(count)).map(({ name, ...sum }) => ({
    lint: name,
    package: OTHER_PACKAGES,
    ...sum
  }));
  return [...cells.slice(0, count), ...rest];
}

// src/github/dashboard/body.ts
var WEEKS_SHOWN = 26;
var OPEN_ROWS = 10;
var MAX_PACKAGES = 30;
var MAX_ISSUES = 30;
var MAX_JOBS_NAMED = 10;
var DASHBOARD_TITLE = "Lint dashboard";
function renderDashboard(record2, repositoryUrl) {
  const jobs = presentJobs(record2);
  const cells = presentCells(record2);
  const { count, fixable } = sumOf(cells);
  const [lints, packages] = [totalsBy("lint", cells), totalsBy("package", cells)];
  const linkIn = ({ commit: commit2 }, path, line) => placeLink(commit2 === null ? null : { ...repositoryUrl, commit: commit2, issues: /* @__PURE__ */ new Map() }, path, line);
  const fullest = jobs.toSorted((a, b) => sumOf(b.cells).count - sumOf(a.cells).count)[0];
  const best = lints.toSorted((a, b) => b.fixable - a.fixable)[0];
  const lintRow = ({ name, count: count2, fixable: fixable2 }) => {
    const job = jobs.find(({ examples }) => examples.some(({ lint: lint2 }) => lint2 === name));
    const places = job?.examples.filter(({ lint: lint2 }) => lint2 === name).map(({ path, line }) => linkIn(job, path, line));
    return [
      link(code(shorten(name, 100)), docsUrlOf({ lint: name })),
      numeral(count2),
      numeral(fixable2),
      places?.join("<br>") ?? ""
    ];
  };
  const packageRow = ({ name, count: count2, fixable: fixable2 }) => {
    const [most] = totalsBy(
      "lint",
      cells.filter((each) => each.package === name)
    );
    const label = name === "" ? "in no package" : name === OTHER_PACKAGES ? "not listed by package" : code(shorten(name, 100));
    return [
      label,
      numeral(count2),
      numeral(fixable2),
      most ? `${code(shorten(most.name, 100))} (${numeral(most.count)})` : ""
    ];
  };
  const exceptions = (kind) => {
    const job = jobs.find(({ commit: commit2 }) => commit2 === record2.commit) ?? jobs[0];
    const { count: count2 = 0, some = [] } = job?.[kind] ?? {};
    const lines = some.map(
      ({ lint: lint2, path, line, until }) => `- ${job && linkIn(job, path, line)} ${code(shorten(lint2, 100))}${until ? `, until ${escapeMarkdown(until)}` : ""}`
    );
    return {
      count: count2,
      list: [
        ...lines,
        ...count2 > some.length ? [`- ${numeral(count2 - some.length)} more, which \`lintgate reasons\` lists`] : []
      ].join("\n")
    };
  };
  const [ending, unexplained] = [exceptions("expiring"), exceptions("unexplained")];
  const command = (...only) => shorten(fixCommand(only, fullest?.arguments ?? []), 1e3);
  const commands = [
    command(),
    ...best && lints.length > 1 ? ["# or one lint at a time, for a smaller pull request", command(best.name)] : []
  ];
  return [
    count === 0 ? "**The default branch has no finding.**" : `**The default branch has ${plural(count, "old finding")}${changeSince(record2.history)}.** They fail no pull request, so this issue keeps them in sight.`,
    fixable > 0 && `${numeral(fixable)} of them can be fixed automatically:

${fence(commands.join("\n"), "sh")}`,
    record2.issues.length > 0 && "## Will stop compiling",
    record2.issues.slice(0, MAX_ISSUES).map(({ number, key: key2 }) => `- #${number} ${code(shorten(packageOf(key2) ?? key2, 100))}`).join("\n"),
    record2.history.length > 1 && `## By week

${chartOf(record2.history)}`,
    lints.length > 0 && `## By lint

${table(["Lint", "Findings", "Fixable", "Start at"], lints.map(lintRow), MAX_LINTS, "lint")}`,
    packages.length > 1 && `## By package

${table(["Package", "Findings", "Fixable", "Most common"], packages.map(packageRow), MAX_PACKAGES, "package")}`,
    ending.count + unexplained.count > 0 && "## Exceptions",
    ending.count > 0 && `These end within ${SOON_DAYS} days or have ended, which brings their findings back:

${ending.list}`,
    unexplained.count > 0 && fold(`${plural(unexplained.count, "exception")} with no reason`, unexplained.list),
    footerOf(record2, repositoryUrl)
  ].filter(Boolean).join("\n\n");
}
function changeSince(history) {
  const [before, now] = history.slice(-2);
  const difference = before && now ? now.count - before.count : 0;
  return difference === 0 ? "" : `, ${numeral(Math.abs(difference))} ${difference < 0 ? "fewer" : "more"} than in the week of ${before?.week}`;
}
function chartOf(history) {
  const last = history.at(-1)?.week ?? "";
  const points = Array.from(
    { length: WEEKS_SHOWN },
    (_, index) => addDays(last, (index + 1 - WEEKS_SHOWN) * 7)
  ).flatMap((week) => {
    const count = history.findLast((entry) => entry.week <= week)?.count;
    return count === void 0 ? [] : { week, count };
  });
  const [least, most] = [Math.min(...points.map(({ count }) => count)), Math.max(...points.map(({ count }) => count))];
  const margin = Math.max(5, Math.ceil((most - least) / 4));
  const label = ({ week }) => `"${Number(week.slice(5, 7))}/${Number(week.slice(8))}"`;
  return fence(
    [
      "---",
      "config:",
      "  xyChart: { width: 900, height: 260, xAxis: { labelFontSize: 11 } }",
      '  themeVariables: { xyChart: { plotColorPalette: "#0969da" } }',
      "---",
      "xychart-beta",
      `  x-axis "Week of (month/day)" [${points.map(label).join(", ")}]`,
      `  y-axis "Findings" ${Math.max(0, least - margin)} --> ${most + margin}`,
      `  line [${points.map(({ count }) => count).join(", ")}]`
    ].join("\n"),
    "mermaid"
  );
}
function table(titles, rows, max, noun) {
  const render = (some) => [titles, [":--", "--:", "--:", ":--"], ...some].map((cells) => `| ${cells.map(cell).join(" | ")} |`).join("\n");
  const open = rows.length > OPEN_ROWS + 2 ? OPEN_ROWS : rows.length;
  const leftOut = rows.length > max ? `

\`lintgate debt\` lists the other ${numeral(rows.length - max)}.` : "";
  const rest = rows.length > open && fold(plural(rows.length - open, `more ${noun}`), render(rows.slice(open, max)) + leftOut);
  return [render(rows.slice(0, open)), rest].filter(Boolean).join("\n\n");
}
function footerOf(record2, { serverUrl, repository }) {
  const jobs = record2.jobs.slice(0, MAX_JOBS_NAMED).map(({ job, toolchain, commit: commit2, cells }) => {
    const at = commit2 && link(code(commit2.slice(0, 7)), `${serverUrl}/${repository}/commit/${commit2}`);
    const facts = [
      toolchain && escapeMarkdown(shorten(toolchain, 100)),
      record2.jobs.length > 1 && plural(sumOf(cells).count, "finding"),
      at && `unchanged since ${at}`
    ];
    return `${code(shorten(job, 100))} (${facts.filter(Boolean).join(", ")})`;
  });
  return `<sub>Seen by ${jobs.join(", ")}. lintgate rewrites this section, and leaves the text around it. Close this issue as not planned to stop it for good.</sub>`;
}

// src/github/dashboard/plan.ts
var MAX_ANNOUNCED = 12;
var MAX_SECTION_LENGTH2 = 5e4;
var key = DASHBOARD_KEY;
function dashboardAmong(issues) {
  return issuesByKey(issues, (body) => parseSection(DASHBOARD, body)).get(key);
}
function planDashboard(report, known, options) {
  const plan = { lookups: [], writes: [], notices: [] };
  const issue = dashboardAmong(known.issues);
  if (!isComplete(report) || issue?.state === "declined") return plan;
  if (!report.stock) return issue ? planLeaving(issue, { ...options, report, known, plan }) : plan;
  if (issue?.isNewer) {
    plan.notices.push(writtenByLaterVersion(issue.number));
    return plan;
  }
  const context3 = { ...options, report, stock: report.stock, known, plan };
  const stored = issue?.record ?? EMPTY_DASHBOARD;
  const seen = (issue?.state === "open" ? [issue, ...issue.duplicates] : []).flatMap(
    ({ record: record2 }) => record2?.jobs ?? []
  );
  if (!hasReachedAll(seen.find(({ job }) => job === jobOf(report))?.calls, report)) return plan;
  const { announced, comments } = issue ? planRelease(issue.number, stored, seen, context3) : { announced: [], comments: [] };
  const versions = smallerDashboards({ ...advance2(stored, seen, context3), announced });
  const isCurrent = issue?.state === "open" && versions.some((version) => isDeepStrictEqual3(version, stored));
  if (!isCurrent && isSuperseded(stored, context3)) return plan;
  plan.writes.push(...comments);
  if (!isCurrent) planBody(issue, versions, context3);
  if (issue) plan.writes.push(...closeDuplicates(issue));
  return plan;
}
function planLeaving(issue, context3) {
  const { record: record2, state, isNewer, number, before, after } = issue;
  const { report, plan } = context3;
  const jobs = record2?.jobs.filter(({ job }) => job !== jobOf(report)) ?? [];
  if (state !== "open" || isNewer || !record2 || jobs.length === record2.jobs.length || isSuperseded(record2, context3))
    return plan;
  const rest = { ...record2, jobs, commit: report.commits.checkout };
  if (jobs.length > 0) planBody(issue, smallerDashboards(rest), context3);
  else
    plan.writes.push({
      kind: "close",
      key,
      issue: number,
      body: before + markedSection(DASHBOARD, key, rest, TURNED_OFF) + after
    });
  return plan;
}
var TURNED_OFF = "The dashboard is turned off. With `dashboard: true`, this issue opens again and continues its trend.";
function advance2(stored, seen, { report, stock, known, today: today2 }) {
  const fresh = snapshotOf(report, stock, today2);
  const own = seen.find(({ job }) => job === fresh.job);
  const mine = own?.digest === fresh.digest ? { ...own, toolchain: fresh.toolchain, levels: fresh.levels, ...fresh.calls && { calls: fresh.calls } } : fresh;
  const jobs = [...groupBy([mine, ...seen], ({ job }) => job).values()].map(([first]) => first);
  const open = [...trackingIssues(known.issues).values()].filter(({ state }) => state === "open");
  const record2 = {
    ...stored,
    jobs: jobs.sort((a, b) => compareText(a.job, b.job)),
    issues: open.map(({ number, key: key2 }) => ({ number, key: key2 })).sort((a, b) => a.number - b.number)
  };
  return { ...record2, history: withTotal(stored.history, sumOf(presentCells(record2)).count, today2) };
}
function planRelease(issue, { announced }, seen, { report, stock, known, plan, repositoryUrl }) {
  const release = releaseOf(report.toolchain);
  if (release === null) return { announced, comments: [] };
  const { posted, deletions: comments } = postedOnce({ key, number: issue }, releaseMarker(release), known);
  const stable = isPreview(report.toolchain) ? seen.filter(({ toolchain }) => toolchain && !isPreview(toolchain)) : [];
  const earlier = stable.find(({ job }) => job === report.name) ?? stable[0] ?? seen.find(({ job }) => job === jobOf(report));
  if (!earlier?.toolchain || releaseOf(earlier.toolchain) === release || announced.includes(release))
    return { announced, comments };
  const body = releaseComment(earlier, report, stock, repositoryUrl);
  if (body !== null && posted === null) plan.lookups.push({ kind: "comments", issue });
  if (body !== null && posted === false) comments.push({ kind: "comment", key, issue, body });
  return { announced: [...announced, release].slice(-MAX_ANNOUNCED), comments };
}
function planBody(issue, versions, { report, plan, repositoryUrl }) {
  const { before = "", after = "" } = issue ?? {};
  const room = Math.min(MAX_SECTION_LENGTH2, MAX_BODY_LENGTH - before.length - after.length);
  const section = versions.map((version) => ({ ...version, commit: report.commits.checkout })).map((record2) => markedSection(DASHBOARD, key, record2, renderDashboard(record2, repositoryUrl))).find(({ length }) => length <= room);
  const body = before + section + after;
  if (!section)
    plan.notices.push({ message: "the dashboard is too long to be updated; move some of its text to a comment" });
  else if (!issue) plan.writes.push({ kind: "open", key, title: DASHBOARD_TITLE, body, labels: [], assignees: [] });
  else plan.writes.push({ kind: issue.state === "open" ? "update" : "reopen", key, issue: issue.number, body });
}

// src/github/tracking/issues.ts
var LABEL_COLOUR = "f5f1fd";
var STATE_CHANGES = {
  update: {},
  reopen: { state: "open", state_reason: "reopened" },
  close: { state: "closed", state_reason: "completed" },
  // Enterprise Server may not know the reason `duplicate`.
  "close-duplicate": { state: "closed", state_reason: "not_planned" }
};
var PAGE = 100;
async function listOwnIssues({ octokit, repo, viewer }, { labels }) {
  const creator = await viewer();
  const { listForRepo } = octokit.rest.issues;
  const query = { ...repo, creator, state: "all", per_page: PAGE };
  const older = async () => {
    const author = creator.replace(/^(.*)\[bot\]$/, "app/$1");
    const q = `repo:${repo.owner}/${repo.repo} is:issue author:${author} in:body lintgate`;
    const found = await unless(
      ["denied", "missing", "invalid", "uncertain"],
      octokit.request("GET /search/issues", { q, per_page: PAGE })
    );
    const isWhole = found && !found.data.incomplete_results && found.data.total_count <= PAGE;
    if (!isWhole) return octokit.paginate(listForRepo, query);
    const labelled = labels[0] === void 0 ? [] : await octokit.paginate(listForRepo, { ...query, labels: labels[0] });
    return [...found.data.items, ...labelled];
  };
  const { data: newest, headers } = await listForRepo(query);
  const all = [...headers.link?.includes('rel="next"') ? await older() : [], ...newest];
  return [...new Map(all.map((issue) => [issue.number, issue])).values()].filter((issue) => !issue.pull_request && issue.user?.login === creator).sort((a, b) => b.number - a.number).map(toIssue);
}
async function lookUp(github, lookup, known, commit2) {
  const { octokit, repo, viewer } = github;
  if (lookup.kind === "pull") known.pulls.set(lookup.pull, await readPull(github, lookup.pull));
  else if (lookup.kind === "is-later") known.isLater.set(lookup.commit, await isLater(github, lookup.commit, commit2));
  else {
    const login = await viewer();
    const parameters = { ...repo, issue_number: lookup.issue, per_page: 100 };
    const comments = await octokit.paginate(octokit.rest.issues.listComments, parameters);
    const own = comments.filter((comment) => comment.user?.login === login);
    known.comments.set(
      lookup.issue,
      own.map(({ id, body = "" }) => ({ id, body }))
    );
  }
}
async function applyWrite({ octokit, repo }, write) {
  const { issues } = octokit.rest;
  if (write.kind === "open") {
    const { title, body, labels, assignees } = write;
    return toIssue((await issues.create({ ...repo, title, body, labels, assignees })).data);
  }
  if (write.kind === "delete-comment") {
    await unless(["missing"], issues.deleteComment({ ...repo, comment_id: write.comment }));
  } else if (write.kind === "comment") {
    await issues.createComment({ ...repo, issue_number: write.issue, body: write.body });
  } else {
    await issues.update({ ...repo, issue_number: write.issue, body: write.body, ...STATE_CHANGES[write.kind] });
  }
  return null;
}
async function ensureLabel({ octokit, repo }, name) {
  await unless(["invalid", "uncertain"], octokit.rest.issues.createLabel({ ...repo, name, color: LABEL_COLOUR }));
}
async function readPull({ octokit, repo }, number) {
  try {
    const { data } = await octokit.rest.pulls.get({ ...repo, pull_number: number });
    return { state: data.state, mergedAs: data.merged ? data.merge_commit_sha : null };
  } catch (error2) {
    const { kind } = failureOf(error2);
    if (kind !== "missing" && kind !== "denied") throw error2;
    return { state: kind === "missing" ? "closed" : "unknown", mergedAs: null };
  }
}
async function isLater({ octokit, repo }, other, commit2) {
  if (commit2 === null) return false;
  const request2 = octokit.rest.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `${other}...${commit2}`,
    per_page: 1
  });
  return (await unless(["missing", "invalid", "denied", "uncertain"], request2))?.data.status === "behind";
}
async function unless(expected, request2) {
  try {
    return await request2;
  } catch (error2) {
    if (expected.includes(failureOf(error2).kind)) return null;
    throw error2;
  }
}
function toIssue(issue) {
  const isDeclined = issue.state_reason === "not_planned" || issue.state_reason === "duplicate";
  return {
    number: issue.number,
    url: issue.html_url,
    state: issue.state === "open" ? "open" : isDeclined ? "declined" : "closed",
    body: issue.body ?? "",
    labels: issue.labels.map((label) => typeof label === "string" ? label : label.name ?? "")
  };
}

// src/github/tracking/apply.ts
var MAX_ROUNDS = 4;
async function askedByIssues(tracker, { savesReport }) {
  if (tracker.where.kind !== "default-branch" || tracker.mode === "false" && !savesReport) return {};
  try {
    const issues = await listOwnIssues(tracker.github, DEFAULT_TRACKING);
    return { probeLints: lintsAwaitingProbe(issues), repeatedBuilds: buildsToRepeat(issues) };
  } catch (error2) {
    failureOf(error2);
    return {};
  }
}
async function trackIssues(tracker, report, { revisit }) {
  const { mode, where } = tracker;
  const mayWrite = where.kind === "default-branch" || where.kind === "pull-request" && mode === "true";
  const subjects = [...subjectsOf(report).values()];
  const isDefaultBranch = where.kind === "default-branch";
  const occurs = subjects.some(({ findings, hidden, dependencies }) => findings[0] ?? hidden[0] ?? dependencies[0]);
  const isWorthAsking = isDefaultBranch || occurs || revisit && mayWrite;
  const sync = { ...tracker, report, known: stateWith([]), notices: /* @__PURE__ */ new Set(), log: [], labels: /* @__PURE__ */ new Set() };
  const mindsDashboard = isDefaultBranch && !tracker.skipsDashboard;
  const keepsDashboard = mindsDashboard && report.stock !== void 0;
  if (mode !== "false" && isWorthAsking || mindsDashboard) {
    try {
      sync.known.issues = await listOwnIssues(tracker.github, report.tracking ?? DEFAULT_TRACKING);
      if (mayWrite && mode !== "false") await converge(sync, planTracking);
      if (mindsDashboard) await converge(sync, planDashboard);
    } catch (error2) {
      const failure = failureOf(error2);
      const hadWork = isDefaultBranch ? subjects.length > 0 : mayWrite && subjects.some(broughtByChange);
      if (mode !== "false" && (hadWork || trackingIssues(sync.known.issues).size > 0))
        sync.notices.add(noticeOf(failure, tracker));
      if (keepsDashboard) sync.notices.add(dashboardNoticeOf(failure));
    }
  }
  const found = mode === "false" ? [] : issuesOf(report, sync.known.issues);
  const dashboard = keepsDashboard ? dashboardAmong(sync.known.issues) : void 0;
  return {
    issues: new Map([...found, ...dashboard ? [dashboard] : []].map(({ key: key2, url }) => [key2, url])),
    numbers: found.map(({ number }) => number).sort((a, b) => a - b),
    notices: [...sync.notices].map((message) => ({ message })),
    log: sync.log
  };
}
async function converge(sync, planner) {
  const { github, known } = sync;
  const made = /* @__PURE__ */ new Set();
  const refused = /* @__PURE__ */ new Set();
  for (let round = 0; ; round++) {
    const plan = await planWithLookups(sync, planner);
    for (const { message } of plan.notices) sync.notices.add(message);
    const writes = plan.writes.filter((write) => !made.has(identity(write)) && !refused.has(write.key));
    if (writes.length === 0) return;
    if (sync.dryRun) {
      sync.log.push(...writes.map((write) => `would ${describe(write)}`));
      return;
    }
    if (round === MAX_ROUNDS) {
      sync.notices.add("GitHub did not take every change to the issues; the next run tries again");
      return;
    }
    const failed = /* @__PURE__ */ new Set();
    const opened = [];
    for (const write of writes) {
      if (failed.has(write.key)) continue;
      try {
        const issue = await makeWrite(write, sync);
        if (issue) opened.push(issue);
        if (issue) known.issues.push(issue);
        made.add(identity(write));
        sync.log.push(`${describe(write)}: done${issue ? `, #${issue.number}` : ""}`);
      } catch (error2) {
        const { kind, message } = failureOf(error2);
        if (kind !== "uncertain" && kind !== "invalid") throw error2;
        failed.add(write.key);
        if (kind === "invalid") refused.add(write.key);
        if (kind === "invalid") sync.notices.add(`GitHub refused to ${describe(write)} (${message})`);
      }
    }
    const listed = await listOwnIssues(github, sync.report.tracking ?? DEFAULT_TRACKING);
    known.issues = [...listed, ...opened.filter((issue) => !listed.some(({ number }) => number === issue.number))];
    for (const issue of known.comments.keys()) await lookUp(github, { kind: "comments", issue }, known, null);
  }
}
async function planWithLookups({ github, report, known, where, serverUrl, repository }, planner) {
  const options = {
    pull: where.kind === "pull-request" ? where.number : null,
    today: today(),
    repositoryUrl: { serverUrl, repository },
    settings: report.tracking ?? DEFAULT_TRACKING
  };
  for (; ; ) {
    const plan = planner(report, known, options);
    if (plan.lookups.length === 0) return plan;
    const distinct = new Map(plan.lookups.map((lookup) => [JSON.stringify(lookup), lookup]));
    for (const lookup of distinct.values()) await lookUp(github, lookup, known, report.commits.checkout);
  }
}
async function makeWrite(write, { github, known, labels, notices }) {
  if (write.kind !== "open") return applyWrite(github, write);
  for (const label of known.issues.flatMap((issue) => issue.labels)) labels.add(label.toLowerCase());
  for (const label of write.labels.filter((name) => !labels.has(name.toLowerCase()))) {
    await ensureLabel(github, label);
    labels.add(label.toLowerCase());
  }
  try {
    return await applyWrite(github, write);
  } catch (error2) {
    if (failureOf(error2).kind !== "invalid" || write.assignees.length === 0) throw error2;
    const issue = await applyWrite(github, { ...write, assignees: [] });
    notices.add(`GitHub would not assign ${write.assignees.join(", ")}; check \`tracking.assignees\``);
    return issue;
  }
}
function identity(write) {
  return JSON.stringify(write.kind === "open" || write.kind === "comment" ? [write.kind, write.key] : write);
}
function describe(write) {
  const subject = write.key === DASHBOARD_KEY ? "the dashboard" : `\`${write.key}\``;
  if (write.kind === "open" && write.key === DASHBOARD_KEY) return "open the dashboard";
  if (write.kind === "comment" && write.key === DASHBOARD_KEY)
    return `say what the new toolchain brings, in issue #${write.issue}`;
  if (write.kind === "open") return `open a tracking issue for ${subject}`;
  if (write.kind === "comment") return `open the final comment period for ${subject} in issue #${write.issue}`;
  if (write.kind === "delete-comment") return `delete a duplicate comment in issue #${write.issue}`;
  if (write.kind === "close-duplicate") return `close issue #${write.issue} for ${subject} as a duplicate`;
  return `${write.kind} issue #${write.issue} for ${subject}`;
}
function noticeOf({ kind, message }, { hasForkToken }) {
  if (kind === "disabled") {
    return "no tracking issue was written: issues are disabled in this repository; enable them, or set `tracking-issues: false`";
  }
  if (kind === "denied" || kind === "missing") {
    const remedy = hasForkToken ? "the run on the default branch does that after the merge" : "grant it, or set `tracking-issues: false`";
    return `no tracking issue was written: the token lacks \`issues: write\`; ${remedy}`;
  }
  return `the tracking issues are not up to date (${message}); the next run tries again`;
}
function dashboardNoticeOf({ kind, message }) {
  const cause = kind === "disabled" ? "issues are disabled in this repository" : kind === "denied" || kind === "missing" ? "the token lacks `issues: write`" : message;
  return `the dashboard was not written, so only this job's summary shows the old findings: ${cause}`;
}

// src/report/render/comment.ts
var MAX_BLOCK = 4e3;
var MAX_LIST = 12e3;
var RETIREMENTS = {
  fixed: "\u2705 **No longer reported.**",
  displaced: "**Folded to make room for an error.** The summary lists this warning for as long as it is reported."
};
var BLOCK_OR_POSITION = /^(`{3,})(\w+)\n[\s\S]*?^\1$|\/blob\/[\da-f]{40,64}\/|#L\d+(?=\))|:\d+(?= ?`+\]\()|(?<=\.\w{1,9}):\d+(?::\d+)?/gm;
function renderComment(findings, options) {
  const { links } = options;
  const [first] = findings;
  if (first === void 0) throw new Error("a comment needs a finding");
  const strongest = findings.reduce((best, finding) => rank(finding.level) > rank(best.level) ? finding : best);
  const isAlone = findings.length === 1;
  const count = isAlone ? "" : ` \xB7 ${plural(findings.length, "place")}`;
  const message = prose(first.message);
  const help = helpOf(first);
  const where = isAlone && occurrence(first);
  const exception = exceptionFor(strongest);
  const footnotes = [
    !isAtDefault(strongest) && linkedOrigin(strongest, links),
    // The comment may sit on the call, when only that is in the diff.
    isAlone && first.callSites?.length && first.path !== null && `the code is in a macro, at ${findingLink(links, first)}`,
    where && escapeMarkdown(where)
  ].flatMap((note) => note ? [capitalized(note)] : []);
  return [
    `${headingOf(strongest, links)}${count}`,
    message && `**${message}**`,
    strongest.reason && `Why: ${prose(strongest.reason)}`,
    futureNote(strongest, links),
    help && withoutReplacement(help) !== first.fix?.message && `Help: ${prose(help)}`,
    first.fix && fixBlock(first.fix, options.suggest),
    !isAlone && fold(`All ${numeral(findings.length)} places`, placeList(findings, strongest, links)),
    footnotes.length > 0 && `<sub>${footnotes.join(". ")}.</sub>`,
    exception && `<sub>For an exception, put ${code(exception)} above the ${exception.startsWith("#[") ? "statement or item" : "line"}${first.futureIncompatible ? `; ${ONLY_POSTPONES}` : ""}.</sub>`,
    hasMoreToSay(first) && fold("Full diagnostic", fence(shorten(diagnosticText(first), MAX_BLOCK)))
  ].filter(Boolean).join("\n\n");
}
function renderRetired(oldBody, cause) {
  const inert = oldBody.replace(/^(`{3,})suggestion$/m, "$1text");
  return `${RETIREMENTS[cause]}

${fold("What this comment said", inert.trim())}`;
}
function saysTheSame(body, otherBody) {
  return withoutPositions(body) === withoutPositions(otherBody);
}
function withoutPositions(body) {
  return body.replaceAll("\r\n", "\n").replace(BLOCK_OR_POSITION, (match, _ticks, language) => language && language !== "text" ? match : "").trim();
}
function headingOf(finding, links) {
  const level = finding.cappedFrom || finding.level === "error" ? levelPhrase(finding).replace(/^a /, "") : finding.level;
  const issue = finding.level === "error" && !finding.futureIncompatible && links?.issues.get(finding.lint ?? "");
  return [
    `${iconOf(finding)} ${level}${isAtDefault(finding) ? " by default" : ""}`,
    lintLink(finding),
    issue && link("tracking issue", issue)
  ].filter(Boolean).join(" \xB7 ");
}
function isAtDefault({ source, level, cappedFrom }) {
  return source.kind === "default" && level !== "error" && cappedFrom === void 0;
}
function futureNote({ futureIncompatible, lint: lint2, level }, links) {
  if (futureIncompatible === null) return null;
  const issue = links?.issues.get(lint2 ?? "");
  const references = [
    issue && link("the tracking issue", issue),
    futureIncompatible.url && upstreamLink(futureIncompatible.url)
  ].filter(Boolean);
  const sentence = level === "error" ? "This has become a hard error" : capitalized(FUTURE_INCOMPATIBLE);
  return `\u23F3 ${sentence}.${references.length > 0 ? ` See ${references.join(" and ")}.` : ""}`;
}
function fixBlock(fix, suggest) {
  const help = fix.message.trim() && `Fix: ${prose(fix.message)}

`;
  const replacement = fix.after.join("\n");
  if (suggest && replacement.length <= MAX_BLOCK && survivesFence(replacement)) {
    const isOneEmptyLine = fix.after.length === 1 && replacement === "";
    return help + (isOneEmptyLine ? "```suggestion\n\n```" : fence(replacement, "suggestion"));
  }
  return help + fold("Suggested change", fence(shorten(diffOf(fix), MAX_BLOCK), "diff"));
}
function placeList(findings, strongest, links) {
  let list = "";
  for (const [index, finding] of findings.entries()) {
    const details = [
      finding.level !== strongest.level && levelPhrase(finding),
      finding.reason !== strongest.reason && finding.reason,
      occurrence(finding)
    ].filter(Boolean);
    const text = details.length > 0 ? `${shorten(finding.message, 300)} (${details.join("; ")})` : finding.message;
    const item = `- ${[findingLink(links, finding), prose(text)].filter(Boolean).join(" ")}
`;
    if (list.length + item.length > MAX_LIST) return `${list}- and ${numeral(findings.length - index)} more`;
    list += item;
  }
  return list.trimEnd();
}

// src/github/review/markers.ts
var VERSION2 = 1;
var MARKER = new RegExp(`^<!-- lintgate:v${VERSION2} (\\{[^\\n]*?\\}) -->\\s*`);
var END = "<!-- lintgate:end -->";
var threadMarkerSchema = object({
  kind: literal("thread"),
  /** The job that owns the thread. */
  name: string(),
  lint: string().nullable(),
  /** The parts that had the finding. Only a run that linted all of them may retire the thread. */
  parts: array(string()),
  /** The job's own commands that had the finding. See `calls.ts`. */
  calls: array(string()).optional(),
  /** The finding's fingerprint, or the first few in a folded comment. */
  fingerprints: array(string()),
  /** The comment stands for every finding of its lint in its file that has no thread of its own. */
  folded: boolean().optional(),
  /** How many findings a folded comment listed. */
  count: int().optional(),
  retired: boolean().optional()
});
var markerSchema = union([threadMarkerSchema, object({ kind: literal("summary"), name: string() })]);
function withMarker(marker, text, addition = "") {
  const json = JSON.stringify(marker).replace(/[<>&@#`]|-(?=-)|[^ -~]/g, jsonEscape);
  return `<!-- lintgate:v${VERSION2} ${json} -->

${text.trim()}

${END}${addition}`;
}
function readMarker(body) {
  const [whole, json] = MARKER.exec(body) ?? [];
  if (whole === void 0 || json === void 0) return null;
  const [ours = "", ...rest] = body.slice(whole.length).split(END);
  try {
    const { data: marker } = markerSchema.safeParse(JSON.parse(json));
    return marker ? { marker, text: ours.replaceAll("\r\n", "\n").trim(), addition: rest.join(END) } : null;
  } catch (error2) {
    if (error2 instanceof SyntaxError) return null;
    throw error2;
  }
}
function keyOf(text) {
  return text.slice(0, 150);
}

// src/github/review/match.ts
var FOLD_FROM = 5;
function topicsOf(placed, threads, patches) {
  const isOutsideDiff = ({ path }) => !patches.has(path);
  const tests = [
    (thread, one) => isOnItsLine(thread, one) && hasFingerprint(thread, one),
    (thread, one) => isOnItsLine(thread, one) && looksAlike(thread, one),
    isOnItsLine,
    hasFingerprint,
    (thread, one) => (thread.path === pathOf(one) || isOutsideDiff(thread)) && looksAlike(thread, one)
  ];
  const byLint = groupBy(placed, lintOf);
  const threadOf = /* @__PURE__ */ new Map();
  for (const retired of [false, true]) {
    const free = new Set(threads.filter(({ marker }) => !marker.folded && Boolean(marker.retired) === retired));
    for (const test of tests) {
      for (const thread of free) {
        const match = byLint.get(thread.marker.lint)?.find((one) => !threadOf.has(one) && test(thread, one));
        if (!match) continue;
        threadOf.set(match, thread);
        free.delete(thread);
      }
    }
  }
  const topics = /* @__PURE__ */ new Map();
  const folds = new Set(threads.filter(({ marker }) => marker.folded).sort(activeFirst));
  const unmatched = placed.filter((one) => !threadOf.has(one));
  for (const findings of groupBy(unmatched, (one) => JSON.stringify([lintOf(one), pathOf(one)])).values()) {
    const [first] = findings;
    const ofLint = [...folds].filter(({ marker }) => marker.lint === lintOf(first));
    const thread = ofLint.find(({ path }) => path === pathOf(first)) ?? ofLint.find((fold2) => isOutsideDiff(fold2) && findings.some((one) => looksAlike(fold2, one)));
    if (thread) folds.delete(thread);
    if (thread || findings.length >= FOLD_FROM && first.finding.lint !== null) {
      topics.set(first, { findings, folded: true, thread: thread ?? null });
    } else {
      for (const one of findings) topics.set(one, { findings: [one], folded: false, thread: null });
    }
  }
  for (const [one, thread] of threadOf) topics.set(one, { findings: [one], folded: false, thread });
  return placed.flatMap((one) => topics.get(one) ?? []);
}
function lintOf({ finding }) {
  return finding.lint && keyOf(finding.lint);
}
function pathOf({ lines, finding }) {
  return lines?.path ?? finding.path;
}
function isOnItsLine({ path, lines: own }, { lines }) {
  return own !== null && path === lines?.path && (own.start === lines.start || own.end === lines.end);
}
function hasFingerprint({ marker }, { finding }) {
  return marker.fingerprints.includes(keyOf(finding.fingerprint));
}
function looksAlike({ marker }, { finding }) {
  const likeness = likenessOf(keyOf(finding.fingerprint));
  return marker.fingerprints.some((fingerprint) => likenessOf(fingerprint) === likeness);
}
function activeFirst(a, b) {
  return Number(a.marker.retired ?? false) - Number(b.marker.retired ?? false);
}

// src/github/review/place.ts
var MAX_SPAN_LINES = 8;
function placeFindings(findings, patches) {
  const parsed = /* @__PURE__ */ new Map();
  const hunksOf = (path) => {
    const hunks = parsed.get(path) ?? parseHunks(patches.get(path) ?? "");
    parsed.set(path, hunks);
    return hunks;
  };
  return findings.map((finding) => {
    for (const span of spansOf(finding)) {
      const hunk = hunksOf(span.path).find(({ start: start2, end: end2 }) => start2 <= span.end && span.start <= end2);
      if (!hunk) continue;
      const start = Math.max(span.start, hunk.start);
      const end = Math.min(span.end, hunk.end);
      const lines = { path: span.path, start, end: end - start < MAX_SPAN_LINES ? end : start };
      return asSuggestion(finding, lines, hunk) ?? { finding, lines, suggests: false };
    }
    return { finding, lines: null, suggests: false };
  });
}
function spansOf({ path, line, endLine, head, callSites = [] }) {
  const spans = [];
  if (path !== null && line !== null && head !== null) {
    const start = head?.line ?? line;
    spans.push({ path, start, end: Math.max(start, head?.endLine ?? endLine ?? line) });
  }
  for (const site of callSites) {
    const start = site.headLine === void 0 ? site.line : site.headLine;
    if (start !== null) spans.push({ path: site.path, start, end: start + Math.max(0, site.endLine - site.line) });
  }
  return spans;
}
function asSuggestion(finding, lines, hunk) {
  const { fix, unsafeFix, occursIn } = finding;
  if (unsafeFix || occursIn?.length || fix?.isUnproven) return null;
  if (!fix || fix.path !== lines.path || fix.headLine === null || fix.before.length === 0) return null;
  const first = fix.headLine ?? fix.line;
  const last = first + fix.before.length - 1;
  if (first < hunk.start || last > hunk.end) return null;
  const linesOf = (from, to) => hunk.text.slice(from - hunk.start, to - hunk.start + 1);
  if (linesOf(first, last).some((text, index) => text !== fix.before[index])) return null;
  const start = Math.min(first, lines.end);
  const end = Math.max(last, lines.start);
  if (first - start + end - last >= MAX_SPAN_LINES) return null;
  if (hunk.afterDeletions.some((line) => start < line && line <= end)) return null;
  const widened = {
    ...fix,
    line: fix.line - (first - start),
    before: linesOf(start, end),
    after: [...linesOf(start, first - 1), ...fix.after, ...linesOf(last + 1, end)]
  };
  return { finding: { ...finding, fix: widened }, lines: { path: lines.path, start, end }, suggests: true };
}
function parseHunks(patch) {
  const hunks = [];
  for (const line of patch.split("\n")) {
    const header = /^@@ -[\d,]+ \+(\d+)/.exec(line);
    const hunk = hunks.at(-1);
    if (header) {
      hunks.push({ start: Number(header[1]), end: Number(header[1]) - 1, text: [], afterDeletions: [] });
    } else if (hunk && line.startsWith("-")) {
      hunk.afterDeletions.push(hunk.end + 1);
    } else if (hunk && (line.startsWith("+") || line.startsWith(" "))) {
      hunk.text.push(line.slice(1).replace(/\r$/, ""));
      hunk.end++;
    }
  }
  return hunks.filter(({ text }) => text.length > 0);
}

// src/github/review/plan.ts
var MAX_OPEN_THREADS = 30;
var MAX_KEYS_IN_MARKER = 5;
function planReview(input) {
  const { report, state, patches, abilities } = input;
  const threads = ownThreads(state, report.name);
  const discussed = countedByLevel(report).filter((finding) => !isUnformatted(finding));
  const topics = topicsOf(placeFindings(discussed, patches), threads, patches);
  const matched = new Set(topics.map(({ thread }) => thread));
  const unseen = threads.filter((thread) => isOpen(thread) && !matched.has(thread));
  const isReached = ({ marker }) => hasReached(marker.calls, report);
  const fixed = unseen.filter((thread) => isReached(thread) && wasLinted(report, thread.marker));
  const edits = fixed.flatMap(
    (thread) => isCopy(thread, matched) ? [{ kind: "delete-copy", thread }] : retire(thread, "fixed", abilities)
  );
  let room = MAX_OPEN_THREADS - threads.filter(isOpen).length + fixed.length;
  const displaceable = topics.flatMap((topic) => topic.thread && isOpen(topic.thread) && !isError(topic) ? [topic.thread] : []).sort((a, b) => Number(b.hasReplies) - Number(a.hasReplies));
  const displaced = /* @__PURE__ */ new Set();
  const takeRoom = (topic) => {
    if (room > 0) {
      room--;
      return true;
    }
    const warning2 = isError(topic) && displaceable.pop();
    if (!warning2) return false;
    displaced.add(warning2);
    edits.push(...retire(warning2, "displaced", abilities));
    return true;
  };
  const comments = [];
  const onLines2 = /* @__PURE__ */ new Set();
  for (const topic of topics) {
    const { thread } = topic;
    const lines = topic.findings.find((placed) => placed.lines)?.lines;
    let isShown = !thread?.isOutdated;
    if (displaced.has(thread)) continue;
    if (thread && isOpen(thread)) {
      edits.push(...update(topic, thread, input));
    } else if (thread && !thread.marker.retired) {
      isShown = !isError(topic) && topic.findings.length <= (thread.marker.count ?? 1);
    } else if (thread && (!thread.isResolved || abilities.resolves)) {
      if (!takeRoom(topic)) continue;
      if (thread.isResolved) edits.push({ kind: "unresolve", thread });
      edits.push(...update(topic, thread, input));
    } else {
      if (!lines || abilities.posts === "nothing" || abilities.refusedPaths.has(lines.path) || !takeRoom(topic))
        continue;
      comments.push(newComment(topic, lines, input));
      isShown = true;
    }
    if (isShown) for (const { finding } of topic.findings) onLines2.add(finding.fingerprint);
  }
  const hasResolved = topics.some(
    (topic) => isError(topic) && topic.thread?.isResolved && !topic.thread.marker.retired
  );
  const isPremature = report.verdict === "pass" && !unseen.every(isReached);
  const summary2 = isPremature ? [] : summaryWrites(input, { onLines: onLines2, hasResolved }, threads.length > 0);
  return { writes: [...edits, ...posting(comments, input), ...summary2], onLines: onLines2 };
}
function hasCommented({ threads, comments }, name) {
  return [...comments, ...threads.map(({ comment }) => comment)].some(
    ({ body }) => readMarker(body)?.marker.name === name
  );
}
function ownThreads({ threads }, name) {
  return threads.flatMap((thread) => {
    const read = readMarker(thread.comment.body);
    if (read?.marker.kind !== "thread" || read.marker.name !== name) return [];
    return [{ ...thread, ...read, marker: read.marker }];
  });
}
function isOpen({ isResolved, marker }) {
  return !isResolved && !marker.retired;
}
function isCopy({ marker, path, hasReplies, addition }, kept) {
  const isOriginal = (other) => other?.path === path && withMarker(other.marker, "") === withMarker(marker, "");
  return !hasReplies && addition.trim() === "" && [...kept].some(isOriginal);
}
function isError({ findings }) {
  return failsTheCheck(findings[0].finding);
}
function wasLinted({ parts, problems, verdict }, marker) {
  const failed = parts.filter(({ state }) => state === "failed").map(({ id }) => keyOf(id));
  if (failed.length === 0) return verdict !== "error" && problems.length === 0;
  const isLinted = (part) => parts.some(({ id }) => keyOf(id) === part) && !failed.some((id) => part === id || part.startsWith(`${id}:`));
  return marker.parts.length > 0 && marker.parts.every(isLinted);
}
function retire(thread, cause, abilities) {
  const body = withMarker({ ...thread.marker, retired: true }, renderRetired(thread.text, cause), thread.addition);
  const edit = { kind: "edit", why: "retire", thread, body };
  return abilities.resolves ? [edit, { kind: "resolve", thread }] : [edit];
}
function update(topic, thread, input) {
  const { lines } = topic.findings[0];
  const sitsOnLines = lines !== null && lines.path === thread.path && lines.start === thread.lines?.start && lines.end === thread.lines.end;
  const marker = markerOf(topic, input);
  const text = commentText(topic, input, sitsOnLines);
  if (withMarker(marker, "") === withMarker(thread.marker, "") && saysTheSame(thread.text, text)) return [];
  const body = withMarker(marker, text, thread.addition);
  return [{ kind: "edit", why: thread.marker.retired ? "revive" : "update", thread, body }];
}
function newComment(topic, lines, input) {
  const body = (sitsOnLines) => withMarker(markerOf(topic, input), commentText(topic, input, sitsOnLines));
  return { lines, body: body(true), bodyOnFile: body(false) };
}
function markerOf({ findings, folded }, { report }) {
  const keys = (values) => [...new Set(values.map(keyOf))].slice(0, MAX_KEYS_IN_MARKER);
  return {
    kind: "thread",
    name: report.name,
    lint: lintOf(findings[0]),
    parts: keys(findings.flatMap(({ finding }) => finding.part ?? [])),
    calls: callsBehind(
      findings.map(({ finding }) => finding),
      report
    ),
    fingerprints: keys(findings.map(({ finding }) => finding.fingerprint)),
    ...folded && { folded, count: findings.length }
  };
}
function commentText({ findings, folded }, { links }, sitsOnLines) {
  const suggest = sitsOnLines && !folded && findings[0].suggests;
  return renderComment(
    findings.map(({ finding }) => finding),
    { links, suggest }
  );
}
function posting(comments, { report, abilities }) {
  if (abilities.posts === "one-by-one") return comments.map((comment) => ({ kind: "comment", comment }));
  const body = `lintgate (${code(shorten(report.name, 100))}) has ${plural(comments.length, "new comment")}.`;
  return comments.length > 0 ? [{ kind: "review", body, comments }] : [];
}
function summaryWrites({ report, state, links }, shown, hasThreads) {
  const [summary2, ...duplicates] = state.comments.flatMap(({ id, body: body2 }) => {
    const read = readMarker(body2);
    return read?.marker.kind === "summary" && read.marker.name === report.name ? [{ id, ...read }] : [];
  });
  if (!summary2 && !hasThreads && !isWorthSaying(report)) return [];
  const marker = { kind: "summary", name: report.name };
  const maxLength = Math.max(1e3, MAX_BODY_LENGTH - withMarker(marker, "", summary2?.addition).length);
  const text = renderSummary(report, { ...shown, links, maxLength });
  const body = withMarker(marker, text, summary2?.addition);
  if (!summary2) return [{ kind: "create-summary", body }];
  const writes = duplicates.flatMap(
    ({ id, addition }) => addition.trim() ? [] : [{ kind: "delete-summary", id }]
  );
  return summary2.text === text.trim() ? writes : [...writes, { kind: "edit-summary", id: summary2.id, body }];
}

// src/github/review/write.ts
import { setTimeout as sleep } from "node:timers/promises";
function applyWrite2(github, target, write) {
  const { octokit, repo } = github;
  switch (write.kind) {
    case "review":
      return octokit.rest.pulls.createReview({
        ...repo,
        pull_number: target.number,
        commit_id: target.head,
        event: "COMMENT",
        body: write.body,
        comments: write.comments.map(onLines)
      });
    case "comment":
      return postComment(github, target, write.comment);
    case "edit":
      return octokit.rest.pulls.updateReviewComment({ ...repo, comment_id: write.thread.comment.id, body: write.body });
    case "resolve":
    case "unresolve":
      return octokit.graphql(
        `mutation ($id: ID!) { ${write.kind}ReviewThread(input: { threadId: $id }) { thread { id } } }`,
        { id: write.thread.id }
      );
    case "delete-copy":
      return octokit.rest.pulls.deleteReviewComment({ ...repo, comment_id: write.thread.comment.id });
    case "create-summary":
      return octokit.rest.issues.createComment({ ...repo, issue_number: target.number, body: write.body });
    case "edit-summary":
      return octokit.rest.issues.updateComment({ ...repo, comment_id: write.id, body: write.body });
    case "delete-summary":
      return octokit.rest.issues.deleteComment({ ...repo, comment_id: write.id });
  }
}
async function postComment({ octokit, repo }, target, comment) {
  const common = { ...repo, pull_number: target.number, commit_id: target.head };
  try {
    return await octokit.rest.pulls.createReviewComment({ ...common, ...onLines(comment) });
  } catch (error2) {
    if (failureOf(error2).kind !== "invalid") throw error2;
    const onFile = { path: comment.lines.path, body: comment.bodyOnFile, subject_type: "file" };
    return octokit.rest.pulls.createReviewComment({ ...common, ...onFile });
  }
}
var SUBMIT_SECONDS = 5;
async function discardPendingReview({ octokit, repo, viewer, log }, target) {
  const login = await viewer();
  if (!login.endsWith("[bot]")) return false;
  const pull = { ...repo, pull_number: target.number };
  const find = async () => (await octokit.paginate(octokit.rest.pulls.listReviews, { ...pull, per_page: 100 })).find(
    ({ state, user }) => state === "PENDING" && user?.login === login
  );
  const first = await find();
  const pending = first?.commit_id === target.head ? await sleep(SUBMIT_SECONDS * 1e3).then(find) : first;
  if (pending === void 0) return true;
  if (pending.id !== first?.id) return false;
  await octokit.rest.pulls.deletePendingReview({ ...pull, review_id: pending.id });
  log(`done: discard a review that ${login} left pending`);
  return true;
}
function onLines({ lines, body }) {
  const range = lines.start < lines.end && { start_line: lines.start, start_side: "RIGHT" };
  return { path: lines.path, body, line: lines.end, side: "RIGHT", ...range };
}
function describeWrite(write) {
  switch (write.kind) {
    case "review":
      return `post a review with ${plural(write.comments.length, "comment")}`;
    case "comment":
      return `comment on ${placeOfComment(write.comment)}`;
    case "edit":
      return `${write.why} the comment on ${placeOfThread(write.thread)}`;
    case "resolve":
    case "unresolve":
      return `${write.kind} the thread on ${placeOfThread(write.thread)}`;
    case "delete-copy":
      return `delete a second copy of the comment on ${placeOfThread(write.thread)}`;
    case "create-summary":
      return "post the summary";
    case "edit-summary":
      return "update the summary";
    case "delete-summary":
      return "delete a second copy of the summary";
  }
}
function previewWrite(write) {
  const quoted = (body) => (readMarker(body)?.text ?? body).replace(/^/gm, "    | ");
  const comments = write.kind === "review" ? write.comments : [];
  if (comments.length > 0) return comments.flatMap((one) => [`  on ${placeOfComment(one)}`, quoted(one.body)]);
  return "body" in write ? [quoted(write.body)] : [];
}
function placeOfComment({ lines }) {
  return `${lines.path}:${lines.start}${lines.end > lines.start ? `-${lines.end}` : ""}`;
}
function placeOfThread({ path, lines }) {
  return lines ? `${path}:${lines.end}` : path;
}

// src/github/review/apply.ts
var MAX_ROUNDS2 = 8;
var ALL_ABILITIES = { resolves: true, posts: "review", refusedPaths: /* @__PURE__ */ new Set() };
async function postReview(github, target, facts) {
  const refusals = { abilities: ALL_ABILITIES, failed: /* @__PURE__ */ new Set(), abandoned: /* @__PURE__ */ new Map(), mayLandLate: false };
  let { state } = facts;
  for (let round = 1; ; round++) {
    const { writes, onLines: onLines2 } = planReview({ ...facts, state, abilities: refusals.abilities });
    const refusal = await applyAll(github, target, writes, refusals);
    if (refusal && (refusal.isFinal || round >= MAX_ROUNDS2)) return { onLines: /* @__PURE__ */ new Set(), failure: refusal.failure };
    if (refusal === null) {
      const looksAgain = refusals.mayLandLate && writes.length > 0;
      if (!looksAgain) return { onLines: onLines2, failure: [...refusals.abandoned.values()][0] ?? null };
      refusals.mayLandLate = false;
    }
    state = await readPullRequest(github, target.number);
    const staleness = whyStale(state, target);
    if (staleness) {
      github.log(staleness);
      return { onLines: /* @__PURE__ */ new Set(), failure: null };
    }
  }
}
function previewReview(facts) {
  const { writes } = planReview({ ...facts, abilities: ALL_ABILITIES });
  if (writes.length === 0) return "dry run: nothing to write on the pull request";
  return writes.flatMap((write) => [`dry run: would ${describeWrite(write)}`, ...previewWrite(write)]).join("\n");
}
function whyStale(state, target) {
  if (state.head !== target.head)
    return `nothing is posted: the pull request has moved on to ${state.head.slice(0, 7)}`;
  return state.isOpen ? null : "nothing is posted: the pull request is closed";
}
async function applyAll(github, target, writes, refusals) {
  for (const write of writes) {
    if (isRuledOut(write, refusals)) continue;
    try {
      await applyWrite2(github, target, write);
      github.log(`done: ${describeWrite(write)}`);
    } catch (error2) {
      const failure = failureOf(error2);
      const isOptional = failure.kind === "denied" && (write.kind === "resolve" || write.kind === "unresolve");
      const why = isOptional ? "that takes `contents: write`, which lintgate can do without" : failure.message;
      github.log(`could not ${describeWrite(write)}: ${why}`);
      if (isPendingReview(failure) && !refusals.failed.has("pending")) {
        refusals.failed.add("pending");
        if (await discardPendingReview(github, target).catch((other) => !failureOf(other)))
          return { failure, isFinal: false };
      }
      const next = recordRefusal(write, failure, refusals);
      if (next !== "go-on") return { failure, isFinal: next === "stop" };
    }
  }
  return null;
}
function isRuledOut(write, { abilities, abandoned }) {
  return abandoned.has(subjectOf(write)) || write.kind === "resolve" && !abilities.resolves;
}
function recordRefusal(write, failure, refusals) {
  const { abilities, failed, abandoned } = refusals;
  const subject = subjectOf(write);
  const isRepeated = failed.has(subject);
  failed.add(subject);
  if (failure.kind === "limited") return "stop";
  if (write.kind === "resolve" || write.kind === "unresolve") {
    if (failure.kind !== "missing" || isRepeated) refusals.abilities = { ...abilities, resolves: false };
    return write.kind === "resolve" ? "go-on" : "plan-again";
  }
  const isCreate = write.kind === "review" || write.kind === "comment" || write.kind === "create-summary";
  if (failure.kind === "denied" || failure.kind === "missing" && (isCreate || isRepeated)) return "stop";
  refusals.mayLandLate ||= failure.kind === "uncertain" && isCreate;
  if (failure.kind === "missing" || failure.kind === "uncertain" && isCreate && !isRepeated) return "plan-again";
  const isBlocked = failure.kind !== "invalid" || isPendingReview(failure);
  if (write.kind === "review" && !isBlocked) {
    refusals.abilities = { ...abilities, posts: "one-by-one" };
    return "plan-again";
  }
  abandoned.set(subject, failure);
  if (write.kind === "comment" && !isBlocked) {
    refusals.abilities = { ...abilities, refusedPaths: /* @__PURE__ */ new Set([...abilities.refusedPaths, write.comment.lines.path]) };
  } else if (write.kind === "comment" || write.kind === "review") {
    refusals.abilities = { ...abilities, posts: "nothing" };
  } else {
    return "go-on";
  }
  return "plan-again";
}
function subjectOf(write) {
  if ("thread" in write) return write.thread.id;
  if ("id" in write) return String(write.id);
  return write.kind === "comment" ? write.comment.body : write.kind;
}

// src/action/repeat.ts
import { basename, isAbsolute, join as join3, posix } from "node:path";
function programOf({ serverUrl }) {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  if (!repository || !ref) return void 0;
  const pinned = /^v\d+(\.\d+)?$/.test(ref) ? `v${VERSION}` : ref;
  const address = serverUrl === "https://github.com" ? `github:${repository}` : `git+${serverUrl}/${repository}.git`;
  return ["npx", "--yes", `${address}#${pinned}`];
}
async function repetitionOf(options, report) {
  const { commits, policy, findings, calls: made = [] } = report;
  const { configPath, only = [], inputs = [], calls = [] } = options;
  const hasFailed2 = report.verdict === "fail";
  const failed = calls.filter(({ name }) => made.some((each) => each.name === name && each.failed));
  const call = [...failed.length > 0 ? failed : calls].sort(
    (a, b) => Number(b.command === "clippy") - Number(a.command === "clippy")
  )[0];
  const env = { ...process.env, ...call?.env };
  const inside = call?.directory ?? relativeInside(workspace(), options.directory) ?? "";
  const cargoArgs = call ? call.args : options.cargoArgs;
  const denyWarnings = options.denyWarnings ?? (policy.denyWarnings && (call?.command === "doc" || denyWarningsInEnvironment(env) !== null) || void 0);
  const isSaved = ({ part = "" }) => inputs.some((text) => part.endsWith(basename(parseInput(text, options.directory).file)));
  const saved = findings.filter(failsTheCheck).every(isSaved) ? inputs : [];
  const values = {
    "-C": inside,
    "--base": hasFailed2 ? await baseInEveryClone(options, report) : commits.base?.slice(0, 12),
    "--filter-mode": commits.base === null ? "nofilter" : options.filterMode,
    "--config": configPath && posix.relative(inside, configPath),
    "--toolchain": toolchainToName(options, call, report),
    "--cap-lints": options.capLints,
    "--uncompiled": options.uncompiled
  };
  const isCheck = !call || call.command === "clippy";
  const variables = flagVariablesIn(env, report.toolchain ? ["RUSTFLAGS", "RUSTDOCFLAGS"] : []);
  const exec = isCheck ? void 0 : ["cargo", call.command, ...call.args];
  return {
    arguments: [
      ...Object.entries(values).flatMap(([flag, value]) => value ? [flag, value] : []),
      ...saved.flatMap((text) => ["--input", text]),
      ...only.flatMap((name) => ["--run", name]),
      ...denyWarnings === void 0 ? [] : [denyWarnings ? "-Werror" : "-Wno-error"],
      ...options.clippy === false ? ["--no-clippy"] : [],
      // With no word after `--`, the command would lint more than a plain `cargo clippy` does.
      ...isCheck && cargoArgs ? ["--", ...cargoArgs.length > 0 ? cargoArgs : ["--keep-going"]] : []
    ],
    ...(exec || Object.keys(variables).length > 0) && { repetition: { variables, exec } }
  };
}
async function baseInEveryClone({ base, directory }, { commits }) {
  const repo = base.kind === "pull-request" && await openPrivateRepo(realPath(directory) ?? directory);
  const fork = repo && commits.base && await findFork(repo, base.remote, base.head, [commits.base]).catch(onUserError(() => null));
  return (fork ? fork.base : commits.base)?.slice(0, 12);
}
function toolchainToName(options, call, { verdict, toolchain }) {
  const named = call?.toolchain ?? options.toolchain;
  const isPinned = ancestorsOf(options.directory).some(
    (directory) => ["rust-toolchain", "rust-toolchain.toml"].some(
      (name) => /^[^#]*\d/m.test(readIfPresent(join3(directory, name)) ?? "")
    )
  );
  const own = isAbsolute(named ?? "") ? void 0 : named;
  if (verdict !== "fail" || /\d/.test(own ?? "") || isPinned && !named) return own;
  return rustupNameFor(toolchain) ?? own ?? (/^nightly/.test(call?.env?.RUSTUP_TOOLCHAIN ?? "") ? "nightly" : void 0);
}

// src/action/publish.ts
var NOTHING_PUBLISHED = { links: null, onLines: /* @__PURE__ */ new Set(), issueNumbers: [], notices: [] };
async function publish(settings, report) {
  const { event, github } = settings;
  const failures = [];
  const noteFailure = (error2) => {
    failures.push(failureOf(error2));
    return null;
  };
  const pull = await openPullRequest(settings, report).catch(noteFailure);
  const staleness = pull && whyStale(pull.state, pull.target);
  if (staleness) print(staleness);
  const isStale = staleness !== null;
  const revisit = !isStale && (!settings.comments || pull !== null && hasCommented(pull.state, settings.name));
  const where = isStale ? { kind: "elsewhere" } : trackingScopeOf(event, report);
  const tracked = await trackIssues(trackerOf(settings, where), report, { revisit });
  for (const line of tracked.log) print(settings.dryRun ? `dry run: ${line}` : line);
  const links = {
    serverUrl: event.serverUrl,
    repository: event.repository,
    commit: report.commits.checkout ?? event.commit,
    head: report.commits.head,
    program: programOf(event),
    issues: tracked.issues
  };
  let outcome = null;
  if (pull && !isStale && settings.comments) {
    const facts = { report, links, state: pull.state, patches: pull.patches };
    if (settings.dryRun) print(previewReview(facts));
    else outcome = await postReview(github, pull.target, facts).catch(noteFailure);
  }
  const failure = settings.comments && (failures[0] ?? outcome?.failure);
  const notices = [...failure ? [noticeOf2(failure, event)] : [], ...tracked.notices.map(({ message }) => message)];
  return { links, onLines: outcome?.onLines ?? /* @__PURE__ */ new Set(), issueNumbers: tracked.numbers, notices };
}
function trackerOf({ github, trackingIssues: trackingIssues2, event, dryRun, skipsDashboard }, where) {
  const { serverUrl, repository, hasForkToken } = event;
  return { github, mode: trackingIssues2, where, serverUrl, repository, hasForkToken, dryRun, skipsDashboard };
}
function trackingScopeOf(event, report) {
  if (!event.trustsReports) return { kind: "elsewhere" };
  if (event.pullRequest) return { kind: "pull-request", number: event.pullRequest.number };
  return { kind: event.isOnDefaultBranch && report.commits.checkout === event.commit ? "default-branch" : "elsewhere" };
}
async function openPullRequest(settings, report) {
  const target = settings.comments || settings.trackingIssues === "true" ? await findPullHead(settings) : null;
  if (!target) return null;
  const needsPatches = settings.comments && report.findings.some(({ counted, path }) => counted && path !== null);
  const patches = needsPatches ? await readPatches(settings.github, target.number) : /* @__PURE__ */ new Map();
  return { target, patches, state: await readPullRequest(settings.github, target.number) };
}
async function findPullHead({
  event: { pullRequest, upstream },
  github,
  savedReports
}) {
  if (pullRequest) return pullRequest;
  if (!upstream?.wasPullRequest || savedReports.length === 0) return null;
  const [number, other] = await findPullRequests(github, upstream);
  if (number !== void 0 && other === void 0) return { number, head: upstream.commit };
  const count = number === void 0 ? "no" : "more than one";
  print(`nothing is posted: ${count} open pull request is at ${upstream.commit.slice(0, 7)}`);
  return null;
}
function noticeOf2(failure, { hasForkToken }) {
  const { kind, message } = failure;
  const instead = "the findings are in the annotations and the job summary";
  if (isPendingReview(failure)) {
    return `the review is not up to date: the token's account has a pending review on this pull request, and must submit or discard it; ${instead}`;
  }
  if (kind !== "denied" && kind !== "missing") {
    return `the review is not up to date (${message}); ${instead}, and the next run tries again`;
  }
  if (message.startsWith("401")) return `no comment was posted: GitHub does not accept the token; ${instead}`;
  const remedy = hasForkToken ? "a fork's never has it, so comments on forks need a `workflow_run` job that is given this job's report" : "grant it under `permissions`, or set `comments: false`";
  return `no comment was posted: the token lacks \`pull-requests: write\`; ${remedy}; ${instead}`;
}

// src/action/lint.ts
async function lint(settings) {
  const [options, fix] = [await checkOptionsOf(settings), readFixInputs()];
  return withRepetition(await (fix ? fixInCheckout(options, fix) : check(options)), options, settings);
}
async function checkOptionsOf(settings) {
  const { event, name } = settings;
  if (event.isUnsafeToBuild) {
    throw new UserError(
      `lintgate will not build a fork's code on \`${event.name}\`, where that code could take the write token; run it on \`pull_request\` with \`report-path\`, and give that file to a \`workflow_run\` job as \`reports\``
    );
  }
  const inputs = readCheckInputs();
  const needsCheckout = !inputs.inputs?.length && relativeInside(workspace(), inputs.directory) !== null;
  if (needsCheckout && readdirSync2(workspace()).length === 0) {
    throw new UserError("the workspace is empty; add a step that uses `actions/checkout` before this one");
  }
  const savesReport = pathInput("report-path") !== void 0;
  const tracker = trackerOf(settings, { kind: event.isOnDefaultBranch ? "default-branch" : "elsewhere" });
  return {
    ...inputs,
    name,
    base: event.base,
    server: event.remote,
    presumesAnnounced: event.isOnDefaultBranch || event.name === "merge_group",
    complete: event.isOnDefaultBranch && (settings.trackingIssues !== "false" || savesReport),
    occasion: event.name === "schedule" ? "schedule" : event.isOnDefaultBranch ? "default-branch" : void 0,
    replay: !event.isOnDefaultBranch,
    ...await askedByIssues(tracker, { savesReport }),
    // A job that chooses its own packages cannot count on the first job to have them.
    isLaterJob: savesReport && Number(getInput("job-index")) > 0 && pathInput("working-directory") === void 0 && !parseCargoArguments(inputs.cargoArgs ?? []).options.some(
      ({ name: name2 }) => name2 === "--package" || name2 === "--manifest-path"
    ),
    ...event.pullRequest && { announcements: () => announcementsOf(settings) },
    progress
  };
}
async function withRepetition(report, options, { event }) {
  const { checkout } = report.commits;
  if (event.base.kind === "commit" && checkout === event.base.commit && checkout !== null && checkout !== event.commit) {
    throw new UserError(
      `the checkout is what this \`${event.name}\` is compared with, and has nothing of the change; check out ${event.commit.slice(0, 7)}, as \`actions/checkout\` does without \`ref\``
    );
  }
  return { ...report, ...await repetitionOf(options, report) };
}
async function fixInCheckout(options, { lints }) {
  const result = await fixFindings(options, {
    all: options.base.kind === "none",
    lints,
    unsafe: false,
    suppressWith: null
  });
  const { report, fixed } = result;
  print(renderFixes(result, { isDryRun: false }));
  if (fixed.length === 0) return report;
  const message = `${plural(fixed.length, "finding")} ${fixed.length === 1 ? "was" : "were"} fixed in this job's checkout; this result holds once those edits are pushed`;
  const parts = report.parts.map(
    (part) => part.state === "linted" ? { ...part, state: "changed-files" } : part
  );
  return { ...report, parts, notices: [...report.notices, { message, prominent: true }] };
}
async function announcementsOf({ event: { pullRequest }, github }) {
  if (!pullRequest) return [];
  const messages = await readCommitMessages(github, pullRequest.number).catch((error2) => {
    print(`could not read the pull request's commit messages: ${failureOf(error2).message}`);
    return [];
  });
  return [pullRequest.title, pullRequest.body, ...messages];
}

// node_modules/@actions/github
import{readFileSync,existsSync as existsSync2}from"fs";import{EOL}from"os";var Context=class{constructor(){var _a,_b,_c;this.payload={};if(process.env.GITHUB_EVENT_PATH){if(existsSync2(process.env.GITHUB_EVENT_PATH)){
this.payload=JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH,{encoding:"utf8"}))}else{const path=process.env.GITHUB_EVENT_PATH;process.stdout.write(`GITHUB_EVENT_PATH ${path} does not exist${EOL}`)}}
this.eventName=process.env.GITHUB_EVENT_NAME;this.sha=process.env.GITHUB_SHA;this.ref=process.env.GITHUB_REF;this.workflow=process.env.GITHUB_WORKFLOW;this.action=process.env.GITHUB_ACTION;this.actor=
process.env.GITHUB_ACTOR;this.job=process.env.GITHUB_JOB;this.runAttempt=parseInt(process.env.GITHUB_RUN_ATTEMPT,10);this.runNumber=parseInt(process.env.GITHUB_RUN_NUMBER,10);this.runId=parseInt(process.
env.GITHUB_RUN_ID,10);this.apiUrl=(_a=process.env.GITHUB_API_URL)!==null&&_a!==void 0?_a:`https://api.github.com`;this.serverUrl=(_b=process.env.GITHUB_SERVER_URL)!==null&&_b!==void 0?_b:`https://gith\
ub.com`;this.graphqlUrl=(_c=process.env.GITHUB_GRAPHQL_URL)!==null&&_c!==void 0?_c:`https://api.github.com/graphql`}get issue(){const payload=this.payload;return Object.assign(Object.assign({},this.repo),
{number:(payload.issue||payload.pull_request||payload).number})}get repo(){if(process.env.GITHUB_REPOSITORY){const[owner,repo]=process.env.GITHUB_REPOSITORY.split("/");return{owner,repo}}if(this.payload.
repository){return{owner:this.payload.repository.owner.login,repo:this.payload.repository.name}}throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'")}};var httpClient=__toESM(
require_lib(),1);var import_undici=__toESM(require_undici(),1);var __awaiter=function(thisArg,_arguments,P,generator){function adopt(value){return value instanceof P?value:new P(function(resolve2){resolve2(
value)})}return new(P||(P=Promise))(function(resolve2,reject){function fulfilled(value){try{step(generator.next(value))}catch(e){reject(e)}}function rejected(value){try{step(generator["throw"](value))}catch(e){
reject(e)}}function step(result){result.done?resolve2(result.value):adopt(result.value).then(fulfilled,rejected)}step((generator=generator.apply(thisArg,_arguments||[])).next())})};function getProxyAgent(destinationUrl){
const hc=new httpClient.HttpClient;return hc.getAgent(destinationUrl)}function getProxyAgentDispatcher(destinationUrl){const hc=new httpClient.HttpClient;return hc.getAgentDispatcher(destinationUrl)}function getProxyFetch(destinationUrl){
const httpDispatcher=getProxyAgentDispatcher(destinationUrl);const proxyFetch=(url,opts)=>__awaiter(this,void 0,void 0,function*(){return(0,import_undici.fetch)(url,Object.assign(Object.assign({},opts),
{dispatcher:httpDispatcher}))});return proxyFetch}function getApiBaseUrl(){return process.env["GITHUB_API_URL"]||"https://api.github.com"}

// node_modules/universal-user-agent
function getUserAgent(){if(typeof navigator==="object"&&"userAgent"in navigator){return navigator.userAgent}if(typeof process==="object"&&process.version!==void 0){return`Node.js/${process.version.substr(
1)} (${process.platform}; ${process.arch})`}return"<environment undetectable>"}

// node_modules/before-after-hook
function register(state,name,method,options){if(typeof method!=="function"){throw new Error("method for before hook must be a function")}if(!options){options={}}if(Array.isArray(name)){return name.reverse().
reduce((callback,name2)=>{return register.bind(null,state,name2,callback,options)},method)()}return Promise.resolve().then(()=>{if(!state.registry[name]){return method(options)}return state.registry[name].
reduce((method2,registered)=>{return registered.hook.bind(null,method2,options)},method)()})}function addHook(state,kind,name,hook2){const orig=hook2;if(!state.registry[name]){state.registry[name]=[]}
if(kind==="before"){hook2=(method,options)=>{return Promise.resolve().then(orig.bind(null,options)).then(method.bind(null,options))}}if(kind==="after"){hook2=(method,options)=>{let result;return Promise.
resolve().then(method.bind(null,options)).then(result_=>{result=result_;return orig(result,options)}).then(()=>{return result})}}if(kind==="error"){hook2=(method,options)=>{return Promise.resolve().then(
method.bind(null,options)).catch(error2=>{return orig(error2,options)})}}state.registry[name].push({hook:hook2,orig})}function removeHook(state,name,method){if(!state.registry[name]){return}const index=state.
registry[name].map(registered=>{return registered.orig}).indexOf(method);if(index===-1){return}state.registry[name].splice(index,1)}var bind=Function.bind;var bindable=bind.bind(bind);function bindApi(hook2,state,name){
const removeHookRef=bindable(removeHook,null).apply(null,name?[state,name]:[state]);hook2.api={remove:removeHookRef};hook2.remove=removeHookRef;["before","error","after","wrap"].forEach(kind=>{const args=name?
[state,kind,name]:[state,kind];hook2[kind]=hook2.api[kind]=bindable(addHook,null).apply(null,args)})}function Singular(){const singularHookName=Symbol("Singular");const singularHookState={registry:{}};
const singularHook=register.bind(null,singularHookState,singularHookName);bindApi(singularHook,singularHookState,singularHookName);return singularHook}function Collection(){const state={registry:{}};const hook2=register.
bind(null,state);bindApi(hook2,state);return hook2}var before_after_hook_default={Singular,Collection};

// node_modules/@octokit/endpoint
var VERSION3="0.0.0-development";var userAgent=`octokit-endpoint.js/${VERSION3} ${getUserAgent()}`;var DEFAULTS={method:"GET",baseUrl:"https://api.github.com",headers:{accept:"application/vnd.github.v\
3+json","user-agent":userAgent},mediaType:{format:""}};function lowercaseKeys(object2){if(!object2){return{}}return Object.keys(object2).reduce((newObj,key2)=>{newObj[key2.toLowerCase()]=object2[key2];
return newObj},{})}function isPlainObject(value){if(typeof value!=="object"||value===null)return false;if(Object.prototype.toString.call(value)!=="[object Object]")return false;const proto=Object.getPrototypeOf(
value);if(proto===null)return true;const Ctor=Object.prototype.hasOwnProperty.call(proto,"constructor")&&proto.constructor;return typeof Ctor==="function"&&Ctor instanceof Ctor&&Function.prototype.call(
Ctor)===Function.prototype.call(value)}function mergeDeep(defaults2,options){const result=Object.assign({},defaults2);Object.keys(options).forEach(key2=>{if(isPlainObject(options[key2])){if(!(key2 in defaults2))
Object.assign(result,{[key2]:options[key2]});else result[key2]=mergeDeep(defaults2[key2],options[key2])}else{Object.assign(result,{[key2]:options[key2]})}});return result}function removeUndefinedProperties(obj){
for(const key2 in obj){if(obj[key2]===void 0){delete obj[key2]}}return obj}function merge(defaults2,route,options){if(typeof route==="string"){let[method,url]=route.split(" ");options=Object.assign(url?
{method,url}:{url:method},options)}else{options=Object.assign({},route)}options.headers=lowercaseKeys(options.headers);removeUndefinedProperties(options);removeUndefinedProperties(options.headers);const mergedOptions=mergeDeep(
defaults2||{},options);if(options.url==="/graphql"){if(defaults2&&defaults2.mediaType.previews?.length){mergedOptions.mediaType.previews=defaults2.mediaType.previews.filter(preview=>!mergedOptions.mediaType.
previews.includes(preview)).concat(mergedOptions.mediaType.previews)}mergedOptions.mediaType.previews=(mergedOptions.mediaType.previews||[]).map(preview=>preview.replace(/-preview/,""))}return mergedOptions}
function addQueryParameters(url,parameters){const separator=/\?/.test(url)?"&":"?";const names=Object.keys(parameters);if(names.length===0){return url}return url+separator+names.map(name=>{if(name==="\
q"){return"q="+parameters.q.split("+").map(encodeURIComponent).join("+")}return`${name}=${encodeURIComponent(parameters[name])}`}).join("&")}var urlVariableRegex=/\{[^{}}]+\}/g;function removeNonChars(variableName){
return variableName.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g,"").split(/,/)}function extractUrlVariableNames(url){const matches=url.match(urlVariableRegex);if(!matches){return[]}return matches.map(removeNonChars).
reduce((a,b)=>a.concat(b),[])}function omit(object2,keysToOmit){const result={__proto__:null};for(const key2 of Object.keys(object2)){if(keysToOmit.indexOf(key2)===-1){result[key2]=object2[key2]}}return result}
function encodeReserved(str){return str.split(/(%[0-9A-Fa-f]{2})/g).map(function(part){if(!/%[0-9A-Fa-f]/.test(part)){part=encodeURI(part).replace(/%5B/g,"[").replace(/%5D/g,"]")}return part}).join("")}
function encodeUnreserved(str){return encodeURIComponent(str).replace(/[!'()*]/g,function(c){return"%"+c.charCodeAt(0).toString(16).toUpperCase()})}function encodeValue(operator,value,key2){value=operator===
"+"||operator==="#"?encodeReserved(value):encodeUnreserved(value);if(key2){return encodeUnreserved(key2)+"="+value}else{return value}}function isDefined(value){return value!==void 0&&value!==null}function isKeyOperator(operator){
return operator===";"||operator==="&"||operator==="?"}function getValues(context3,operator,key2,modifier){var value=context3[key2],result=[];if(isDefined(value)&&value!==""){if(typeof value==="string"||
typeof value==="number"||typeof value==="bigint"||typeof value==="boolean"){value=value.toString();if(modifier&&modifier!=="*"){value=value.substring(0,parseInt(modifier,10))}result.push(encodeValue(operator,
value,isKeyOperator(operator)?key2:""))}else{if(modifier==="*"){if(Array.isArray(value)){value.filter(isDefined).forEach(function(value2){result.push(encodeValue(operator,value2,isKeyOperator(operator)?
key2:""))})}else{Object.keys(value).forEach(function(k){if(isDefined(value[k])){result.push(encodeValue(operator,value[k],k))}})}}else{const tmp=[];if(Array.isArray(value)){value.filter(isDefined).forEach(
function(value2){tmp.push(encodeValue(operator,value2))})}else{Object.keys(value).forEach(function(k){if(isDefined(value[k])){tmp.push(encodeUnreserved(k));tmp.push(encodeValue(operator,value[k].toString()))}})}
if(isKeyOperator(operator)){result.push(encodeUnreserved(key2)+"="+tmp.join(","))}else if(tmp.length!==0){result.push(tmp.join(","))}}}}else{if(operator===";"){if(isDefined(value)){result.push(encodeUnreserved(
key2))}}else if(value===""&&(operator==="&"||operator==="?")){result.push(encodeUnreserved(key2)+"=")}else if(value===""){result.push("")}}return result}function parseUrl(template){return{expand:expand.
bind(null,template)}}function expand(template,context3){var operators=["+","#",".","/",";","?","&"];template=template.replace(/\{([^\{\}]+)\}|([^\{\}]+)/g,function(_,expression,literal2){if(expression){
let operator="";const values=[];if(operators.indexOf(expression.charAt(0))!==-1){operator=expression.charAt(0);expression=expression.substr(1)}expression.split(/,/g).forEach(function(variable){var tmp=/([^:\*]*)(?::(\d+)|(\*))?/.
exec(variable);values.push(...getValues(context3,operator,tmp[1],tmp[2]||tmp[3]))});if(operator&&operator!=="+"){var separator=",";if(operator==="?"){separator="&"}else if(operator!=="#"){separator=operator}
return(values.length!==0?operator:"")+values.join(separator)}else{return values.join(",")}}else{return encodeReserved(literal2)}});if(template==="/"){return template}else{return template.replace(/\/$/,
"")}}function parse(options){let method=options.method.toUpperCase();let url=(options.url||"/").replace(/:([a-z]\w+)/g,"{$1}");let headers=Object.assign({},options.headers);let body;let parameters=omit(
options,["method","baseUrl","url","headers","request","mediaType"]);const urlVariableNames=extractUrlVariableNames(url);url=parseUrl(url).expand(parameters);if(!/^http/.test(url)){url=options.baseUrl+
url}const omittedParameters=Object.keys(options).filter(option=>urlVariableNames.includes(option)).concat("baseUrl");const remainingParameters=omit(parameters,omittedParameters);const isBinaryRequest=/application\/octet-stream/i.
test(headers.accept);if(!isBinaryRequest){if(options.mediaType.format){headers.accept=headers.accept.split(/,/).map(format=>format.replace(/application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,`applicati\
on/vnd$1$2.${options.mediaType.format}`)).join(",")}if(url.endsWith("/graphql")){if(options.mediaType.previews?.length){const previewsFromAcceptHeader=headers.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g)||
[];headers.accept=previewsFromAcceptHeader.concat(options.mediaType.previews).map(preview=>{const format=options.mediaType.format?`.${options.mediaType.format}`:"+json";return`application/vnd.github.${preview}\
-preview${format}`}).join(",")}}}if(["GET","HEAD"].includes(method)){url=addQueryParameters(url,remainingParameters)}else{if("data"in remainingParameters){body=remainingParameters.data}else{if(Object.
keys(remainingParameters).length){body=remainingParameters}}}if(!headers["content-type"]&&typeof body!=="undefined"){headers["content-type"]="application/json; charset=utf-8"}if(["PATCH","PUT"].includes(
method)&&typeof body==="undefined"){body=""}return Object.assign({method,url,headers},typeof body!=="undefined"?{body}:null,options.request?{request:options.request}:null)}function endpointWithDefaults(defaults2,route,options){
return parse(merge(defaults2,route,options))}function withDefaults(oldDefaults,newDefaults){const DEFAULTS2=merge(oldDefaults,newDefaults);const endpoint2=endpointWithDefaults.bind(null,DEFAULTS2);return Object.
assign(endpoint2,{DEFAULTS:DEFAULTS2,defaults:withDefaults.bind(null,DEFAULTS2),merge:merge.bind(null,DEFAULTS2),parse})}var endpoint=withDefaults(null,DEFAULTS);

// node_modules/content-type
var SP=32;var HTAB=9;var SEMI=59;var EQ=61;var DQUOTE=34;var BSLASH=92;var COMMA=44;var LOWER_CASE=1;var OWS=2;var SEMI_FLAG=4;var COMMA_FLAG=8;var TOKEN_FLAG=16;var NON_ASCII=65280;var CASE_FLAGS=LOWER_CASE|
NON_ASCII;var CHAR_MAP=new Uint8Array(256);CHAR_MAP[HTAB]|=OWS;CHAR_MAP[SP]|=OWS;CHAR_MAP[SEMI]|=SEMI_FLAG;CHAR_MAP[COMMA]|=COMMA_FLAG;for(let code2=128;code2<=255;code2++){CHAR_MAP[code2]|=LOWER_CASE}
for(const char of"!#$%&'*+-.^_`|~"){CHAR_MAP[char.charCodeAt(0)]|=TOKEN_FLAG}for(let code2=48;code2<=57;code2++){CHAR_MAP[code2]|=TOKEN_FLAG}for(let code2=65;code2<=90;code2++){CHAR_MAP[code2]|=LOWER_CASE|
TOKEN_FLAG}for(let code2=97;code2<=122;code2++){CHAR_MAP[code2]|=TOKEN_FLAG}var NullObject=(()=>{const C=function(){};C.prototype=Object.create(null);return C})();function parse2(header,options){const stopFlags=SEMI_FLAG|
(options?.comma===true?COMMA_FLAG:0);const len=header.length;let valueStart=options?.start??0;while((CHAR_MAP[header.charCodeAt(valueStart)]&OWS)!==0){valueStart++}let index=valueStart;let typeFlags=0;
let whitespace=-1;let stop=options?.parameters===false?COMMA_FLAG:0;while(index<len){const code2=header.charCodeAt(index);const flags=CHAR_MAP[code2];if((flags&stopFlags)!==0){stop|=flags&COMMA_FLAG;break}
if((flags&OWS)!==0){if(whitespace===-1)whitespace=index}else{whitespace=-1}typeFlags|=code2&NON_ASCII|flags;index++}const valueEnd=whitespace===-1?index:whitespace;const value=header.slice(valueStart,
valueEnd);const type=(typeFlags&CASE_FLAGS)===0?value:value.toLowerCase();if(index===len||stop!==0){return{type,index,parameters:new NullObject}}return parseParameters(header,type,index,len,stopFlags)}
function parseParameters(header,type,index,len,stopFlags){const parameters=new NullObject;parameter:while(index<len){index++;while((CHAR_MAP[header.charCodeAt(index)]&OWS)!==0){index++}const keyStart=index;
let keyFlags=0;let keyWhitespace=-1;while(index<len){const code2=header.charCodeAt(index);const flags=CHAR_MAP[code2];if((flags&stopFlags)!==0){if((flags&COMMA_FLAG)!==0)break parameter;continue parameter}
if(code2===EQ){const keyEnd=keyWhitespace===-1?index:keyWhitespace;const value=header.slice(keyStart,keyEnd);const key2=(keyFlags&CASE_FLAGS)===0?value:value.toLowerCase();index++;while((CHAR_MAP[header.
charCodeAt(index)]&OWS)!==0){index++}if(index<len&&header.charCodeAt(index)===DQUOTE){const quotedStart=++index;let escaped=false;while(index<len){const code3=header.charCodeAt(index);if(code3===DQUOTE){
if(parameters[key2]===void 0){parameters[key2]=escaped?unescapeQuotedPairs(header,quotedStart,index):header.slice(quotedStart,index)}index++;let stop2=0;while(index<len){const code4=header.charCodeAt(
index);const flags2=CHAR_MAP[code4];if((flags2&stopFlags)!==0){stop2=flags2&COMMA_FLAG;break}index++}if(stop2!==0)break parameter;continue parameter}if(code3===BSLASH&&index+1<len){escaped=true;index+=
2;continue}index++}continue parameter}const valueStart=index;let stop=0;let valueWhitespace=-1;while(index<len){const code3=header.charCodeAt(index);const flags2=CHAR_MAP[code3];if((flags2&stopFlags)!==
0){stop=flags2&COMMA_FLAG;break}if((flags2&OWS)!==0){if(valueWhitespace===-1)valueWhitespace=index}else{valueWhitespace=-1}index++}if(parameters[key2]===void 0){const valueEnd=valueWhitespace===-1?index:
valueWhitespace;parameters[key2]=header.slice(valueStart,valueEnd)}if(stop!==0)break parameter;continue parameter}if((flags&OWS)!==0){if(keyWhitespace===-1)keyWhitespace=index}else{keyWhitespace=-1}keyFlags|=
code2&NON_ASCII|flags;index++}}return{type,index,parameters}}function unescapeQuotedPairs(str,start,end){let result="";for(let index=start;index<end;index++){if(str.charCodeAt(index)===BSLASH){result+=
str.slice(start,index);start=++index}}return result+str.slice(start,end)}

// node_modules/json-with-bigint
var intRegex=/^-?\d+$/;var noiseValue=/^-?\d+n+$/;var originalStringify=JSON.stringify;var originalParse=JSON.parse;var customFormat=/^-?\d+n$/;var bigIntsStringify=/([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
var noiseStringify=/([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;var isUnstringifiable=val=>val===void 0||typeof val==="function"||typeof val==="symbol";var isRawJSON=val=>typeof JSON.isRawJSON==="function"&&
JSON.isRawJSON(val);var decodeMarkedString=value=>{if(typeof value!=="string")return value;if(customFormat.test(value))return BigInt(value.slice(0,-1));if(noiseValue.test(value))return value.slice(0,-1);
return value};var applyUserReviver=(reviver,thisArg,key2,value,context3)=>{if(typeof reviver!=="function")return value;return reviver.call(thisArg,key2,value,context3)};var stringifyIteratively=(rootValue,replacer,spaceParam)=>{
let space="";if(typeof spaceParam==="number"){space=" ".repeat(Math.min(10,Math.max(0,Math.floor(spaceParam))))}else if(typeof spaceParam==="string"){space=spaceParam.slice(0,10)}const isFunctionReplacer=typeof replacer===
"function";const propertyList=Array.isArray(replacer)?new Set(replacer.map(String)):null;const supportsRawJSON="rawJSON"in JSON;const prepareVal=(parent,key2,val)=>{const isObject=val!==null&&typeof val===
"object";const hasToJSON=isObject&&typeof val.toJSON==="function";if(hasToJSON){val=val.toJSON(key2)}if(isFunctionReplacer){val=replacer.call(parent,key2,val)}const isPostReplacerObject=val!==null&&typeof val===
"object";if(isPostReplacerObject){const isPrimitiveWrapper=val instanceof Number||val instanceof String||val instanceof Boolean;if(isPrimitiveWrapper){val=val.valueOf()}}if(!supportsRawJSON&&typeof val===
"string"&&noiseValue.test(val)){return val+"n"}if(typeof val==="bigint"){if(supportsRawJSON)return JSON.rawJSON(val.toString());return val.toString()+"n"}return val};const rootProcessed=prepareVal({"":rootValue},
"",rootValue);if(isUnstringifiable(rootProcessed)){return void 0}const isRootPrimitive=rootProcessed===null||typeof rootProcessed!=="object";const isRootNativeRawJSON=isRawJSON(rootProcessed);if(isRootPrimitive||
isRootNativeRawJSON){return originalStringify(rootProcessed)}const createStackNode=(parent,key2,val)=>{const isArray=Array.isArray(val);return{parent,key:key2,val,isArray,length:isArray?val.length:0,keys:isArray?
null:Object.keys(val),index:0,first:true}};const chunks=[];let level=0;const stack=[createStackNode({"":rootProcessed},"",rootProcessed)];const visited=new WeakSet([rootProcessed]);while(stack.length>
0){const node=stack[stack.length-1];if(node.index===0){chunks.push(node.isArray?"[":"{");level++}let isDone=false;if(node.isArray){if(node.index<node.length){if(!node.first)chunks.push(",");if(space)chunks.
push("\n"+space.repeat(level));const childRaw=node.val[node.index];const childVal=prepareVal(node.val,String(node.index),childRaw);if(isUnstringifiable(childVal)){chunks.push("null");node.first=false;
node.index++}else{const isComplexObject=childVal!==null&&typeof childVal==="object";const isNativeRaw=isRawJSON(childVal);if(isComplexObject&&!isNativeRaw){if(visited.has(childVal)){throw new TypeError(
"Converting circular structure to JSON")}visited.add(childVal);stack.push(createStackNode(node.val,String(node.index),childVal));node.first=false;node.index++}else{chunks.push(originalStringify(childVal));
node.first=false;node.index++}}}else{isDone=true}}else{while(node.index<node.keys.length){const k=node.keys[node.index++];const isFilteredOutByArray=propertyList&&!propertyList.has(k);if(isFilteredOutByArray)
continue;const childRaw=node.val[k];const childVal=prepareVal(node.val,k,childRaw);if(isUnstringifiable(childVal))continue;if(!node.first)chunks.push(",");if(space){chunks.push("\n"+space.repeat(level)+
originalStringify(k)+": ")}else{chunks.push(originalStringify(k)+":")}const isComplexObject=childVal!==null&&typeof childVal==="object";const isNativeRaw=isRawJSON(childVal);if(isComplexObject&&!isNativeRaw){
if(visited.has(childVal)){throw new TypeError("Converting circular structure to JSON")}visited.add(childVal);stack.push(createStackNode(node.val,k,childVal));node.first=false;break}else{chunks.push(originalStringify(
childVal));node.first=false}}const isNodeFullyProcessed=node.index>=node.keys.length&&stack[stack.length-1]===node;if(isNodeFullyProcessed){isDone=true}}if(isDone){level--;if(!node.first&&space)chunks.
push("\n"+space.repeat(level));chunks.push(node.isArray?"]":"}");visited.delete(node.val);stack.pop()}}return chunks.join("")};var createStringifyReplacer=(replacer,mapBigInt,markNoise)=>{const isFunctionReplacer=typeof replacer===
"function";const propertyList=Array.isArray(replacer)?new Set(replacer.map(String)):null;let isTopLevel=true;return function(key2,val){const isPlainHolderObject=typeof this==="object"&&this!==null&&!Array.
isArray(this);const isFilteredKey=!isTopLevel&&propertyList!==null&&isPlainHolderObject&&!propertyList.has(String(key2));isTopLevel=false;if(isFilteredKey)return void 0;if(isFunctionReplacer){val=replacer.
call(this,key2,val)}if(markNoise&&typeof val==="string"&&noiseValue.test(val)){return val+"n"}if(typeof val==="bigint"){return mapBigInt(val)}return val}};var JSONStringify=(value,replacer,space)=>{try{
const supportsRawJSON="rawJSON"in JSON;if(supportsRawJSON){return originalStringify(value,createStringifyReplacer(replacer,val=>JSON.rawJSON(val.toString()),false),space)}if(!value&&typeof value!=="bi\
gint"){return originalStringify(value,replacer,space)}const convertedToCustomJSON=originalStringify(value,createStringifyReplacer(replacer,val=>val.toString()+"n",true),space);if(convertedToCustomJSON===
void 0)return void 0;const processedJSON=convertedToCustomJSON.replace(bigIntsStringify,"$1$2$3");return processedJSON.replace(noiseStringify,"$1$2$3")}catch(error2){if(error2 instanceof RangeError){const convertedJSON=stringifyIteratively(
value,replacer,space);if(convertedJSON===void 0)return void 0;const supportsRawJSON="rawJSON"in JSON;if(supportsRawJSON)return convertedJSON;const processedJSON=convertedJSON.replace(bigIntsStringify,
"$1$2$3");return processedJSON.replace(noiseStringify,"$1$2$3")}throw error2}};var featureCache=new Map;var isContextSourceSupported=()=>{const parseFingerprint=JSON.parse.toString();if(featureCache.has(
parseFingerprint)){return featureCache.get(parseFingerprint)}try{const result=JSON.parse("1",(_,__,context3)=>!!context3?.source&&context3.source==="1");featureCache.set(parseFingerprint,result);return result}catch{
featureCache.set(parseFingerprint,false);return false}};var convertMarkedBigIntsReviver=function(key2,value,context3,userReviver){value=decodeMarkedString(value);return applyUserReviver(userReviver,this,
key2,value,context3)};var JSONParseV2=(text,reviver)=>{return JSON.parse(text,function(key2,value,context3){const isNumber=typeof value==="number";const isBigNumber=isNumber&&(value>Number.MAX_SAFE_INTEGER||
value<Number.MIN_SAFE_INTEGER);const hasSource=context3!==void 0&&typeof context3.source==="string";const isIntSource=hasSource&&intRegex.test(context3.source);const isBigInt=isBigNumber&&isIntSource;
if(isBigInt)value=BigInt(context3.source);return applyUserReviver(reviver,this,key2,value,context3)})};var MAX_INT=Number.MAX_SAFE_INTEGER.toString();var MAX_DIGITS=MAX_INT.length;var stringsOrLargeNumbers=/"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
var noiseValueWithQuotes=/^"-?\d+n+"$/;var jsonWhitespace=new Set([" ","	","\r","\n"]);var isFollowedByColon=(text,startIndex)=>{let index=startIndex;while(jsonWhitespace.has(text[index])){index++}return text[index]===
":"};var applyReviverIteratively=(parsed,userReviver)=>{const rootHolder={"":parsed};const stack=[{parent:rootHolder,key:"",visited:false}];while(stack.length>0){const node=stack[stack.length-1];if(!node.
visited){node.visited=true;const value=node.parent[node.key];const isComplexObject=value!==null&&typeof value==="object";if(isComplexObject){const keys=Object.keys(value);for(let i=keys.length-1;i>=0;i--){
stack.push({parent:value,key:keys[i],visited:false})}}}else{const{parent,key:key2}=node;let value=decodeMarkedString(parent[key2]);value=applyUserReviver(userReviver,parent,key2,value);const isDeleted=value===
void 0;if(isDeleted){Reflect.deleteProperty(parent,key2)}else{Reflect.defineProperty(parent,key2,{value,writable:true,enumerable:true,configurable:true})}stack.pop()}}return rootHolder[""]};var serializeBigInts=text=>{
return text.replace(stringsOrLargeNumbers,(match,digits,fractional,exponential,offset)=>{const isString=match[0]==='"';const isNoise=isString&&noiseValueWithQuotes.test(match);if(isNoise){const afterMatch=offset+
match.length;const isPropertyName=isFollowedByColon(text,afterMatch);if(isPropertyName)return match;return match.slice(0,-1)+'n"'}const hasFractionalOrExponential=fractional||exponential;const isLessThanMaxSafeInt=digits&&
(digits.length<MAX_DIGITS||digits.length===MAX_DIGITS&&digits<=MAX_INT);const isStandardValue=isString||hasFractionalOrExponential||isLessThanMaxSafeInt;if(isStandardValue)return match;return'"'+match+
'n"'})};var createGuardedReviver=(reviver,onError)=>{if(typeof reviver!=="function")return reviver;return function(...args){try{return Reflect.apply(reviver,this,args)}catch(error2){onError();throw error2}}};
var JSONParse=(text,reviver)=>{if(typeof text!=="string"||!text)return originalParse(text,reviver);let reviverFailed=false;const guardedReviver=createGuardedReviver(reviver,()=>{reviverFailed=true});try{
if(isContextSourceSupported())return JSONParseV2(text,guardedReviver);const serializedData=serializeBigInts(text);return originalParse(serializedData,function(key2,value,context3){return convertMarkedBigIntsReviver.
call(this,key2,value,context3,guardedReviver)})}catch(error2){if(error2 instanceof RangeError&&!reviverFailed){const serializedData=serializeBigInts(text);const parsed=originalParse(serializedData);return applyReviverIteratively(
parsed,reviver)}throw error2}};

// node_modules/@octokit/request-error
var RequestError=class extends Error{name;status;request;response;constructor(message,statusCode,options){super(message,{cause:options.cause});this.name="HttpError";this.status=Number.parseInt(statusCode);
if(Number.isNaN(this.status)){this.status=0}if("response"in options){this.response=options.response}const requestCopy=Object.assign({},options.request);if(options.request.headers.authorization){requestCopy.
headers=Object.assign({},options.request.headers,{authorization:options.request.headers.authorization.replace(/(?<! ) .*$/," [REDACTED]")})}requestCopy.url=requestCopy.url.replace(/\bclient_secret=\w+/g,
"client_secret=[REDACTED]").replace(/\baccess_token=\w+/g,"access_token=[REDACTED]");this.request=requestCopy}};

// node_modules/@octokit/request
var VERSION4="10.0.19";var defaults_default={headers:{"user-agent":`octokit-request.js/${VERSION4} ${getUserAgent()}`}};function isPlainObject2(value){if(typeof value!=="object"||value===null)return false;
if(Object.prototype.toString.call(value)!=="[object Object]")return false;const proto=Object.getPrototypeOf(value);if(proto===null)return true;const Ctor=Object.prototype.hasOwnProperty.call(proto,"co\
nstructor")&&proto.constructor;return typeof Ctor==="function"&&Ctor instanceof Ctor&&Function.prototype.call(Ctor)===Function.prototype.call(value)}var noop=()=>"";async function fetchWrapper(requestOptions){
const fetch2=requestOptions.request?.fetch||globalThis.fetch;if(!fetch2){throw new Error("fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at http\
s://github.com/octokit/octokit.js/#fetch-missing")}const log=requestOptions.request?.log||console;const parseSuccessResponseBody=requestOptions.request?.parseSuccessResponseBody!==false;const body=isPlainObject2(
requestOptions.body)||Array.isArray(requestOptions.body)?JSONStringify(requestOptions.body):requestOptions.body;const requestHeaders=Object.fromEntries(Object.entries(requestOptions.headers).map(([name,
value])=>[name,String(value)]));let fetchResponse;try{fetchResponse=await fetch2(requestOptions.url,{method:requestOptions.method,body,redirect:requestOptions.request?.redirect,headers:requestHeaders,
signal:requestOptions.request?.signal,...requestOptions.body&&{duplex:"half"}})}catch(error2){let message="Unknown Error";if(error2 instanceof Error){if(error2.name==="AbortError"){error2.status=500;throw error2}
message=error2.message;if(error2.name==="TypeError"&&"cause"in error2){if(error2.cause instanceof Error){message=error2.cause.message}else if(typeof error2.cause==="string"){message=error2.cause}}}const requestError=new RequestError(
message,500,{request:requestOptions});requestError.cause=error2;throw requestError}const status=fetchResponse.status;const url=fetchResponse.url;const responseHeaders=Object.fromEntries(fetchResponse.
headers);const octokitResponse={url,status,headers:responseHeaders,data:""};if("deprecation"in responseHeaders){const matches=responseHeaders.link&&responseHeaders.link.match(/<([^<>]+)>; rel="deprecation"/);
const deprecationLink=matches&&matches.pop();log.warn(`[@octokit/request] "${requestOptions.method} ${requestOptions.url}" is deprecated. It is scheduled to be removed on ${responseHeaders.sunset}${deprecationLink?
`. See ${deprecationLink}`:""}`)}if(status===204||status===205){return octokitResponse}if(requestOptions.method==="HEAD"){if(status<400){return octokitResponse}throw new RequestError(fetchResponse.statusText,
status,{response:octokitResponse,request:requestOptions})}if(status===304){octokitResponse.data=await getResponseData(fetchResponse);throw new RequestError("Not modified",status,{response:octokitResponse,
request:requestOptions})}if(status>=400){octokitResponse.data=await getResponseData(fetchResponse);throw new RequestError(toErrorMessage(octokitResponse.data),status,{response:octokitResponse,request:requestOptions})}
octokitResponse.data=parseSuccessResponseBody?await getResponseData(fetchResponse):fetchResponse.body;return octokitResponse}async function getResponseData(response){const contentType=response.headers.
get("content-type");if(!contentType){return response.text().catch(noop)}const mimetype=parse2(contentType);if(isJSONResponse(mimetype)){let text="";try{text=await response.text();return JSONParse(text)}catch(err){
return text}}else if(mimetype.type.startsWith("text/")||mimetype.parameters.charset?.toLowerCase()==="utf-8"&&mimetype.type!=="application/octet-stream"){return response.text().catch(noop)}else{return response.
arrayBuffer().catch(()=>new ArrayBuffer(0))}}function isJSONResponse(mimetype){return mimetype.type==="application/json"||mimetype.type==="application/graphql-response+json"||mimetype.type==="applicat\
ion/scim+json"}function toErrorMessage(data){if(typeof data==="string"){return data}if(data instanceof ArrayBuffer){return"Unknown error"}if(typeof data==="object"&&data!==null&&"message"in data){const objectData=data;
const suffix="documentation_url"in objectData?` - ${objectData.documentation_url}`:"";return Array.isArray(objectData.errors)?`${objectData.message}: ${objectData.errors.map(v=>JSONStringify(v)).join(
", ")}${suffix}`:`${objectData.message}${suffix}`}return`Unknown error: ${JSONStringify(data)}`}function withDefaults2(oldEndpoint,newDefaults){const endpoint2=oldEndpoint.defaults(newDefaults);const newApi=function(route,parameters){
const endpointOptions=endpoint2.merge(route,parameters);if(!endpointOptions.request||!endpointOptions.request.hook){return fetchWrapper(endpoint2.parse(endpointOptions))}const request2=(route2,parameters2)=>{
return fetchWrapper(endpoint2.parse(endpoint2.merge(route2,parameters2)))};Object.assign(request2,{endpoint:endpoint2,defaults:withDefaults2.bind(null,endpoint2)});return endpointOptions.request.hook(
request2,endpointOptions)};return Object.assign(newApi,{endpoint:endpoint2,defaults:withDefaults2.bind(null,endpoint2)})}var request=withDefaults2(endpoint,defaults_default);

// node_modules/@octokit/graphql
var VERSION5="0.0.0-development";function _buildMessageForResponseErrors(data){return`Request failed due to following response errors:
`+data.errors.map(e=>` - ${e.message}`).join("\n")}var GraphqlResponseError=class extends Error{constructor(request2,headers,response){super(_buildMessageForResponseErrors(response));this.request=request2;
this.headers=headers;this.response=response;this.errors=response.errors;this.data=response.data;if(Error.captureStackTrace){Error.captureStackTrace(this,this.constructor)}}request;headers;response;name="\
GraphqlResponseError";errors;data};var NON_VARIABLE_OPTIONS=["method","baseUrl","url","headers","request","query","mediaType","operationName"];var FORBIDDEN_VARIABLE_OPTIONS=["query","method","url"];var GHES_V3_SUFFIX_REGEX=/\/api\/v3\/?$/;
function graphql(request2,query,options){if(options){if(typeof query==="string"&&"query"in options){return Promise.reject(new Error(`[@octokit/graphql] "query" cannot be used as variable name`))}for(const key2 in options){
if(!FORBIDDEN_VARIABLE_OPTIONS.includes(key2))continue;return Promise.reject(new Error(`[@octokit/graphql] "${key2}" cannot be used as variable name`))}}const parsedOptions=typeof query==="string"?Object.
assign({query},options):query;const requestOptions=Object.keys(parsedOptions).reduce((result,key2)=>{if(NON_VARIABLE_OPTIONS.includes(key2)){result[key2]=parsedOptions[key2];return result}if(!result.variables){
result.variables={}}result.variables[key2]=parsedOptions[key2];return result},{});const baseUrl2=parsedOptions.baseUrl||request2.endpoint.DEFAULTS.baseUrl;if(GHES_V3_SUFFIX_REGEX.test(baseUrl2)){requestOptions.
url=baseUrl2.replace(GHES_V3_SUFFIX_REGEX,"/api/graphql")}return request2(requestOptions).then(response=>{if(response.data.errors){const headers={};for(const key2 of Object.keys(response.headers)){headers[key2]=
response.headers[key2]}throw new GraphqlResponseError(requestOptions,headers,response.data)}return response.data.data})}function withDefaults3(request2,newDefaults){const newRequest=request2.defaults(
newDefaults);const newApi=(query,options)=>{return graphql(newRequest,query,options)};return Object.assign(newApi,{defaults:withDefaults3.bind(null,newRequest),endpoint:newRequest.endpoint})}var graphql2=withDefaults3(
request,{headers:{"user-agent":`octokit-graphql.js/${VERSION5} ${getUserAgent()}`},method:"POST",url:"/graphql"});function withCustomRequest(customRequest){return withDefaults3(customRequest,{method:"\
POST",url:"/graphql"})}

// node_modules/@octokit/auth-token
var b64url="(?:[a-zA-Z0-9_-]+)";var sep="\\.";var jwtRE=new RegExp(`^${b64url}${sep}${b64url}${sep}${b64url}$`);var isJWT=jwtRE.test.bind(jwtRE);async function auth(token){const isApp=isJWT(token);const isInstallation=token.
startsWith("v1.")||token.startsWith("ghs_");const isUserToServer=token.startsWith("ghu_");const tokenType=isApp?"app":isInstallation?"installation":isUserToServer?"user-to-server":"oauth";return{type:"\
token",token,tokenType}}function withAuthorizationPrefix(token){if(token.split(/\./).length===3){return`bearer ${token}`}return`token ${token}`}async function hook(token,request2,route,parameters){const endpoint2=request2.
endpoint.merge(route,parameters);endpoint2.headers.authorization=withAuthorizationPrefix(token);return request2(endpoint2)}var createTokenAuth=function createTokenAuth2(token){if(!token){throw new Error(
"[@octokit/auth-token] No token passed to createTokenAuth")}if(typeof token!=="string"){throw new Error("[@octokit/auth-token] Token passed to createTokenAuth is not a string")}token=token.replace(/^(token|bearer) +/i,
"");return Object.assign(auth.bind(null,token),{hook:hook.bind(null,token)})};

// node_modules/@octokit/core
var VERSION6="7.0.8";var noop2=()=>{};var consoleWarn=console.warn.bind(console);var consoleError=console.error.bind(console);function createLogger(logger={}){if(typeof logger.debug!=="function"){logger.
debug=noop2}if(typeof logger.info!=="function"){logger.info=noop2}if(typeof logger.warn!=="function"){logger.warn=consoleWarn}if(typeof logger.error!=="function"){logger.error=consoleError}return logger}
var userAgentTrail=`octokit-core.js/${VERSION6} ${getUserAgent()}`;var Octokit=class{static VERSION=VERSION6;static defaults(defaults2){const OctokitWithDefaults=class extends this{constructor(...args){
const options=args[0]||{};if(typeof defaults2==="function"){super(defaults2(options));return}super(Object.assign({},defaults2,options,options.userAgent&&defaults2.userAgent?{userAgent:`${options.userAgent}\
 ${defaults2.userAgent}`}:null))}};return OctokitWithDefaults}static plugins=[];static plugin(...newPlugins){const currentPlugins=this.plugins;const NewOctokit=class extends this{static plugins=currentPlugins.
concat(newPlugins.filter(plugin=>!currentPlugins.includes(plugin)))};return NewOctokit}constructor(options={}){const hook2=new before_after_hook_default.Collection;const requestDefaults={baseUrl:request.
endpoint.DEFAULTS.baseUrl,headers:{},request:Object.assign({},options.request,{hook:hook2.bind(null,"request")}),mediaType:{previews:[],format:""}};requestDefaults.headers["user-agent"]=options.userAgent?
`${options.userAgent} ${userAgentTrail}`:userAgentTrail;if(options.baseUrl){requestDefaults.baseUrl=options.baseUrl}if(options.previews){requestDefaults.mediaType.previews=options.previews}if(options.
timeZone){requestDefaults.headers["time-zone"]=options.timeZone}this.request=request.defaults(requestDefaults);this.graphql=withCustomRequest(this.request).defaults(requestDefaults);this.log=createLogger(
options.log);this.hook=hook2;if(!options.authStrategy){if(!options.auth){this.auth=async()=>({type:"unauthenticated"})}else{const auth2=createTokenAuth(options.auth);hook2.wrap("request",auth2.hook);this.
auth=auth2}}else{const{authStrategy,...otherOptions}=options;const auth2=authStrategy(Object.assign({request:this.request,log:this.log,octokit:this,octokitOptions:otherOptions},options.auth));hook2.wrap(
"request",auth2.hook);this.auth=auth2}const classConstructor=this.constructor;for(let i=0;i<classConstructor.plugins.length;++i){Object.assign(this,classConstructor.plugins[i](this,options))}}request;graphql;log;hook;auth};

// node_modules/@octokit/plugin-rest-endpoint-methods
var VERSION7="17.0.0";var Endpoints={actions:{addCustomLabelsToSelfHostedRunnerForOrg:["POST /orgs/{org}/actions/runners/{runner_id}/labels"],addCustomLabelsToSelfHostedRunnerForRepo:["POST /repos/{ow\
ner}/{repo}/actions/runners/{runner_id}/labels"],addRepoAccessToSelfHostedRunnerGroupInOrg:["PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"],addSelectedRepoToOrgSecret:[
"PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"],addSelectedRepoToOrgVariable:["PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"],approveWorkflowRun:[
"POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"],cancelWorkflowRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"],createEnvironmentVariable:["POST /repos/{owner}/{repo}/environ\
ments/{environment_name}/variables"],createHostedRunnerForOrg:["POST /orgs/{org}/actions/hosted-runners"],createOrUpdateEnvironmentSecret:["PUT /repos/{owner}/{repo}/environments/{environment_name}/se\
crets/{secret_name}"],createOrUpdateOrgSecret:["PUT /orgs/{org}/actions/secrets/{secret_name}"],createOrUpdateRepoSecret:["PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"],createOrgVariable:[
"POST /orgs/{org}/actions/variables"],createRegistrationTokenForOrg:["POST /orgs/{org}/actions/runners/registration-token"],createRegistrationTokenForRepo:["POST /repos/{owner}/{repo}/actions/runners/\
registration-token"],createRemoveTokenForOrg:["POST /orgs/{org}/actions/runners/remove-token"],createRemoveTokenForRepo:["POST /repos/{owner}/{repo}/actions/runners/remove-token"],createRepoVariable:[
"POST /repos/{owner}/{repo}/actions/variables"],createWorkflowDispatch:["POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"],deleteActionsCacheById:["DELETE /repos/{owner}/{repo}/a\
ctions/caches/{cache_id}"],deleteActionsCacheByKey:["DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"],deleteArtifact:["DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],deleteCustomImageFromOrg:[
"DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"],deleteCustomImageVersionFromOrg:["DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/version\
s/{version}"],deleteEnvironmentSecret:["DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"],deleteEnvironmentVariable:["DELETE /repos/{owner}/{repo}/environments/{envi\
ronment_name}/variables/{name}"],deleteHostedRunnerForOrg:["DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],deleteOrgSecret:["DELETE /orgs/{org}/actions/secrets/{secret_name}"],deleteOrgVariable:[
"DELETE /orgs/{org}/actions/variables/{name}"],deleteRepoSecret:["DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"],deleteRepoVariable:["DELETE /repos/{owner}/{repo}/actions/variables/{name\
}"],deleteSelfHostedRunnerFromOrg:["DELETE /orgs/{org}/actions/runners/{runner_id}"],deleteSelfHostedRunnerFromRepo:["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"],deleteWorkflowRun:["DEL\
ETE /repos/{owner}/{repo}/actions/runs/{run_id}"],deleteWorkflowRunLogs:["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"],disableSelectedRepositoryGithubActionsOrganization:["DELETE /orgs/{o\
rg}/actions/permissions/repositories/{repository_id}"],disableWorkflow:["PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"],downloadArtifact:["GET /repos/{owner}/{repo}/actions/artifa\
cts/{artifact_id}/{archive_format}"],downloadJobLogsForWorkflowRun:["GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"],downloadWorkflowRunAttemptLogs:["GET /repos/{owner}/{repo}/actions/runs/{run\
_id}/attempts/{attempt_number}/logs"],downloadWorkflowRunLogs:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"],enableSelectedRepositoryGithubActionsOrganization:["PUT /orgs/{org}/actions/permi\
ssions/repositories/{repository_id}"],enableWorkflow:["PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"],forceCancelWorkflowRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/forc\
e-cancel"],generateRunnerJitconfigForOrg:["POST /orgs/{org}/actions/runners/generate-jitconfig"],generateRunnerJitconfigForRepo:["POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"],getActionsCacheList:[
"GET /repos/{owner}/{repo}/actions/caches"],getActionsCacheUsage:["GET /repos/{owner}/{repo}/actions/cache/usage"],getActionsCacheUsageByRepoForOrg:["GET /orgs/{org}/actions/cache/usage-by-repository"],
getActionsCacheUsageForOrg:["GET /orgs/{org}/actions/cache/usage"],getAllowedActionsOrganization:["GET /orgs/{org}/actions/permissions/selected-actions"],getAllowedActionsRepository:["GET /repos/{owne\
r}/{repo}/actions/permissions/selected-actions"],getArtifact:["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],getCustomImageForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom/{\
image_definition_id}"],getCustomImageVersionForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"],getCustomOidcSubClaimForRepo:["GET /repos/{owner}/{\
repo}/actions/oidc/customization/sub"],getEnvironmentPublicKey:["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"],getEnvironmentSecret:["GET /repos/{owner}/{repo}/environ\
ments/{environment_name}/secrets/{secret_name}"],getEnvironmentVariable:["GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],getGithubActionsDefaultWorkflowPermissionsOrganization:[
"GET /orgs/{org}/actions/permissions/workflow"],getGithubActionsDefaultWorkflowPermissionsRepository:["GET /repos/{owner}/{repo}/actions/permissions/workflow"],getGithubActionsPermissionsOrganization:[
"GET /orgs/{org}/actions/permissions"],getGithubActionsPermissionsRepository:["GET /repos/{owner}/{repo}/actions/permissions"],getHostedRunnerForOrg:["GET /orgs/{org}/actions/hosted-runners/{hosted_ru\
nner_id}"],getHostedRunnersGithubOwnedImagesForOrg:["GET /orgs/{org}/actions/hosted-runners/images/github-owned"],getHostedRunnersLimitsForOrg:["GET /orgs/{org}/actions/hosted-runners/limits"],getHostedRunnersMachineSpecsForOrg:[
"GET /orgs/{org}/actions/hosted-runners/machine-sizes"],getHostedRunnersPartnerImagesForOrg:["GET /orgs/{org}/actions/hosted-runners/images/partner"],getHostedRunnersPlatformsForOrg:["GET /orgs/{org}/\
actions/hosted-runners/platforms"],getJobForWorkflowRun:["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],getOrgPublicKey:["GET /orgs/{org}/actions/secrets/public-key"],getOrgSecret:["GET /orgs/{org\
}/actions/secrets/{secret_name}"],getOrgVariable:["GET /orgs/{org}/actions/variables/{name}"],getPendingDeploymentsForRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"],getRepoPermissions:[
"GET /repos/{owner}/{repo}/actions/permissions",{},{renamed:["actions","getGithubActionsPermissionsRepository"]}],getRepoPublicKey:["GET /repos/{owner}/{repo}/actions/secrets/public-key"],getRepoSecret:[
"GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],getRepoVariable:["GET /repos/{owner}/{repo}/actions/variables/{name}"],getReviewsForRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/app\
rovals"],getSelfHostedRunnerForOrg:["GET /orgs/{org}/actions/runners/{runner_id}"],getSelfHostedRunnerForRepo:["GET /repos/{owner}/{repo}/actions/runners/{runner_id}"],getWorkflow:["GET /repos/{owner}\
/{repo}/actions/workflows/{workflow_id}"],getWorkflowAccessToRepository:["GET /repos/{owner}/{repo}/actions/permissions/access"],getWorkflowRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],getWorkflowRunAttempt:[
"GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"],getWorkflowRunUsage:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"],getWorkflowUsage:["GET /repos/{owner}/{repo}\
/actions/workflows/{workflow_id}/timing"],listArtifactsForRepo:["GET /repos/{owner}/{repo}/actions/artifacts"],listCustomImageVersionsForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom/{ima\
ge_definition_id}/versions"],listCustomImagesForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom"],listEnvironmentSecrets:["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"],
listEnvironmentVariables:["GET /repos/{owner}/{repo}/environments/{environment_name}/variables"],listGithubHostedRunnersInGroupForOrg:["GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-r\
unners"],listHostedRunnersForOrg:["GET /orgs/{org}/actions/hosted-runners"],listJobsForWorkflowRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"],listJobsForWorkflowRunAttempt:["GET /repos/{\
owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"],listLabelsForSelfHostedRunnerForOrg:["GET /orgs/{org}/actions/runners/{runner_id}/labels"],listLabelsForSelfHostedRunnerForRepo:["G\
ET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],listOrgSecrets:["GET /orgs/{org}/actions/secrets"],listOrgVariables:["GET /orgs/{org}/actions/variables"],listRepoOrganizationSecrets:["GE\
T /repos/{owner}/{repo}/actions/organization-secrets"],listRepoOrganizationVariables:["GET /repos/{owner}/{repo}/actions/organization-variables"],listRepoSecrets:["GET /repos/{owner}/{repo}/actions/se\
crets"],listRepoVariables:["GET /repos/{owner}/{repo}/actions/variables"],listRepoWorkflows:["GET /repos/{owner}/{repo}/actions/workflows"],listRunnerApplicationsForOrg:["GET /orgs/{org}/actions/runne\
rs/downloads"],listRunnerApplicationsForRepo:["GET /repos/{owner}/{repo}/actions/runners/downloads"],listSelectedReposForOrgSecret:["GET /orgs/{org}/actions/secrets/{secret_name}/repositories"],listSelectedReposForOrgVariable:[
"GET /orgs/{org}/actions/variables/{name}/repositories"],listSelectedRepositoriesEnabledGithubActionsOrganization:["GET /orgs/{org}/actions/permissions/repositories"],listSelfHostedRunnersForOrg:["GET\
 /orgs/{org}/actions/runners"],listSelfHostedRunnersForRepo:["GET /repos/{owner}/{repo}/actions/runners"],listWorkflowRunArtifacts:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"],listWorkflowRuns:[
"GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"],listWorkflowRunsForRepo:["GET /repos/{owner}/{repo}/actions/runs"],reRunJobForWorkflowRun:["POST /repos/{owner}/{repo}/actions/jobs/{j\
ob_id}/rerun"],reRunWorkflow:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],reRunWorkflowFailedJobs:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"],removeAllCustomLabelsFromSelfHostedRunnerForOrg:[
"DELETE /orgs/{org}/actions/runners/{runner_id}/labels"],removeAllCustomLabelsFromSelfHostedRunnerForRepo:["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],removeCustomLabelFromSelfHostedRunnerForOrg:[
"DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"],removeCustomLabelFromSelfHostedRunnerForRepo:["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"],removeSelectedRepoFromOrgSecret:[
"DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"],removeSelectedRepoFromOrgVariable:["DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"],reviewCustomGatesForRun:[
"POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"],reviewPendingDeploymentsForRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"],setAllowedActionsOrganization:[
"PUT /orgs/{org}/actions/permissions/selected-actions"],setAllowedActionsRepository:["PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"],setCustomLabelsForSelfHostedRunnerForOrg:["PUT /o\
rgs/{org}/actions/runners/{runner_id}/labels"],setCustomLabelsForSelfHostedRunnerForRepo:["PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],setCustomOidcSubClaimForRepo:["PUT /repos/{own\
er}/{repo}/actions/oidc/customization/sub"],setGithubActionsDefaultWorkflowPermissionsOrganization:["PUT /orgs/{org}/actions/permissions/workflow"],setGithubActionsDefaultWorkflowPermissionsRepository:[
"PUT /repos/{owner}/{repo}/actions/permissions/workflow"],setGithubActionsPermissionsOrganization:["PUT /orgs/{org}/actions/permissions"],setGithubActionsPermissionsRepository:["PUT /repos/{owner}/{re\
po}/actions/permissions"],setSelectedReposForOrgSecret:["PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"],setSelectedReposForOrgVariable:["PUT /orgs/{org}/actions/variables/{name}/reposito\
ries"],setSelectedRepositoriesEnabledGithubActionsOrganization:["PUT /orgs/{org}/actions/permissions/repositories"],setWorkflowAccessToRepository:["PUT /repos/{owner}/{repo}/actions/permissions/access"],
updateEnvironmentVariable:["PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],updateHostedRunnerForOrg:["PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],updateOrgVariable:[
"PATCH /orgs/{org}/actions/variables/{name}"],updateRepoVariable:["PATCH /repos/{owner}/{repo}/actions/variables/{name}"]},activity:{checkRepoIsStarredByAuthenticatedUser:["GET /user/starred/{owner}/{\
repo}"],deleteRepoSubscription:["DELETE /repos/{owner}/{repo}/subscription"],deleteThreadSubscription:["DELETE /notifications/threads/{thread_id}/subscription"],getFeeds:["GET /feeds"],getRepoSubscription:[
"GET /repos/{owner}/{repo}/subscription"],getThread:["GET /notifications/threads/{thread_id}"],getThreadSubscriptionForAuthenticatedUser:["GET /notifications/threads/{thread_id}/subscription"],listEventsForAuthenticatedUser:[
"GET /users/{username}/events"],listNotificationsForAuthenticatedUser:["GET /notifications"],listOrgEventsForAuthenticatedUser:["GET /users/{username}/events/orgs/{org}"],listPublicEvents:["GET /event\
s"],listPublicEventsForRepoNetwork:["GET /networks/{owner}/{repo}/events"],listPublicEventsForUser:["GET /users/{username}/events/public"],listPublicOrgEvents:["GET /orgs/{org}/events"],listReceivedEventsForUser:[
"GET /users/{username}/received_events"],listReceivedPublicEventsForUser:["GET /users/{username}/received_events/public"],listRepoEvents:["GET /repos/{owner}/{repo}/events"],listRepoNotificationsForAuthenticatedUser:[
"GET /repos/{owner}/{repo}/notifications"],listReposStarredByAuthenticatedUser:["GET /user/starred"],listReposStarredByUser:["GET /users/{username}/starred"],listReposWatchedByUser:["GET /users/{usern\
ame}/subscriptions"],listStargazersForRepo:["GET /repos/{owner}/{repo}/stargazers"],listWatchedReposForAuthenticatedUser:["GET /user/subscriptions"],listWatchersForRepo:["GET /repos/{owner}/{repo}/sub\
scribers"],markNotificationsAsRead:["PUT /notifications"],markRepoNotificationsAsRead:["PUT /repos/{owner}/{repo}/notifications"],markThreadAsDone:["DELETE /notifications/threads/{thread_id}"],markThreadAsRead:[
"PATCH /notifications/threads/{thread_id}"],setRepoSubscription:["PUT /repos/{owner}/{repo}/subscription"],setThreadSubscription:["PUT /notifications/threads/{thread_id}/subscription"],starRepoForAuthenticatedUser:[
"PUT /user/starred/{owner}/{repo}"],unstarRepoForAuthenticatedUser:["DELETE /user/starred/{owner}/{repo}"]},apps:{addRepoToInstallation:["PUT /user/installations/{installation_id}/repositories/{reposi\
tory_id}",{},{renamed:["apps","addRepoToInstallationForAuthenticatedUser"]}],addRepoToInstallationForAuthenticatedUser:["PUT /user/installations/{installation_id}/repositories/{repository_id}"],checkToken:[
"POST /applications/{client_id}/token"],createFromManifest:["POST /app-manifests/{code}/conversions"],createInstallationAccessToken:["POST /app/installations/{installation_id}/access_tokens"],deleteAuthorization:[
"DELETE /applications/{client_id}/grant"],deleteInstallation:["DELETE /app/installations/{installation_id}"],deleteToken:["DELETE /applications/{client_id}/token"],getAuthenticated:["GET /app"],getBySlug:[
"GET /apps/{app_slug}"],getInstallation:["GET /app/installations/{installation_id}"],getOrgInstallation:["GET /orgs/{org}/installation"],getRepoInstallation:["GET /repos/{owner}/{repo}/installation"],
getSubscriptionPlanForAccount:["GET /marketplace_listing/accounts/{account_id}"],getSubscriptionPlanForAccountStubbed:["GET /marketplace_listing/stubbed/accounts/{account_id}"],getUserInstallation:["G\
ET /users/{username}/installation"],getWebhookConfigForApp:["GET /app/hook/config"],getWebhookDelivery:["GET /app/hook/deliveries/{delivery_id}"],listAccountsForPlan:["GET /marketplace_listing/plans/{\
plan_id}/accounts"],listAccountsForPlanStubbed:["GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"],listInstallationReposForAuthenticatedUser:["GET /user/installations/{installation_id}/repos\
itories"],listInstallationRequestsForAuthenticatedApp:["GET /app/installation-requests"],listInstallations:["GET /app/installations"],listInstallationsForAuthenticatedUser:["GET /user/installations"],
listPlans:["GET /marketplace_listing/plans"],listPlansStubbed:["GET /marketplace_listing/stubbed/plans"],listReposAccessibleToInstallation:["GET /installation/repositories"],listSubscriptionsForAuthenticatedUser:[
"GET /user/marketplace_purchases"],listSubscriptionsForAuthenticatedUserStubbed:["GET /user/marketplace_purchases/stubbed"],listWebhookDeliveries:["GET /app/hook/deliveries"],redeliverWebhookDelivery:[
"POST /app/hook/deliveries/{delivery_id}/attempts"],removeRepoFromInstallation:["DELETE /user/installations/{installation_id}/repositories/{repository_id}",{},{renamed:["apps","removeRepoFromInstallat\
ionForAuthenticatedUser"]}],removeRepoFromInstallationForAuthenticatedUser:["DELETE /user/installations/{installation_id}/repositories/{repository_id}"],resetToken:["PATCH /applications/{client_id}/to\
ken"],revokeInstallationAccessToken:["DELETE /installation/token"],scopeToken:["POST /applications/{client_id}/token/scoped"],suspendInstallation:["PUT /app/installations/{installation_id}/suspended"],
unsuspendInstallation:["DELETE /app/installations/{installation_id}/suspended"],updateWebhookConfigForApp:["PATCH /app/hook/config"]},billing:{getGithubActionsBillingOrg:["GET /orgs/{org}/settings/bil\
ling/actions"],getGithubActionsBillingUser:["GET /users/{username}/settings/billing/actions"],getGithubBillingPremiumRequestUsageReportOrg:["GET /organizations/{org}/settings/billing/premium_request/u\
sage"],getGithubBillingPremiumRequestUsageReportUser:["GET /users/{username}/settings/billing/premium_request/usage"],getGithubBillingUsageReportOrg:["GET /organizations/{org}/settings/billing/usage"],
getGithubBillingUsageReportUser:["GET /users/{username}/settings/billing/usage"],getGithubPackagesBillingOrg:["GET /orgs/{org}/settings/billing/packages"],getGithubPackagesBillingUser:["GET /users/{us\
ername}/settings/billing/packages"],getSharedStorageBillingOrg:["GET /orgs/{org}/settings/billing/shared-storage"],getSharedStorageBillingUser:["GET /users/{username}/settings/billing/shared-storage"]},
campaigns:{createCampaign:["POST /orgs/{org}/campaigns"],deleteCampaign:["DELETE /orgs/{org}/campaigns/{campaign_number}"],getCampaignSummary:["GET /orgs/{org}/campaigns/{campaign_number}"],listOrgCampaigns:[
"GET /orgs/{org}/campaigns"],updateCampaign:["PATCH /orgs/{org}/campaigns/{campaign_number}"]},checks:{create:["POST /repos/{owner}/{repo}/check-runs"],createSuite:["POST /repos/{owner}/{repo}/check-s\
uites"],get:["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],getSuite:["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],listAnnotations:["GET /repos/{owner}/{repo}/check-runs/{check_r\
un_id}/annotations"],listForRef:["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],listForSuite:["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"],listSuitesForRef:["GET /repos\
/{owner}/{repo}/commits/{ref}/check-suites"],rerequestRun:["POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"],rerequestSuite:["POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/r\
erequest"],setSuitesPreferences:["PATCH /repos/{owner}/{repo}/check-suites/preferences"],update:["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]},codeScanning:{commitAutofix:["POST /repos/{ow\
ner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"],createAutofix:["POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"],createVariantAnalysis:["POST /repos/{owner}/{\
repo}/code-scanning/codeql/variant-analyses"],deleteAnalysis:["DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"],deleteCodeqlDatabase:["DELETE /repos/{owner}/{repo}/\
code-scanning/codeql/databases/{language}"],getAlert:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",{},{renamedParameters:{alert_id:"alert_number"}}],getAnalysis:["GET /repos/{owner}\
/{repo}/code-scanning/analyses/{analysis_id}"],getAutofix:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"],getCodeqlDatabase:["GET /repos/{owner}/{repo}/code-scanning/codeql/d\
atabases/{language}"],getDefaultSetup:["GET /repos/{owner}/{repo}/code-scanning/default-setup"],getSarif:["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],getVariantAnalysis:["GET /repos/{\
owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"],getVariantAnalysisRepoTask:["GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis\
_id}/repos/{repo_owner}/{repo_name}"],listAlertInstances:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"],listAlertsForOrg:["GET /orgs/{org}/code-scanning/alerts"],listAlertsForRepo:[
"GET /repos/{owner}/{repo}/code-scanning/alerts"],listAlertsInstances:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",{},{renamed:["codeScanning","listAlertInstances"]}],listCodeqlDatabases:[
"GET /repos/{owner}/{repo}/code-scanning/codeql/databases"],listRecentAnalyses:["GET /repos/{owner}/{repo}/code-scanning/analyses"],updateAlert:["PATCH /repos/{owner}/{repo}/code-scanning/alerts/{aler\
t_number}"],updateDefaultSetup:["PATCH /repos/{owner}/{repo}/code-scanning/default-setup"],uploadSarif:["POST /repos/{owner}/{repo}/code-scanning/sarifs"]},codeSecurity:{attachConfiguration:["POST /or\
gs/{org}/code-security/configurations/{configuration_id}/attach"],attachEnterpriseConfiguration:["POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"],createConfiguration:[
"POST /orgs/{org}/code-security/configurations"],createConfigurationForEnterprise:["POST /enterprises/{enterprise}/code-security/configurations"],deleteConfiguration:["DELETE /orgs/{org}/code-security\
/configurations/{configuration_id}"],deleteConfigurationForEnterprise:["DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"],detachConfiguration:["DELETE /orgs/{org}/code\
-security/configurations/detach"],getConfiguration:["GET /orgs/{org}/code-security/configurations/{configuration_id}"],getConfigurationForRepository:["GET /repos/{owner}/{repo}/code-security-configura\
tion"],getConfigurationsForEnterprise:["GET /enterprises/{enterprise}/code-security/configurations"],getConfigurationsForOrg:["GET /orgs/{org}/code-security/configurations"],getDefaultConfigurations:[
"GET /orgs/{org}/code-security/configurations/defaults"],getDefaultConfigurationsForEnterprise:["GET /enterprises/{enterprise}/code-security/configurations/defaults"],getRepositoriesForConfiguration:[
"GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"],getRepositoriesForEnterpriseConfiguration:["GET /enterprises/{enterprise}/code-security/configurations/{configuration_id\
}/repositories"],getSingleConfigurationForEnterprise:["GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"],setConfigurationAsDefault:["PUT /orgs/{org}/code-security/configu\
rations/{configuration_id}/defaults"],setConfigurationAsDefaultForEnterprise:["PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"],updateConfiguration:["PATCH /org\
s/{org}/code-security/configurations/{configuration_id}"],updateEnterpriseConfiguration:["PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"]},codesOfConduct:{getAllCodesOfConduct:[
"GET /codes_of_conduct"],getConductCode:["GET /codes_of_conduct/{key}"]},codespaces:{addRepositoryForSecretForAuthenticatedUser:["PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id\
}"],addSelectedRepoToOrgSecret:["PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"],checkPermissionsForDevcontainer:["GET /repos/{owner}/{repo}/codespaces/permissions_chec\
k"],codespaceMachinesForAuthenticatedUser:["GET /user/codespaces/{codespace_name}/machines"],createForAuthenticatedUser:["POST /user/codespaces"],createOrUpdateOrgSecret:["PUT /orgs/{org}/codespaces/s\
ecrets/{secret_name}"],createOrUpdateRepoSecret:["PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],createOrUpdateSecretForAuthenticatedUser:["PUT /user/codespaces/secrets/{secret_name}"],createWithPrForAuthenticatedUser:[
"POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"],createWithRepoForAuthenticatedUser:["POST /repos/{owner}/{repo}/codespaces"],deleteForAuthenticatedUser:["DELETE /user/codespaces/{codespac\
e_name}"],deleteFromOrganization:["DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"],deleteOrgSecret:["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],deleteRepoSecret:["DELETE\
 /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],deleteSecretForAuthenticatedUser:["DELETE /user/codespaces/secrets/{secret_name}"],exportForAuthenticatedUser:["POST /user/codespaces/{codespa\
ce_name}/exports"],getCodespacesForUserInOrg:["GET /orgs/{org}/members/{username}/codespaces"],getExportDetailsForAuthenticatedUser:["GET /user/codespaces/{codespace_name}/exports/{export_id}"],getForAuthenticatedUser:[
"GET /user/codespaces/{codespace_name}"],getOrgPublicKey:["GET /orgs/{org}/codespaces/secrets/public-key"],getOrgSecret:["GET /orgs/{org}/codespaces/secrets/{secret_name}"],getPublicKeyForAuthenticatedUser:[
"GET /user/codespaces/secrets/public-key"],getRepoPublicKey:["GET /repos/{owner}/{repo}/codespaces/secrets/public-key"],getRepoSecret:["GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],getSecretForAuthenticatedUser:[
"GET /user/codespaces/secrets/{secret_name}"],listDevcontainersInRepositoryForAuthenticatedUser:["GET /repos/{owner}/{repo}/codespaces/devcontainers"],listForAuthenticatedUser:["GET /user/codespaces"],
listInOrganization:["GET /orgs/{org}/codespaces",{},{renamedParameters:{org_id:"org"}}],listInRepositoryForAuthenticatedUser:["GET /repos/{owner}/{repo}/codespaces"],listOrgSecrets:["GET /orgs/{org}/c\
odespaces/secrets"],listRepoSecrets:["GET /repos/{owner}/{repo}/codespaces/secrets"],listRepositoriesForSecretForAuthenticatedUser:["GET /user/codespaces/secrets/{secret_name}/repositories"],listSecretsForAuthenticatedUser:[
"GET /user/codespaces/secrets"],listSelectedReposForOrgSecret:["GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"],preFlightWithRepoForAuthenticatedUser:["GET /repos/{owner}/{repo}/codesp\
aces/new"],publishForAuthenticatedUser:["POST /user/codespaces/{codespace_name}/publish"],removeRepositoryForSecretForAuthenticatedUser:["DELETE /user/codespaces/secrets/{secret_name}/repositories/{re\
pository_id}"],removeSelectedRepoFromOrgSecret:["DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"],repoMachinesForAuthenticatedUser:["GET /repos/{owner}/{repo}/codespa\
ces/machines"],setRepositoriesForSecretForAuthenticatedUser:["PUT /user/codespaces/secrets/{secret_name}/repositories"],setSelectedReposForOrgSecret:["PUT /orgs/{org}/codespaces/secrets/{secret_name}/\
repositories"],startForAuthenticatedUser:["POST /user/codespaces/{codespace_name}/start"],stopForAuthenticatedUser:["POST /user/codespaces/{codespace_name}/stop"],stopInOrganization:["POST /orgs/{org}\
/members/{username}/codespaces/{codespace_name}/stop"],updateForAuthenticatedUser:["PATCH /user/codespaces/{codespace_name}"]},copilot:{addCopilotSeatsForTeams:["POST /orgs/{org}/copilot/billing/selec\
ted_teams"],addCopilotSeatsForUsers:["POST /orgs/{org}/copilot/billing/selected_users"],cancelCopilotSeatAssignmentForTeams:["DELETE /orgs/{org}/copilot/billing/selected_teams"],cancelCopilotSeatAssignmentForUsers:[
"DELETE /orgs/{org}/copilot/billing/selected_users"],copilotMetricsForOrganization:["GET /orgs/{org}/copilot/metrics"],copilotMetricsForTeam:["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],getCopilotOrganizationDetails:[
"GET /orgs/{org}/copilot/billing"],getCopilotSeatDetailsForUser:["GET /orgs/{org}/members/{username}/copilot"],listCopilotSeats:["GET /orgs/{org}/copilot/billing/seats"]},credentials:{revoke:["POST /c\
redentials/revoke"]},dependabot:{addSelectedRepoToOrgSecret:["PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"],createOrUpdateOrgSecret:["PUT /orgs/{org}/dependabot/secre\
ts/{secret_name}"],createOrUpdateRepoSecret:["PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],deleteOrgSecret:["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],deleteRepoSecret:["DE\
LETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],getAlert:["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],getOrgPublicKey:["GET /orgs/{org}/dependabot/secrets/public-key"],
getOrgSecret:["GET /orgs/{org}/dependabot/secrets/{secret_name}"],getRepoPublicKey:["GET /repos/{owner}/{repo}/dependabot/secrets/public-key"],getRepoSecret:["GET /repos/{owner}/{repo}/dependabot/secr\
ets/{secret_name}"],listAlertsForEnterprise:["GET /enterprises/{enterprise}/dependabot/alerts"],listAlertsForOrg:["GET /orgs/{org}/dependabot/alerts"],listAlertsForRepo:["GET /repos/{owner}/{repo}/dep\
endabot/alerts"],listOrgSecrets:["GET /orgs/{org}/dependabot/secrets"],listRepoSecrets:["GET /repos/{owner}/{repo}/dependabot/secrets"],listSelectedReposForOrgSecret:["GET /orgs/{org}/dependabot/secre\
ts/{secret_name}/repositories"],removeSelectedRepoFromOrgSecret:["DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"],repositoryAccessForOrg:["GET /organizations/{org}/d\
ependabot/repository-access"],setRepositoryAccessDefaultLevel:["PUT /organizations/{org}/dependabot/repository-access/default-level"],setSelectedReposForOrgSecret:["PUT /orgs/{org}/dependabot/secrets/\
{secret_name}/repositories"],updateAlert:["PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],updateRepositoryAccessForOrg:["PATCH /organizations/{org}/dependabot/repository-access"]},dependencyGraph:{
createRepositorySnapshot:["POST /repos/{owner}/{repo}/dependency-graph/snapshots"],diffRange:["GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"],exportSbom:["GET /repos/{owner}/{repo}/de\
pendency-graph/sbom"]},emojis:{get:["GET /emojis"]},enterpriseTeamMemberships:{add:["PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"],bulkAdd:["POST /enterprises/{enterpr\
ise}/teams/{enterprise-team}/memberships/add"],bulkRemove:["POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"],get:["GET /enterprises/{enterprise}/teams/{enterprise-team}/memb\
erships/{username}"],list:["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],remove:["DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"]},enterpriseTeamOrganizations:{
add:["PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],bulkAdd:["POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"],bulkRemove:["POST /enterprises/{e\
nterprise}/teams/{enterprise-team}/organizations/remove"],delete:["DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],getAssignment:["GET /enterprises/{enterprise}/teams/{e\
nterprise-team}/organizations/{org}"],getAssignments:["GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"]},enterpriseTeams:{create:["POST /enterprises/{enterprise}/teams"],delete:["\
DELETE /enterprises/{enterprise}/teams/{team_slug}"],get:["GET /enterprises/{enterprise}/teams/{team_slug}"],list:["GET /enterprises/{enterprise}/teams"],update:["PATCH /enterprises/{enterprise}/teams\
/{team_slug}"]},gists:{checkIsStarred:["GET /gists/{gist_id}/star"],create:["POST /gists"],createComment:["POST /gists/{gist_id}/comments"],delete:["DELETE /gists/{gist_id}"],deleteComment:["DELETE /g\
ists/{gist_id}/comments/{comment_id}"],fork:["POST /gists/{gist_id}/forks"],get:["GET /gists/{gist_id}"],getComment:["GET /gists/{gist_id}/comments/{comment_id}"],getRevision:["GET /gists/{gist_id}/{s\
ha}"],list:["GET /gists"],listComments:["GET /gists/{gist_id}/comments"],listCommits:["GET /gists/{gist_id}/commits"],listForUser:["GET /users/{username}/gists"],listForks:["GET /gists/{gist_id}/forks"],
listPublic:["GET /gists/public"],listStarred:["GET /gists/starred"],star:["PUT /gists/{gist_id}/star"],unstar:["DELETE /gists/{gist_id}/star"],update:["PATCH /gists/{gist_id}"],updateComment:["PATCH /\
gists/{gist_id}/comments/{comment_id}"]},git:{createBlob:["POST /repos/{owner}/{repo}/git/blobs"],createCommit:["POST /repos/{owner}/{repo}/git/commits"],createRef:["POST /repos/{owner}/{repo}/git/ref\
s"],createTag:["POST /repos/{owner}/{repo}/git/tags"],createTree:["POST /repos/{owner}/{repo}/git/trees"],deleteRef:["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],getBlob:["GET /repos/{owner}/{repo}/\
git/blobs/{file_sha}"],getCommit:["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],getRef:["GET /repos/{owner}/{repo}/git/ref/{ref}"],getTag:["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],getTree:[
"GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],listMatchingRefs:["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],updateRef:["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]},gitignore:{getAllTemplates:[
"GET /gitignore/templates"],getTemplate:["GET /gitignore/templates/{name}"]},hostedCompute:{createNetworkConfigurationForOrg:["POST /orgs/{org}/settings/network-configurations"],deleteNetworkConfigurationFromOrg:[
"DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"],getNetworkConfigurationForOrg:["GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"],getNetworkSettingsForOrg:[
"GET /orgs/{org}/settings/network-settings/{network_settings_id}"],listNetworkConfigurationsForOrg:["GET /orgs/{org}/settings/network-configurations"],updateNetworkConfigurationForOrg:["PATCH /orgs/{o\
rg}/settings/network-configurations/{network_configuration_id}"]},interactions:{getRestrictionsForAuthenticatedUser:["GET /user/interaction-limits"],getRestrictionsForOrg:["GET /orgs/{org}/interaction\
-limits"],getRestrictionsForRepo:["GET /repos/{owner}/{repo}/interaction-limits"],getRestrictionsForYourPublicRepos:["GET /user/interaction-limits",{},{renamed:["interactions","getRestrictionsForAuthe\
nticatedUser"]}],removeRestrictionsForAuthenticatedUser:["DELETE /user/interaction-limits"],removeRestrictionsForOrg:["DELETE /orgs/{org}/interaction-limits"],removeRestrictionsForRepo:["DELETE /repos\
/{owner}/{repo}/interaction-limits"],removeRestrictionsForYourPublicRepos:["DELETE /user/interaction-limits",{},{renamed:["interactions","removeRestrictionsForAuthenticatedUser"]}],setRestrictionsForAuthenticatedUser:[
"PUT /user/interaction-limits"],setRestrictionsForOrg:["PUT /orgs/{org}/interaction-limits"],setRestrictionsForRepo:["PUT /repos/{owner}/{repo}/interaction-limits"],setRestrictionsForYourPublicRepos:[
"PUT /user/interaction-limits",{},{renamed:["interactions","setRestrictionsForAuthenticatedUser"]}]},issues:{addAssignees:["POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"],addBlockedByDependency:[
"POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"],addLabels:["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],addSubIssue:["POST /repos/{owner}/{repo}/issues/{issue\
_number}/sub_issues"],checkUserCanBeAssigned:["GET /repos/{owner}/{repo}/assignees/{assignee}"],checkUserCanBeAssignedToIssue:["GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"],create:[
"POST /repos/{owner}/{repo}/issues"],createComment:["POST /repos/{owner}/{repo}/issues/{issue_number}/comments"],createLabel:["POST /repos/{owner}/{repo}/labels"],createMilestone:["POST /repos/{owner}\
/{repo}/milestones"],deleteComment:["DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"],deleteLabel:["DELETE /repos/{owner}/{repo}/labels/{name}"],deleteMilestone:["DELETE /repos/{owner}/{rep\
o}/milestones/{milestone_number}"],get:["GET /repos/{owner}/{repo}/issues/{issue_number}"],getComment:["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],getEvent:["GET /repos/{owner}/{repo}/is\
sues/events/{event_id}"],getLabel:["GET /repos/{owner}/{repo}/labels/{name}"],getMilestone:["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],getParent:["GET /repos/{owner}/{repo}/issues/{iss\
ue_number}/parent"],list:["GET /issues"],listAssignees:["GET /repos/{owner}/{repo}/assignees"],listComments:["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],listCommentsForRepo:["GET /repo\
s/{owner}/{repo}/issues/comments"],listDependenciesBlockedBy:["GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"],listDependenciesBlocking:["GET /repos/{owner}/{repo}/issues/{is\
sue_number}/dependencies/blocking"],listEvents:["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],listEventsForRepo:["GET /repos/{owner}/{repo}/issues/events"],listEventsForTimeline:["GET /rep\
os/{owner}/{repo}/issues/{issue_number}/timeline"],listForAuthenticatedUser:["GET /user/issues"],listForOrg:["GET /orgs/{org}/issues"],listForRepo:["GET /repos/{owner}/{repo}/issues"],listLabelsForMilestone:[
"GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"],listLabelsForRepo:["GET /repos/{owner}/{repo}/labels"],listLabelsOnIssue:["GET /repos/{owner}/{repo}/issues/{issue_number}/labels"],listMilestones:[
"GET /repos/{owner}/{repo}/milestones"],listSubIssues:["GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"],lock:["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],removeAllLabels:["DEL\
ETE /repos/{owner}/{repo}/issues/{issue_number}/labels"],removeAssignees:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"],removeDependencyBlockedBy:["DELETE /repos/{owner}/{repo}/issue\
s/{issue_number}/dependencies/blocked_by/{issue_id}"],removeLabel:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"],removeSubIssue:["DELETE /repos/{owner}/{repo}/issues/{issue_numbe\
r}/sub_issue"],reprioritizeSubIssue:["PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"],setLabels:["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],unlock:["DELETE /repo\
s/{owner}/{repo}/issues/{issue_number}/lock"],update:["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],updateComment:["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],updateLabel:["PATC\
H /repos/{owner}/{repo}/labels/{name}"],updateMilestone:["PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"]},licenses:{get:["GET /licenses/{license}"],getAllCommonlyUsed:["GET /licenses"],getForRepo:[
"GET /repos/{owner}/{repo}/license"]},markdown:{render:["POST /markdown"],renderRaw:["POST /markdown/raw",{headers:{"content-type":"text/plain; charset=utf-8"}}]},meta:{get:["GET /meta"],getAllVersions:[
"GET /versions"],getOctocat:["GET /octocat"],getZen:["GET /zen"],root:["GET /"]},migrations:{deleteArchiveForAuthenticatedUser:["DELETE /user/migrations/{migration_id}/archive"],deleteArchiveForOrg:["\
DELETE /orgs/{org}/migrations/{migration_id}/archive"],downloadArchiveForOrg:["GET /orgs/{org}/migrations/{migration_id}/archive"],getArchiveForAuthenticatedUser:["GET /user/migrations/{migration_id}/\
archive"],getStatusForAuthenticatedUser:["GET /user/migrations/{migration_id}"],getStatusForOrg:["GET /orgs/{org}/migrations/{migration_id}"],listForAuthenticatedUser:["GET /user/migrations"],listForOrg:[
"GET /orgs/{org}/migrations"],listReposForAuthenticatedUser:["GET /user/migrations/{migration_id}/repositories"],listReposForOrg:["GET /orgs/{org}/migrations/{migration_id}/repositories"],listReposForUser:[
"GET /user/migrations/{migration_id}/repositories",{},{renamed:["migrations","listReposForAuthenticatedUser"]}],startForAuthenticatedUser:["POST /user/migrations"],startForOrg:["POST /orgs/{org}/migra\
tions"],unlockRepoForAuthenticatedUser:["DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"],unlockRepoForOrg:["DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"]},oidc:{
getOidcCustomSubTemplateForOrg:["GET /orgs/{org}/actions/oidc/customization/sub"],updateOidcCustomSubTemplateForOrg:["PUT /orgs/{org}/actions/oidc/customization/sub"]},orgs:{addSecurityManagerTeam:["P\
UT /orgs/{org}/security-managers/teams/{team_slug}",{},{deprecated:"octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-man\
ager-team"}],assignTeamToOrgRole:["PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"],assignUserToOrgRole:["PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"],blockUser:["PU\
T /orgs/{org}/blocks/{username}"],cancelInvitation:["DELETE /orgs/{org}/invitations/{invitation_id}"],checkBlockedUser:["GET /orgs/{org}/blocks/{username}"],checkMembershipForUser:["GET /orgs/{org}/me\
mbers/{username}"],checkPublicMembershipForUser:["GET /orgs/{org}/public_members/{username}"],convertMemberToOutsideCollaborator:["PUT /orgs/{org}/outside_collaborators/{username}"],createArtifactStorageRecord:[
"POST /orgs/{org}/artifacts/metadata/storage-record"],createInvitation:["POST /orgs/{org}/invitations"],createIssueType:["POST /orgs/{org}/issue-types"],createWebhook:["POST /orgs/{org}/hooks"],customPropertiesForOrgsCreateOrUpdateOrganizationValues:[
"PATCH /organizations/{org}/org-properties/values"],customPropertiesForOrgsGetOrganizationValues:["GET /organizations/{org}/org-properties/values"],customPropertiesForReposCreateOrUpdateOrganizationDefinition:[
"PUT /orgs/{org}/properties/schema/{custom_property_name}"],customPropertiesForReposCreateOrUpdateOrganizationDefinitions:["PATCH /orgs/{org}/properties/schema"],customPropertiesForReposCreateOrUpdateOrganizationValues:[
"PATCH /orgs/{org}/properties/values"],customPropertiesForReposDeleteOrganizationDefinition:["DELETE /orgs/{org}/properties/schema/{custom_property_name}"],customPropertiesForReposGetOrganizationDefinition:[
"GET /orgs/{org}/properties/schema/{custom_property_name}"],customPropertiesForReposGetOrganizationDefinitions:["GET /orgs/{org}/properties/schema"],customPropertiesForReposGetOrganizationValues:["GET\
 /orgs/{org}/properties/values"],delete:["DELETE /orgs/{org}"],deleteAttestationsBulk:["POST /orgs/{org}/attestations/delete-request"],deleteAttestationsById:["DELETE /orgs/{org}/attestations/{attesta\
tion_id}"],deleteAttestationsBySubjectDigest:["DELETE /orgs/{org}/attestations/digest/{subject_digest}"],deleteIssueType:["DELETE /orgs/{org}/issue-types/{issue_type_id}"],deleteWebhook:["DELETE /orgs\
/{org}/hooks/{hook_id}"],disableSelectedRepositoryImmutableReleasesOrganization:["DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"],enableSelectedRepositoryImmutableReleasesOrganization:[
"PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"],get:["GET /orgs/{org}"],getImmutableReleasesSettings:["GET /orgs/{org}/settings/immutable-releases"],getImmutableReleasesSettingsRepositories:[
"GET /orgs/{org}/settings/immutable-releases/repositories"],getMembershipForAuthenticatedUser:["GET /user/memberships/orgs/{org}"],getMembershipForUser:["GET /orgs/{org}/memberships/{username}"],getOrgRole:[
"GET /orgs/{org}/organization-roles/{role_id}"],getOrgRulesetHistory:["GET /orgs/{org}/rulesets/{ruleset_id}/history"],getOrgRulesetVersion:["GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"],
getWebhook:["GET /orgs/{org}/hooks/{hook_id}"],getWebhookConfigForOrg:["GET /orgs/{org}/hooks/{hook_id}/config"],getWebhookDelivery:["GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"],list:["\
GET /organizations"],listAppInstallations:["GET /orgs/{org}/installations"],listArtifactStorageRecords:["GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"],listAttestationRepositories:[
"GET /orgs/{org}/attestations/repositories"],listAttestations:["GET /orgs/{org}/attestations/{subject_digest}"],listAttestationsBulk:["POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"],
listBlockedUsers:["GET /orgs/{org}/blocks"],listFailedInvitations:["GET /orgs/{org}/failed_invitations"],listForAuthenticatedUser:["GET /user/orgs"],listForUser:["GET /users/{username}/orgs"],listInvitationTeams:[
"GET /orgs/{org}/invitations/{invitation_id}/teams"],listIssueTypes:["GET /orgs/{org}/issue-types"],listMembers:["GET /orgs/{org}/members"],listMembershipsForAuthenticatedUser:["GET /user/memberships/\
orgs"],listOrgRoleTeams:["GET /orgs/{org}/organization-roles/{role_id}/teams"],listOrgRoleUsers:["GET /orgs/{org}/organization-roles/{role_id}/users"],listOrgRoles:["GET /orgs/{org}/organization-roles"],
listOrganizationFineGrainedPermissions:["GET /orgs/{org}/organization-fine-grained-permissions"],listOutsideCollaborators:["GET /orgs/{org}/outside_collaborators"],listPatGrantRepositories:["GET /orgs\
/{org}/personal-access-tokens/{pat_id}/repositories"],listPatGrantRequestRepositories:["GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"],listPatGrantRequests:["GET /orgs/\
{org}/personal-access-token-requests"],listPatGrants:["GET /orgs/{org}/personal-access-tokens"],listPendingInvitations:["GET /orgs/{org}/invitations"],listPublicMembers:["GET /orgs/{org}/public_member\
s"],listSecurityManagerTeams:["GET /orgs/{org}/security-managers",{},{deprecated:"octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#li\
st-security-manager-teams"}],listWebhookDeliveries:["GET /orgs/{org}/hooks/{hook_id}/deliveries"],listWebhooks:["GET /orgs/{org}/hooks"],pingWebhook:["POST /orgs/{org}/hooks/{hook_id}/pings"],redeliverWebhookDelivery:[
"POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"],removeMember:["DELETE /orgs/{org}/members/{username}"],removeMembershipForUser:["DELETE /orgs/{org}/memberships/{username}"],removeOutsideCollaborator:[
"DELETE /orgs/{org}/outside_collaborators/{username}"],removePublicMembershipForAuthenticatedUser:["DELETE /orgs/{org}/public_members/{username}"],removeSecurityManagerTeam:["DELETE /orgs/{org}/securi\
ty-managers/teams/{team_slug}",{},{deprecated:"octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team"}],reviewPatGrantRequest:[
"POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"],reviewPatGrantRequestsInBulk:["POST /orgs/{org}/personal-access-token-requests"],revokeAllOrgRolesTeam:["DELETE /orgs/{org}/organiza\
tion-roles/teams/{team_slug}"],revokeAllOrgRolesUser:["DELETE /orgs/{org}/organization-roles/users/{username}"],revokeOrgRoleTeam:["DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"],
revokeOrgRoleUser:["DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"],setImmutableReleasesSettings:["PUT /orgs/{org}/settings/immutable-releases"],setImmutableReleasesSettingsRepositories:[
"PUT /orgs/{org}/settings/immutable-releases/repositories"],setMembershipForUser:["PUT /orgs/{org}/memberships/{username}"],setPublicMembershipForAuthenticatedUser:["PUT /orgs/{org}/public_members/{us\
ername}"],unblockUser:["DELETE /orgs/{org}/blocks/{username}"],update:["PATCH /orgs/{org}"],updateIssueType:["PUT /orgs/{org}/issue-types/{issue_type_id}"],updateMembershipForAuthenticatedUser:["PATCH\
 /user/memberships/orgs/{org}"],updatePatAccess:["POST /orgs/{org}/personal-access-tokens/{pat_id}"],updatePatAccesses:["POST /orgs/{org}/personal-access-tokens"],updateWebhook:["PATCH /orgs/{org}/hoo\
ks/{hook_id}"],updateWebhookConfigForOrg:["PATCH /orgs/{org}/hooks/{hook_id}/config"]},packages:{deletePackageForAuthenticatedUser:["DELETE /user/packages/{package_type}/{package_name}"],deletePackageForOrg:[
"DELETE /orgs/{org}/packages/{package_type}/{package_name}"],deletePackageForUser:["DELETE /users/{username}/packages/{package_type}/{package_name}"],deletePackageVersionForAuthenticatedUser:["DELETE \
/user/packages/{package_type}/{package_name}/versions/{package_version_id}"],deletePackageVersionForOrg:["DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"],deletePackageVersionForUser:[
"DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"],getAllPackageVersionsForAPackageOwnedByAnOrg:["GET /orgs/{org}/packages/{package_type}/{package_name}/v\
ersions",{},{renamed:["packages","getAllPackageVersionsForPackageOwnedByOrg"]}],getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}/versions",
{},{renamed:["packages","getAllPackageVersionsForPackageOwnedByAuthenticatedUser"]}],getAllPackageVersionsForPackageOwnedByAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}/versions"],
getAllPackageVersionsForPackageOwnedByOrg:["GET /orgs/{org}/packages/{package_type}/{package_name}/versions"],getAllPackageVersionsForPackageOwnedByUser:["GET /users/{username}/packages/{package_type}\
/{package_name}/versions"],getPackageForAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}"],getPackageForOrganization:["GET /orgs/{org}/packages/{package_type}/{package_name}"],getPackageForUser:[
"GET /users/{username}/packages/{package_type}/{package_name}"],getPackageVersionForAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"],getPackageVersionForOrganization:[
"GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"],getPackageVersionForUser:["GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_versio\
n_id}"],listDockerMigrationConflictingPackagesForAuthenticatedUser:["GET /user/docker/conflicts"],listDockerMigrationConflictingPackagesForOrganization:["GET /orgs/{org}/docker/conflicts"],listDockerMigrationConflictingPackagesForUser:[
"GET /users/{username}/docker/conflicts"],listPackagesForAuthenticatedUser:["GET /user/packages"],listPackagesForOrganization:["GET /orgs/{org}/packages"],listPackagesForUser:["GET /users/{username}/p\
ackages"],restorePackageForAuthenticatedUser:["POST /user/packages/{package_type}/{package_name}/restore{?token}"],restorePackageForOrg:["POST /orgs/{org}/packages/{package_type}/{package_name}/restor\
e{?token}"],restorePackageForUser:["POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"],restorePackageVersionForAuthenticatedUser:["POST /user/packages/{package_type}/{pack\
age_name}/versions/{package_version_id}/restore"],restorePackageVersionForOrg:["POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"],restorePackageVersionForUser:[
"POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"]},privateRegistries:{createOrgPrivateRegistry:["POST /orgs/{org}/private-registries"],deleteOrgPrivateRegistry:[
"DELETE /orgs/{org}/private-registries/{secret_name}"],getOrgPrivateRegistry:["GET /orgs/{org}/private-registries/{secret_name}"],getOrgPublicKey:["GET /orgs/{org}/private-registries/public-key"],listOrgPrivateRegistries:[
"GET /orgs/{org}/private-registries"],updateOrgPrivateRegistry:["PATCH /orgs/{org}/private-registries/{secret_name}"]},projects:{addItemForOrg:["POST /orgs/{org}/projectsV2/{project_number}/items"],addItemForUser:[
"POST /users/{username}/projectsV2/{project_number}/items"],deleteItemForOrg:["DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],deleteItemForUser:["DELETE /users/{username}/projectsV2/\
{project_number}/items/{item_id}"],getFieldForOrg:["GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"],getFieldForUser:["GET /users/{username}/projectsV2/{project_number}/fields/{field_id\
}"],getForOrg:["GET /orgs/{org}/projectsV2/{project_number}"],getForUser:["GET /users/{username}/projectsV2/{project_number}"],getOrgItem:["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
getUserItem:["GET /users/{username}/projectsV2/{project_number}/items/{item_id}"],listFieldsForOrg:["GET /orgs/{org}/projectsV2/{project_number}/fields"],listFieldsForUser:["GET /users/{username}/proj\
ectsV2/{project_number}/fields"],listForOrg:["GET /orgs/{org}/projectsV2"],listForUser:["GET /users/{username}/projectsV2"],listItemsForOrg:["GET /orgs/{org}/projectsV2/{project_number}/items"],listItemsForUser:[
"GET /users/{username}/projectsV2/{project_number}/items"],updateItemForOrg:["PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],updateItemForUser:["PATCH /users/{username}/projectsV2/{pr\
oject_number}/items/{item_id}"]},pulls:{checkIfMerged:["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],create:["POST /repos/{owner}/{repo}/pulls"],createReplyForReviewComment:["POST /repos/{own\
er}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"],createReview:["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],createReviewComment:["POST /repos/{owner}/{repo}/pulls/{pull_numb\
er}/comments"],deletePendingReview:["DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"],deleteReviewComment:["DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"],dismissReview:[
"PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"],get:["GET /repos/{owner}/{repo}/pulls/{pull_number}"],getReview:["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/\
{review_id}"],getReviewComment:["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],list:["GET /repos/{owner}/{repo}/pulls"],listCommentsForReview:["GET /repos/{owner}/{repo}/pulls/{pull_number}/\
reviews/{review_id}/comments"],listCommits:["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],listFiles:["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],listRequestedReviewers:["GET /rep\
os/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],listReviewComments:["GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"],listReviewCommentsForRepo:["GET /repos/{owner}/{repo}/pulls/co\
mments"],listReviews:["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],merge:["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],removeRequestedReviewers:["DELETE /repos/{owner}/{repo}/pul\
ls/{pull_number}/requested_reviewers"],requestReviewers:["POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],submitReview:["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{re\
view_id}/events"],update:["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],updateBranch:["PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"],updateReview:["PUT /repos/{owner}/{repo}/pulls\
/{pull_number}/reviews/{review_id}"],updateReviewComment:["PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"]},rateLimit:{get:["GET /rate_limit"]},reactions:{createForCommitComment:["POST /repo\
s/{owner}/{repo}/comments/{comment_id}/reactions"],createForIssue:["POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"],createForIssueComment:["POST /repos/{owner}/{repo}/issues/comments/{com\
ment_id}/reactions"],createForPullRequestReviewComment:["POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"],createForRelease:["POST /repos/{owner}/{repo}/releases/{release_id}/reaction\
s"],createForTeamDiscussionCommentInOrg:["POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"],createForTeamDiscussionInOrg:["POST /orgs/{org}/teams\
/{team_slug}/discussions/{discussion_number}/reactions"],deleteForCommitComment:["DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"],deleteForIssue:["DELETE /repos/{owner}/{r\
epo}/issues/{issue_number}/reactions/{reaction_id}"],deleteForIssueComment:["DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"],deleteForPullRequestComment:["DELETE /r\
epos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"],deleteForRelease:["DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"],deleteForTeamDiscussion:["DELE\
TE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"],deleteForTeamDiscussionComment:["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comment\
s/{comment_number}/reactions/{reaction_id}"],listForCommitComment:["GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"],listForIssue:["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
listForIssueComment:["GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"],listForPullRequestReviewComment:["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"],listForRelease:[
"GET /repos/{owner}/{repo}/releases/{release_id}/reactions"],listForTeamDiscussionCommentInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"],
listForTeamDiscussionInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"]},repos:{acceptInvitation:["PATCH /user/repository_invitations/{invitation_id}",{},{renamed:["\
repos","acceptInvitationForAuthenticatedUser"]}],acceptInvitationForAuthenticatedUser:["PATCH /user/repository_invitations/{invitation_id}"],addAppAccessRestrictions:["POST /repos/{owner}/{repo}/branc\
hes/{branch}/protection/restrictions/apps",{},{mapToData:"apps"}],addCollaborator:["PUT /repos/{owner}/{repo}/collaborators/{username}"],addStatusCheckContexts:["POST /repos/{owner}/{repo}/branches/{b\
ranch}/protection/required_status_checks/contexts",{},{mapToData:"contexts"}],addTeamAccessRestrictions:["POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",{},{mapToData:"tea\
ms"}],addUserAccessRestrictions:["POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",{},{mapToData:"users"}],cancelPagesDeployment:["POST /repos/{owner}/{repo}/pages/deploymen\
ts/{pages_deployment_id}/cancel"],checkAutomatedSecurityFixes:["GET /repos/{owner}/{repo}/automated-security-fixes"],checkCollaborator:["GET /repos/{owner}/{repo}/collaborators/{username}"],checkImmutableReleases:[
"GET /repos/{owner}/{repo}/immutable-releases"],checkPrivateVulnerabilityReporting:["GET /repos/{owner}/{repo}/private-vulnerability-reporting"],checkVulnerabilityAlerts:["GET /repos/{owner}/{repo}/vu\
lnerability-alerts"],codeownersErrors:["GET /repos/{owner}/{repo}/codeowners/errors"],compareCommits:["GET /repos/{owner}/{repo}/compare/{base}...{head}"],compareCommitsWithBasehead:["GET /repos/{owne\
r}/{repo}/compare/{basehead}"],createAttestation:["POST /repos/{owner}/{repo}/attestations"],createAutolink:["POST /repos/{owner}/{repo}/autolinks"],createCommitComment:["POST /repos/{owner}/{repo}/co\
mmits/{commit_sha}/comments"],createCommitSignatureProtection:["POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],createCommitStatus:["POST /repos/{owner}/{repo}/statuses/{\
sha}"],createDeployKey:["POST /repos/{owner}/{repo}/keys"],createDeployment:["POST /repos/{owner}/{repo}/deployments"],createDeploymentBranchPolicy:["POST /repos/{owner}/{repo}/environments/{environme\
nt_name}/deployment-branch-policies"],createDeploymentProtectionRule:["POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"],createDeploymentStatus:["POST /repos/{ow\
ner}/{repo}/deployments/{deployment_id}/statuses"],createDispatchEvent:["POST /repos/{owner}/{repo}/dispatches"],createForAuthenticatedUser:["POST /user/repos"],createFork:["POST /repos/{owner}/{repo}\
/forks"],createInOrg:["POST /orgs/{org}/repos"],createOrUpdateEnvironment:["PUT /repos/{owner}/{repo}/environments/{environment_name}"],createOrUpdateFileContents:["PUT /repos/{owner}/{repo}/contents/\
{path}"],createOrgRuleset:["POST /orgs/{org}/rulesets"],createPagesDeployment:["POST /repos/{owner}/{repo}/pages/deployments"],createPagesSite:["POST /repos/{owner}/{repo}/pages"],createRelease:["POST\
 /repos/{owner}/{repo}/releases"],createRepoRuleset:["POST /repos/{owner}/{repo}/rulesets"],createUsingTemplate:["POST /repos/{template_owner}/{template_repo}/generate"],createWebhook:["POST /repos/{o\
wner}/{repo}/hooks"],customPropertiesForReposCreateOrUpdateRepositoryValues:["PATCH /repos/{owner}/{repo}/properties/values"],customPropertiesForReposGetRepositoryValues:["GET /repos/{owner}/{repo}/pr\
operties/values"],declineInvitation:["DELETE /user/repository_invitations/{invitation_id}",{},{renamed:["repos","declineInvitationForAuthenticatedUser"]}],declineInvitationForAuthenticatedUser:["DELET\
E /user/repository_invitations/{invitation_id}"],delete:["DELETE /repos/{owner}/{repo}"],deleteAccessRestrictions:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"],deleteAdminBranchProtection:[
"DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],deleteAnEnvironment:["DELETE /repos/{owner}/{repo}/environments/{environment_name}"],deleteAutolink:["DELETE /repos/{owner}/\
{repo}/autolinks/{autolink_id}"],deleteBranchProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection"],deleteCommitComment:["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],deleteCommitSignatureProtection:[
"DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],deleteDeployKey:["DELETE /repos/{owner}/{repo}/keys/{key_id}"],deleteDeployment:["DELETE /repos/{owner}/{repo}/deployme\
nts/{deployment_id}"],deleteDeploymentBranchPolicy:["DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],deleteFile:["DELETE /repos/{owner}/{re\
po}/contents/{path}"],deleteInvitation:["DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"],deleteOrgRuleset:["DELETE /orgs/{org}/rulesets/{ruleset_id}"],deletePagesSite:["DELETE /repos/{owner\
}/{repo}/pages"],deletePullRequestReviewProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],deleteRelease:["DELETE /repos/{owner}/{repo}/releases/{re\
lease_id}"],deleteReleaseAsset:["DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"],deleteRepoRuleset:["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],deleteWebhook:["DELETE /repos/{owner\
}/{repo}/hooks/{hook_id}"],disableAutomatedSecurityFixes:["DELETE /repos/{owner}/{repo}/automated-security-fixes"],disableDeploymentProtectionRule:["DELETE /repos/{owner}/{repo}/environments/{environm\
ent_name}/deployment_protection_rules/{protection_rule_id}"],disableImmutableReleases:["DELETE /repos/{owner}/{repo}/immutable-releases"],disablePrivateVulnerabilityReporting:["DELETE /repos/{owner}/{\
repo}/private-vulnerability-reporting"],disableVulnerabilityAlerts:["DELETE /repos/{owner}/{repo}/vulnerability-alerts"],downloadArchive:["GET /repos/{owner}/{repo}/zipball/{ref}",{},{renamed:["repos",
"downloadZipballArchive"]}],downloadTarballArchive:["GET /repos/{owner}/{repo}/tarball/{ref}"],downloadZipballArchive:["GET /repos/{owner}/{repo}/zipball/{ref}"],enableAutomatedSecurityFixes:["PUT /re\
pos/{owner}/{repo}/automated-security-fixes"],enableImmutableReleases:["PUT /repos/{owner}/{repo}/immutable-releases"],enablePrivateVulnerabilityReporting:["PUT /repos/{owner}/{repo}/private-vulnerabi\
lity-reporting"],enableVulnerabilityAlerts:["PUT /repos/{owner}/{repo}/vulnerability-alerts"],generateReleaseNotes:["POST /repos/{owner}/{repo}/releases/generate-notes"],get:["GET /repos/{owner}/{repo\
}"],getAccessRestrictions:["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"],getAdminBranchProtection:["GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],getAllDeploymentProtectionRules:[
"GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"],getAllEnvironments:["GET /repos/{owner}/{repo}/environments"],getAllStatusCheckContexts:["GET /repos/{owner}/{r\
epo}/branches/{branch}/protection/required_status_checks/contexts"],getAllTopics:["GET /repos/{owner}/{repo}/topics"],getAppsWithAccessToProtectedBranch:["GET /repos/{owner}/{repo}/branches/{branch}/p\
rotection/restrictions/apps"],getAutolink:["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],getBranch:["GET /repos/{owner}/{repo}/branches/{branch}"],getBranchProtection:["GET /repos/{owner}/{repo\
}/branches/{branch}/protection"],getBranchRules:["GET /repos/{owner}/{repo}/rules/branches/{branch}"],getClones:["GET /repos/{owner}/{repo}/traffic/clones"],getCodeFrequencyStats:["GET /repos/{owner}/\
{repo}/stats/code_frequency"],getCollaboratorPermissionLevel:["GET /repos/{owner}/{repo}/collaborators/{username}/permission"],getCombinedStatusForRef:["GET /repos/{owner}/{repo}/commits/{ref}/status"],
getCommit:["GET /repos/{owner}/{repo}/commits/{ref}"],getCommitActivityStats:["GET /repos/{owner}/{repo}/stats/commit_activity"],getCommitComment:["GET /repos/{owner}/{repo}/comments/{comment_id}"],getCommitSignatureProtection:[
"GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],getCommunityProfileMetrics:["GET /repos/{owner}/{repo}/community/profile"],getContent:["GET /repos/{owner}/{repo}/contents\
/{path}"],getContributorsStats:["GET /repos/{owner}/{repo}/stats/contributors"],getCustomDeploymentProtectionRule:["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rule\
s/{protection_rule_id}"],getDeployKey:["GET /repos/{owner}/{repo}/keys/{key_id}"],getDeployment:["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],getDeploymentBranchPolicy:["GET /repos/{owner}\
/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],getDeploymentStatus:["GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"],getEnvironment:[
"GET /repos/{owner}/{repo}/environments/{environment_name}"],getLatestPagesBuild:["GET /repos/{owner}/{repo}/pages/builds/latest"],getLatestRelease:["GET /repos/{owner}/{repo}/releases/latest"],getOrgRuleSuite:[
"GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],getOrgRuleSuites:["GET /orgs/{org}/rulesets/rule-suites"],getOrgRuleset:["GET /orgs/{org}/rulesets/{ruleset_id}"],getOrgRulesets:["GET /orgs/{or\
g}/rulesets"],getPages:["GET /repos/{owner}/{repo}/pages"],getPagesBuild:["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],getPagesDeployment:["GET /repos/{owner}/{repo}/pages/deployments/{pages_d\
eployment_id}"],getPagesHealthCheck:["GET /repos/{owner}/{repo}/pages/health"],getParticipationStats:["GET /repos/{owner}/{repo}/stats/participation"],getPullRequestReviewProtection:["GET /repos/{owne\
r}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],getPunchCardStats:["GET /repos/{owner}/{repo}/stats/punch_card"],getReadme:["GET /repos/{owner}/{repo}/readme"],getReadmeInDirectory:[
"GET /repos/{owner}/{repo}/readme/{dir}"],getRelease:["GET /repos/{owner}/{repo}/releases/{release_id}"],getReleaseAsset:["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],getReleaseByTag:["GET \
/repos/{owner}/{repo}/releases/tags/{tag}"],getRepoRuleSuite:["GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"],getRepoRuleSuites:["GET /repos/{owner}/{repo}/rulesets/rule-suites"],getRepoRuleset:[
"GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],getRepoRulesetHistory:["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"],getRepoRulesetVersion:["GET /repos/{owner}/{repo}/rulesets/{ruleset\
_id}/history/{version_id}"],getRepoRulesets:["GET /repos/{owner}/{repo}/rulesets"],getStatusChecksProtection:["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],getTeamsWithAccessToProtectedBranch:[
"GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"],getTopPaths:["GET /repos/{owner}/{repo}/traffic/popular/paths"],getTopReferrers:["GET /repos/{owner}/{repo}/traffic/popular\
/referrers"],getUsersWithAccessToProtectedBranch:["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"],getViews:["GET /repos/{owner}/{repo}/traffic/views"],getWebhook:["GET /re\
pos/{owner}/{repo}/hooks/{hook_id}"],getWebhookConfigForRepo:["GET /repos/{owner}/{repo}/hooks/{hook_id}/config"],getWebhookDelivery:["GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id\
}"],listActivities:["GET /repos/{owner}/{repo}/activity"],listAttestations:["GET /repos/{owner}/{repo}/attestations/{subject_digest}"],listAutolinks:["GET /repos/{owner}/{repo}/autolinks"],listBranches:[
"GET /repos/{owner}/{repo}/branches"],listBranchesForHeadCommit:["GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"],listCollaborators:["GET /repos/{owner}/{repo}/collaborators"],listCommentsForCommit:[
"GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"],listCommitCommentsForRepo:["GET /repos/{owner}/{repo}/comments"],listCommitStatusesForRef:["GET /repos/{owner}/{repo}/commits/{ref}/statuses"],
listCommits:["GET /repos/{owner}/{repo}/commits"],listContributors:["GET /repos/{owner}/{repo}/contributors"],listCustomDeploymentRuleIntegrations:["GET /repos/{owner}/{repo}/environments/{environment\
_name}/deployment_protection_rules/apps"],listDeployKeys:["GET /repos/{owner}/{repo}/keys"],listDeploymentBranchPolicies:["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-p\
olicies"],listDeploymentStatuses:["GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"],listDeployments:["GET /repos/{owner}/{repo}/deployments"],listForAuthenticatedUser:["GET /user/repos"],
listForOrg:["GET /orgs/{org}/repos"],listForUser:["GET /users/{username}/repos"],listForks:["GET /repos/{owner}/{repo}/forks"],listInvitations:["GET /repos/{owner}/{repo}/invitations"],listInvitationsForAuthenticatedUser:[
"GET /user/repository_invitations"],listLanguages:["GET /repos/{owner}/{repo}/languages"],listPagesBuilds:["GET /repos/{owner}/{repo}/pages/builds"],listPublic:["GET /repositories"],listPullRequestsAssociatedWithCommit:[
"GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"],listReleaseAssets:["GET /repos/{owner}/{repo}/releases/{release_id}/assets"],listReleases:["GET /repos/{owner}/{repo}/releases"],listTags:["GET \
/repos/{owner}/{repo}/tags"],listTeams:["GET /repos/{owner}/{repo}/teams"],listWebhookDeliveries:["GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"],listWebhooks:["GET /repos/{owner}/{repo}/hooks"],
merge:["POST /repos/{owner}/{repo}/merges"],mergeUpstream:["POST /repos/{owner}/{repo}/merge-upstream"],pingWebhook:["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],redeliverWebhookDelivery:["POST\
 /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"],removeAppAccessRestrictions:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",{},{mapToData:"app\
s"}],removeCollaborator:["DELETE /repos/{owner}/{repo}/collaborators/{username}"],removeStatusCheckContexts:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
{},{mapToData:"contexts"}],removeStatusCheckProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],removeTeamAccessRestrictions:["DELETE /repos/{owner}/{repo}/\
branches/{branch}/protection/restrictions/teams",{},{mapToData:"teams"}],removeUserAccessRestrictions:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",{},{mapToData:"use\
rs"}],renameBranch:["POST /repos/{owner}/{repo}/branches/{branch}/rename"],replaceAllTopics:["PUT /repos/{owner}/{repo}/topics"],requestPagesBuild:["POST /repos/{owner}/{repo}/pages/builds"],setAdminBranchProtection:[
"POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],setAppAccessRestrictions:["PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",{},{mapToData:"apps"}],setStatusCheckContexts:[
"PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",{},{mapToData:"contexts"}],setTeamAccessRestrictions:["PUT /repos/{owner}/{repo}/branches/{branch}/protection/r\
estrictions/teams",{},{mapToData:"teams"}],setUserAccessRestrictions:["PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",{},{mapToData:"users"}],testPushWebhook:["POST /repos/\
{owner}/{repo}/hooks/{hook_id}/tests"],transfer:["POST /repos/{owner}/{repo}/transfer"],update:["PATCH /repos/{owner}/{repo}"],updateBranchProtection:["PUT /repos/{owner}/{repo}/branches/{branch}/prot\
ection"],updateCommitComment:["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],updateDeploymentBranchPolicy:["PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{\
branch_policy_id}"],updateInformationAboutPagesSite:["PUT /repos/{owner}/{repo}/pages"],updateInvitation:["PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"],updateOrgRuleset:["PUT /orgs/{org}/\
rulesets/{ruleset_id}"],updatePullRequestReviewProtection:["PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],updateRelease:["PATCH /repos/{owner}/{repo}/release\
s/{release_id}"],updateReleaseAsset:["PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"],updateRepoRuleset:["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],updateStatusCheckPotection:["PATCH \
/repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",{},{renamed:["repos","updateStatusCheckProtection"]}],updateStatusCheckProtection:["PATCH /repos/{owner}/{repo}/branches/{bra\
nch}/protection/required_status_checks"],updateWebhook:["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],updateWebhookConfigForRepo:["PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"],uploadReleaseAsset:[
"POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}",{baseUrl:"https://uploads.github.com"}]},search:{code:["GET /search/code"],commits:["GET /search/commits"],issuesAndPullRequests:[
"GET /search/issues"],labels:["GET /search/labels"],repos:["GET /search/repositories"],topics:["GET /search/topics"],users:["GET /search/users"]},secretScanning:{createPushProtectionBypass:["POST /rep\
os/{owner}/{repo}/secret-scanning/push-protection-bypasses"],getAlert:["GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"],getScanHistory:["GET /repos/{owner}/{repo}/secret-scanning/sca\
n-history"],listAlertsForOrg:["GET /orgs/{org}/secret-scanning/alerts"],listAlertsForRepo:["GET /repos/{owner}/{repo}/secret-scanning/alerts"],listLocationsForAlert:["GET /repos/{owner}/{repo}/secret-\
scanning/alerts/{alert_number}/locations"],listOrgPatternConfigs:["GET /orgs/{org}/secret-scanning/pattern-configurations"],updateAlert:["PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_numb\
er}"],updateOrgPatternConfigs:["PATCH /orgs/{org}/secret-scanning/pattern-configurations"]},securityAdvisories:{createFork:["POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"],createPrivateVulnerabilityReport:[
"POST /repos/{owner}/{repo}/security-advisories/reports"],createRepositoryAdvisory:["POST /repos/{owner}/{repo}/security-advisories"],createRepositoryAdvisoryCveRequest:["POST /repos/{owner}/{repo}/se\
curity-advisories/{ghsa_id}/cve"],getGlobalAdvisory:["GET /advisories/{ghsa_id}"],getRepositoryAdvisory:["GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"],listGlobalAdvisories:["GET /advisori\
es"],listOrgRepositoryAdvisories:["GET /orgs/{org}/security-advisories"],listRepositoryAdvisories:["GET /repos/{owner}/{repo}/security-advisories"],updateRepositoryAdvisory:["PATCH /repos/{owner}/{rep\
o}/security-advisories/{ghsa_id}"]},teams:{addOrUpdateMembershipForUserInOrg:["PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"],addOrUpdateRepoPermissionsInOrg:["PUT /orgs/{org}/teams/{team_\
slug}/repos/{owner}/{repo}"],checkPermissionsForRepoInOrg:["GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"],create:["POST /orgs/{org}/teams"],createDiscussionCommentInOrg:["POST /orgs/{org}/t\
eams/{team_slug}/discussions/{discussion_number}/comments"],createDiscussionInOrg:["POST /orgs/{org}/teams/{team_slug}/discussions"],deleteDiscussionCommentInOrg:["DELETE /orgs/{org}/teams/{team_slug}\
/discussions/{discussion_number}/comments/{comment_number}"],deleteDiscussionInOrg:["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],deleteInOrg:["DELETE /orgs/{org}/teams/{team\
_slug}"],getByName:["GET /orgs/{org}/teams/{team_slug}"],getDiscussionCommentInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],getDiscussionInOrg:["\
GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],getMembershipForUserInOrg:["GET /orgs/{org}/teams/{team_slug}/memberships/{username}"],list:["GET /orgs/{org}/teams"],listChildInOrg:[
"GET /orgs/{org}/teams/{team_slug}/teams"],listDiscussionCommentsInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"],listDiscussionsInOrg:["GET /orgs/{org}/teams/{team\
_slug}/discussions"],listForAuthenticatedUser:["GET /user/teams"],listMembersInOrg:["GET /orgs/{org}/teams/{team_slug}/members"],listPendingInvitationsInOrg:["GET /orgs/{org}/teams/{team_slug}/invitat\
ions"],listReposInOrg:["GET /orgs/{org}/teams/{team_slug}/repos"],removeMembershipForUserInOrg:["DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"],removeRepoInOrg:["DELETE /orgs/{org}/team\
s/{team_slug}/repos/{owner}/{repo}"],updateDiscussionCommentInOrg:["PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],updateDiscussionInOrg:["PATCH /orgs/\
{org}/teams/{team_slug}/discussions/{discussion_number}"],updateInOrg:["PATCH /orgs/{org}/teams/{team_slug}"]},users:{addEmailForAuthenticated:["POST /user/emails",{},{renamed:["users","addEmailForAut\
henticatedUser"]}],addEmailForAuthenticatedUser:["POST /user/emails"],addSocialAccountForAuthenticatedUser:["POST /user/social_accounts"],block:["PUT /user/blocks/{username}"],checkBlocked:["GET /user\
/blocks/{username}"],checkFollowingForUser:["GET /users/{username}/following/{target_user}"],checkPersonIsFollowedByAuthenticated:["GET /user/following/{username}"],createGpgKeyForAuthenticated:["POST\
 /user/gpg_keys",{},{renamed:["users","createGpgKeyForAuthenticatedUser"]}],createGpgKeyForAuthenticatedUser:["POST /user/gpg_keys"],createPublicSshKeyForAuthenticated:["POST /user/keys",{},{renamed:[
"users","createPublicSshKeyForAuthenticatedUser"]}],createPublicSshKeyForAuthenticatedUser:["POST /user/keys"],createSshSigningKeyForAuthenticatedUser:["POST /user/ssh_signing_keys"],deleteAttestationsBulk:[
"POST /users/{username}/attestations/delete-request"],deleteAttestationsById:["DELETE /users/{username}/attestations/{attestation_id}"],deleteAttestationsBySubjectDigest:["DELETE /users/{username}/att\
estations/digest/{subject_digest}"],deleteEmailForAuthenticated:["DELETE /user/emails",{},{renamed:["users","deleteEmailForAuthenticatedUser"]}],deleteEmailForAuthenticatedUser:["DELETE /user/emails"],
deleteGpgKeyForAuthenticated:["DELETE /user/gpg_keys/{gpg_key_id}",{},{renamed:["users","deleteGpgKeyForAuthenticatedUser"]}],deleteGpgKeyForAuthenticatedUser:["DELETE /user/gpg_keys/{gpg_key_id}"],deletePublicSshKeyForAuthenticated:[
"DELETE /user/keys/{key_id}",{},{renamed:["users","deletePublicSshKeyForAuthenticatedUser"]}],deletePublicSshKeyForAuthenticatedUser:["DELETE /user/keys/{key_id}"],deleteSocialAccountForAuthenticatedUser:[
"DELETE /user/social_accounts"],deleteSshSigningKeyForAuthenticatedUser:["DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"],follow:["PUT /user/following/{username}"],getAuthenticated:["GET /user"],
getById:["GET /user/{account_id}"],getByUsername:["GET /users/{username}"],getContextForUser:["GET /users/{username}/hovercard"],getGpgKeyForAuthenticated:["GET /user/gpg_keys/{gpg_key_id}",{},{renamed:[
"users","getGpgKeyForAuthenticatedUser"]}],getGpgKeyForAuthenticatedUser:["GET /user/gpg_keys/{gpg_key_id}"],getPublicSshKeyForAuthenticated:["GET /user/keys/{key_id}",{},{renamed:["users","getPublicS\
shKeyForAuthenticatedUser"]}],getPublicSshKeyForAuthenticatedUser:["GET /user/keys/{key_id}"],getSshSigningKeyForAuthenticatedUser:["GET /user/ssh_signing_keys/{ssh_signing_key_id}"],list:["GET /users"],
listAttestations:["GET /users/{username}/attestations/{subject_digest}"],listAttestationsBulk:["POST /users/{username}/attestations/bulk-list{?per_page,before,after}"],listBlockedByAuthenticated:["GET\
 /user/blocks",{},{renamed:["users","listBlockedByAuthenticatedUser"]}],listBlockedByAuthenticatedUser:["GET /user/blocks"],listEmailsForAuthenticated:["GET /user/emails",{},{renamed:["users","listEma\
ilsForAuthenticatedUser"]}],listEmailsForAuthenticatedUser:["GET /user/emails"],listFollowedByAuthenticated:["GET /user/following",{},{renamed:["users","listFollowedByAuthenticatedUser"]}],listFollowedByAuthenticatedUser:[
"GET /user/following"],listFollowersForAuthenticatedUser:["GET /user/followers"],listFollowersForUser:["GET /users/{username}/followers"],listFollowingForUser:["GET /users/{username}/following"],listGpgKeysForAuthenticated:[
"GET /user/gpg_keys",{},{renamed:["users","listGpgKeysForAuthenticatedUser"]}],listGpgKeysForAuthenticatedUser:["GET /user/gpg_keys"],listGpgKeysForUser:["GET /users/{username}/gpg_keys"],listPublicEmailsForAuthenticated:[
"GET /user/public_emails",{},{renamed:["users","listPublicEmailsForAuthenticatedUser"]}],listPublicEmailsForAuthenticatedUser:["GET /user/public_emails"],listPublicKeysForUser:["GET /users/{username}/\
keys"],listPublicSshKeysForAuthenticated:["GET /user/keys",{},{renamed:["users","listPublicSshKeysForAuthenticatedUser"]}],listPublicSshKeysForAuthenticatedUser:["GET /user/keys"],listSocialAccountsForAuthenticatedUser:[
"GET /user/social_accounts"],listSocialAccountsForUser:["GET /users/{username}/social_accounts"],listSshSigningKeysForAuthenticatedUser:["GET /user/ssh_signing_keys"],listSshSigningKeysForUser:["GET /\
users/{username}/ssh_signing_keys"],setPrimaryEmailVisibilityForAuthenticated:["PATCH /user/email/visibility",{},{renamed:["users","setPrimaryEmailVisibilityForAuthenticatedUser"]}],setPrimaryEmailVisibilityForAuthenticatedUser:[
"PATCH /user/email/visibility"],unblock:["DELETE /user/blocks/{username}"],unfollow:["DELETE /user/following/{username}"],updateAuthenticated:["PATCH /user"]}};var endpoints_default=Endpoints;var endpointMethodsMap=new Map;
for(const[scope,endpoints]of Object.entries(endpoints_default)){for(const[methodName,endpoint2]of Object.entries(endpoints)){const[route,defaults2,decorations]=endpoint2;const[method,url]=route.split(
/ /);const endpointDefaults=Object.assign({method,url},defaults2);if(!endpointMethodsMap.has(scope)){endpointMethodsMap.set(scope,new Map)}endpointMethodsMap.get(scope).set(methodName,{scope,methodName,
endpointDefaults,decorations})}}var handler={has({scope},methodName){return endpointMethodsMap.get(scope).has(methodName)},getOwnPropertyDescriptor(target,methodName){return{value:this.get(target,methodName),
configurable:true,writable:true,enumerable:true}},defineProperty(target,methodName,descriptor){Object.defineProperty(target.cache,methodName,descriptor);return true},deleteProperty(target,methodName){
delete target.cache[methodName];return true},ownKeys({scope}){return[...endpointMethodsMap.get(scope).keys()]},set(target,methodName,value){return target.cache[methodName]=value},get({octokit,scope,cache},methodName){
if(cache[methodName]){return cache[methodName]}const method=endpointMethodsMap.get(scope).get(methodName);if(!method){return void 0}const{endpointDefaults,decorations}=method;if(decorations){cache[methodName]=
decorate(octokit,scope,methodName,endpointDefaults,decorations)}else{cache[methodName]=octokit.request.defaults(endpointDefaults)}return cache[methodName]}};function endpointsToMethods(octokit){const newMethods={};
for(const scope of endpointMethodsMap.keys()){newMethods[scope]=new Proxy({octokit,scope,cache:{}},handler)}return newMethods}function decorate(octokit,scope,methodName,defaults2,decorations){const requestWithDefaults=octokit.
request.defaults(defaults2);function withDecorations(...args){let options=requestWithDefaults.endpoint.merge(...args);if(decorations.mapToData){options=Object.assign({},options,{data:options[decorations.
mapToData],[decorations.mapToData]:void 0});return requestWithDefaults(options)}if(decorations.renamed){const[newScope,newMethodName]=decorations.renamed;octokit.log.warn(`octokit.${scope}.${methodName}\
() has been renamed to octokit.${newScope}.${newMethodName}()`)}if(decorations.deprecated){octokit.log.warn(decorations.deprecated)}if(decorations.renamedParameters){const options2=requestWithDefaults.
endpoint.merge(...args);for(const[name,alias]of Object.entries(decorations.renamedParameters)){if(name in options2){octokit.log.warn(`"${name}" parameter is deprecated for "octokit.${scope}.${methodName}\
()". Use "${alias}" instead`);if(!(alias in options2)){options2[alias]=options2[name]}delete options2[name]}}return requestWithDefaults(options2)}return requestWithDefaults(...args)}return Object.assign(
withDecorations,requestWithDefaults)}function restEndpointMethods(octokit){const api=endpointsToMethods(octokit);return{rest:api}}restEndpointMethods.VERSION=VERSION7;function legacyRestEndpointMethods(octokit){
const api=endpointsToMethods(octokit);return{...api,rest:api}}legacyRestEndpointMethods.VERSION=VERSION7;

// node_modules/@octokit/plugin-paginate-rest
var VERSION8="0.0.0-development";function normalizePaginatedListResponse(response){if(!response.data){return{...response,data:[]}}const responseNeedsNormalization=("total_count"in response.data||"tota\
l_commits"in response.data)&&!("url"in response.data);if(!responseNeedsNormalization)return response;const incompleteResults=response.data.incomplete_results;const repositorySelection=response.data.repository_selection;
const totalCount=response.data.total_count;const totalCommits=response.data.total_commits;delete response.data.incomplete_results;delete response.data.repository_selection;delete response.data.total_count;
delete response.data.total_commits;const namespaceKey=Object.keys(response.data)[0];const data=response.data[namespaceKey];response.data=data;if(typeof incompleteResults!=="undefined"){response.data.incomplete_results=
incompleteResults}if(typeof repositorySelection!=="undefined"){response.data.repository_selection=repositorySelection}response.data.total_count=totalCount;response.data.total_commits=totalCommits;return response}
function iterator(octokit,route,parameters){const options=typeof route==="function"?route.endpoint(parameters):octokit.request.endpoint(route,parameters);const requestMethod=typeof route==="function"?
route:octokit.request;const method=options.method;const headers=options.headers;let url=options.url;return{[Symbol.asyncIterator]:()=>({async next(){if(!url)return{done:true};try{const response=await requestMethod(
{method,url,headers});const normalizedResponse=normalizePaginatedListResponse(response);url=((normalizedResponse.headers.link||"").match(/<([^<>]+)>;\s*rel="next"/)||[])[1];if(!url&&"total_commits"in normalizedResponse.
data){const parsedUrl=new URL(normalizedResponse.url);const params=parsedUrl.searchParams;const page=parseInt(params.get("page")||"1",10);const per_page=parseInt(params.get("per_page")||"250",10);if(page*
per_page<normalizedResponse.data.total_commits){params.set("page",String(page+1));url=parsedUrl.toString()}}return{value:normalizedResponse}}catch(error2){if(error2.status!==409)throw error2;url="";return{
value:{status:200,headers:{},data:[]}}}}})}}function paginate(octokit,route,parameters,mapFn){if(typeof parameters==="function"){mapFn=parameters;parameters=void 0}return gather(octokit,[],iterator(octokit,
route,parameters)[Symbol.asyncIterator](),mapFn)}function gather(octokit,results,iterator2,mapFn){return iterator2.next().then(result=>{if(result.done){return results}let earlyExit=false;function done(){
earlyExit=true}results=results.concat(mapFn?mapFn(result.value,done):result.value.data);if(earlyExit){return results}return gather(octokit,results,iterator2,mapFn)})}var composePaginateRest=Object.assign(
paginate,{iterator});function paginateRest(octokit){return{paginate:Object.assign(paginate.bind(null,octokit),{iterator:iterator.bind(null,octokit)})}}paginateRest.VERSION=VERSION8;

// node_modules/@actions/github
var context=new Context;var baseUrl=getApiBaseUrl();var defaults={baseUrl,request:{agent:getProxyAgent(baseUrl),fetch:getProxyFetch(baseUrl)}};var GitHub=Octokit.plugin(restEndpointMethods,paginateRest).
defaults(defaults);

// node_modules/@octokit/plugin-request-log
var VERSION9="6.0.0";function requestLog(octokit){octokit.hook.wrap("request",(request2,options)=>{octokit.log.debug("request",options);const start=Date.now();const requestOptions=octokit.request.endpoint.
parse(options);const path=requestOptions.url.replace(options.baseUrl,"");return request2(options).then(response=>{const requestId=response.headers["x-github-request-id"];octokit.log.info(`${requestOptions.
method} ${path} - ${response.status} with id ${requestId} in ${Date.now()-start}ms`);return response}).catch(error2=>{const requestId=error2.response?.headers["x-github-request-id"]||"UNKNOWN";octokit.
log.error(`${requestOptions.method} ${path} - ${error2.status} with id ${requestId} in ${Date.now()-start}ms`);throw error2})})}requestLog.VERSION=VERSION9;

// node_modules/@octokit/rest
var VERSION10="22.0.1";var Octokit2=Octokit.plugin(requestLog,legacyRestEndpointMethods,paginateRest).defaults({userAgent:`octokit-rest.js/${VERSION10}`});

// src/github/retry.ts
import { setTimeout as sleep2 } from "node:timers/promises";
var TIMEOUTS_PER_RUN = 6;
var RETRY_PAUSES_SECONDS = [0, 2];
var RATE_LIMIT_TRIES = 4;
var DEFAULT_RATE_LIMIT_SECONDS = 60;
function addRetries(octokit, timeoutSeconds2, log) {
  let secondsLeft = timeoutSeconds2 * TIMEOUTS_PER_RUN;
  let givenUp = null;
  async function pause(seconds, why) {
    if (seconds > secondsLeft) {
      givenUp = seconds > 0 ? `${why}, and ${seconds} s more is longer than lintgate waits` : why;
      throw new GaveUp(givenUp);
    }
    secondsLeft -= seconds;
    log(`${why}; trying again${seconds > 0 ? ` in ${seconds} s` : ""}`);
    await sleep2(seconds * 1e3);
  }
  async function waitForRateLimit(refusal, tries) {
    if (tries < RATE_LIMIT_TRIES) return pause(secondsToWait(refusal), "GitHub limits the rate of requests");
    givenUp = `GitHub still limits the rate of requests after ${tries} tries`;
    throw new GaveUp(givenUp);
  }
  octokit.hook.wrap("request", async (request2, options) => {
    const isCreate = options.method === "POST" && !options.url.endsWith("/graphql");
    const pauses = isCreate ? [] : [...RETRY_PAUSES_SECONDS];
    let limited = 0;
    while (givenUp === null) {
      const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds2 * 1e3));
      options.request = { ...options.request, signal };
      let refusal;
      try {
        const response = await request2(options);
        if (isCutOff(response))
          throw Object.assign(new Error("the answer was cut off, or is not JSON"), { status: 500 });
        if (!isRateLimit(response)) return response;
        refusal = response;
      } catch (error2) {
        if (signal.aborted) secondsLeft -= timeoutSeconds2;
        if (secondsLeft <= 0) givenUp = "GitHub does not answer in time";
        const failure = failureOf(error2);
        refusal = failure.kind === "limited" ? responseOf(error2) : void 0;
        if (!refusal) {
          const seconds = failure.kind === "uncertain" ? pauses.shift() : void 0;
          if (seconds === void 0) throw error2;
          await pause(seconds, `a request to GitHub failed (${failure.message})`);
        }
      }
      if (refusal) await waitForRateLimit(refusal, ++limited);
    }
    throw new GaveUp(givenUp);
  });
}
function isCutOff({ status, data }) {
  return status !== 204 && (typeof data !== "object" || data instanceof ArrayBuffer);
}
function secondsToWait({ headers }) {
  const after = Number(headers["retry-after"]);
  if (after >= 0) return after;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (headers["x-ratelimit-remaining"] !== "0" || !(reset > 0)) return DEFAULT_RATE_LIMIT_SECONDS;
  const now = Date.parse(String(headers.date)) || Date.now();
  return Math.max(1, Math.ceil(reset - now / 1e3));
}

// src/github/client.ts
function connect({ token, apiUrl, repository, timeoutSeconds: timeoutSeconds2, log }) {
  const [owner = "", repo = ""] = repository.split("/");
  const silent = () => void 0;
  const octokit = new Octokit2({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: `lintgate/${VERSION}`,
    // This fetch obeys the runner's proxy settings.
    request: { fetch: defaults.request?.fetch },
    // Octokit would print every refused request, also those that we expect and explain.
    log: { debug: silent, info: silent, warn: log, error: silent }
  });
  octokit.hook.before("request", (options) => {
    options.headers["x-github-api-version"] = "2022-11-28";
  });
  addRetries(octokit, timeoutSeconds2, log);
  let viewer;
  return {
    octokit,
    repo: { owner, repo },
    log,
    async viewer() {
      viewer ??= (await octokit.graphql("query { viewer { login } }")).viewer.login;
      return viewer;
    },
    rememberViewer(login) {
      viewer = login;
    }
  };
}

// node_modules/@actions/github
var context2=new Context;

// src/action/event.ts
function readEvent(token) {
  const repository = process.env.GITHUB_REPOSITORY;
  if (!repository) throw new UserError("this is a GitHub Action; outside a workflow, run `lintgate check`");
  const payload = context2.payload;
  const { pull_request: pull, workflow_run: run2 } = payload;
  const name = context2.eventName;
  const serverUrl = context2.serverUrl.replace(/\/+$/, "");
  const headRepository = pull ? pull.head.repo?.full_name : run2 ? run2.head_repository?.full_name : repository;
  const isFromFork = headRepository?.toLowerCase() !== repository.toLowerCase();
  const isUnsafeToBuild = isFromFork && (name === "pull_request_target" || name === "workflow_run");
  const remote = { url: `${serverUrl}/${repository}`, token: token || null };
  return {
    name,
    job: [run2 && (payload.workflow?.name ?? run2.name), context2.workflow, context2.job].filter(Boolean).join(" / "),
    serverUrl,
    apiUrl: context2.apiUrl,
    repository,
    commit: run2?.head_sha ?? context2.sha,
    remote,
    base: baseOf(payload, remote),
    pullRequest: pull ? { number: pull.number, head: pull.head.sha, title: pull.title ?? "", body: pull.body ?? "" } : null,
    upstream: run2 ? {
      repository: headRepository ?? "",
      branch: run2.head_branch ?? "",
      commit: run2.head_sha,
      wasPullRequest: run2.event.startsWith("pull_request")
    } : null,
    hasForkToken: isFromFork && name === "pull_request",
    isUnsafeToBuild,
    // `workflow_run` is untrusted even for a branch of this repository: Dependabot's jobs get no write token either.
    trustsReports: name !== "workflow_run" && !isUnsafeToBuild,
    // Other events also have the default branch as their `ref`, but their jobs usually check out another commit.
    isOnDefaultBranch: name === "schedule" || ["push", "workflow_dispatch"].includes(name) && isDefaultRef(payload)
  };
}
function baseOf(payload, remote) {
  const { pull_request: pull, merge_group: group } = payload;
  if (pull)
    return { kind: "pull-request", head: pull.head.sha, base: pull.base.sha, baseBranch: pull.base.ref, remote };
  const mergesInto = group?.base_ref?.replace(/^refs\/heads\//, "");
  if (group) return { kind: "commit", commit: group.base_sha, fallbackBranch: null, mergesInto, remote };
  if (context2.eventName !== "push") return { kind: "none" };
  const fallbackBranch = isDefaultRef(payload) ? null : payload.repository?.default_branch ?? null;
  const commit2 = payload.forced && fallbackBranch ? null : payload.before ?? null;
  return { kind: "commit", commit: commit2, fallbackBranch, remote };
}
function isDefaultRef({ repository }) {
  return context2.ref === `refs/heads/${repository?.default_branch}`;
}

// src/report/render/annotations.ts
var PER_LEVEL = 10;
var MAX_ANNOTATION_LENGTH = 4096;
function annotationsOf(report, onLines2) {
  const room = { error: PER_LEVEL - 1, warning: PER_LEVEL };
  const leftOut = { error: 0, warning: 0 };
  const annotations = [];
  for (const finding of countedByLevel(report)) {
    if (onLines2.has(finding.fingerprint) || isUnformatted(finding)) continue;
    const level = failsTheCheck(finding) ? "error" : "warning";
    if (room[level]-- > 0) annotations.push({ level, message: messageOf2(finding), properties: propertiesOf(finding) });
    else leftOut[level]++;
  }
  const rest = countPhrase({ errors: leftOut.error, warnings: leftOut.warning });
  if (rest) {
    const message = `${rest} did not fit in the annotations; see the job summary`;
    annotations.push({ level: "notice", message, properties: { title: "lintgate" } });
  }
  return annotations;
}
function messageOf2(finding) {
  const origin = levelOrigin(finding);
  const help = helpOf(finding);
  const lines = [
    shorten(finding.message, MAX_ANNOTATION_LENGTH / 2),
    finding.reason && `reason: ${finding.reason}`,
    help && `help: ${help}`,
    origin && `level: ${origin}`,
    finding.futureIncompatible && finding.level !== "error" && FUTURE_INCOMPATIBLE,
    occurrence(finding)
  ];
  return shorten(printable(lines.filter(Boolean).join("\n")), MAX_ANNOTATION_LENGTH);
}
function propertiesOf(finding) {
  const { path, line, column, endLine, endColumn, head } = finding;
  const title = shorten(oneLine(nameOf(finding)), 255);
  if (path === null) return { title };
  const file = path.replaceAll("##[", "##\\[");
  if (line === null || head === null) return { title, file };
  const lines = { startLine: head?.line ?? line, endLine: head?.endLine ?? endLine ?? line };
  if (column === null || lines.startLine !== lines.endLine) return { title, file, ...lines };
  return { title, file, ...lines, startColumn: column, endColumn: Math.max(column, (endColumn ?? column) - 1) };
}

// src/action/outputs.ts
var MAX_JOB_SUMMARY_LENGTH = 34e4;
var ANNOTATE = { error, warning, notice };
function saveFiles(report) {
  const withSarif = save(report, "sarif-path", () => [renderSarif(report)]);
  return save(withSarif, "report-path", renderReportJson);
}
function showFindings(report) {
  const text = renderTerminal(report, { color: !process.env.NO_COLOR, conclusion: false }).trimEnd();
  if (text) info(text);
}
async function finish(report, published) {
  process.exitCode = EXIT_CODES[report.verdict];
  await writeJobSummary(report, published);
  const outputs = {
    verdict: report.verdict,
    ...tally(report.findings),
    existing: uncounted(report).existing.length,
    mended: mendedCount(report),
    fixed: report.fixed ?? 0,
    "report-path": pathInput("report-path") ?? "",
    "tracking-issues": published.issueNumbers
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  for (const { level, message, properties } of annotationsOf(report, published.onLines)) {
    ANNOTATE[level](message, properties);
  }
  const asAnnotation = (lines) => shorten(printable(lines.join("\n")), MAX_ANNOTATION_LENGTH);
  if (published.notices.length > 0) notice(asAnnotation(published.notices), { title: "lintgate" });
  if (report.verdict === "pass") print(conclusionOf(report).join("\n"));
  else error(asAnnotation(conclusionOf(report)));
}
function save(report, input, render) {
  const path = pathInput(input);
  if (path === void 0) return report;
  const pieces = render(report);
  try {
    writeInPieces(path, pieces);
    return report;
  } catch (error2) {
    const problems = [...report.problems, `the file for \`${input}\` cannot be written: ${messageOf(error2)}`];
    return { ...report, problems, verdict: report.verdict === "fail" ? "fail" : "error" };
  }
}
async function writeJobSummary(report, { links, notices }) {
  const noted = { ...report, notices: [...report.notices, ...notices.map((message) => ({ message }))] };
  const text = renderSummary(noted, { links, onLines: /* @__PURE__ */ new Set(), maxLength: MAX_JOB_SUMMARY_LENGTH });
  try {
    await summary.addRaw(text).write();
  } catch (error2) {
    print(`the job summary was not written: ${messageOf(error2)}`);
  }
}

// src/action/step.ts
async function runStep(work) {
  try {
    await work(readSettings());
  } catch (error2) {
    await finish(saveFiles(failedReport("", describeError(error2))), NOTHING_PUBLISHED);
  }
}
async function deliver(settings, given, saveStore2, news) {
  const report = saveFiles(given);
  showFindings(news ?? report);
  const saving = saveStore2();
  const published = await publish(settings, report).catch((error2) => ({
    ...NOTHING_PUBLISHED,
    notices: [`the result was not published: ${describeError(error2)}`]
  }));
  await finish(report, { ...published, notices: [...published.notices, ...await saving] });
  if (news && report === given) process.exitCode = EXIT_CODES[news.verdict];
}
function readSettings() {
  const token = getInput("token");
  withholdFromChildren(token);
  const event = readEvent(token);
  const { timeoutSeconds: timeoutSeconds2, ...publishInputs } = readPublishInputs();
  const github = connect({ token, apiUrl: event.apiUrl, repository: event.repository, timeoutSeconds: timeoutSeconds2, log: print });
  return { ...publishInputs, event, github, name: readName(event), savedReports: listInput("reports") };
}

export {
  readCheckInputs,
  readIntercept,
  readFixInputs,
  readExpectedReports,
  workspace,
  print,
  describeError,
  restoreStore,
  saveStore,
  reportSchema,
  lint,
  checkOptionsOf,
  withRepetition,
  runStep,
  deliver
};
