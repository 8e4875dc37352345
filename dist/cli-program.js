import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  NOTHING_INTERCEPTED,
  conclude
} from "./shared-intercept-conclude.js";
import {
  SOON_DAYS,
  cellsOf,
  expiring,
  fixCommand,
  fixFindings,
  oldFindings,
  patchOf,
  renderFixes,
  subjectsOf,
  sumOf,
  totalsBy
} from "./shared-fix.js";
import {
  FORMATS,
  printDigest,
  printReport,
  terminalProgress,
  usesColor,
  writePieces
} from "./shared-cli-formats.js";
import {
  readCalls,
  startSession
} from "./shared-intercept-session.js";
import {
  BUILTIN_LINTS,
  BUILTIN_MEANINGS,
  CONFIG_PATHS,
  DEFAULT_ARGUMENTS,
  EMPTY_REGISTRY,
  EXIT_CODES,
  LINTS_BY_CODE,
  WARNINGS,
  WARNING_CYCLE_FROM,
  askCompiler,
  basisOf,
  bothPaths,
  capitalized,
  capped,
  cargoArgumentsOf,
  causeOf,
  cfgsOf,
  check,
  checkForTerminal,
  checkPolicyNames,
  commandLine,
  commitsBeingMerged,
  conclusionOf,
  configuredBy,
  copyOfIndex,
  copyOfWorkTree,
  createScopeIndex,
  defaultBranch,
  defaultLevelOf,
  docsUrlOf,
  effectivePolicy,
  encodePath,
  errorBlocks,
  failsTheCheck,
  findChange,
  findCompiler,
  findToolchain,
  flagSetting,
  fullViewOf,
  inCopy,
  isNewLock,
  levelsInForce,
  link,
  listOf,
  loadConfig,
  loadRegistry,
  manifestSettings,
  manifestsAbove,
  modLinesTo,
  nameOf,
  nameProblem,
  openProject,
  openRepository,
  outdatedMessage,
  parseInput,
  parseOptions,
  parseToml,
  partOf,
  plainPlace,
  plural,
  policyQuestion,
  readGuide,
  readLintFlags,
  readLockFile,
  readWorkspace,
  rebased,
  registryFor,
  renderJson,
  renderTerminal,
  requestedPolicy,
  resolveLevel,
  rustflagsInEnvironment,
  splitFlags,
  takeDenyWarnings,
  toArgv,
  today
} from "./shared-check.js";
import "./shared-tools-external-json.js";
import {
  UNKNOWN_CFGS,
  ancestorsOf,
  ask,
  cell,
  cleanUp,
  code,
  complaintOf,
  escapeMarkdown,
  fold,
  isCompiled,
  isRustFile,
  mayHold,
  oneLine,
  parseCfg,
  printable,
  readIfPresent,
  realPath,
  relativeInside,
  run,
  runAttached,
  scratchDirectory,
  shorten,
  tryGit,
  writeAtomically
} from "./shared-rust-file.js";
import {
  compareText,
  decodeText,
  groupBy,
  numeral
} from "./shared-system-text.js";
import {
  VERSION
} from "./shared-model-version.js";
import {
  _enum,
  array,
  int,
  literal,
  number,
  object,
  string
} from "./shared-zod-2.js";
import {
  UNCOMPILED_MODES,
  commandLineOf,
  isCompilerLint,
  normalizeLintName,
  parseCap,
  parseChoice,
  parseFilterMode,
  rank,
  splitArguments,
  toolOf
} from "./shared-config-values.js";
import "./shared-system-source-text.js";
import {
  LIMITS,
  UserError,
  asUserError,
  codeOf,
  messageOf,
  tooLarge
} from "./shared-model-limits.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./shared-runtime.js";

