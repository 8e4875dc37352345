import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  asMapping,
  stepVariables,
  stepsIn
} from "./shared-config-workflow.js";
import "./shared-config-yaml.js";
import "./shared-system-source-text.js";
import "./shared-model-limits.js";
import "./shared-runtime.js";
export {
  asMapping,
  stepVariables,
  stepsIn
};
