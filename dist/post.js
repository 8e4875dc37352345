import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/action/post.ts
if (process.env.STATE_intercepted)
  await (await import("./action-intercept.js")).endJob(JSON.parse(process.env.STATE_intercepted));