// node_modules/commander
var require_error=__commonJS({"node_modules/commander/lib/error.js"(exports){var CommanderError2=class extends Error{constructor(exitCode,code2,message){super(message);Error.captureStackTrace(this,this.
constructor);this.name=this.constructor.name;this.code=code2;this.exitCode=exitCode;this.nestedError=void 0}};var InvalidArgumentError2=class extends CommanderError2{constructor(message){super(1,"comm\
ander.invalidArgument",message);Error.captureStackTrace(this,this.constructor);this.name=this.constructor.name}};exports.CommanderError=CommanderError2;exports.InvalidArgumentError=InvalidArgumentError2}});
var require_argument=__commonJS({"node_modules/commander/lib/argument.js"(exports){var{InvalidArgumentError:InvalidArgumentError2}=require_error();var Argument2=class{constructor(name,description){this.
description=description||"";this.variadic=false;this.parseArg=void 0;this.defaultValue=void 0;this.defaultValueDescription=void 0;this.argChoices=void 0;switch(name[0]){case"<":this.required=true;this.
_name=name.slice(1,-1);break;case"[":this.required=false;this._name=name.slice(1,-1);break;default:this.required=true;this._name=name;break}if(this._name.endsWith("...")){this.variadic=true;this._name=
this._name.slice(0,-3)}}name(){return this._name}_collectValue(value,previous){if(previous===this.defaultValue||!Array.isArray(previous)){return[value]}previous.push(value);return previous}default(value,description){
this.defaultValue=value;this.defaultValueDescription=description;return this}argParser(fn){this.parseArg=fn;return this}choices(values){this.argChoices=values.slice();this.parseArg=(arg,previous)=>{if(!this.
argChoices.includes(arg)){throw new InvalidArgumentError2(`Allowed choices are ${this.argChoices.join(", ")}.`)}if(this.variadic){return this._collectValue(arg,previous)}return arg};return this}argRequired(){
this.required=true;return this}argOptional(){this.required=false;return this}};function humanReadableArgName(arg){const nameOutput=arg.name()+(arg.variadic===true?"...":"");return arg.required?"<"+nameOutput+
">":"["+nameOutput+"]"}exports.Argument=Argument2;exports.humanReadableArgName=humanReadableArgName}});var require_help=__commonJS({"node_modules/commander/lib/help.js"(exports){var{humanReadableArgName}=require_argument();
var Help2=class{constructor(){this.helpWidth=void 0;this.minWidthToWrap=40;this.sortSubcommands=false;this.sortOptions=false;this.showGlobalOptions=false}prepareContext(contextOptions){this.helpWidth=
this.helpWidth??contextOptions.helpWidth??80}visibleCommands(cmd){const visibleCommands=cmd.commands.filter(cmd2=>!cmd2._hidden);const helpCommand=cmd._getHelpCommand();if(helpCommand&&!helpCommand._hidden){
visibleCommands.push(helpCommand)}if(this.sortSubcommands){visibleCommands.sort((a,b)=>{return a.name().localeCompare(b.name())})}return visibleCommands}compareOptions(a,b){const getSortKey=option=>{return option.
short?option.short.replace(/^-/,""):option.long.replace(/^--/,"")};return getSortKey(a).localeCompare(getSortKey(b))}visibleOptions(cmd){const visibleOptions=cmd.options.filter(option=>!option.hidden);
const helpOption=cmd._getHelpOption();if(helpOption&&!helpOption.hidden){const removeShort=helpOption.short&&cmd._findOption(helpOption.short);const removeLong=helpOption.long&&cmd._findOption(helpOption.
long);if(!removeShort&&!removeLong){visibleOptions.push(helpOption)}else if(helpOption.long&&!removeLong){visibleOptions.push(cmd.createOption(helpOption.long,helpOption.description))}else if(helpOption.
short&&!removeShort){visibleOptions.push(cmd.createOption(helpOption.short,helpOption.description))}}if(this.sortOptions){visibleOptions.sort(this.compareOptions)}return visibleOptions}visibleGlobalOptions(cmd){
if(!this.showGlobalOptions)return[];const globalOptions=[];for(let ancestorCmd=cmd.parent;ancestorCmd;ancestorCmd=ancestorCmd.parent){const visibleOptions=ancestorCmd.options.filter(option=>!option.hidden);
globalOptions.push(...visibleOptions)}if(this.sortOptions){globalOptions.sort(this.compareOptions)}return globalOptions}visibleArguments(cmd){if(cmd._argsDescription){cmd.registeredArguments.forEach(argument=>{
argument.description=argument.description||cmd._argsDescription[argument.name()]||""})}if(cmd.registeredArguments.find(argument=>argument.description)){return cmd.registeredArguments}return[]}subcommandTerm(cmd){
const args=cmd.registeredArguments.map(arg=>humanReadableArgName(arg)).join(" ");return cmd._name+(cmd._aliases[0]?"|"+cmd._aliases[0]:"")+(cmd.options.length?" [options]":"")+(args?" "+args:"")}optionTerm(option){
return option.flags}argumentTerm(argument){return argument.name()}longestSubcommandTermLength(cmd,helper){return helper.visibleCommands(cmd).reduce((max,command)=>{return Math.max(max,this.displayWidth(
helper.styleSubcommandTerm(helper.subcommandTerm(command))))},0)}longestOptionTermLength(cmd,helper){return helper.visibleOptions(cmd).reduce((max,option)=>{return Math.max(max,this.displayWidth(helper.
styleOptionTerm(helper.optionTerm(option))))},0)}longestGlobalOptionTermLength(cmd,helper){return helper.visibleGlobalOptions(cmd).reduce((max,option)=>{return Math.max(max,this.displayWidth(helper.styleOptionTerm(
helper.optionTerm(option))))},0)}longestArgumentTermLength(cmd,helper){return helper.visibleArguments(cmd).reduce((max,argument)=>{return Math.max(max,this.displayWidth(helper.styleArgumentTerm(helper.
argumentTerm(argument))))},0)}commandUsage(cmd){let cmdName=cmd._name;if(cmd._aliases[0]){cmdName=cmdName+"|"+cmd._aliases[0]}let ancestorCmdNames="";for(let ancestorCmd=cmd.parent;ancestorCmd;ancestorCmd=
ancestorCmd.parent){ancestorCmdNames=ancestorCmd.name()+" "+ancestorCmdNames}return ancestorCmdNames+cmdName+" "+cmd.usage()}commandDescription(cmd){return cmd.description()}subcommandDescription(cmd){
return cmd.summary()||cmd.description()}optionDescription(option){const extraInfo=[];if(option.argChoices){extraInfo.push(`choices: ${option.argChoices.map(choice=>JSON.stringify(choice)).join(", ")}`)}
if(option.defaultValue!==void 0){const showDefault=option.required||option.optional||option.isBoolean()&&typeof option.defaultValue==="boolean";if(showDefault){extraInfo.push(`default: ${option.defaultValueDescription||
JSON.stringify(option.defaultValue)}`)}}if(option.presetArg!==void 0&&option.optional){extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`)}if(option.envVar!==void 0){extraInfo.push(`env: ${option.
envVar}`)}if(extraInfo.length>0){const extraDescription=`(${extraInfo.join(", ")})`;if(option.description){return`${option.description} ${extraDescription}`}return extraDescription}return option.description}argumentDescription(argument){
const extraInfo=[];if(argument.argChoices){extraInfo.push(`choices: ${argument.argChoices.map(choice=>JSON.stringify(choice)).join(", ")}`)}if(argument.defaultValue!==void 0){extraInfo.push(`default: ${argument.
defaultValueDescription||JSON.stringify(argument.defaultValue)}`)}if(extraInfo.length>0){const extraDescription=`(${extraInfo.join(", ")})`;if(argument.description){return`${argument.description} ${extraDescription}`}
return extraDescription}return argument.description}formatItemList(heading,items,helper){if(items.length===0)return[];return[helper.styleTitle(heading),...items,""]}groupItems(unsortedItems,visibleItems,getGroup){
const result=new Map;unsortedItems.forEach(item=>{const group=getGroup(item);if(!result.has(group))result.set(group,[])});visibleItems.forEach(item=>{const group=getGroup(item);if(!result.has(group)){
result.set(group,[])}result.get(group).push(item)});return result}formatHelp(cmd,helper){const termWidth=helper.padWidth(cmd,helper);const helpWidth=helper.helpWidth??80;function callFormatItem(term,description){
return helper.formatItem(term,termWidth,description,helper)}let output=[`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,""];const commandDescription=helper.commandDescription(
cmd);if(commandDescription.length>0){output=output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription),helpWidth),""])}const argumentList=helper.visibleArguments(cmd).map(argument=>{
return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)),helper.styleArgumentDescription(helper.argumentDescription(argument)))});output=output.concat(this.formatItemList("Argumen\
ts:",argumentList,helper));const optionGroups=this.groupItems(cmd.options,helper.visibleOptions(cmd),option=>option.helpGroupHeading??"Options:");optionGroups.forEach((options,group)=>{const optionList=options.
map(option=>{return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)),helper.styleOptionDescription(helper.optionDescription(option)))});output=output.concat(this.formatItemList(group,optionList,
helper))});if(helper.showGlobalOptions){const globalOptionList=helper.visibleGlobalOptions(cmd).map(option=>{return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)),helper.styleOptionDescription(
helper.optionDescription(option)))});output=output.concat(this.formatItemList("Global Options:",globalOptionList,helper))}const commandGroups=this.groupItems(cmd.commands,helper.visibleCommands(cmd),sub=>sub.
helpGroup()||"Commands:");commandGroups.forEach((commands,group)=>{const commandList=commands.map(sub=>{return callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)),helper.styleSubcommandDescription(
helper.subcommandDescription(sub)))});output=output.concat(this.formatItemList(group,commandList,helper))});return output.join("\n")}displayWidth(str){return stripColor(str).length}styleTitle(str){return str}styleUsage(str){
return str.split(" ").map(word=>{if(word==="[options]")return this.styleOptionText(word);if(word==="[command]")return this.styleSubcommandText(word);if(word[0]==="["||word[0]==="<")return this.styleArgumentText(
word);return this.styleCommandText(word)}).join(" ")}styleCommandDescription(str){return this.styleDescriptionText(str)}styleOptionDescription(str){return this.styleDescriptionText(str)}styleSubcommandDescription(str){
return this.styleDescriptionText(str)}styleArgumentDescription(str){return this.styleDescriptionText(str)}styleDescriptionText(str){return str}styleOptionTerm(str){return this.styleOptionText(str)}styleSubcommandTerm(str){
return str.split(" ").map(word=>{if(word==="[options]")return this.styleOptionText(word);if(word[0]==="["||word[0]==="<")return this.styleArgumentText(word);return this.styleSubcommandText(word)}).join(
" ")}styleArgumentTerm(str){return this.styleArgumentText(str)}styleOptionText(str){return str}styleArgumentText(str){return str}styleSubcommandText(str){return str}styleCommandText(str){return str}padWidth(cmd,helper){
return Math.max(helper.longestOptionTermLength(cmd,helper),helper.longestGlobalOptionTermLength(cmd,helper),helper.longestSubcommandTermLength(cmd,helper),helper.longestArgumentTermLength(cmd,helper))}preformatted(str){
return/\n[^\S\r\n]/.test(str)}formatItem(term,termWidth,description,helper){const itemIndent=2;const itemIndentStr=" ".repeat(itemIndent);if(!description)return itemIndentStr+term;const paddedTerm=term.
padEnd(termWidth+term.length-helper.displayWidth(term));const spacerWidth=2;const helpWidth=this.helpWidth??80;const remainingWidth=helpWidth-termWidth-spacerWidth-itemIndent;let formattedDescription;
if(remainingWidth<this.minWidthToWrap||helper.preformatted(description)){formattedDescription=description}else{const wrappedDescription=helper.boxWrap(description,remainingWidth);formattedDescription=
wrappedDescription.replace(/\n/g,"\n"+" ".repeat(termWidth+spacerWidth))}return itemIndentStr+paddedTerm+" ".repeat(spacerWidth)+formattedDescription.replace(/\n/g,`
${itemIndentStr}`)}boxWrap(str,width){if(width<this.minWidthToWrap)return str;const rawLines=str.split(/\r\n|\n/);const chunkPattern=/[\s]*[^\s]+/g;const wrappedLines=[];rawLines.forEach(line=>{const chunks=line.
match(chunkPattern);if(chunks===null){wrappedLines.push("");return}let sumChunks=[chunks.shift()];let sumWidth=this.displayWidth(sumChunks[0]);chunks.forEach(chunk=>{const visibleWidth=this.displayWidth(
chunk);if(sumWidth+visibleWidth<=width){sumChunks.push(chunk);sumWidth+=visibleWidth;return}wrappedLines.push(sumChunks.join(""));const nextChunk=chunk.trimStart();sumChunks=[nextChunk];sumWidth=this.
displayWidth(nextChunk)});wrappedLines.push(sumChunks.join(""))});return wrappedLines.join("\n")}};function stripColor(str){const sgrPattern=/\x1b\[\d*(;\d*)*m/g;return str.replace(sgrPattern,"")}exports.
Help=Help2;exports.stripColor=stripColor}});var require_option=__commonJS({"node_modules/commander/lib/option.js"(exports){var{InvalidArgumentError:InvalidArgumentError2}=require_error();var Option2=class{constructor(flags,description){
this.flags=flags;this.description=description||"";this.required=flags.includes("<");this.optional=flags.includes("[");this.variadic=/\w\.\.\.[>\]]$/.test(flags);this.mandatory=false;const optionFlags=splitOptionFlags(
flags);this.short=optionFlags.shortFlag;this.long=optionFlags.longFlag;this.negate=false;if(this.long){this.negate=this.long.startsWith("--no-")}this.defaultValue=void 0;this.defaultValueDescription=void 0;
this.presetArg=void 0;this.envVar=void 0;this.parseArg=void 0;this.hidden=false;this.argChoices=void 0;this.conflictsWith=[];this.implied=void 0;this.helpGroupHeading=void 0}default(value,description){
this.defaultValue=value;this.defaultValueDescription=description;return this}preset(arg){this.presetArg=arg;return this}conflicts(names){this.conflictsWith=this.conflictsWith.concat(names);return this}implies(impliedOptionValues){
let newImplied=impliedOptionValues;if(typeof impliedOptionValues==="string"){newImplied={[impliedOptionValues]:true}}this.implied=Object.assign(this.implied||{},newImplied);return this}env(name){this.
envVar=name;return this}argParser(fn){this.parseArg=fn;return this}makeOptionMandatory(mandatory=true){this.mandatory=!!mandatory;return this}hideHelp(hide=true){this.hidden=!!hide;return this}_collectValue(value,previous){
if(previous===this.defaultValue||!Array.isArray(previous)){return[value]}previous.push(value);return previous}choices(values){this.argChoices=values.slice();this.parseArg=(arg,previous)=>{if(!this.argChoices.
includes(arg)){throw new InvalidArgumentError2(`Allowed choices are ${this.argChoices.join(", ")}.`)}if(this.variadic){return this._collectValue(arg,previous)}return arg};return this}name(){if(this.long){
return this.long.replace(/^--/,"")}return this.short.replace(/^-/,"")}attributeName(){if(this.negate){return camelcase(this.name().replace(/^no-/,""))}return camelcase(this.name())}helpGroup(heading){
this.helpGroupHeading=heading;return this}is(arg){return this.short===arg||this.long===arg}isBoolean(){return!this.required&&!this.optional&&!this.negate}};var DualOptions=class{constructor(options){this.
positiveOptions=new Map;this.negativeOptions=new Map;this.dualOptions=new Set;options.forEach(option=>{if(option.negate){this.negativeOptions.set(option.attributeName(),option)}else{this.positiveOptions.
set(option.attributeName(),option)}});this.negativeOptions.forEach((value,key)=>{if(this.positiveOptions.has(key)){this.dualOptions.add(key)}})}valueFromOption(value,option){const optionKey=option.attributeName();
if(!this.dualOptions.has(optionKey))return true;const preset=this.negativeOptions.get(optionKey).presetArg;const negativeValue=preset!==void 0?preset:false;return option.negate===(negativeValue===value)}};
function camelcase(str){return str.split("-").reduce((str2,word)=>{return str2+word[0].toUpperCase()+word.slice(1)})}function splitOptionFlags(flags){let shortFlag;let longFlag;const shortFlagExp=/^-[^-]$/;
const longFlagExp=/^--[^-]/;const flagParts=flags.split(/[ |,]+/).concat("guard");if(shortFlagExp.test(flagParts[0]))shortFlag=flagParts.shift();if(longFlagExp.test(flagParts[0]))longFlag=flagParts.shift();
if(!shortFlag&&shortFlagExp.test(flagParts[0]))shortFlag=flagParts.shift();if(!shortFlag&&longFlagExp.test(flagParts[0])){shortFlag=longFlag;longFlag=flagParts.shift()}if(flagParts[0].startsWith("-")){
const unsupportedFlag=flagParts[0];const baseError=`option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;if(/^-[^-][^-]/.test(unsupportedFlag))throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);if(shortFlagExp.test(unsupportedFlag))throw new Error(`${baseError}
- too many short flags`);if(longFlagExp.test(unsupportedFlag))throw new Error(`${baseError}
- too many long flags`);throw new Error(`${baseError}
- unrecognised flag format`)}if(shortFlag===void 0&&longFlag===void 0)throw new Error(`option creation failed due to no flags found in '${flags}'.`);return{shortFlag,longFlag}}exports.Option=Option2;exports.
DualOptions=DualOptions}});var require_suggestSimilar=__commonJS({"node_modules/commander/lib/suggestSimilar.js"(exports){var maxDistance=3;function editDistance(a,b){if(Math.abs(a.length-b.length)>maxDistance)
return Math.max(a.length,b.length);const d=[];for(let i=0;i<=a.length;i++){d[i]=[i]}for(let j=0;j<=b.length;j++){d[0][j]=j}for(let j=1;j<=b.length;j++){for(let i=1;i<=a.length;i++){let cost=1;if(a[i-1]===
b[j-1]){cost=0}else{cost=1}d[i][j]=Math.min(d[i-1][j]+1,d[i][j-1]+1,d[i-1][j-1]+cost);if(i>1&&j>1&&a[i-1]===b[j-2]&&a[i-2]===b[j-1]){d[i][j]=Math.min(d[i][j],d[i-2][j-2]+1)}}}return d[a.length][b.length]}
function suggestSimilar(word,candidates){if(!candidates||candidates.length===0)return"";candidates=Array.from(new Set(candidates));const searchingOptions=word.startsWith("--");if(searchingOptions){word=
word.slice(2);candidates=candidates.map(candidate=>candidate.slice(2))}let similar=[];let bestDistance=maxDistance;const minSimilarity=.4;candidates.forEach(candidate=>{if(candidate.length<=1)return;const distance=editDistance(
word,candidate);const length=Math.max(word.length,candidate.length);const similarity=(length-distance)/length;if(similarity>minSimilarity){if(distance<bestDistance){bestDistance=distance;similar=[candidate]}else if(distance===
bestDistance){similar.push(candidate)}}});similar.sort((a,b)=>a.localeCompare(b));if(searchingOptions){similar=similar.map(candidate=>`--${candidate}`)}if(similar.length>1){return`
(Did you mean one of ${similar.join(", ")}?)`}if(similar.length===1){return`
(Did you mean ${similar[0]}?)`}return""}exports.suggestSimilar=suggestSimilar}});var require_command=__commonJS({"node_modules/commander/lib/command.js"(exports){var EventEmitter=__require("node:event\
s").EventEmitter;var childProcess=__require("node:child_process");var path=__require("node:path");var fs=__require("node:fs");var process2=__require("node:process");var{Argument:Argument2,humanReadableArgName}=require_argument();
var{CommanderError:CommanderError2}=require_error();var{Help:Help2,stripColor}=require_help();var{Option:Option2,DualOptions}=require_option();var{suggestSimilar}=require_suggestSimilar();var Command2=class _Command extends EventEmitter{constructor(name){
super();this.commands=[];this.options=[];this.parent=null;this._allowUnknownOption=false;this._allowExcessArguments=false;this.registeredArguments=[];this._args=this.registeredArguments;this.args=[];this.
rawArgs=[];this.processedArgs=[];this._scriptPath=null;this._name=name||"";this._optionValues={};this._optionValueSources={};this._storeOptionsAsProperties=false;this._actionHandler=null;this._executableHandler=
false;this._executableFile=null;this._executableDir=null;this._defaultCommandName=null;this._exitCallback=null;this._aliases=[];this._combineFlagAndOptionalValue=true;this._description="";this._summary=
"";this._argsDescription=void 0;this._enablePositionalOptions=false;this._passThroughOptions=false;this._lifeCycleHooks={};this._showHelpAfterError=false;this._showSuggestionAfterError=true;this._savedState=
null;this._outputConfiguration={writeOut:str=>process2.stdout.write(str),writeErr:str=>process2.stderr.write(str),outputError:(str,write)=>write(str),getOutHelpWidth:()=>process2.stdout.isTTY?process2.
stdout.columns:void 0,getErrHelpWidth:()=>process2.stderr.isTTY?process2.stderr.columns:void 0,getOutHasColors:()=>useColor()??(process2.stdout.isTTY&&process2.stdout.hasColors?.()),getErrHasColors:()=>useColor()??
(process2.stderr.isTTY&&process2.stderr.hasColors?.()),stripColor:str=>stripColor(str)};this._hidden=false;this._helpOption=void 0;this._addImplicitHelpCommand=void 0;this._helpCommand=void 0;this._helpConfiguration=
{};this._helpGroupHeading=void 0;this._defaultCommandGroup=void 0;this._defaultOptionGroup=void 0}copyInheritedSettings(sourceCommand){this._outputConfiguration=sourceCommand._outputConfiguration;this.
_helpOption=sourceCommand._helpOption;this._helpCommand=sourceCommand._helpCommand;this._helpConfiguration=sourceCommand._helpConfiguration;this._exitCallback=sourceCommand._exitCallback;this._storeOptionsAsProperties=
sourceCommand._storeOptionsAsProperties;this._combineFlagAndOptionalValue=sourceCommand._combineFlagAndOptionalValue;this._allowExcessArguments=sourceCommand._allowExcessArguments;this._enablePositionalOptions=
sourceCommand._enablePositionalOptions;this._showHelpAfterError=sourceCommand._showHelpAfterError;this._showSuggestionAfterError=sourceCommand._showSuggestionAfterError;return this}_getCommandAndAncestors(){
const result=[];for(let command=this;command;command=command.parent){result.push(command)}return result}command(nameAndArgs,actionOptsOrExecDesc,execOpts){let desc=actionOptsOrExecDesc;let opts=execOpts;
if(typeof desc==="object"&&desc!==null){opts=desc;desc=null}opts=opts||{};const[,name,args]=nameAndArgs.match(/([^ ]+) *(.*)/);const cmd=this.createCommand(name);if(desc){cmd.description(desc);cmd._executableHandler=
true}if(opts.isDefault)this._defaultCommandName=cmd._name;cmd._hidden=!!(opts.noHelp||opts.hidden);cmd._executableFile=opts.executableFile||null;if(args)cmd.arguments(args);this._registerCommand(cmd);
cmd.parent=this;cmd.copyInheritedSettings(this);if(desc)return this;return cmd}createCommand(name){return new _Command(name)}createHelp(){return Object.assign(new Help2,this.configureHelp())}configureHelp(configuration){
if(configuration===void 0)return this._helpConfiguration;this._helpConfiguration=configuration;return this}configureOutput(configuration){if(configuration===void 0)return this._outputConfiguration;this.
_outputConfiguration={...this._outputConfiguration,...configuration};return this}showHelpAfterError(displayHelp=true){if(typeof displayHelp!=="string")displayHelp=!!displayHelp;this._showHelpAfterError=
displayHelp;return this}showSuggestionAfterError(displaySuggestion=true){this._showSuggestionAfterError=!!displaySuggestion;return this}addCommand(cmd,opts){if(!cmd._name){throw new Error(`Command pas\
sed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`)}opts=opts||{};if(opts.isDefault)this._defaultCommandName=cmd._name;if(opts.noHelp||opts.hidden)cmd._hidden=true;this._registerCommand(cmd);
cmd.parent=this;cmd._checkForBrokenPassThrough();return this}createArgument(name,description){return new Argument2(name,description)}argument(name,description,parseArg,defaultValue){const argument=this.
createArgument(name,description);if(typeof parseArg==="function"){argument.default(defaultValue).argParser(parseArg)}else{argument.default(parseArg)}this.addArgument(argument);return this}arguments(names){
names.trim().split(/ +/).forEach(detail=>{this.argument(detail)});return this}addArgument(argument){const previousArgument=this.registeredArguments.slice(-1)[0];if(previousArgument?.variadic){throw new Error(
`only the last argument can be variadic '${previousArgument.name()}'`)}if(argument.required&&argument.defaultValue!==void 0&&argument.parseArg===void 0){throw new Error(`a default value for a required\
 argument is never used: '${argument.name()}'`)}this.registeredArguments.push(argument);return this}helpCommand(enableOrNameAndArgs,description){if(typeof enableOrNameAndArgs==="boolean"){this._addImplicitHelpCommand=
enableOrNameAndArgs;if(enableOrNameAndArgs&&this._defaultCommandGroup){this._initCommandGroup(this._getHelpCommand())}return this}const nameAndArgs=enableOrNameAndArgs??"help [command]";const[,helpName,
helpArgs]=nameAndArgs.match(/([^ ]+) *(.*)/);const helpDescription=description??"display help for command";const helpCommand=this.createCommand(helpName);helpCommand.helpOption(false);if(helpArgs)helpCommand.
arguments(helpArgs);if(helpDescription)helpCommand.description(helpDescription);this._addImplicitHelpCommand=true;this._helpCommand=helpCommand;if(enableOrNameAndArgs||description)this._initCommandGroup(
helpCommand);return this}addHelpCommand(helpCommand,deprecatedDescription){if(typeof helpCommand!=="object"){this.helpCommand(helpCommand,deprecatedDescription);return this}this._addImplicitHelpCommand=
true;this._helpCommand=helpCommand;this._initCommandGroup(helpCommand);return this}_getHelpCommand(){const hasImplicitHelpCommand=this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&
!this._findCommand("help"));if(hasImplicitHelpCommand){if(this._helpCommand===void 0){this.helpCommand(void 0,void 0)}return this._helpCommand}return null}hook(event,listener){const allowedValues=["pr\
eSubcommand","preAction","postAction"];if(!allowedValues.includes(event)){throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`)}if(this._lifeCycleHooks[event]){this._lifeCycleHooks[event].push(listener)}else{this._lifeCycleHooks[event]=[listener]}return this}exitOverride(fn){if(fn){
this._exitCallback=fn}else{this._exitCallback=err=>{if(err.code!=="commander.executeSubCommandAsync"){throw err}else{}}}return this}_exit(exitCode,code2,message){if(this._exitCallback){this._exitCallback(
new CommanderError2(exitCode,code2,message))}process2.exit(exitCode)}action(fn){const listener=args=>{const expectedArgsCount=this.registeredArguments.length;const actionArgs=args.slice(0,expectedArgsCount);
if(this._storeOptionsAsProperties){actionArgs[expectedArgsCount]=this}else{actionArgs[expectedArgsCount]=this.opts()}actionArgs.push(this);return fn.apply(this,actionArgs)};this._actionHandler=listener;
return this}createOption(flags,description){return new Option2(flags,description)}_callParseArg(target,value,previous,invalidArgumentMessage){try{return target.parseArg(value,previous)}catch(err){if(err.
code==="commander.invalidArgument"){const message=`${invalidArgumentMessage} ${err.message}`;this.error(message,{exitCode:err.exitCode,code:err.code})}throw err}}_registerOption(option){const matchingOption=option.
short&&this._findOption(option.short)||option.long&&this._findOption(option.long);if(matchingOption){const matchingFlag=option.long&&this._findOption(option.long)?option.long:option.short;throw new Error(
`Cannot add option '${option.flags}'${this._name&&` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`)}this._initOptionGroup(option);this.options.push(option)}_registerCommand(command){const knownBy=cmd=>{return[cmd.name()].concat(cmd.aliases())};const alreadyUsed=knownBy(
command).find(name=>this._findCommand(name));if(alreadyUsed){const existingCmd=knownBy(this._findCommand(alreadyUsed)).join("|");const newCmd=knownBy(command).join("|");throw new Error(`cannot add com\
mand '${newCmd}' as already have command '${existingCmd}'`)}this._initCommandGroup(command);this.commands.push(command)}addOption(option){this._registerOption(option);const oname=option.name();const name=option.
attributeName();if(option.negate){const positiveLongFlag=option.long.replace(/^--no-/,"--");if(!this._findOption(positiveLongFlag)){this.setOptionValueWithSource(name,option.defaultValue===void 0?true:
option.defaultValue,"default")}}else if(option.defaultValue!==void 0){this.setOptionValueWithSource(name,option.defaultValue,"default")}const handleOptionValue=(val,invalidValueMessage,valueSource)=>{
if(val==null&&option.presetArg!==void 0){val=option.presetArg}const oldValue=this.getOptionValue(name);if(val!==null&&option.parseArg){val=this._callParseArg(option,val,oldValue,invalidValueMessage)}else if(val!==
null&&option.variadic){val=option._collectValue(val,oldValue)}if(val==null){if(option.negate){val=false}else if(option.isBoolean()||option.optional){val=true}else{val=""}}this.setOptionValueWithSource(
name,val,valueSource)};this.on("option:"+oname,val=>{const invalidValueMessage=`error: option '${option.flags}' argument '${val}' is invalid.`;handleOptionValue(val,invalidValueMessage,"cli")});if(option.
envVar){this.on("optionEnv:"+oname,val=>{const invalidValueMessage=`error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;handleOptionValue(val,invalidValueMessage,"e\
nv")})}return this}_optionEx(config,flags,description,fn,defaultValue){if(typeof flags==="object"&&flags instanceof Option2){throw new Error("To add an Option object use addOption() instead of option(\
) or requiredOption()")}const option=this.createOption(flags,description);option.makeOptionMandatory(!!config.mandatory);if(typeof fn==="function"){option.default(defaultValue).argParser(fn)}else if(fn instanceof
RegExp){const regex=fn;fn=(val,def)=>{const m=regex.exec(val);return m?m[0]:def};option.default(defaultValue).argParser(fn)}else{option.default(fn)}return this.addOption(option)}option(flags,description,parseArg,defaultValue){
return this._optionEx({},flags,description,parseArg,defaultValue)}requiredOption(flags,description,parseArg,defaultValue){return this._optionEx({mandatory:true},flags,description,parseArg,defaultValue)}combineFlagAndOptionalValue(combine=true){
this._combineFlagAndOptionalValue=!!combine;return this}allowUnknownOption(allowUnknown=true){this._allowUnknownOption=!!allowUnknown;return this}allowExcessArguments(allowExcess=true){this._allowExcessArguments=
!!allowExcess;return this}enablePositionalOptions(positional=true){this._enablePositionalOptions=!!positional;return this}passThroughOptions(passThrough=true){this._passThroughOptions=!!passThrough;this.
_checkForBrokenPassThrough();return this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&!this.parent._enablePositionalOptions){throw new Error(`passThroughOptions cannot be use\
d for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}}storeOptionsAsProperties(storeAsProperties=true){if(this.options.length){throw new Error("call .storeOptionsAs\
Properties() before adding options")}if(Object.keys(this._optionValues).length){throw new Error("call .storeOptionsAsProperties() before setting option values")}this._storeOptionsAsProperties=!!storeAsProperties;
return this}getOptionValue(key){if(this._storeOptionsAsProperties){return this[key]}return this._optionValues[key]}setOptionValue(key,value){return this.setOptionValueWithSource(key,value,void 0)}setOptionValueWithSource(key,value,source){
if(this._storeOptionsAsProperties){this[key]=value}else{this._optionValues[key]=value}this._optionValueSources[key]=source;return this}getOptionValueSource(key){return this._optionValueSources[key]}getOptionValueSourceWithGlobals(key){
let source;this._getCommandAndAncestors().forEach(cmd=>{if(cmd.getOptionValueSource(key)!==void 0){source=cmd.getOptionValueSource(key)}});return source}_prepareUserArgs(argv,parseOptions2){if(argv!==
void 0&&!Array.isArray(argv)){throw new Error("first parameter to parse must be array or undefined")}parseOptions2=parseOptions2||{};if(argv===void 0&&parseOptions2.from===void 0){if(process2.versions?.
electron){parseOptions2.from="electron"}const execArgv=process2.execArgv??[];if(execArgv.includes("-e")||execArgv.includes("--eval")||execArgv.includes("-p")||execArgv.includes("--print")){parseOptions2.
from="eval"}}if(argv===void 0){argv=process2.argv}this.rawArgs=argv.slice();let userArgs;switch(parseOptions2.from){case void 0:case"node":this._scriptPath=argv[1];userArgs=argv.slice(2);break;case"el\
ectron":if(process2.defaultApp){this._scriptPath=argv[1];userArgs=argv.slice(2)}else{userArgs=argv.slice(1)}break;case"user":userArgs=argv.slice(0);break;case"eval":userArgs=argv.slice(1);break;default:
throw new Error(`unexpected parse option { from: '${parseOptions2.from}' }`)}if(!this._name&&this._scriptPath)this.nameFromFilename(this._scriptPath);this._name=this._name||"program";return userArgs}parse(argv,parseOptions2){
this._prepareForParse();const userArgs=this._prepareUserArgs(argv,parseOptions2);this._parseCommand([],userArgs);return this}async parseAsync(argv,parseOptions2){this._prepareForParse();const userArgs=this.
_prepareUserArgs(argv,parseOptions2);await this._parseCommand([],userArgs);return this}_prepareForParse(){if(this._savedState===null){this.saveStateBeforeParse()}else{this.restoreStateBeforeParse()}}saveStateBeforeParse(){
this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this._storeOptionsAsProperties)throw new Error(
`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);this._name=this._savedState._name;this._scriptPath=null;this.rawArgs=[];this._optionValues={...this._savedState.
_optionValues};this._optionValueSources={...this._savedState._optionValueSources};this.args=[];this.processedArgs=[]}_checkForMissingExecutable(executableFile,executableDir,subcommandName){if(fs.existsSync(
executableFile))return;const executableDirMessage=executableDir?`searched for local subcommand relative to directory '${executableDir}'`:"no directory for search for local subcommand, use .executableD\
ir() to supply a custom directory";const executableMissing=`'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;throw new Error(executableMissing)}_executeSubCommand(subcommand,args){args=args.slice();let launchWithNode=false;const sourceExt=[".js",".ts",".tsx",".mjs",".cjs"];function findFile(baseDir,baseName){
const localBin=path.resolve(baseDir,baseName);if(fs.existsSync(localBin))return localBin;if(sourceExt.includes(path.extname(baseName)))return void 0;const foundExt=sourceExt.find(ext=>fs.existsSync(`${localBin}${ext}`));
if(foundExt)return`${localBin}${foundExt}`;return void 0}this._checkForMissingMandatoryOptions();this._checkForConflictingOptions();let executableFile=subcommand._executableFile||`${this._name}-${subcommand.
_name}`;let executableDir=this._executableDir||"";if(this._scriptPath){let resolvedScriptPath;try{resolvedScriptPath=fs.realpathSync(this._scriptPath)}catch{resolvedScriptPath=this._scriptPath}executableDir=
path.resolve(path.dirname(resolvedScriptPath),executableDir)}if(executableDir){let localFile=findFile(executableDir,executableFile);if(!localFile&&!subcommand._executableFile&&this._scriptPath){const legacyName=path.
basename(this._scriptPath,path.extname(this._scriptPath));if(legacyName!==this._name){localFile=findFile(executableDir,`${legacyName}-${subcommand._name}`)}}executableFile=localFile||executableFile}launchWithNode=
sourceExt.includes(path.extname(executableFile));let proc;if(process2.platform!=="win32"){if(launchWithNode){args.unshift(executableFile);args=incrementNodeInspectorPort(process2.execArgv).concat(args);
proc=childProcess.spawn(process2.argv[0],args,{stdio:"inherit"})}else{proc=childProcess.spawn(executableFile,args,{stdio:"inherit"})}}else{this._checkForMissingExecutable(executableFile,executableDir,
subcommand._name);args.unshift(executableFile);args=incrementNodeInspectorPort(process2.execArgv).concat(args);proc=childProcess.spawn(process2.execPath,args,{stdio:"inherit"})}if(!proc.killed){const signals=[
"SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"];signals.forEach(signal=>{process2.on(signal,()=>{if(proc.killed===false&&proc.exitCode===null){proc.kill(signal)}})})}const exitCallback=this._exitCallback;
proc.on("close",code2=>{code2=code2??1;if(!exitCallback){process2.exit(code2)}else{exitCallback(new CommanderError2(code2,"commander.executeSubCommandAsync","(close)"))}});proc.on("error",err=>{if(err.
code==="ENOENT"){this._checkForMissingExecutable(executableFile,executableDir,subcommand._name)}else if(err.code==="EACCES"){throw new Error(`'${executableFile}' not executable`)}if(!exitCallback){process2.
exit(1)}else{const wrappedError=new CommanderError2(1,"commander.executeSubCommandAsync","(error)");wrappedError.nestedError=err;exitCallback(wrappedError)}});this.runningCommand=proc}_dispatchSubcommand(commandName,operands,unknown){
const subCommand=this._findCommand(commandName);if(!subCommand)this.help({error:true});subCommand._prepareForParse();let promiseChain;promiseChain=this._chainOrCallSubCommandHook(promiseChain,subCommand,
"preSubcommand");promiseChain=this._chainOrCall(promiseChain,()=>{if(subCommand._executableHandler){this._executeSubCommand(subCommand,operands.concat(unknown))}else{return subCommand._parseCommand(operands,
unknown)}});return promiseChain}_dispatchHelpCommand(subcommandName){if(!subcommandName){this.help()}const subCommand=this._findCommand(subcommandName);if(subCommand&&!subCommand._executableHandler){subCommand.
help()}return this._dispatchSubcommand(subcommandName,[],[this._getHelpOption()?.long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((arg,i)=>{if(arg.
required&&this.args[i]==null){this.missingArgument(arg.name())}});if(this.registeredArguments.length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic){return}if(this.args.length>
this.registeredArguments.length){this._excessArguments(this.args)}}_processArguments(){const myParseArg=(argument,value,previous)=>{let parsedValue=value;if(value!==null&&argument.parseArg){const invalidValueMessage=`\
error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;parsedValue=this._callParseArg(argument,value,previous,invalidValueMessage)}return parsedValue};this._checkNumberOfArguments();
const processedArgs=[];this.registeredArguments.forEach((declaredArg,index)=>{let value=declaredArg.defaultValue;if(declaredArg.variadic){if(index<this.args.length){value=this.args.slice(index);if(declaredArg.
parseArg){value=value.reduce((processed,v)=>{return myParseArg(declaredArg,v,processed)},declaredArg.defaultValue)}}else if(value===void 0){value=[]}}else if(index<this.args.length){value=this.args[index];
if(declaredArg.parseArg){value=myParseArg(declaredArg,value,declaredArg.defaultValue)}}processedArgs[index]=value});this.processedArgs=processedArgs}_chainOrCall(promise,fn){if(promise?.then&&typeof promise.
then==="function"){return promise.then(()=>fn())}return fn()}_chainOrCallHooks(promise,event){let result=promise;const hooks=[];this._getCommandAndAncestors().reverse().filter(cmd=>cmd._lifeCycleHooks[event]!==
void 0).forEach(hookedCommand=>{hookedCommand._lifeCycleHooks[event].forEach(callback=>{hooks.push({hookedCommand,callback})})});if(event==="postAction"){hooks.reverse()}hooks.forEach(hookDetail=>{result=
this._chainOrCall(result,()=>{return hookDetail.callback(hookDetail.hookedCommand,this)})});return result}_chainOrCallSubCommandHook(promise,subCommand,event){let result=promise;if(this._lifeCycleHooks[event]!==
void 0){this._lifeCycleHooks[event].forEach(hook=>{result=this._chainOrCall(result,()=>{return hook(this,subCommand)})})}return result}_parseCommand(operands,unknown){const parsed=this.parseOptions(unknown);
this._parseOptionsEnv();this._parseOptionsImplied();operands=operands.concat(parsed.operands);unknown=parsed.unknown;this.args=operands.concat(unknown);if(operands&&this._findCommand(operands[0])){return this.
_dispatchSubcommand(operands[0],operands.slice(1),unknown)}if(this._getHelpCommand()&&operands[0]===this._getHelpCommand().name()){return this._dispatchHelpCommand(operands[1])}if(this._defaultCommandName){
this._outputHelpIfRequested(unknown);return this._dispatchSubcommand(this._defaultCommandName,operands,unknown)}if(this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName){
this.help({error:true})}this._outputHelpIfRequested(parsed.unknown);this._checkForMissingMandatoryOptions();this._checkForConflictingOptions();const checkForUnknownOptions=()=>{if(parsed.unknown.length>
0){this.unknownOption(parsed.unknown[0])}};const commandEvent=`command:${this.name()}`;if(this._actionHandler){checkForUnknownOptions();this._processArguments();let promiseChain;promiseChain=this._chainOrCallHooks(
promiseChain,"preAction");promiseChain=this._chainOrCall(promiseChain,()=>this._actionHandler(this.processedArgs));if(this.parent){promiseChain=this._chainOrCall(promiseChain,()=>{this.parent.emit(commandEvent,
operands,unknown)})}promiseChain=this._chainOrCallHooks(promiseChain,"postAction");return promiseChain}if(this.parent?.listenerCount(commandEvent)){checkForUnknownOptions();this._processArguments();this.
parent.emit(commandEvent,operands,unknown)}else if(operands.length){if(this._findCommand("*")){return this._dispatchSubcommand("*",operands,unknown)}if(this.listenerCount("command:*")){this.emit("comm\
and:*",operands,unknown)}else if(this.commands.length){this.unknownCommand()}else{checkForUnknownOptions();this._processArguments()}}else if(this.commands.length){checkForUnknownOptions();this.help({error:true})}else{
checkForUnknownOptions();this._processArguments()}}_findCommand(name){if(!name)return void 0;return this.commands.find(cmd=>cmd._name===name||cmd._aliases.includes(name))}_findOption(arg){return this.
options.find(option=>option.is(arg))}_checkForMissingMandatoryOptions(){this._getCommandAndAncestors().forEach(cmd=>{cmd.options.forEach(anOption=>{if(anOption.mandatory&&cmd.getOptionValue(anOption.attributeName())===
void 0){cmd.missingMandatoryOptionValue(anOption)}})})}_checkForConflictingLocalOptions(){const definedNonDefaultOptions=this.options.filter(option=>{const optionKey=option.attributeName();if(this.getOptionValue(
optionKey)===void 0){return false}return this.getOptionValueSource(optionKey)!=="default"});const optionsWithConflicting=definedNonDefaultOptions.filter(option=>option.conflictsWith.length>0);optionsWithConflicting.
forEach(option=>{const conflictingAndDefined=definedNonDefaultOptions.find(defined=>option.conflictsWith.includes(defined.attributeName()));if(conflictingAndDefined){this._conflictingOption(option,conflictingAndDefined)}})}_checkForConflictingOptions(){
this._getCommandAndAncestors().forEach(cmd=>{cmd._checkForConflictingLocalOptions()})}parseOptions(args){const operands=[];const unknown=[];let dest=operands;function maybeOption(arg){return arg.length>
1&&arg[0]==="-"}const negativeNumberArg=arg=>{if(!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg))return false;return!this._getCommandAndAncestors().some(cmd=>cmd.options.map(opt=>opt.short).some(short=>/^-\d$/.
test(short)))};let activeVariadicOption=null;let activeGroup=null;let i=0;while(i<args.length||activeGroup){const arg=activeGroup??args[i++];activeGroup=null;if(arg==="--"){if(dest===unknown)dest.push(
arg);dest.push(...args.slice(i));break}if(activeVariadicOption&&(!maybeOption(arg)||negativeNumberArg(arg))){this.emit(`option:${activeVariadicOption.name()}`,arg);continue}activeVariadicOption=null;if(maybeOption(
arg)){const option=this._findOption(arg);if(option){if(option.required){const value=args[i++];if(value===void 0)this.optionMissingArgument(option);this.emit(`option:${option.name()}`,value)}else if(option.
optional){let value=null;if(i<args.length&&(!maybeOption(args[i])||negativeNumberArg(args[i]))){value=args[i++]}this.emit(`option:${option.name()}`,value)}else{this.emit(`option:${option.name()}`)}activeVariadicOption=
option.variadic?option:null;continue}}if(arg.length>2&&arg[0]==="-"&&arg[1]!=="-"){const option=this._findOption(`-${arg[1]}`);if(option){if(option.required||option.optional&&this._combineFlagAndOptionalValue){
this.emit(`option:${option.name()}`,arg.slice(2))}else{this.emit(`option:${option.name()}`);activeGroup=`-${arg.slice(2)}`}continue}}if(/^--[^=]+=/.test(arg)){const index=arg.indexOf("=");const option=this.
_findOption(arg.slice(0,index));if(option&&(option.required||option.optional)){this.emit(`option:${option.name()}`,arg.slice(index+1));continue}}if(dest===operands&&maybeOption(arg)&&!(this.commands.length===
0&&negativeNumberArg(arg))){dest=unknown}if((this._enablePositionalOptions||this._passThroughOptions)&&operands.length===0&&unknown.length===0){if(this._findCommand(arg)){operands.push(arg);unknown.push(
...args.slice(i));break}else if(this._getHelpCommand()&&arg===this._getHelpCommand().name()){operands.push(arg,...args.slice(i));break}else if(this._defaultCommandName){unknown.push(arg,...args.slice(
i));break}}if(this._passThroughOptions){dest.push(arg,...args.slice(i));break}dest.push(arg)}return{operands,unknown}}opts(){if(this._storeOptionsAsProperties){const result={};const len=this.options.length;
for(let i=0;i<len;i++){const key=this.options[i].attributeName();result[key]=key===this._versionOptionName?this._version:this[key]}return result}return this._optionValues}optsWithGlobals(){return this.
_getCommandAndAncestors().reduce((combinedOptions,cmd)=>Object.assign(combinedOptions,cmd.opts()),{})}error(message,errorOptions){this._outputConfiguration.outputError(`${message}
`,this._outputConfiguration.writeErr);if(typeof this._showHelpAfterError==="string"){this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`)}else if(this._showHelpAfterError){this._outputConfiguration.writeErr("\n");this.outputHelp({error:true})}const config=errorOptions||{};const exitCode=config.exitCode||1;const code2=config.code||"co\
mmander.error";this._exit(exitCode,code2,message)}_parseOptionsEnv(){this.options.forEach(option=>{if(option.envVar&&option.envVar in process2.env){const optionKey=option.attributeName();if(this.getOptionValue(
optionKey)===void 0||["default","config","env"].includes(this.getOptionValueSource(optionKey))){if(option.required||option.optional){this.emit(`optionEnv:${option.name()}`,process2.env[option.envVar])}else{
this.emit(`optionEnv:${option.name()}`)}}}})}_parseOptionsImplied(){const dualHelper=new DualOptions(this.options);const hasCustomOptionValue=optionKey=>{return this.getOptionValue(optionKey)!==void 0&&
!["default","implied"].includes(this.getOptionValueSource(optionKey))};this.options.filter(option=>option.implied!==void 0&&hasCustomOptionValue(option.attributeName())&&dualHelper.valueFromOption(this.
getOptionValue(option.attributeName()),option)).forEach(option=>{Object.keys(option.implied).filter(impliedKey=>!hasCustomOptionValue(impliedKey)).forEach(impliedKey=>{this.setOptionValueWithSource(impliedKey,
option.implied[impliedKey],"implied")})})}missingArgument(name){const message=`error: missing required argument '${name}'`;this.error(message,{code:"commander.missingArgument"})}optionMissingArgument(option){
const message=`error: option '${option.flags}' argument missing`;this.error(message,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(option){const message=`error: required option \
'${option.flags}' not specified`;this.error(message,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(option,conflictingOption){const findBestOptionFromValue=option2=>{const optionKey=option2.
attributeName();const optionValue=this.getOptionValue(optionKey);const negativeOption=this.options.find(target=>target.negate&&optionKey===target.attributeName());const positiveOption=this.options.find(
target=>!target.negate&&optionKey===target.attributeName());if(negativeOption&&(negativeOption.presetArg===void 0&&optionValue===false||negativeOption.presetArg!==void 0&&optionValue===negativeOption.
presetArg)){return negativeOption}return positiveOption||option2};const getErrorMessage=option2=>{const bestOption=findBestOptionFromValue(option2);const optionKey=bestOption.attributeName();const source=this.
getOptionValueSource(optionKey);if(source==="env"){return`environment variable '${bestOption.envVar}'`}return`option '${bestOption.flags}'`};const message=`error: ${getErrorMessage(option)} cannot be \
used with ${getErrorMessage(conflictingOption)}`;this.error(message,{code:"commander.conflictingOption"})}unknownOption(flag){if(this._allowUnknownOption)return;let suggestion="";if(flag.startsWith("-\
-")&&this._showSuggestionAfterError){let candidateFlags=[];let command=this;do{const moreFlags=command.createHelp().visibleOptions(command).filter(option=>option.long).map(option=>option.long);candidateFlags=
candidateFlags.concat(moreFlags);command=command.parent}while(command&&!command._enablePositionalOptions);suggestion=suggestSimilar(flag,candidateFlags)}const message=`error: unknown option '${flag}'${suggestion}`;
this.error(message,{code:"commander.unknownOption"})}_excessArguments(receivedArgs){if(this._allowExcessArguments)return;const expected=this.registeredArguments.length;const s=expected===1?"":"s";const forSubcommand=this.
parent?` for '${this.name()}'`:"";const message=`error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;this.error(message,{code:"commander.exces\
sArguments"})}unknownCommand(){const unknownName=this.args[0];let suggestion="";if(this._showSuggestionAfterError){const candidateNames=[];this.createHelp().visibleCommands(this).forEach(command=>{candidateNames.
push(command.name());if(command.alias())candidateNames.push(command.alias())});suggestion=suggestSimilar(unknownName,candidateNames)}const message=`error: unknown command '${unknownName}'${suggestion}`;
this.error(message,{code:"commander.unknownCommand"})}version(str,flags,description){if(str===void 0)return this._version;this._version=str;flags=flags||"-V, --version";description=description||"outpu\
t the version number";const versionOption=this.createOption(flags,description);this._versionOptionName=versionOption.attributeName();this._registerOption(versionOption);this.on("option:"+versionOption.
name(),()=>{this._outputConfiguration.writeOut(`${str}
`);this._exit(0,"commander.version",str)});return this}description(str,argsDescription){if(str===void 0&&argsDescription===void 0)return this._description;this._description=str;if(argsDescription){this.
_argsDescription=argsDescription}return this}summary(str){if(str===void 0)return this._summary;this._summary=str;return this}alias(alias){if(alias===void 0)return this._aliases[0];let command=this;if(this.
commands.length!==0&&this.commands[this.commands.length-1]._executableHandler){command=this.commands[this.commands.length-1]}if(alias===command._name)throw new Error("Command alias can't be the same a\
s its name");const matchingCommand=this.parent?._findCommand(alias);if(matchingCommand){const existingCmd=[matchingCommand.name()].concat(matchingCommand.aliases()).join("|");throw new Error(`cannot a\
dd alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`)}command._aliases.push(alias);return this}aliases(aliases){if(aliases===void 0)return this._aliases;aliases.forEach(
alias=>this.alias(alias));return this}usage(str){if(str===void 0){if(this._usage)return this._usage;const args=this.registeredArguments.map(arg=>{return humanReadableArgName(arg)});return[].concat(this.
options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.registeredArguments.length?args:[]).join(" ")}this._usage=str;return this}name(str){if(str===void 0)return this.
_name;this._name=str;return this}helpGroup(heading){if(heading===void 0)return this._helpGroupHeading??"";this._helpGroupHeading=heading;return this}commandsGroup(heading){if(heading===void 0)return this.
_defaultCommandGroup??"";this._defaultCommandGroup=heading;return this}optionsGroup(heading){if(heading===void 0)return this._defaultOptionGroup??"";this._defaultOptionGroup=heading;return this}_initOptionGroup(option){
if(this._defaultOptionGroup&&!option.helpGroupHeading)option.helpGroup(this._defaultOptionGroup)}_initCommandGroup(cmd){if(this._defaultCommandGroup&&!cmd.helpGroup())cmd.helpGroup(this._defaultCommandGroup)}nameFromFilename(filename){
this._name=path.basename(filename,path.extname(filename));return this}executableDir(path2){if(path2===void 0)return this._executableDir;this._executableDir=path2;return this}helpInformation(contextOptions){
const helper=this.createHelp();const context=this._getOutputContext(contextOptions);helper.prepareContext({error:context.error,helpWidth:context.helpWidth,outputHasColors:context.hasColors});const text=helper.
formatHelp(this,helper);if(context.hasColors)return text;return this._outputConfiguration.stripColor(text)}_getOutputContext(contextOptions){contextOptions=contextOptions||{};const error=!!contextOptions.
error;let baseWrite;let hasColors;let helpWidth;if(error){baseWrite=str=>this._outputConfiguration.writeErr(str);hasColors=this._outputConfiguration.getErrHasColors();helpWidth=this._outputConfiguration.
getErrHelpWidth()}else{baseWrite=str=>this._outputConfiguration.writeOut(str);hasColors=this._outputConfiguration.getOutHasColors();helpWidth=this._outputConfiguration.getOutHelpWidth()}const write=str=>{
if(!hasColors)str=this._outputConfiguration.stripColor(str);return baseWrite(str)};return{error,write,hasColors,helpWidth}}outputHelp(contextOptions){let deprecatedCallback;if(typeof contextOptions===
"function"){deprecatedCallback=contextOptions;contextOptions=void 0}const outputContext=this._getOutputContext(contextOptions);const eventContext={error:outputContext.error,write:outputContext.write,command:this};
this._getCommandAndAncestors().reverse().forEach(command=>command.emit("beforeAllHelp",eventContext));this.emit("beforeHelp",eventContext);let helpInformation=this.helpInformation({error:outputContext.
error});if(deprecatedCallback){helpInformation=deprecatedCallback(helpInformation);if(typeof helpInformation!=="string"&&!Buffer.isBuffer(helpInformation)){throw new Error("outputHelp callback must re\
turn a string or a Buffer")}}outputContext.write(helpInformation);if(this._getHelpOption()?.long){this.emit(this._getHelpOption().long)}this.emit("afterHelp",eventContext);this._getCommandAndAncestors().
forEach(command=>command.emit("afterAllHelp",eventContext))}helpOption(flags,description){if(typeof flags==="boolean"){if(flags){if(this._helpOption===null)this._helpOption=void 0;if(this._defaultOptionGroup){
this._initOptionGroup(this._getHelpOption())}}else{this._helpOption=null}return this}this._helpOption=this.createOption(flags??"-h, --help",description??"display help for command");if(flags||description)
this._initOptionGroup(this._helpOption);return this}_getHelpOption(){if(this._helpOption===void 0){this.helpOption(void 0,void 0)}return this._helpOption}addHelpOption(option){this._helpOption=option;
this._initOptionGroup(option);return this}help(contextOptions){this.outputHelp(contextOptions);let exitCode=Number(process2.exitCode??0);if(exitCode===0&&contextOptions&&typeof contextOptions!=="funct\
ion"&&contextOptions.error){exitCode=1}this._exit(exitCode,"commander.help","(outputHelp)")}addHelpText(position,text){const allowedValues=["beforeAll","before","after","afterAll"];if(!allowedValues.includes(
position)){throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`)}const helpEvent=`${position}Help`;this.on(helpEvent,context=>{let helpStr;if(typeof text==="function"){helpStr=text({error:context.error,command:context.
command})}else{helpStr=text}if(helpStr){context.write(`${helpStr}
`)}});return this}_outputHelpIfRequested(args){const helpOption=this._getHelpOption();const helpRequested=helpOption&&args.find(arg=>helpOption.is(arg));if(helpRequested){this.outputHelp();this._exit(
0,"commander.helpDisplayed","(outputHelp)")}}};function incrementNodeInspectorPort(args){return args.map(arg=>{if(!arg.startsWith("--inspect")){return arg}let debugOption;let debugHost="127.0.0.1";let debugPort="\
9229";let match;if((match=arg.match(/^(--inspect(-brk)?)$/))!==null){debugOption=match[1]}else if((match=arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null){debugOption=match[1];if(/^\d+$/.test(match[3])){
debugPort=match[3]}else{debugHost=match[3]}}else if((match=arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null){debugOption=match[1];debugHost=match[3];debugPort=match[4]}if(debugOption&&debugPort!==
"0"){return`${debugOption}=${debugHost}:${parseInt(debugPort)+1}`}return arg})}function useColor(){if(process2.env.NO_COLOR||process2.env.FORCE_COLOR==="0"||process2.env.FORCE_COLOR==="false")return false;
if(process2.env.FORCE_COLOR||process2.env.CLICOLOR_FORCE!==void 0)return true;return void 0}exports.Command=Command2;exports.useColor=useColor}});var require_commander=__commonJS({"node_modules/comman\
der/index.js"(exports){var{Argument:Argument2}=require_argument();var{Command:Command2}=require_command();var{CommanderError:CommanderError2,InvalidArgumentError:InvalidArgumentError2}=require_error();
var{Help:Help2}=require_help();var{Option:Option2}=require_option();exports.program=new Command2;exports.createCommand=name=>new Command2(name);exports.createOption=(flags,description)=>new Option2(flags,
description);exports.createArgument=(name,description)=>new Argument2(name,description);exports.Command=Command2;exports.Option=Option2;exports.Argument=Argument2;exports.Help=Help2;exports.CommanderError=
CommanderError2;exports.InvalidArgumentError=InvalidArgumentError2;exports.InvalidOptionArgumentError=InvalidArgumentError2}});var import_index=__toESM(require_commander(),1);var{program,createCommand,
createArgument,createOption,CommanderError,InvalidArgumentError,InvalidOptionArgumentError,Command,Argument,Option,Help}=import_index.default;

// src/cli/check-options.ts
import { resolve as resolve2 } from "node:path";

// src/cli/policy-options.ts
import { resolve } from "node:path";
function addPolicyOptions(command) {
  const settings = [];
  const add = (flags, level) => {
    command.option(
      `${flags} <lint>`,
      `set a lint or group to ${level}`,
      (name) => settings.push(flagSetting(level, name))
    );
  };
  add("-A, --allow", "allow");
  add("-W, --warn", "warn");
  add("--force-warn", "force-warn");
  add("-D, --deny", "deny");
  add("-F, --forbid", "forbid");
  command.option("--deny-warnings", "deny every warning; also -Werror, with -Werror=LINT and -Wno-error=LINT as in gcc").option("--no-deny-warnings", "do not, whatever the configuration or the environment says").option("--cap-lints <level>", "lower every level above this: allow, warn, deny or forbid").option("--config <file>", "the configuration (default: .github/lintgate.yml)", onlyOneConfig).option("--toolchain <name>", "a rustup toolchain, or a toolchain's directory").option("-C <dir>", "run as if started there");
  return () => {
    const flags = command.opts();
    const directory = resolve(flags.C ?? ".");
    return {
      directory,
      name: "local",
      configPath: flags.config === void 0 ? void 0 : resolve(directory, flags.config),
      toolchain: flags.toolchain,
      flags: settings,
      denyWarnings: flags.denyWarnings,
      capLints: flags.capLints === void 0 ? void 0 : parseCap(flags.capLints, "--cap-lints"),
      progress: terminalProgress()
    };
  };
}
function withWerrorSpelledOut(args) {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const switches = /* @__PURE__ */ new Map([
    ["-Werror", "--deny-warnings"],
    ["-Wno-error", "--no-deny-warnings"]
  ]);
  return args.map((arg, index) => index < end && switches.get(arg) || arg);
}
function repeated(value, earlier = []) {
  return [...earlier, value];
}
function onlyOneConfig(value, earlier) {
  if (earlier === void 0) return value;
  throw new UserError("`--config` can be given only once; name the other file under `extends` in this one");
}

// src/cli/check-options.ts
function addCheckOptions(command) {
  command.usage("[options] [-- CARGO_ARGS]").argument("[CARGO_ARGS...]", "as after `cargo clippy` (default: --workspace --all-targets)").option("--staged", "lint the index in place of the work tree, and compare it with HEAD").option("--run <name>", "only this entry of `runs` or `tools`; may be repeated", repeated).option("--input <format:file>", "check this report and run nothing; `-` is standard input", repeated).option("--no-clippy", "check rustc's own lints alone");
  const parsed = addLintOptions(command);
  return async () => {
    const [flags, { options: shared, format }] = [command.opts(), parsed()];
    const options = {
      ...shared,
      cargoArgs: cargoArgumentsAmong(command.args),
      only: flags.run,
      clippy: flags.clippy ? void 0 : false,
      inputs: flags.input,
      onlyInputs: flags.input !== void 0
    };
    return { options: flags.staged ? await forCommit(options, flags.base) : options, format };
  };
}
function addLintOptions(command) {
  command.option("--base <ref>", "compare with the merge base of this (default: the remote's default branch)").option("--filter-mode <mode>", "what counts: new (default), added, diff_context, file or nofilter");
  const policyOptions = addPolicyOptions(command);
  command.option("--format <format>", FORMATS.join(", "), "human").option("--cache-dir <dir>", "where to keep the store of linted units (default: the user's cache directory)").option(
    "--uncompiled <mode>",
    "code that a cfg leaves out: lint (default) makes extra builds, report names it, or ignore"
  ).option("--no-replay", "compile every unit of the work tree, whatever the store holds").option("-v, --verbose", "say why each unit is compiled");
  return () => {
    const flags = command.opts();
    return { format: parseChoice(flags.format, "--format", FORMATS), options: optionsOf(flags, policyOptions()) };
  };
}
async function forCommit(options, named) {
  const { commit, git } = await openRepository(options.directory);
  const { PRE_COMMIT, PRE_COMMIT_FROM_REF: from, GIT_INDEX_FILE } = process.env;
  if (PRE_COMMIT && !GIT_INDEX_FILE && git && commit && named === void 0) {
    const hasStaged = (await tryGit(git.repo, ["diff", "--cached", "--quiet"])).code !== 0;
    if (from || !hasStaged) return { ...options, base: from ? { kind: "local", ref: from } : { kind: "none" } };
  }
  const base = { kind: "local", ref: named ?? (commit ? "HEAD" : null) };
  const otherParents = git && named === void 0 ? commitsBeingMerged(git.repo) : [];
  return inCopy({ ...options, base, otherParents, presumesAnnounced: true }, await copyOfIndex(options.directory));
}
function optionsOf(flags, shared) {
  return {
    ...shared,
    base: { kind: "local", ref: flags.base ?? null },
    filterMode: flags.filterMode === void 0 ? void 0 : parseFilterMode(flags.filterMode, "--filter-mode"),
    uncompiled: flags.uncompiled === void 0 ? void 0 : parseChoice(flags.uncompiled, "--uncompiled", UNCOMPILED_MODES),
    replay: flags.replay,
    // bacon would take each line of progress for a broken message.
    progress: flags.format === "cargo" && !flags.verbose ? { step: () => void 0, chatter: () => void 0 } : { ...shared.progress, detail: flags.verbose ? shared.progress.step : void 0 },
    cacheDirectory: flags.cacheDir === void 0 ? void 0 : resolve2(shared.directory, flags.cacheDir)
  };
}
function cargoArgumentsAmong(words) {
  if (words[0] === void 0) return void 0;
  if (/^[-+]/.test(words[0])) return words;
  throw new UserError(
    `unexpected argument \`${words[0]}\`; name a directory with -C, and put cargo's arguments after \`--\``
  );
}

// src/cli/check.ts
function addCheckCommand(program2) {
  const command = program2.command("check").description("lint the work tree, and count what it adds to its base");
  const parsed = addCheckOptions(command);
  command.action(async () => {
    const { options, format } = await parsed();
    if (format === "human" || format === "short") await printDigest(await checkForTerminal(options), format);
    else await printReport(await check(options), format, options);
  });
}

// src/cli/debt.ts
import { resolve as resolve3 } from "node:path";
var FORMATS2 = ["human", "json"];
var MAX_LISTED = 20;
function addDebtCommand(program2) {
  const command = program2.command("debt").description("sum up every finding by lint and by package, and list the exceptions that need attention").usage("[options] [-- CARGO_ARGS]").argument("[CARGO_ARGS...]", "as for `check`").option("--cache-dir <dir>", "as for `check`").option("--format <format>", FORMATS2.join(", "), "human");
  const policyOptions = addPolicyOptions(command);
  command.action(async (cargoArgs, flags) => {
    const format = parseChoice(flags.format, "--format", FORMATS2);
    const shared = policyOptions();
    const report = await check({
      ...shared,
      base: { kind: "none" },
      cargoArgs: cargoArgumentsAmong(cargoArgs),
      cacheDirectory: flags.cacheDir && resolve3(shared.directory, flags.cacheDir),
      occasion: "default-branch",
      dashboard: true
    });
    const cause = report.problems[0] ?? report.findings.find(({ level }) => level === "error")?.message;
    if (cause !== void 0) throw new UserError(`the findings cannot be counted: ${cause}`);
    const debt = debtOf(report);
    await writePieces([format === "json" ? renderJson({ version: 1, ...debt }) : renderDebt(debt, shared, cargoArgs)]);
  });
}
function debtOf(report) {
  const findings = oldFindings(report);
  const byLint2 = groupBy(findings, nameOf);
  const cells = cellsOf(findings);
  const { exceptions = [] } = report.stock ?? {};
  const firstOf = (lint) => {
    const { path, line } = byLint2.get(lint)?.find((finding) => finding.path !== null) ?? {};
    return path ? plainPlace(path, line) : null;
  };
  return {
    ...sumOf(cells),
    lints: totalsBy("lint", cells).map((total) => ({ ...total, first: firstOf(total.name) })),
    packages: totalsBy("package", cells),
    expiring: expiring(exceptions, today()),
    withoutReason: exceptions.filter(({ hasReason }) => !hasReason),
    futureIncompatible: [...subjectsOf(report).keys()].sort()
  };
}
function renderDebt(debt, { flags = [] }, cargoArgs) {
  const table2 = (title, rows) => {
    const width = Math.max(...rows.map(({ name }) => name.length));
    const line = (count, fixable, rest) => `${count.padStart(8)} ${fixable.padStart(8)}  ${rest}`.trimEnd();
    const lines = rows.map(
      ({ name, count, fixable, first }) => line(numeral(count), numeral(fixable), `${(name || "(no package)").padEnd(width)}  ${first ?? ""}`)
    );
    return rows.length > 0 ? [line("findings", "fixable", title), ...lines] : [];
  };
  const list = (title, items) => {
    const more = items.length > MAX_LISTED ? [`and ${numeral(items.length - MAX_LISTED)} more`] : [];
    return items.length > 0 ? [`${title} (${numeral(items.length)}):`, ...[...items.slice(0, MAX_LISTED), ...more].map((item) => `  ${item}`)] : [];
  };
  const describe2 = ({ path, line, lint, until }) => `${plainPlace(path, line)}: ${lint}${until ? `, until ${until}` : ""}`;
  const args = [
    ...flags.flatMap(({ source }) => source.text?.split(" ") ?? []),
    ...cargoArgs.length > 0 ? ["--", ...cargoArgs] : []
  ];
  const blocks = [
    table2("lint", debt.lints),
    table2("package", debt.packages),
    list(`exceptions that end within ${SOON_DAYS} days`, debt.expiring.map(describe2)),
    list("exceptions with no reason", debt.withoutReason.map(describe2)),
    list("will stop compiling", debt.futureIncompatible),
    [
      `${plural(debt.count, "finding")}${debt.fixable > 0 ? `; \`${fixCommand([], args)}\` can fix ${numeral(debt.fixable)}` : ""}`
    ]
  ];
  return `${blocks.flatMap((lines) => lines.map(oneLine).join("\n") || []).join("\n\n")}
`;
}

// src/cli/exec.ts
import { randomUUID } from "node:crypto";
function addExecCommand(program2) {
  const command = program2.command("exec").description(
    "run a command, and stand in for the `cargo clippy`, `cargo doc` and `cargo fmt --check` that it calls"
  ).usage("[options] -- COMMAND...").argument("<COMMAND...>", "as `just lint`").passThroughOptions();
  const parsed = addLintOptions(command);
  command.action(async (words) => {
    const { options, format } = parsed();
    const [directory, secret] = [scratchDirectory("exec"), randomUUID()];
    const firstOnPath = await startSession(directory, options, { secret, showsVerdicts: false });
    const isForPeople = format === "human" || format === "short";
    const stdout = isForPeople ? process.stdout : process.stderr;
    const code2 = await runAttached(words, { cwd: options.directory, firstOnPath, stdout });
    const { report, news } = await conclude(readCalls(directory), options, secret);
    if (!report.calls?.length) report.notices.push({ message: NOTHING_INTERCEPTED, prominent: true });
    const shown = withExitCode(report, words, code2);
    if (isForPeople) {
      process.stdout.write(
        renderTerminal(
          { ...shown, findings: news.findings, problems: [] },
          { color: usesColor(process.stdout), conclusion: false }
        )
      );
      console.log(conclusionOf(shown).join("\n"));
    } else await printReport(shown, format, options);
    process.exitCode = shown.verdict === "fail" ? EXIT_CODES.fail : code2 || EXIT_CODES[shown.verdict];
  });
}
function withExitCode(report, words, code2) {
  if (code2 === 0 || report.verdict === "fail") return report;
  return {
    ...report,
    verdict: "error",
    problems: [...report.problems, `\`${commandLineOf(words)}\` exited with code ${code2}`]
  };
}

