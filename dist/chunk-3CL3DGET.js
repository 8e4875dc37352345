import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{UserError}from"./chunk-VKE4HITF.js";var MIB=1024*1024,LIMITS={reportBytes:256*MIB,untrustedReportBytes:32*MIB,reportValues:2e7,findings:1e6,sourceFileBytes:16*MIB,configBytes:MIB,yamlAliases:1e3,nesting:100};function tooLarge(subject,limit,kind){
return new UserError(`${subject} is larger than the limit of ${limit/MIB} MiB for ${kind}`)}export{LIMITS,tooLarge};
