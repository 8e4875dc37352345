import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function once(compute){let known;return()=>(known??={value:compute()},known.value)}function memoize(compute){let known=new Map;return key=>{let value=known.get(key);return value===void 0&&(value=compute(
key),known.set(key,value)),value}}export{once,memoize};