// src/explain/explain.ts
import { existsSync as existsSync2 } from "node:fs";
import { dirname, join as join2, resolve as resolve4 } from "node:path";

// src/levels/explain.ts
function explainPlace(place, lint, build, context) {
  const { policy, registry } = context;
  const { breakingChangeOf } = configuredBy(policy, registry);
  const written = fullViewOf(place.path, context, { root: build.root, cfgs: () => null }).chainAt(
    place.line,
    place.column
  );
  const inForce = written.filter(({ attribute }) => mayHold(attribute?.condition ?? null, build.cfgs));
  const questionOf = (name) => {
    const basis = basisOf(name, inForce, build.edition, context);
    return policyQuestion({ ...basis, flags: isCompilerLint(name) ? build.flags : [] }, place.path, context);
  };
  const question = questionOf(lint ?? WARNINGS);
  const bears = ({ name }) => lint === null || name === WARNINGS || question.sets(name);
  const chain = [
    ...lint === null ? policy.rules : [question.fallback],
    ...[...question.flags, ...written].filter(bears)
  ];
  const named = [...chain.map(({ name }) => name), ...policy.breakingChanges.map((change) => change.lint)];
  const resolutions = new Map(
    [...new Set(lint === null ? named : [lint])].map((name) => [name, resolveLevel(questionOf(name))])
  );
  const all = [...resolutions.values()];
  const outcomes = [...resolutions].map(([name, { setting }]) => {
    const change = breakingChangeOf(name);
    if (change?.stage === "error") {
      return { name, level: "error", setting: { ...setting, name, source: change.source }, cappedFrom: null };
    }
    const level = capped(setting.level, policy.capLints);
    return { name, level, setting, cappedFrom: level === setting.level ? null : setting.level };
  });
  const distinct = lint === null ? chain.filter((step, index) => step.source !== chain[index - 1]?.source) : chain;
  const steps = distinct.map((setting) => ({
    setting,
    wins: outcomes.some((outcome) => outcome.setting.source === setting.source && outcome.level !== "error"),
    remark: remarkOn(setting, written, inForce, all, lint)
  }));
  return { steps, outcomes };
}
function remarkOn(setting, written, inForce, resolutions, lint) {
  const scoped = written.find((scope) => scope === setting);
  if (!scoped?.attribute) return null;
  const { condition, count, until, kind } = scoped.attribute;
  const conflict = resolutions.flatMap(({ conflicts }) => conflicts).find(({ attempt }) => attempt === scoped);
  const remarks = [
    condition && (inForce.includes(scoped) ? `only with \`cfg(${condition?.text})\`` : `not applied: it needs \`cfg(${condition.text})\``),
    conflict && (conflict.throughGroup ? "lowers a forbidden group, with a warning" : "refused: an outer scope forbids it (E0453)"),
    kind === "directive" && lint !== null && isCompilerLint(lint) && "sets no level: only an attribute can, for the compiler's lints",
    count && `expects exactly ${count.value}`,
    until && `holds until ${until}`
  ];
  return remarks.filter(Boolean).join("; ") || null;
}

