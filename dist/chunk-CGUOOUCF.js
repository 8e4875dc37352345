import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{UserError}from"./chunk-VKE4HITF.js";function today(){let given=process.env.LINTGATE_NOW,now=given?new Date(given):new Date;if(Number.isNaN(now.getTime()))throw new UserError(`LINTGATE_NOW is \`${given}\`, which is not a date`);return now.
toISOString().slice(0,10)}export{today};
