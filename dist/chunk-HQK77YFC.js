import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
async function parseToml(text){let{getStaticTOMLValue,parseTOML}=await import("./lib-NU3TMSDX.js");return getStaticTOMLValue(parseTOML(text,{tomlVersion:"latest"}))}export{parseToml};