// src/explain/project.ts
import { existsSync } from "node:fs";
import { join } from "node:path";

// src/cargo/workspace/rustflags.ts
function configuredRustflags({ settings, toolchain }, cfgs) {
  const env = { ...process.env, ...toolchain.env };
  const exported = rustflagsInEnvironment(env);
  if (exported) return exported.flags;
  const configs = settings.configs.toReversed().map(({ text, path }) => parseToml(text, path));
  const applies = (key) => key === toolchain.host || key.startsWith("cfg(") && mayHold(parseCfg(key.slice("cfg(".length, -1)), cfgs);
  const forTarget = configs.flatMap(({ target = {} }) => Object.entries(target)).flatMap(([key, table2]) => applies(key) ? splitFlags(table2.rustflags) : []);
  if (forTarget.length > 0) return forTarget;
  return [...configs.flatMap(({ build }) => splitFlags(build?.rustflags)), ...splitFlags(env.CARGO_BUILD_RUSTFLAGS)];
}

// src/explain/project.ts
async function openForReading({ options, repository, config }, directory, lint) {
  const args = cargoArgumentsOf(config, options);
  const documents = config.rustdoc || config.runs.some(({ command }) => command === "doc") || lint?.startsWith("rustdoc::");
  return openProject({
    checkout: repository,
    directory,
    args: { ...args, options: [] },
    toolchain: await findToolchain(directory, args.toolchain ?? options.toolchain ?? null, {}),
    runEnv: {},
    rustdoc: documents ? "also" : "no",
    prepare: null,
    progress: options.progress
  });
}
function registryAbout(lint, project, policy) {
  return registryFor(project, { ...policy, flags: [...policy.flags, ...lint ? [flagSetting("warn", lint)] : []] });
}
function withCargoSettings(build, policy, project) {
  const { settings, cap } = readLintFlags(configuredRustflags(project, build.cfgs));
  const { kept, denies } = takeDenyWarnings(settings);
  const rustflags = kept.map((flag) => ({ ...flag, source: commandLine(`${flag.source.text} in rustflags`) }));
  const { buildWarnings } = project.settings;
  return {
    build: { ...build, flags: [...build.flags, ...rustflags] },
    policy: effectivePolicy(policy, { buildWarnings, deniesWarnings: denies === true, cap })
  };
}
async function survey(options, lint) {
  const repository = await openRepository(options.directory);
  const setting = { options, repository, config: await loadConfig(repository, options.configPath, options) };
  const policy = requestedPolicy(setting.config, options);
  const sources = { tree: repository.tree, scopes: createScopeIndex(repository.tree) };
  const directory = ancestorsOf(realPath(options.directory) ?? options.directory).find(
    (each) => existsSync(join(each, "Cargo.toml"))
  );
  if (directory === void 0) {
    const toolchain = lint !== null && isCompilerLint(lint) ? await findToolchain(options.directory, options.toolchain ?? null, {}) : null;
    const rustdoc = lint?.startsWith("rustdoc::") ? "also" : "no";
    const registry2 = toolchain ? await registryAbout(lint, { toolchain, workspace: { members: [] }, rustdoc }, policy) : EMPTY_REGISTRY;
    const levels2 = levelsInForce(
      { root: null, edition: "", cfgs: UNKNOWN_CFGS, flags: [] },
      { ...sources, policy, registry: registry2 }
    );
    return { ...setting, policy, registry: registry2, toolchain, levels: /* @__PURE__ */ new Map([["", levels2]]) };
  }
  const project = await openForReading(setting, directory, lint);
  const [registry, host] = await Promise.all([registryAbout(lint, project, policy), cfgsOf(project, [])]);
  const { root, members } = project.workspace;
  const levels = /* @__PURE__ */ new Map();
  for (const member of members.filter((each) => directory === root || each.directory === directory)) {
    const [target] = member.targets;
    const cfgs = (cfg) => cfg.startsWith("feature=") ? null : host.includes(cfg);
    const own = {
      root: target ? project.locate(target.source) : null,
      edition: target?.edition ?? "",
      cfgs,
      flags: manifestSettings(project, member)
    };
    const effective = withCargoSettings(own, policy, project);
    levels.set(member.name, levelsInForce(effective.build, { ...sources, policy: effective.policy, registry }));
  }
  return { ...setting, policy, registry, toolchain: project.toolchain, levels };
}

