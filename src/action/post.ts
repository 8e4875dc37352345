// The action's post step. It has work only after `intercept`, so it loads nothing otherwise.

if (process.env.STATE_intercepted)
  await (await import('./intercept.ts')).endJob(JSON.parse(process.env.STATE_intercepted));

export {};
