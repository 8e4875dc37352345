import { run } from '../../system/process.ts';
import type { OpenProject } from './project.ts';

const targetCfgs = new Map<string, Promise<string[]>>();

/** The cfgs of a command line: its own, and those that the compiler sets for its target and profile. */
export async function cfgsOf(project: OpenProject, argv: readonly string[]): Promise<string[]> {
  const { toolchain } = project;
  const cfgs = [...(toolchain.clippy === null ? [] : ['clippy']), ...(argv.includes('--test') ? ['test'] : [])];
  const deciding: string[] = [];
  for (const [index, arg] of argv.entries()) {
    const previous = argv[index - 1];
    if (previous === '--cfg' || arg.startsWith('--cfg=')) cfgs.push(arg.replace(/^--cfg=/, '').replace(/\s*=\s*/, '='));
    else if (previous === '--target' || (previous === '--crate-type' && arg === 'proc-macro'))
      deciding.push(previous, arg);
    else if (/^(-C)?(opt-level|debug-assertions|panic|target-feature|target-cpu)=/.test(arg))
      deciding.push(`-C${arg.replace(/^-C/, '')}`);
  }
  const key = JSON.stringify([toolchain.version, deciding]);
  const printed =
    targetCfgs.get(key) ??
    run(toolchain.rustc, ['--print=cfg', ...deciding], { cwd: project.workspace.root, env: toolchain.env }).then(
      ({ code, stdout }) => {
        if (code !== 0) targetCfgs.delete(key);
        return stdout.toString().split(/\r?\n/).filter(Boolean);
      },
    );
  targetCfgs.set(key, printed);
  return [...(await printed), ...cfgs];
}
