import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  YAMLException,
  parseEvents,
  parseYaml
} from "./shared-config-yaml.js";
import {
  UserError
} from "./shared-model-limits.js";

// src/config/workflow.ts
function stepsIn(text, path) {
  let document;
  try {
    document = parseYaml(withEnoughIndentation(text), path);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
  const workflow = asMapping(document.value);
  const { steps: own } = asMapping(workflow.runs);
  if (Array.isArray(own)) {
    const job = asMapping(workflow.runs);
    return own.map((step, index) => ({
      jobId: "runs",
      workflow,
      job,
      own: asMapping(step),
      keys: ["runs", "steps", index],
      document
    }));
  }
  return Object.entries(asMapping(workflow.jobs)).flatMap(([jobId, value]) => {
    const job = asMapping(value);
    if (job.uses) return { jobId, workflow, job, own: job, keys: ["jobs", jobId], document };
    const steps = Array.isArray(job.steps) ? job.steps : [];
    return steps.map((step, index) => ({
      jobId,
      workflow,
      job,
      own: asMapping(step),
      keys: ["jobs", jobId, "steps", index],
      document
    }));
  });
}
var MOST_CHARACTERS_TO_PARSE = 5e6;
function withEnoughIndentation(text) {
  const lines = text.split(/\r\n?|\n/);
  for (let parsed = 0; parsed < MOST_CHARACTERS_TO_PARSE; ) {
    const attempt = lines.join("\n");
    parsed += attempt.length;
    try {
      parseEvents(attempt, {});
      break;
    } catch (error) {
      if (!(error instanceof YAMLException && error.reason === "deficient indentation" && error.mark)) break;
      lines[error.mark.line] = " ".repeat(40) + lines[error.mark.line];
    }
  }
  return lines.join("\n");
}
function asMapping(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
}
function stepVariables({ workflow, job, own }) {
  return { ...asMapping(workflow.env), ...asMapping(job.env), ...asMapping(own.env) };
}

export {
  stepsIn,
  asMapping,
  stepVariables
};
