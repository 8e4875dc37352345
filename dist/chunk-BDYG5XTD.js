import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var EMPTY_REGISTRY={lints:new Map,groups:new Map,renamed:new Map,removed:new Map};function defaultLevelOf(lint,edition,registry){let levels=registry.lints.get(lint);return levels?.get(edition)??levels?.
values().next().value??null}export{EMPTY_REGISTRY,defaultLevelOf};
