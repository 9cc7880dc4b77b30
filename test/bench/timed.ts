import { spawnSync } from 'node:child_process';
import { COMMAND } from '../setup/command';

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** Wall time and peak memory of the built command, as a whole process. */
export function timedSluice(args: string[]) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, COMMAND, ...args], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`sluice ${args.join(' ')} ended with status ${status}: ${stderr}`);
  const kilobytes = [...stderr.matchAll(/peak (\d+)/g)].map(([, peak]) => Number(peak));
  return { seconds, megabytes: Math.max(...kilobytes) / 1024 };
}
