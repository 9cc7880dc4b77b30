import { spawnSync } from 'node:child_process';
import { COMMAND } from '../setup/command';

const REPORT_USAGE = `data:text/javascript,process.on('exit',()=>console.error('usage',JSON.stringify(process.resourceUsage())))`;

/** Wall time, processor time and peak memory of the built command, as a whole process. */
export function timedSluice(args: string[]) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_USAGE, COMMAND, ...args], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`sluice ${args.join(' ')} ended with status ${status}: ${stderr}`);
  // Workers report too, but the process ends last.
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse([...stderr.matchAll(/usage (.*)/g)].at(-1)[1]);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

/** The run with the middle wall time. */
export function median<T extends { seconds: number }>(runs: T[]): T {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}
