import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var LIMITS={reportBytes:268435456,untrustedReportBytes:33554432,reportValues:2e7,findings:1e6,sourceFileBytes:16777216,configBytes:1048576,yamlAliases:1e3,nesting:100};export{LIMITS};