// src/explain/explain.ts
var NO_BUILD = { root: null, edition: "", cfgs: UNKNOWN_CFGS, flags: [] };
async function explain(asked, options) {
  const repository = await openRepository(options.directory);
  const place = placeOf(asked, options.directory, repository);
  const config = await loadConfig(repository, options.configPath, options);
  const sources = { tree: repository.tree, scopes: createScopeIndex(repository.tree) };
  const written = asked.lint === null ? null : normalizeLintName(asked.lint);
  let policy = requestedPolicy(config, options);
  const manifestDirectory = ancestorsOf(dirname(join2(repository.root, place.path))).find(
    (directory) => relativeInside(repository.root, directory) !== null && existsSync2(join2(directory, "Cargo.toml"))
  );
  const needsCargo = isRustFile(place.path) && (written === null || isCompilerLint(written));
  let build = NO_BUILD;
  let registry = EMPTY_REGISTRY;
  if (needsCargo && manifestDirectory) {
    const project = await openForReading({ options, repository, config }, manifestDirectory, written);
    [registry, build] = await Promise.all([registryAbout(written, project, policy), buildOf(place, project, sources)]);
    ({ build, policy } = withCargoSettings(build, policy, project));
  }
  const context = { ...sources, policy, registry };
  const notes = checkPolicyNames(policy, registry).map(({ message }) => message);
  const lint = written === null ? null : currentName(written, context, notes);
  if (needsCargo && manifestDirectory && build.root === null) {
    notes.push("no target was found to include this file, so the attributes of the modules above it may be missing");
  }
  if (lint !== null && !registry.lints.has(lint) && !policy.rules.some(({ name }) => name === lint) && !lint.startsWith("lintgate::")) {
    notes.push(`the default of \`${lint}\` is whatever its tool reports; \`warn\` is assumed here`);
  }
  return { path: place.path, line: place.line, lint, notes, ...explainPlace(place, lint, build, context) };
}
function placeOf({ file, line, column }, directory, { root, tree }) {
  const written = file.replaceAll("\\", "/");
  const found = [resolve4(directory, file), resolve4(directory, written), resolve4(root, written)].map(realPath).find(Boolean);
  if (!found) throw new UserError(`there is no file ${file}`);
  const path = relativeInside(root, found);
  if (path === null) throw new UserError(`${file} is outside the repository`);
  const lines = tree.lines(path);
  if (lines === null) throw new UserError(`${file} is not a text file`);
  const count = lines.at(-1) === "" ? lines.length - 1 : lines.length;
  if (line > Math.max(count, 1)) throw new UserError(`${file} has no line ${line}: it ends at line ${count}`);
  const start = column ?? Math.max(lines[line - 1]?.search(/\S/) ?? 0, 0) + 1;
  return { path, line, column: start, endLine: line, endColumn: start };
}
function currentName(written, { policy, registry }, notes) {
  const lint = configuredBy(policy, registry).current(written);
  const outdated = outdatedMessage(written, policy, registry);
  const problem = lint === null ? outdated : nameProblem(lint, policy, registry);
  if (lint === null || problem) throw new UserError(problem ?? `lint \`${written}\` has been removed`);
  if (policy.groups.has(lint) || registry.groups.has(lint)) {
    throw new UserError(`\`${lint}\` is a group; name one of its lints, or none to see every scope`);
  }
  if (outdated) notes.push(outdated);
  return lint;
}
async function buildOf(place, project, { tree }) {
  const member = project.workspace.members.find(({ directory }) => directory === project.directory);
  if (!member) return NO_BUILD;
  const [flags, host] = [manifestSettings(project, member), await cfgsOf(project, [])];
  const forHost = (isTest) => (cfg) => cfg === "test" ? isTest : cfg.startsWith("feature=") ? null : host.includes(cfg);
  for (const isTest of [false, true]) {
    for (const { source, edition, kinds } of member.targets) {
      const root = project.locate(source);
      const cfgs = forHost(isTest || kinds.includes("test") || kinds.includes("bench"));
      const isIn = root !== null && isCompiled(tree, place, cfgs);
      if (isIn && modLinesTo(place.path, root, cfgs, tree)) return { root, edition, cfgs, flags };
    }
  }
  return { ...NO_BUILD, edition: member.targets[0]?.edition ?? "", flags };
}

// src/explain/lints.ts
function rowsOf({ levels, registry }) {
  const all = [...levels].flatMap(([name, list]) => list.map((each) => ({ ...each, name })));
  const alike = groupBy(
    all,
    ({ lint, level, setting, own }) => [lint, level, setting.source.text, own.source.text].join("\0")
  );
  return [...alike.values()].map((same) => {
    const [{ lint, level, setting, own }] = same;
    return {
      lint,
      level,
      source: setting.source,
      ...own !== setting && own.source.kind !== "default" && { turnedOnBy: own.source },
      ...same.length < levels.size && { packages: same.map(({ name }) => name) },
      meaning: registry.meanings?.get(lint) ?? null
    };
  }).sort((a, b) => compareText(a.lint, b.lint));
}
function describeRow({ source, turnedOnBy, packages }) {
  const describe2 = ({ text, kind, path, line }) => (text ? `\`${text}\`` : kind) + (path ? ` at ${plainPlace(path, line)}` : "");
  return [describe2(source), turnedOnBy && `turned on by ${describe2(turnedOnBy)}`, packages && `in ${listOf(packages)}`].filter(Boolean).join(", ");
}

