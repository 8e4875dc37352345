import { join } from 'node:path';
import { namesIn } from '../../leveling/index.ts';
import type { Registry } from '../../levels/registry.ts';
import { loadRegistry } from '../../linters/cargo/registry.ts';
import { openSite, type Site } from '../../linters/cargo/site.ts';
import { askCompiler } from '../../linters/cargo/toolchain.ts';
import { UserError } from '../../model/errors.ts';
import type { Policy } from '../../model/policy.ts';
import type { Notice } from '../../model/report.ts';
import { type RunResult, run } from '../../system/process.ts';
import type { StartedRun } from './start.ts';

/** One cargo command of a check, ready to run in the checkout. */
export interface CargoRun extends Pick<StartedRun, 'namedToolchain' | 'notices'> {
  site: Site;
  policy: Policy;
  registry: Registry;
}

export async function prepareRun(
  { request, workspace, namedToolchain, notices }: StartedRun,
  policy: Policy,
): Promise<CargoRun> {
  const site = await openSite(request, workspace);
  const registry = await registryFor(site, policy);
  return {
    site,
    policy,
    registry,
    namedToolchain,
    notices: site.toolchain.clippy === null ? [...notices, withoutClippy(site, policy)] : notices,
  };
}

export function registryFor({ toolchain, workspace, rustdoc }: Site, policy: Policy): Promise<Registry> {
  const editions = new Set(workspace.members.flatMap(({ targets }) => targets.map(({ edition }) => edition)));
  const askRustdoc = (args: string[], input?: string): Promise<RunResult> =>
    run('rustdoc', args, { cwd: toolchain.directory, env: toolchain.env, input });
  return loadRegistry(
    (args, input) => askCompiler(toolchain, args, input),
    [...editions].sort(),
    namesIn(policy),
    rustdoc ? askRustdoc : undefined,
  );
}

/** Passing without Clippy is only honest if nobody asked for one of its lints. */
function withoutClippy({ toolchain, workspace, checkout, locate }: Site, policy: Policy): Notice {
  const install = 'install it with `rustup component add clippy`';
  const manifests = [join(workspace.root, 'Cargo.toml'), ...workspace.members.map((member) => member.manifestPath)];
  const asking = manifests
    .map(locate)
    .find(
      (path) =>
        path !== null &&
        /^\s*\[(workspace\.)?lints\.clippy\b|^\s*(lints\.)?clippy[.\w-]*\s*=/m.test(checkout.tree.read(path) ?? ''),
    );
  const lint = namesIn(policy).find((name) => name.startsWith('clippy::'));
  if (lint !== undefined || asking) {
    throw new UserError(
      `${lint ? `\`${lint}\` is asked for` : `${asking} sets Clippy's lints`}, but ${toolchain.name} has no Clippy; ${install}`,
    );
  }
  return { message: `Clippy is not installed, so only rustc's own lints were checked; ${install}`, prominent: true };
}
