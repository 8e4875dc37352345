import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var LEVELS=["allow","expect","warn","force-warn","deny","forbid"],CAPS=["allow","warn","deny","forbid"],FINDING_LEVELS=["warn","force-warn","deny","forbid","error"],FILTER_MODES=["new","added","diff_c\
ontext","file","nofilter"];function rank(level){return level==="error"?LEVELS.length:LEVELS.indexOf(level)}function isFailing(level){return level==="deny"||level==="forbid"||level==="error"}export{LEVELS,CAPS,FINDING_LEVELS,FILTER_MODES,rank,isFailing};