// src/explain/lint.ts
async function explainLint(given, options) {
  const blocks = /^E\d{4}$/i.test(given) ? await errorCode(given.toUpperCase(), options) : await lintOrGroup(normalizeLintName(given), options);
  return `${printable(blocks.filter(Boolean).join("\n\n"))}
`;
}
async function errorCode(code2, { directory, toolchain }) {
  const { rustc, env, name } = await findCompiler(directory, toolchain ?? null, {});
  const { code: exit, stdout } = await run(rustc, ["--explain", code2], { cwd: directory, env });
  if (exit !== 0) throw new UserError(`${name} has no error \`${code2}\``);
  const lint = LINTS_BY_CODE[code2];
  const kind = lint ? `${code2} is also the code of the lint \`${lint}\`, which takes levels; see \`lintgate explain ${lint}\`.` : `${code2} is a hard error, which no level or filter lifts.`;
  return [`${kind}
${docsUrlOf({ lint: code2 })}`, stdout.toString().trim()];
}
async function lintOrGroup(written, options) {
  const found = await survey(options, written);
  const { policy, registry, repository, config, toolchain } = found;
  const { current, membersOf, sets } = configuredBy(policy, registry);
  const isClippys = (name2) => registry.lints.has(`clippy::${name2}`) || registry.groups.has(`clippy::${name2}`);
  const name = current(nameProblem(written, policy, registry) && isClippys(written) ? `clippy::${written}` : written);
  const outdated = outdatedMessage(written, policy, registry);
  const problem = name === null ? outdated : nameProblem(name, policy, registry);
  if (name === null || problem) throw new UserError(problem ?? "");
  if (toolOf(name) === "clippy" && toolchain?.clippy === null)
    throw new UserError(`${toolchain.name} has no Clippy; install it with \`rustup component add clippy\``);
  const isGroup = registry.groups.has(name) || policy.groups.has(name);
  const members = membersOf(name);
  const groups = [...registry.groups.keys(), ...policy.groups.keys()].filter(
    (group) => group !== name && members.every((lint) => membersOf(group).includes(lint))
  );
  const rule = config.rules.find((each) => each.name === name);
  const meaning = name === WARNINGS ? "every lint that is at `warn`" : isGroup ? `a group of ${plural(members.length, "lint")}` : registry.meanings?.get(name) ?? rule?.message ?? BUILTIN_MEANINGS[name] ?? `a lint of ${toolOf(name)}`;
  const defaults = [...new Set(members.flatMap((lint) => [...registry.lints.get(lint)?.values() ?? []]))].join(" or ") || (rule?.level ?? BUILTIN_LINTS[name]);
  const defaultLevel = defaultLevelOf(name, "", registry) ?? void 0;
  const url = toolOf(name) === "lintgate" ? `docs/lints/${name.slice("lintgate::".length)}.md in lintgate's repository` : isGroup || name === WARNINGS ? groupUrl(name, registry) : docsUrlOf({ lint: name, defaultLevel });
  const facts = [
    ["default", defaults],
    ["groups", groups.join(", ")],
    ...rowsOf(found).flatMap((row) => row.lint === name ? [["here", `${row.level}: ${describeRow(row)}`]] : []),
    ["link", url],
    ["note", outdated]
  ].flatMap(([label, text]) => text ? `  ${`${label}:`.padEnd(9)}${text}` : []);
  const guide = await readGuide(repository, config);
  const bears = (other) => {
    const now = current(other) ?? other;
    return now === name || now === WARNINGS || groups.includes(now) || members.includes(now) || sets(now, name);
  };
  const places = [
    ...[...guide.rules, ...guide.exceptions].filter(({ lint }) => bears(lint)).map((entry) => ({
      ...entry,
      text: `${entry.level} ${entry.lint}${entry.paths ? ` for ${entry.paths.join(", ")}` : ""}`
    })),
    ...guide.bans.filter(({ lint }) => lint === name).map((ban) => ({ ...ban, text: `bans ${ban.item}` })),
    ...guide.breakingChanges.filter(({ lint }) => bears(lint)).map((change) => ({ ...change, text: `stage: ${change.stage}` }))
  ].sort(
    (a, b) => compareText(a.source.path ?? "", b.source.path ?? "") || (a.source.line ?? 0) - (b.source.line ?? 0)
  );
  const rows = places.map(
    ({ source: { path = "", line, url: url2 }, text, reason }) => oneLine(`  ${url2 ?? plainPlace(path, line)}: ${text}${reason ? ` (${reason})` : ""}`)
  );
  return [
    [`${name}: ${meaning}`, ...facts].join("\n"),
    isGroup ? ["members:", ...members.toSorted().map((lint) => `  ${lint}`)].join("\n") : await longText(name, toolchain),
    rows.length > 0 ? ["set in this project at:", ...rows].join("\n") : "this project sets it nowhere"
  ];
}
function groupUrl(name, { groups }) {
  if (toolOf(name) === "clippy") return "https://doc.rust-lang.org/clippy/lints.html";
  return groups.has(name) || name === WARNINGS ? "https://doc.rust-lang.org/rustc/lints/groups.html" : null;
}
async function longText(lint, toolchain) {
  if (toolchain === null || toolOf(lint) !== "clippy") return "";
  const { code: code2, stdout } = await run("cargo", ["clippy", "--explain", lint.slice("clippy::".length)], {
    cwd: toolchain.directory,
    env: toolchain.env
  });
  return code2 === 0 ? stdout.toString().trim() : "";
}

// src/explain/render.ts
function renderExplanation({ path, line, lint, steps, outcomes, notes }) {
  const levelWidth = Math.max(...steps.map(({ setting }) => setting.level.length), 0);
  const whereWidth = Math.max(...steps.map(({ setting }) => where(setting).length), 0);
  const rows = steps.flatMap(({ setting, wins, remark }) => {
    const text = setting.source.text ?? setting.name;
    const details = [setting.reason && `reason: ${setting.reason}`, remark].flatMap((detail) => detail || []);
    return [
      `${wins ? "  > " : "    "}${setting.level.padEnd(levelWidth)}  ${where(setting).padEnd(whereWidth)}  ${oneLine(text)}`,
      ...details.map((detail) => " ".repeat(levelWidth + whereWidth + 8) + oneLine(detail))
    ];
  });
  const results = outcomes.map(({ name, level, setting, cappedFrom }) => {
    const origin = setting.source.kind === "default" ? "by default" : `set ${setting.source.path ? "at" : "on the"} ${where(setting)}`;
    const through = setting.name === name ? "" : ` through \`${setting.name}\``;
    const cap = cappedFrom ? `, capped from ${cappedFrom}` : "";
    return oneLine(`\`${name}\` is ${level === "error" ? "a hard error" : level}${cap}, ${origin}${through}`);
  });
  const here = oneLine(`${path}:${line}`);
  const heading = steps.length === 0 ? `nothing sets a level at ${here}, so every lint has its default` : `${lint ? `scopes of \`${oneLine(lint)}\`` : "scopes"} at ${here}, outermost first:`;
  const blocks = [[heading], rows, results, notes.map((note) => `note: ${oneLine(note)}`)];
  return `${blocks.flatMap((lines) => lines.join("\n") || []).join("\n\n")}
`;
}
function where({ source }) {
  if (source.url) return oneLine(source.url);
  if (source.path) return oneLine(source.line ? `${source.path}:${source.line}` : source.path);
  return source.kind.replace("-", " ");
}

// src/cli/explain.ts
function addExplainCommand(program2) {
  const command = program2.command("explain").description("say what a lint is and where it is set, or show every scope that sets a level at a line").argument("<LINT|FILE:LINE>", "a lint, a group or an error code; or a line, which a column may follow").argument("[LINT]", "after a line: only the scopes that bear on this lint");
  const policyOptions = addPolicyOptions(command);
  command.action(async (position, lint) => {
    const [, file, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?:?$/s.exec(position) ?? [];
    const options = { ...policyOptions(), base: { kind: "none" } };
    if (!file && lint === void 0 && /^[\w-]+(::.+)?$/.test(position))
      return writePieces([await explainLint(position, options)]);
    if (!file || !line) throw new UserError(`\`${position}\` is not FILE:LINE, such as src/lib.rs:12`);
    const explanation = await explain(
      { file, line: Number(line), column: column ? Number(column) : null, lint: lint ?? null },
      options
    );
    process.stdout.write(renderExplanation(explanation));
  });
}

// src/cli/fix.ts
function addFixCommand(program2) {
  const command = program2.command("fix").description("apply the fixes of the findings that count, and take back any that does harm").option("--all", "fix old findings too; this needs a clean work tree").option("--allow-dirty", "let old code be fixed beside uncommitted changes").option("--lint <name>", "only this lint or group; may be repeated", repeated).option("--dry-run", "print the diff, and change no file").option("--unsafe", "also apply the fixes that are not known to be safe").option("--suppress", "write an exception for each finding that remains").option("--reason <text>", "the reason for those exceptions");
  const parsed = addCheckOptions(command);
  command.action(async () => {
    const flags = command.opts();
    const { all = false, lint: lints = [], unsafe = false, dryRun: isDryRun = false } = flags;
    const suppressWith = reasonOf(flags);
    const { options, format } = await parsed();
    if (options.copy && !options.copy.isWorkTree && !isDryRun) {
      throw new UserError(
        "`fix` edits the work tree, which differs from the index; stash the rest, or use `--base HEAD` in place of `--staged`"
      );
    }
    if (options.inputs?.some((text) => parseInput(text, options.directory).file === "-")) {
      throw new UserError(
        "`fix` reads a report in every round, so it cannot take one from standard input; name a file"
      );
    }
    if (!isDryRun && !flags.allowDirty) await guardOldCode(options, all);
    const result = await fixFindings(options, { all, lints, unsafe, suppressWith, isDryRun });
    const { report, files } = result;
    const account = report.verdict === "error" && report.findings.length + files.length === 0 ? "" : `${renderFixes(result, { isDryRun })}

`;
    if (isDryRun) {
      await writePieces([await patchOf(files)]);
      console.error(`${account}afterwards: ${conclusionOf(report).join("\n")}`);
      process.exitCode = EXIT_CODES[report.verdict];
      return;
    }
    if (format === "human") await writePieces([account]);
    else process.stderr.write(account);
    await printReport(report, format, options);
  });
}
function reasonOf({ suppress, reason }) {
  const text = reason?.replace(/\s+/g, " ").trim();
  if (suppress && !text)
    throw new UserError("`--suppress` needs `--reason TEXT`, since a reviewer must know why each exception is there");
  if (!suppress && reason !== void 0)
    throw new UserError("`--reason` is for the exceptions that `--suppress` writes");
  return text ?? null;
}
async function guardOldCode({ directory, base, copy }, all) {
  const repository = await openRepository(directory, copy);
  const { git, commit } = repository;
  if (!all && (await findChange(repository, base, { step: () => void 0, chatter: () => void 0 })).change) return;
  const dirty = git && commit ? (await git.changesSince(commit)).filter((file) => !isNewLock(file)) : null;
  if (dirty?.length === 0) return;
  const why = dirty ? `${listOf(bothPaths(dirty), 3)} ${dirty.length === 1 ? "is" : "are"} not committed` : "there is no commit to go back to";
  throw new UserError(
    `${all ? "`--all`" : "with no base, `fix`"} rewrites old code, and ${why}; commit or stash first, or pass \`--allow-dirty\``
  );
}

// src/impact/measure.ts
import { rmSync, statSync } from "node:fs";
import { join as join6, resolve as resolve7 } from "node:path";

// src/impact/classify.ts
var EXAMPLES_PER_LINT = 3;
function classify(name, before, after) {
  const unknown = [before, after].find(({ state }) => state === "unknown");
  if (unknown) return unmeasured(name, "broken", unknown.cause);
  const absent = [before, after].find(({ state }) => state === "left-out");
  if (absent) return unmeasured(name, "left-out", absent.cause);
  const [failed, fails] = [before.findings.filter(failsTheCheck), after.findings.filter(failsTheCheck)];
  const lints = countByLint(missingFrom(failed, fails));
  if (before.state === "blocked" && after.state === "blocked") {
    const why = before.cause ?? describe(failed.find(({ level }) => level === "error"));
    return { ...unmeasured(name, "broken", `it fails before the change too: ${why}`), lints };
  }
  const added = before.state === "blocked" ? [] : missingFrom(
    before.findings,
    after.findings.filter((finding) => !failsTheCheck(finding))
  );
  const common = { name, warnings: countByLint(added), cause: after.cause };
  if (after.state === "blocked" || before.state === "linted" && lints.length > 0)
    return { ...common, outcome: "regressed", lints };
  const isFixed = before.state === "blocked" || failed.length > 0 && fails.length === 0;
  return { ...common, outcome: isFixed ? "fixed" : "unchanged", lints: isFixed ? countByLint(failed) : [] };
}
function unmeasured(name, outcome, cause) {
  return { name, outcome, lints: [], warnings: [], cause };
}
function resultOfProject({ findings, problems, parts }) {
  const hasError = findings.some(({ level }) => level === "error");
  if (!hasError && problems.length > 0) return { state: "unknown", findings, cause: problems[0] ?? null };
  return {
    state: hasError && parts.some(({ state }) => state === "failed") ? "blocked" : "linted",
    findings,
    cause: null
  };
}
function resultOfPackage({ findings: all, parts, problems }, name) {
  const findings = all.filter((finding) => finding.package === name);
  const part = parts.find(({ id }) => id === partOf(name));
  if (part?.state === "linted") return { state: "linted", findings, cause: null };
  if (findings.some(({ level }) => level === "error")) return { state: "blocked", findings, cause: null };
  if (!part && problems.length === 0)
    return { state: "left-out", findings, cause: "the project's cargo arguments leave it out" };
  const blocker = all.find((finding) => finding.level === "error");
  if (blocker) return { state: "blocked", findings, cause: `it cannot be built: ${describe(blocker)}` };
  return { state: "unknown", findings, cause: problems[0] ?? null };
}
function resultOfRest({ findings }, packages) {
  return { state: "linted", findings: findings.filter((one) => !packages.includes(one.package ?? "")), cause: null };
}
function missingFrom(before, after) {
  const keysOf = ({ fingerprint, lint, path, line }) => [
    fingerprint,
    ...lint && path ? [`${lint} ${path}:${line}`] : []
  ];
  const known = new Set(before.flatMap(keysOf));
  return after.filter((finding) => !keysOf(finding).some((key) => known.has(key)));
}
function countByLint(findings) {
  const counts = /* @__PURE__ */ new Map();
  for (const { lint, path, line, message } of findings) {
    const entry = counts.get(lint) ?? { lint, count: 0, examples: [] };
    counts.set(lint, entry);
    entry.count++;
    const isNewPlace = !entry.examples.some((example) => example.path === path && example.line === line);
    if (isNewPlace && entry.examples.length < EXAMPLES_PER_LINT) entry.examples.push({ path, line, message });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count);
}
function describe(finding) {
  if (!finding) return "the check failed";
  const message = finding.message.split("\n")[0];
  return finding.path === null ? `${message}` : `${finding.path}:${finding.line}: ${message}`;
}

// src/impact/patch.ts
import { existsSync as existsSync3, lstatSync, unlinkSync } from "node:fs";
import { join as join4 } from "node:path";

// src/impact/steps.ts
import { join as join3 } from "node:path";

// src/impact/projects.ts
import { basename, resolve as resolve5 } from "node:path";
var GIT_URL = /^([a-z][a-z0-9+.-]*:\/\/|[\w.-]+@[\w.-]+:)/i;
function parseProjects(given, directory) {
  const texts = [...new Set(given.map((text) => text.trim()).filter((text) => text !== ""))];
  if (texts.length === 0) throw new UserError("the list of projects is empty; leave it out to measure this workspace");
  const targets = texts.map((text) => parseProject(text, directory));
  const uses = /* @__PURE__ */ new Map();
  for (const { name } of targets) uses.set(name, (uses.get(name) ?? 0) + 1);
  return targets.map(
    (target, index) => uses.get(target.name) === 1 ? target : { ...target, name: withoutCredentials(texts[index] ?? "") }
  );
}
function parseShard(text) {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new UserError(`\`--shard\` is \`${text}\`, but must be I/N with I from 1 to N, such as \`1/4\``);
  }
  return { index, count };
}
function inShard(items, shard) {
  return items.filter((_, position) => shard === null || position % shard.count === shard.index - 1);
}
function withoutCredentials(text) {
  return text.replaceAll(/(:\/\/)[^/@\s]*@/g, "$1");
}
function parseProject(text, directory) {
  if (!GIT_URL.test(text)) {
    const path2 = resolve5(directory, text);
    return { name: basename(path2), directory: path2 };
  }
  const [url = "", ...ref] = text.split("#");
  const path = withoutCredentials(url).replace(/\/?(\.git)?\/*$/, "");
  return { name: path.split(/[/:]/).at(-1) || path, url, ref: ref.join("#") || null };
}

// src/impact/steps.ts
var LONGEST_TIMER_MS = 2 ** 31 - 1;
async function checkProject(directory, settings, context) {
  const args = [
    ...[context.command, "check", "--format=json", "--filter-mode=nofilter"],
    ...settings.deny.flatMap((lint) => ["-D", lint]),
    ...settings.config ? [`--config=${settings.config}`] : [],
    ...settings.toolchain ? [`--toolchain=${settings.toolchain}`] : [],
    ...settings.args ? ["--", ...settings.args] : []
  ];
  const env = context.targetDirectory ? { CARGO_TARGET_DIR: context.targetDirectory } : {};
  const result = await inTime(
    context,
    (timeoutMs) => run(process.execPath, args, { cwd: directory, env, endsItsChildren: true, timeoutMs })
  );
  try {
    return JSON.parse(result.stdout.toString());
  } catch {
    throw new UserError(`the check gave no report: ${complaintOf(result)}`);
  }
}
async function cloneProject({ url, ref }, scratch, context) {
  context.step("cloning");
  const directory = join3(scratch, "project");
  const steps = [
    ["init", "--quiet", directory],
    ["-C", directory, "remote", "add", "--", "origin", url],
    // Unlike `clone --branch`, this takes a commit too.
    ["-C", directory, "fetch", "--quiet", "--depth=1", "--", "origin", ref ?? "HEAD"],
    ["-C", directory, "checkout", "--quiet", "--detach", "FETCH_HEAD"],
    ["-C", directory, "submodule", "--quiet", "update", "--init", "--recursive", "--depth=1"]
  ];
  const env = { GIT_LFS_SKIP_SMUDGE: process.env.GIT_LFS_SKIP_SMUDGE };
  for (const args of steps) {
    const result = await inTime(context, (timeoutMs) => tryGit({ cwd: scratch, env }, args, { timeoutMs }));
    if (result.code !== 0) throw new UserError(`git cannot clone it: ${withoutCredentials(complaintOf(result))}`);
  }
  return directory;
}
async function inTime(context, start) {
  const timeoutMs = Math.min(Math.max(context.deadline - performance.now(), 1), LONGEST_TIMER_MS);
  const result = await start(timeoutMs);
  if (result.stopped)
    throw new UserError(`it took longer than the time limit of ${context.seconds} s; see \`--timeout\``);
  return result;
}

// src/impact/patch.ts
async function libraryAt(given) {
  if (!existsSync3(join4(given, "Cargo.toml")))
    throw new UserError(`\`--patch\` names ${given}, which has no Cargo.toml`);
  const copy = await copyOfWorkTree(given);
  const directory = rebased(given, copy.original, copy.root);
  const { root, members } = await readWorkspace(directory, [], {});
  return members.filter((member) => directory === root || member.directory === directory);
}
async function patchIn(directory, library, context) {
  const locked = (await lockedIn(directory, library)).filter(({ source }) => source !== void 0);
  if (locked.length === 0) return false;
  const tables = locked.map(({ member, source }) => {
    const address = source?.replace(/^(registry|git)\+|[?#].*/g, "");
    return `
[patch.${JSON.stringify(address)}.${member.name}]
path = ${JSON.stringify(member.directory)}
`;
  });
  const folder = join4(directory, ".cargo");
  const file = join4(folder, existsSync3(join4(folder, "config")) ? "config" : "config.toml");
  const text = readIfPresent(file) ?? "";
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(folder);
  writeAtomically(file, text + [...new Set(tables)].join(""));
  const update = ["update", ...locked.flatMap(({ member, version }) => ["-p", `${member.name}@${version}`])];
  const { code: code2, stderr } = await inTime(context, (timeoutMs) => run("cargo", update, { cwd: directory, timeoutMs }));
  if (code2 !== 0)
    throw new UserError(
      `cargo cannot resolve it with the patch: ${causeOf(errorBlocks(stderr.split(/\r?\n/))[0] ?? stderr)}`
    );
  return true;
}
async function whyUnpatched(directory, library, wasTried) {
  const locked = await lockedIn(directory, library);
  if (!wasTried)
    return `it does not get ${listOf(
      library.map(({ name }) => name),
      3
    )} from a registry or from git`;
  if (locked.some(({ source }) => source === void 0)) return null;
  return `it stays on \`${locked[0]?.member.name} ${locked[0]?.version}\`, since its requirement does not admit the work tree's version`;
}
async function lockedIn(directory, library) {
  const text = readLockFile(await readWorkspace(directory, [], {})) ?? "";
  const { package: packages = [] } = parseToml(
    text,
    "Cargo.lock"
  );
  return packages.flatMap(
    ({ name, version, source }) => library.flatMap((member) => member.name === name ? { member, version, source } : [])
  );
}

