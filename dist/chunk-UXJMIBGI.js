import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{_enum,array,int,literal,object,string}from"./chunk-4RAG4O7B.js";var OUTCOMES=["regressed","fixed","broken","unchanged"],WARNING_CYCLE_FROM=10,lintCountSchema=object({lint:string().nullable(),count:int().min(1),examples:array(object({path:string().nullable(),line:int().
nullable(),message:string()}))}),projectSchema=object({name:string(),outcome:_enum(OUTCOMES),lints:array(lintCountSchema).default([]),cause:string().nullable().default(null)}),impactSchema=object({version:literal(
1).default(1),trial:string().default(""),shard:object({index:int().min(1),count:int().min(1)}).nullable().default(null),projects:array(projectSchema),recommendation:_enum(["error","warn-first"]),notices:array(
string()).default([])});function impactOf(trial,shard,projects,notices){let affected=projects.filter(project=>project.outcome==="regressed").length;return{version:1,trial,shard,projects:projects.toSorted(
(a,b)=>a.name<b.name?-1:1),recommendation:affected<WARNING_CYCLE_FROM&&!isInconclusive(projects)?"error":"warn-first",notices:[...new Set(notices)].sort()}}function isInconclusive(projects){return projects.
length>0&&projects.every(project=>project.outcome==="broken")}export{OUTCOMES,WARNING_CYCLE_FROM,impactSchema,impactOf,isInconclusive};
