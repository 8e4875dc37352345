import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{posix}from"node:path";function manifestsAbove(path){let directory=posix.dirname(path);return[posix.join(directory,"Cargo.toml"),...directory==="."?[]:manifestsAbove(directory)]}export{manifestsAbove};