// src/impact/result.ts
var OUTCOMES = ["regressed", "fixed", "broken", "left-out", "unchanged"];
var lintCountSchema = object({
  /** Null for a hard error that has no code. */
  lint: string().nullable(),
  count: int().min(1),
  examples: array(object({ path: string().nullable(), line: int().nullable(), message: string() }))
});
var projectSchema = object({
  name: string(),
  outcome: _enum(OUTCOMES),
  /** What fails only after the change; for a fixed project, what failed only before it. */
  lints: array(lintCountSchema).default([]),
  /** The warnings that come only after the change. */
  warnings: array(lintCountSchema).default([]),
  /** Why the project is broken or left out, or why it fails without a finding of its own. */
  cause: string().nullable().default(null)
});
var impactSchema = object({
  version: literal(1).default(1),
  /** The options that say what was tried. Only results of the same trial can be merged. */
  trial: string().default(""),
  shard: object({ index: int().min(1), count: int().min(1) }).nullable().default(null),
  projects: array(projectSchema),
  recommendation: _enum(["error", "warn-first"]),
  /** The share of the measured projects that regressed, from 0 to 1; null if none was measured. */
  share: number().nullable().default(null),
  /** The notices that appeared only after the change, such as one about an unknown lint. */
  notices: array(string()).default([])
});
function impactOf(trial, shard, projects, notices) {
  const affected = projects.filter((project) => project.outcome === "regressed").length;
  return {
    version: 1,
    trial,
    shard,
    projects: projects.toSorted((a, b) => a.name < b.name ? -1 : 1),
    recommendation: placesIn(projects) < WARNING_CYCLE_FROM && !isInconclusive(projects) ? "error" : "warn-first",
    share: measuredAmong(projects) > 0 ? affected / measuredAmong(projects) : null,
    notices: [...new Set(notices)].sort()
  };
}
function isInconclusive(projects) {
  return projects.length > 0 && measuredAmong(projects) === 0;
}
function measuredAmong(projects) {
  return projects.filter(({ outcome }) => outcome !== "broken" && outcome !== "left-out").length;
}
function placesIn(projects) {
  const countIn = ({ lints }) => Math.max(
    1,
    lints.reduce((sum, { count }) => sum + count, 0)
  );
  return projects.reduce((sum, project) => sum + (project.outcome === "regressed" ? countIn(project) : 0), 0);
}

// src/impact/trial.ts
import { writeFileSync } from "node:fs";
import { join as join5, resolve as resolve6 } from "node:path";
function describeTrial({ deny, config, from, to, patch, args }) {
  return [
    ...deny.map((lint) => `-D ${lint}`),
    ...Object.entries({ config, from, to, patch, args: args && `'${args.join(" ")}'` }).flatMap(
      ([name, value]) => value ? [`--${name} ${value}`] : []
    )
  ].join(" ");
}
async function validateTrial(trial) {
  const { directory } = trial;
  if (describeTrial({ ...trial, args: void 0 }) === "") {
    throw new UserError(
      "there is no change to try; give `-D LINT`, `--config FILE`, `--to TOOLCHAIN` or `--patch DIR`"
    );
  }
  const config = await loadConfig(await openRepository(directory), trial.config && resolve6(directory, trial.config));
  const find = (name) => findToolchain(directory, name ?? null, { RUSTUP_AUTO_INSTALL: "0" });
  if (trial.from) await find(trial.from);
  const names = trial.deny.map(normalizeLintName).filter(isCompilerLint);
  if (!trial.to && names.length === 0) return;
  const toolchain = await find(trial.to);
  const registry = await loadRegistry((args, input) => askCompiler(toolchain, args, input), ["2021"], names);
  const policy = requestedPolicy(config, {});
  for (const name of names) {
    const problem = outdatedMessage(name, policy, registry) ?? nameProblem(name, policy, registry);
    if (problem) throw new UserError(`\`-D ${name}\`: ${problem}`);
  }
}
async function settingsBeforeAndAfter(trial, directory, packages) {
  const checkout = await openRepository(directory);
  const settings = async (deny, config, toolchain) => {
    if (packages === null) return { deny, config, toolchain, args: trial.args };
    const args = trial.args ?? (await loadConfig(checkout, config)).args ?? DEFAULT_ARGUMENTS;
    return { deny, config, toolchain, args: selecting(packages, args) };
  };
  const onTrial = trial.config && resolve6(trial.directory, trial.config);
  return [
    await settings([], await baselineConfig(checkout, onTrial), trial.from),
    await settings(trial.deny, onTrial, trial.to)
  ];
}
async function baselineConfig(checkout, onTrial) {
  if (!onTrial) return void 0;
  const own = (await loadConfig(checkout, void 0)).path;
  if (own === null || realPath(resolve6(checkout.root, own)) !== realPath(onTrial)) return void 0;
  const empty = join5(scratchDirectory("impact"), "lintgate.yml");
  writeFileSync(empty, "version: 1\n");
  return empty;
}
function selecting(packages, args) {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const kept = parseOptions(args.slice(0, end)).filter(({ role }) => role !== "packages");
  return [...toArgv(kept), ...packages.flatMap((name) => ["-p", name]), ...args.slice(end)];
}

// src/impact/measure.ts
var REST = "(outside the packages)";
async function measureImpact(request) {
  await validateTrial(request);
  if (request.patch !== void 0 && request.targets.length === 0)
    throw new UserError("`--patch` needs the library's dependants; name their directories or git addresses");
  const library = request.patch === void 0 ? [] : await libraryAt(resolve7(request.directory, request.patch));
  const measurement = { ...request, notices: [], library };
  const projects = request.targets.length === 0 ? await measureWorkspace(measurement) : await measureProjects(measurement);
  return impactOf(describeTrial(request), request.shard, projects, measurement.notices);
}
async function measureWorkspace(measurement) {
  const { directory, shard } = measurement;
  const all = (await readWorkspace(directory, [], {})).members.map((member) => member.name).sort();
  const packages = inShard(all, shard);
  if (packages.length === 0) return [];
  const context = contextFor(measurement, "the workspace", packages.length, void 0);
  const [before, after] = await checkBoth(
    directory,
    packages.length < all.length ? packages : null,
    context,
    measurement
  );
  for (const report of [before, after]) {
    const linted = report.parts.some((part) => part.id.startsWith("cargo:") && part.state === "linted");
    if (report.verdict === "error" && !linted) throw new UserError(report.problems[0]);
  }
  const projects = packages.map((name) => classify(name, resultOfPackage(before, name), resultOfPackage(after, name)));
  const rest = classify(REST, resultOfRest(before, all), resultOfRest(after, all));
  return rest.outcome === "unchanged" && rest.warnings.length === 0 || shard && shard.index > 1 ? projects : [...projects, rest];
}
async function measureProjects(measurement) {
  const targets = inShard(parseProjects(measurement.targets, measurement.directory), measurement.shard);
  const projects = [];
  for (const [index, target] of targets.entries()) {
    const scratch = scratchDirectory("impact");
    const context = contextFor(
      measurement,
      `[${index + 1}/${targets.length}] ${target.name}`,
      1,
      join6(scratch, "target")
    );
    const project = await measureProject(target, scratch, context, measurement).catch((error) => {
      if (error instanceof UserError) return unmeasured(target.name, "broken", error.message);
      throw error;
    });
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    context.step(project.outcome);
    projects.push(project);
  }
  return projects;
}
async function measureProject(target, scratch, context, measurement) {
  const named = "url" in target ? await cloneProject(target, scratch, context) : realPath(target.directory);
  if (named === null || !statSync(named).isDirectory()) throw new UserError("there is no such directory");
  const { library } = measurement;
  const copy = library.length > 0 && "directory" in target ? await copyOfWorkTree(named) : null;
  const directory = copy ? rebased(named, copy.original, copy.root) : named;
  const member = "url" in target ? null : await memberAt(directory);
  let wasTried = false;
  const patch = async () => {
    wasTried = library.length > 0 && await patchIn(directory, library, context);
  };
  const reports = await checkBoth(directory, member === null ? null : [member], context, measurement, patch);
  const isChecked = reports.every(({ verdict }) => verdict !== "error");
  const unused = library.length > 0 && isChecked && await whyUnpatched(directory, library, wasTried);
  if (copy) rmSync(copy.root, { recursive: true, force: true, maxRetries: 5 });
  if (unused) return unmeasured(target.name, "left-out", unused);
  const isTheirs = (finding) => finding.level === "error" || !library.some(({ name }) => name === finding.package);
  const resultOf = (report) => {
    const own = { ...report, findings: report.findings.filter(isTheirs) };
    return member === null ? resultOfProject(own) : resultOfPackage(own, member);
  };
  return classify(target.name, resultOf(reports[0]), resultOf(reports[1]));
}
async function memberAt(directory) {
  if (realPath(join6(directory, "Cargo.toml")) === null) return null;
  const { root, members } = await readWorkspace(directory, [], {});
  return root !== directory && members.find((member) => member.directory === directory)?.name || null;
}
async function checkBoth(directory, packages, context, measurement, between) {
  const [before, after] = await settingsBeforeAndAfter(measurement, directory, packages);
  context.step("checking before the change");
  const first = await checkProject(directory, before, context);
  await between?.();
  context.step("checking after the change");
  const second = await checkProject(directory, after, context);
  const known = new Set(first.notices.map((notice) => notice.message));
  measurement.notices.push(...second.notices.map((notice) => notice.message).filter((message) => !known.has(message)));
  return [first, second];
}
function contextFor(measurement, label, projects, targetDirectory) {
  const seconds = measurement.timeoutSeconds * projects;
  return {
    command: measurement.command,
    seconds,
    deadline: performance.now() + seconds * 1e3,
    targetDirectory,
    step: (message) => measurement.step(`${label}: ${message}`)
  };
}

// src/impact/merge.ts
import { readFileSync, statSync as statSync2 } from "node:fs";
function mergeImpacts(files) {
  const parts = files.map(readSaved);
  const [first] = parts;
  const other = parts.find((part) => part.trial !== first?.trial);
  if (first && other) {
    throw new UserError(
      `${first.file} tried \`${first.trial}\` and ${other.file} tried \`${other.trial}\`; merge only results of one trial`
    );
  }
  checkShards(parts);
  const fileOf = /* @__PURE__ */ new Map();
  for (const { file, projects: projects2 } of parts) {
    for (const { name } of projects2) {
      if (fileOf.has(name)) throw new UserError(`the project \`${name}\` is in both ${fileOf.get(name)} and ${file}`);
      fileOf.set(name, file);
    }
  }
  const projects = parts.flatMap((part) => part.projects);
  return impactOf(
    first?.trial ?? "",
    null,
    projects,
    parts.flatMap((part) => part.notices)
  );
}
function checkShards(parts) {
  const shards = parts.flatMap(({ file, shard }) => shard ? [{ file, ...shard }] : []);
  const [first] = shards;
  if (!first) return;
  const other = shards.find((shard) => shard.count !== first.count);
  if (other) {
    throw new UserError(`${first.file} is one of ${first.count} shards, but ${other.file} is one of ${other.count}`);
  }
  const present = new Set(shards.map((shard) => shard.index));
  for (let index = 1; index <= first.count; index++) {
    if (!present.has(index))
      throw new UserError(`shard ${index}/${first.count} is missing; pass the file of every shard`);
  }
}
function readSaved(file) {
  const stats = realPath(file) === null ? null : statSync2(file);
  if (!stats) throw new UserError(`${file} does not exist`);
  if (stats.isDirectory()) throw new UserError(`${file} is a directory; name the files in it`);
  if (stats.size > LIMITS.reportBytes) {
    throw tooLarge(file, LIMITS.reportBytes, "a report");
  }
  const notOurs = (why) => new UserError(`${file} is not the output of \`lintgate impact --format json\`: ${why}`);
  let json;
  try {
    json = JSON.parse(decodeText(readFileSync(file)));
  } catch (error2) {
    throw notOurs(messageOf(error2).replaceAll(/\s+/g, " "));
  }
  const { data, error } = impactSchema.safeParse(json);
  if (data) return { ...data, file };
  const issue = error.issues[0];
  if (issue?.path[0] === "version")
    throw new UserError(`${file} has a format that this version of lintgate cannot read`);
  throw notOurs(`${issue?.path.join(".") || "the top level"}: ${issue?.message}`);
}

// src/impact/render.ts
var MAX_MARKDOWN_PROJECTS = 200;
var MAX_LINTS_PER_PROJECT = 5;
var MAX_TEXT_LENGTH = 200;
function renderImpactText(impact) {
  const projects = byOutcome(impact).flatMap(({ name, outcome, cause, lints, warnings }) => [
    `${outcome.padEnd(9)}  ${name}`,
    ...cause ? [`    ${cause}`] : [],
    ...[...lints, ...warnings].flatMap((entry) => [
      `    ${warnings.includes(entry) ? `new warning ${entry.lint ?? ""}`.trim() : nameOf(entry)}: ${plural(entry.count, "place")}`,
      ...entry.examples.map(
        ({ path, line, message }) => `      ${path ? `${plainPlace(path, line)}: ` : ""}${message}`
      )
    ])
  ]);
  const totals = totalsByLint(impact).map(
    ({ lint, places, projects: projects2 }) => `${lint}: ${plural(places, "place")} in ${plural(projects2, "project")}`
  );
  const conclusion = [
    ...impact.notices.map((notice) => `note: ${notice}`),
    tallyOf(impact),
    `recommendation: ${recommendationOf(impact)}`
  ];
  const blocks = [[headingOf(impact)], projects, totals, conclusion].filter((lines) => lines.length > 0);
  return `${blocks.map((lines) => lines.map(oneLine).join("\n")).join("\n\n")}
`;
}
function renderImpactMarkdown(impact) {
  const totals = totalsByLint(impact).slice(0, MAX_MARKDOWN_PROJECTS).map(({ lint, places, projects }) => `| ${cell(code(lint))} | ${numeral(projects)} | ${numeral(places)} |`);
  const sections = OUTCOMES.flatMap((outcome) => {
    const projects = impact.projects.filter((project) => project.outcome === outcome);
    if (projects.length === 0) return [];
    const more = projects.length - MAX_MARKDOWN_PROJECTS;
    const lines = projects.slice(0, MAX_MARKDOWN_PROJECTS).flatMap(projectLines);
    const list = [...lines, ...more > 0 ? [`- ${numeral(more)} more, in the JSON`] : []].join("\n");
    const title = `${capitalized(outcome.replace("-", " "))} (${numeral(projects.length)})`;
    return [
      outcome === "unchanged" && projects.every(({ warnings }) => warnings.length === 0) ? fold(title, list) : `### ${title}

${list}`
    ];
  });
  return `${[
    `## ${escapeMarkdown(capitalized(headingOf(impact)))}`,
    `${tallyOf(impact)}.`,
    `**Recommendation:** ${recommendationOf(impact)}.`,
    ...impact.notices.slice(0, MAX_MARKDOWN_PROJECTS).map((notice) => `> ${prose(notice)}`),
    ...totals.length > 0 ? [["| Lint | Projects | Places |", "| --- | ---: | ---: |", ...totals].join("\n")] : [],
    ...sections
  ].join("\n\n")}
