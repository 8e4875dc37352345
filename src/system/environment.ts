// What child processes inherit: our own environment, without the tokens and git's hook variables.

const TOKEN_VARIABLE = /^(INPUT_.*|GITHUB_TOKEN|GH_TOKEN|GH_ENTERPRISE_TOKEN|ACTIONS_\w*TOKEN)$/i;
/** Git sets these for a hook. A build script that ran git with them would work on the user's index, wherever it is. */
const OF_GIT_HOOK =
  /^GIT_((COMMON_)?DIR|WORK_TREE|(INDEX|SHALLOW)_FILE|(ALTERNATE_)?OBJECT_DIRECTOR(Y|IES)|NAMESPACE|PREFIX)$/;
const secrets: string[] = [];
const passed = new Set<string>();

/** Keeps `secret` from every child process, whichever variable holds it. */
export function withholdFromChildren(secret: string): void {
  if (secret) secrets.push(secret, Buffer.from(`x-access-token:${secret}`).toString('base64'));
}

/** Exempts the variables that the user names. The action's inputs are never a build's to read. */
export function passToChildren(names: readonly string[]): void {
  passed.clear();
  for (const name of names) if (!/^INPUT_/i.test(name)) passed.add(asSystemSees(name));
}

export function environmentWithoutTokens(): NodeJS.ProcessEnv {
  const isKept = (name: string, value = ''): boolean =>
    passed.has(asSystemSees(name)) ||
    !(TOKEN_VARIABLE.test(name) || OF_GIT_HOOK.test(name) || secrets.some((secret) => value.includes(secret)));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name, value]) => isKept(name, value)));
  // Git refuses to start if one of its numbered settings is missing, so a harmless one fills the gap.
  for (const [, number] of Object.keys(process.env).map((name) => /^GIT_CONFIG_KEY_(\d+)$/.exec(name) ?? [])) {
    const [key, value] = [`GIT_CONFIG_KEY_${number}`, `GIT_CONFIG_VALUE_${number}`];
    if (number === undefined || (key in env && value in env)) continue;
    Object.assign(env, { [key]: 'lintgate.withheld', [value]: 'true' });
  }
  return env;
}

/** Windows knows a variable in any case. */
function asSystemSees(name: string): string {
  return process.platform === 'win32' ? name.toUpperCase() : name;
}
