// The systems that an extra build may be for, and their cfgs.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../model/errors.ts';
import type { RunSetup } from '../open.ts';
import { cfgsOf } from '../workspace/cfgs.ts';
import type { CargoProject } from '../workspace/project.ts';
import { addThroughRustup } from '../workspace/toolchain.ts';

/** One of each family that code commonly asks for. */
const USUAL = ['x86_64-pc-windows-msvc', 'aarch64-apple-darwin', 'x86_64-unknown-linux-gnu', 'wasm32-unknown-unknown'];

export function installedPlatforms({ toolchain: { sysroot, host } }: CargoProject): string[] {
  const libraries = join(sysroot, 'lib', 'rustlib');
  const names = existsSync(libraries) ? readdirSync(libraries).sort() : [];
  return names.filter((name) => name !== host && existsSync(join(libraries, name, 'lib')));
}

/** The cfgs of each system that a build could be for: those that `targets` names first, then the installed ones. */
export async function otherSystems(project: CargoProject, named: readonly string[]): Promise<Map<string, string[]>> {
  const platforms = [...new Set([...named, ...installedPlatforms(project), ...USUAL])].filter(
    (name) => named.includes(name) || name !== project.toolchain.host,
  );
  const cfgs = await Promise.all(platforms.map((platform) => cfgsOf(project, ['--target', platform])));
  const unknown = platforms.find(
    (name, index) => named.includes(name) && !cfgs[index]?.some((cfg) => cfg.startsWith('target_arch=')),
  );
  if (unknown !== undefined)
    throw new UserError(
      `\`targets\` names \`${unknown}\`, which ${project.toolchain.name} does not know; see \`rustc --print target-list\``,
    );
  return new Map(platforms.map((name, index) => [name, cfgs[index] ?? []]));
}

/** Whether an option says which system a build is for. */
export function isSystemOption(option: string): boolean {
  return /^(unix$|windows$|target_(os|family|arch|env|vendor|pointer_width|endian|abi)=)/.test(option);
}

/** Adds a system's standard library where that is ours to do. */
export async function requirePlatform({ project, installs }: RunSetup, platform: string): Promise<void> {
  if (platform === project.toolchain.host || installedPlatforms(project).includes(platform)) return;
  if (installs && (await addThroughRustup(project.toolchain, 'target', platform))) return;
  throw new UserError(`its standard library is not installed; run \`rustup target add ${platform}\``);
}