`;
}
function projectLines({ name, cause, lints, warnings }) {
  const lines = [
    ...lints.map((entry) => lintLine(entry, "")),
    ...warnings.map((entry) => lintLine(entry, "new warning "))
  ];
  const more = lines.length - MAX_LINTS_PER_PROJECT;
  return [
    `- ${code(name)}${cause ? `: ${prose(cause)}` : ""}`,
    ...lines.slice(0, MAX_LINTS_PER_PROJECT),
    ...more > 0 ? [`  - ${plural(more, "more lint")}`] : []
  ];
}
function lintLine(entry, label) {
  const places = entry.examples.flatMap(({ path, line }) => path ? [code(plainPlace(path, line))] : []);
  const where2 = places.length > 0 ? `, ${entry.count > places.length ? "such as" : "at"} ${places.join(", ")}` : "";
  return `  - ${label}${code(nameOf(entry))}: ${plural(entry.count, "place")}${where2}: ${prose(entry.examples[0]?.message ?? "")}`;
}
function prose(text) {
  return escapeMarkdown(shorten(text, MAX_TEXT_LENGTH));
}
function headingOf({ trial, shard }) {
  return `impact${trial && ` of \`${trial}\``}${shard ? `, shard ${shard.index} of ${shard.count}` : ""}`;
}
function tallyOf({ projects }) {
  const counts = OUTCOMES.flatMap((outcome) => {
    const { length } = projects.filter((one) => one.outcome === outcome);
    return length === 0 && outcome === "left-out" ? [] : `${length} ${outcome.replace("-", " ")}`;
  });
  const warned = projects.filter(({ warnings }) => warnings.length > 0).length;
  return `${plural(projects.length, "project")}: ${counts.join(", ")}${warned > 0 ? `; new warnings in ${numeral(warned)}` : ""}`;
}
function recommendationOf({ projects, recommendation, share, shard }) {
  const regressed = projects.filter(({ outcome }) => outcome === "regressed").length;
  const portion = share === null ? "" : ` (${numeral(regressed)} of ${numeral(measuredAmong(projects))} measured projects, ${Math.round(share * 100)}%)`;
  const caveat = shard && shard.count > 1 ? " in this shard; merge all shards before deciding" : "";
  if (isInconclusive(projects)) return `warn for a cycle first, since no project could be measured${caveat}`;
  if (recommendation === "warn-first") {
    return `warn for a cycle first, since ${WARNING_CYCLE_FROM} or more places are affected${portion}`;
  }
  const broken = projects.filter(({ outcome }) => outcome === "broken").length;
  const apart = broken > 0 ? `, not counting ${plural(broken, "broken project")},` : "";
  return `go straight to an error, since${apart} fewer than ${WARNING_CYCLE_FROM} places are affected${portion}${caveat}`;
}
function byOutcome({ projects }) {
  return OUTCOMES.toReversed().flatMap((outcome) => projects.filter((project) => project.outcome === outcome));
}
function totalsByLint({ projects }) {
  const totals = /* @__PURE__ */ new Map();
  for (const entry of projects.flatMap(({ outcome, lints }) => outcome === "regressed" ? lints : [])) {
    const lint = nameOf(entry);
    const { places = 0, projects: projects2 = 0 } = totals.get(lint) ?? {};
    totals.set(lint, { lint, places: places + entry.count, projects: projects2 + 1 });
  }
  return [...totals.values()].sort((a, b) => b.projects - a.projects || b.places - a.places);
}

// src/cli/impact.ts
function addImpactCommand(program2) {
  program2.command("impact").description(
    "measure what a stricter policy, another toolchain or a library change would break; this builds and so runs their code"
  ).argument("[PATH|GIT-URL...]", "the projects (default: this workspace's packages); a URL may end in #REF").option("-D, --deny <lint>", "deny this lint after the change", repeated).option("--config <file>", "the configuration after the change", onlyOneConfig).option("--from <toolchain>", "the toolchain before the change (default: cargo's choice)").option("--to <toolchain>", "the toolchain after the change (default: cargo's choice)").option("--patch <dir>", "build the projects against this library's work tree after the change").option("--args <args>", "as after `cargo clippy`, before and after (default: each project's own)").option("--shard <i/n>", "measure only every Nth project, starting with the Ith").option("--timeout <seconds>", "the time limit for one project", "900").addOption(
    new Option("--merge <file...>", "merge the JSON of several shards, and measure nothing").conflicts([
      "deny",
      "config",
      "from",
      "to",
      "patch",
      "args",
      "shard"
    ])
  ).addOption(
    new Option("--format <format>", "how to print the result").choices(["human", "markdown", "json"]).default("human")
  ).action((targets, flags) => runImpact(targets, flags));
}
async function runImpact(targets, flags) {
  if (flags.merge && targets.length > 0) {
    throw new UserError(`\`--merge\` measures nothing, so it takes no project such as ${targets[0]}`);
  }
  const impact = flags.merge ? mergeImpacts(flags.merge) : await measure(targets, flags);
  const render = { human: renderImpactText, markdown: renderImpactMarkdown, json: renderJson }[flags.format];
  process.stdout.write(render(impact));
}
function measure(targets, { deny = [], config, from, to, patch, args, shard, timeout }) {
  const timeoutSeconds = Number(timeout);
  if (!(timeoutSeconds > 0)) {
    throw new UserError(`\`--timeout\` is \`${timeout}\`, but must be a number of seconds above 0`);
  }
  return measureImpact({
    ...{ directory: process.cwd(), targets, deny, config, from, to, patch, timeoutSeconds },
    args: args === void 0 ? void 0 : splitArguments(args, "--args"),
    shard: shard === void 0 ? null : parseShard(shard),
    command: process.argv[1] ?? "",
    step: terminalProgress().step
  });
}

// src/cli/init.ts
import { resolve as resolve8 } from "node:path";

// src/init/init.ts
import { mkdirSync, writeFileSync as writeFileSync2 } from "node:fs";
import { dirname as dirname2, join as join7, posix } from "node:path";

// src/init/templates.ts
function workflowFor(project) {
  return `name: lintgate

on:
  pull_request:
  merge_group:
  # The default branch owns the dashboard and the tracking issues.
  push:
    branches: [${quoted(project.defaultBranch.replace(/[+!]/g, "\\$&"))}]

concurrency:
  group: lintgate-\${{ github.ref }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}

${jobFor(project, ["pull-requests: write # the review and the summary"], [])}`;
}
function weeklyWorkflowFor(project) {
  return `# Notices a new Rust while nobody pushes. It has a file of its own, since GitHub turns off a whole workflow with a
# schedule after 60 days without activity in a public repository.
name: lintgate weekly

on:
  schedule:
    - cron: '17 5 * * 1'

${jobFor(project, [], ["name: lintgate / lintgate # the job in lintgate.yml, whose issues this one keeps too"])}`;
}
function jobFor({ action, cargoDirectory }, permissions, given) {
  const directory = cargoDirectory !== null && cargoDirectory !== "." && quoted(cargoDirectory);
  const inputs = [...given, ...directory ? [`working-directory: ${directory}`] : []];
  const steps = [
    "- uses: actions/checkout@v7",
    "  with:",
    "    # Build scripts run in this job, and must not find the token.",
    "    persist-credentials: false",
    cargoDirectory === null ? "# Install the linters that the configuration runs here." : "- uses: Swatinem/rust-cache@v2",
    ...directory ? ["  with:", `    workspaces: ${directory}`] : [],
    `- uses: ${action}`,
    ...inputs.length > 0 ? ["  with:", ...inputs.map((line) => `    ${line}`)] : []
  ];
  const indented = (lines) => lines.map((line) => `      ${line}`).join("\n");
  return `permissions: {}

jobs:
  lintgate:
    runs-on: ubuntu-latest
    permissions:
${indented(["contents: read", ...permissions, "issues: write # the dashboard and the tracking issues"])}
    steps:
${indented(steps)}
`;
}
var RUST_EXAMPLES = `# levels:
#   clippy::unwrap_used: { level: deny, reason: a library must not panic }
#   lintgate::policy_loosened: deny

# overrides:
#   - paths: ['**/tests/**', '**/benches/**']
#     levels: { clippy::unwrap_used: allow }
#     reason: a test reports its failure by panicking
`;
var OTHER_EXAMPLES = `# tools:
#   eslint: { run: [npx, eslint, -f, json, .], format: eslint }

# rules:
#   project::no_fixme: { pattern: '\\bFIXME\\b', message: unfinished work, reason: open an issue instead }
`;
function configurationFor({ cargoDirectory }) {
  return `# Every key is optional. They are described in lintgate's docs/reference/configuration.md.
version: 1

# Fail a pull request for the warnings that it adds. Those that were there before never count.
deny-warnings: true

# Keep one issue that shows the old findings, and what each new Rust brings.
dashboard: true

${cargoDirectory === null ? OTHER_EXAMPLES : RUST_EXAMPLES}`;
}
function quoted(text) {
  return /^[a-z][\w/-]{3,}$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
}

// src/init/init.ts
var PLACEHOLDER = "OWNER/lintgate@v1";
async function initialize(directory, action = PLACEHOLDER) {
  if (!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action)) {
    throw new UserError(`\`${action}\` does not name an action; write it as OWNER/REPOSITORY@REF or ./DIRECTORY`);
  }
  const repository = await openRepository(directory);
  const owner = action === PLACEHOLDER && "replace OWNER in it with the account that holds lintgate";
  const { lints, lines } = await (await import("./init-workflows.js")).interceptInWorkflows(repository, action);
  const isAdded = owner && lines.some((line) => line.includes(PLACEHOLDER));
  if (lints) return isAdded ? [...lines, `the step uses ${PLACEHOLDER}; ${owner}`] : lines;
  const [cargoDirectory = null, ...others] = await cargoDirectoriesOf(repository);
  const project = { action, defaultBranch: await defaultBranchOf(repository), cargoDirectory };
  const create = ([path, other], text, advice) => {
    const existing = [path, other].find((each) => realPath(join7(repository.root, each)) !== null);
    const isWritten = existing === void 0 && writeNew(repository.root, path, text);
    lines.push(
      isWritten ? `wrote ${path}${advice ? `; ${advice}` : ""}` : `kept ${existing ?? path}, which already exists`
    );
  };
  create(workflowPaths("lintgate"), workflowFor(project), owner);
  create(workflowPaths("lintgate-weekly"), weeklyWorkflowFor(project), owner);
  create(
    CONFIG_PATHS,
    configurationFor(project),
    cargoDirectory === null && "there is no Cargo.toml, so name your linters in it"
  );
  if (others.length > 0) {
    lines.push(
      `${others.join(", ")} may be outside the workspace in ${cargoDirectory}; if so, list each under \`runs\``
    );
  }
  return lines;
}
function workflowPaths(name) {
  return [`.github/workflows/${name}.yml`, `.github/workflows/${name}.yaml`];
}
function writeNew(root, path, text) {
  try {
    mkdirSync(dirname2(join7(root, path)), { recursive: true });
    writeFileSync2(join7(root, path), text, { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST" && error.syscall === "open") return false;
    throw new UserError(`cannot write ${path}: ${messageOf(error)}`);
  }
}
async function defaultBranchOf({ git }) {
  if (git === null) return "main";
  const name = (await defaultBranch(git.repo))?.name ?? await ask(git.repo, ["for-each-ref", "--format=%(refname:lstrip=2)", "refs/heads/main", "refs/heads/master"]) ?? await ask(git.repo, ["symbolic-ref", "--quiet", "--short", "HEAD"]);
  return name ?? "main";
}
async function cargoDirectoriesOf(repository) {
  const manifests = new Set((await repository.listFiles()).filter((path) => posix.basename(path) === "Cargo.toml"));
  return [...manifests].filter((path) => !manifestsAbove(path).some((above) => above !== path && manifests.has(above))).sort((a, b) => a.split("/").length - b.split("/").length).map((path) => posix.dirname(path));
}

// src/cli/init.ts
function addInitCommand(program2) {
  program2.command("init").description("add lintgate's step to each job that lints, or write a workflow if no job does").option("--action <owner/repository@ref>", "where the workflow finds lintgate").option("-C <dir>", "run as if started there", ".").action(async (options) => {
    process.stdout.write(`${(await initialize(resolve8(options.C), options.action)).join("\n")}
`);
  });
}

// src/cli/lints.ts
var FORMATS3 = ["human", "json"];
function addLintsCommand(program2) {
  const command = program2.command("lints").description("list the lints that are in force, with their levels and what set them").option("--all", "list the allowed lints too").option("--format <format>", FORMATS3.join(", "), "human");
  const policyOptions = addPolicyOptions(command);
  command.action(async (flags) => {
    const format = parseChoice(flags.format, "--format", FORMATS3);
    const found = await survey({ ...policyOptions(), base: { kind: "none" } }, null);
    for (const { message } of checkPolicyNames(found.policy, found.registry))
      console.error(oneLine(`note: ${message}`));
    const lints = rowsOf(found).filter(({ level }) => flags.all || rank(level) >= rank("warn"));
    lints.sort((a, b) => rank(b.level) - rank(a.level));
    const width = Math.max(...lints.map(({ lint }) => lint.length));
    const lines = lints.map(
      (row) => `${oneLine(`${row.level.padEnd(10)} ${row.lint.padEnd(width)}  ${describeRow(row)}`)}
`
    );
    await writePieces(format === "json" ? [renderJson({ version: 1, lints })] : [lines.join("")]);
  });
}

// src/cli/reasons.ts
import { resolve as resolve9 } from "node:path";

// src/explain/guide-markdown.ts
function renderGuide({ capLints, groups, breakingChanges, rules, bans, exceptions }) {
  const unexplained = exceptions.filter(({ reason }) => reason === null);
  const blocks = [
    "# Lint policy",
    `${plural(rules.length, "rule")} and ${plural(exceptions.length, "exception")}, ${unexplained.length} of them with no reason. Lints that are not named here have their tool's default level. Made by \`lintgate reasons\`.`,
    ...capLints ? [`Every level is capped at ${code(capLints)}.`] : [],
    ...section("Rules", table(["Lint", "Level", "Reason", "Set at"], rulesRows(rules))),
    ...section(
      "Disallowed",
      table(
        ["Item", "Lint", "Reason", "Set at"],
        bans.map(({ item, lint, reason, source }) => [
          code(item),
          code(lint),
          escapeMarkdown(reason ?? ""),
          linkTo(source)
        ])
      )
    ),
    ...section(
      "Becoming hard errors",
      table(["Lint", "Stage", "Since", "Reason", "Fix", "Set at"], breakingChanges.map(breakingRow))
    ),
    ...section(
      "Groups",
      table(
        ["Group", "Members"],
        Object.entries(groups).map(([name, members]) => [code(name), members.map(code).join(", ")])
      )
    ),
    ...section("Exceptions", byLint(exceptions.filter(({ reason }) => reason !== null)).flatMap(exceptionsTable)),
    ...section("Exceptions with no reason", byLint(unexplained).flatMap(exceptionsTable))
  ];
  return `${blocks.join("\n\n")}
`;
}
function rulesRows(rules) {
  const alike = groupBy(rules, ({ lint, level, reason }) => JSON.stringify([lint, level, reason]));
  return Array.from(alike.values(), (same) => [
    code(same[0].lint),
    same[0].level,
    escapeMarkdown(same[0].reason ?? ""),
    same.map(describePlace).join("<br>")
  ]);
}
function breakingRow({ lint, stage, since, reason, fix, source }) {
  return [code(lint), stage, since ?? "", escapeMarkdown(reason ?? ""), escapeMarkdown(fix ?? ""), linkTo(source)];
}
function exceptionsTable(entries) {
  const rows = entries.map((entry) => [
    describePlace(entry),
    entry.level,
    escapeMarkdown(entry.reason ?? ""),
    `${entry.count ?? ""}`,
    entry.until ?? ""
  ]);
  return [`### ${code(entries[0].lint)}`, ...table(["Place", "Level", "Reason", "Count", "Until"], rows)];
}
function describePlace({ source, item, paths, condition, ignored }) {
  return [
    linkTo(source),
    item && `in ${code(item)}`,
    paths && `for ${paths.map(code).join(", ")}`,
    condition && `if ${code(condition)}`,
    ignored && "(on a macro call, where the compiler ignores it)"
  ].filter(Boolean).join(" ");
}
function linkTo({ path = "", line, url }) {
  const label = code(line ? `${path}:${line}` : path);
  if (url) return link(label, url);
  const address = path.includes("`") ? null : encodePath(path);
  return address === null ? label : `[${label}](/${address}${line ? `#L${line}` : ""})`;
}
function section(title, blocks) {
  return blocks.length > 0 ? [`## ${title}`, ...blocks] : [];
}
function table(titles, rows) {
  const isUsed = titles.map((_, column) => rows.some((row) => row[column]));
  const line = (cells) => `| ${cells.filter((_, column) => isUsed[column]).map(cell).join(" | ")} |`;
  return rows.length > 0 ? [[titles, titles.map(() => "---"), ...rows].map(line).join("\n")] : [];
}
function byLint(entries) {
  return [...groupBy(entries, ({ lint }) => lint).values()];
}

// src/cli/reasons.ts
var FORMATS4 = ["markdown", "json"];
function addReasonsCommand(program2) {
  program2.command("reasons").description("print the project's lint rules and exceptions, with their reasons, as a style guide").option("--format <format>", FORMATS4.join(", "), "markdown").option("--config <file>", "the configuration (default: .github/lintgate.yml)", onlyOneConfig).option("-C <dir>", "run as if started there", ".").action(async (flags) => {
    const format = parseChoice(flags.format, "--format", FORMATS4);
    const repository = await openRepository(resolve9(flags.C));
    const guide = await readGuide(
      repository,
      await loadConfig(repository, flags.config && resolve9(flags.C, flags.config))
    );
    process.stdout.write(format === "json" ? `${JSON.stringify(guide, null, 2)}
` : renderGuide(guide));
  });
}

// src/cli/program.ts
function runProgram(args) {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error) => {
      if (codeOf(error) !== "EPIPE") fail(error);
    });
  }
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
  return runCommand(args);
}
async function runCommand(args) {
  await createProgram().parseAsync(withWerrorSpelledOut(args), { from: "user" }).catch(fail).finally(cleanUp);
}
function createProgram() {
  const program2 = new Command("lintgate").description("rustc's lint model in charge of code review").version(`lintgate ${VERSION}`).enablePositionalOptions().exitOverride();
  addCheckCommand(program2);
  addExecCommand(program2);
  addFixCommand(program2);
  addExplainCommand(program2);
  addLintsCommand(program2);
  addReasonsCommand(program2);
  addDebtCommand(program2);
  addImpactCommand(program2);
  addInitCommand(program2);
  return program2;
}
function fail(error) {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = EXIT_CODES.error;
  const known = asUserError(error);
  if (known) console.error(`error: ${known.message}`);
  else if (!(error instanceof CommanderError))
    console.error("error: this is a fault in lintgate; please report it\n", error);
}
export {
  createProgram,
  runCommand,
  runProgram
};
