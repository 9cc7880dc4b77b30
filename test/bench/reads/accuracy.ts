// The F1 of exact intron chains beside StringTie's, and how well confidence tells the right ones.
import { join } from 'node:path';
import { sharedPath } from '../../data/shared';
import { timedSluice } from '../timed';
import { stringtie } from './stringtie';

const { calibration, f1, judge, tally } = await import(sharedPath('tools/assembly.mjs'));

export function accuracyRow(name: string, bam: string, truth: string, isLong: boolean, folder: string) {
  const [ourFile, peerFile] = [join(folder, 'sluice.gtf'), join(folder, 'stringtie.gtf')];
  const score = (judged) => {
    const { matching, predicted } = tally(judged);
    return `${f1(truth, judged).toFixed(3)} (${matching} / ${predicted})`;
  };
  timedSluice(['decompose', bam, '--threads', '1', '-o', ourFile]);
  const ours = judge(truth, ourFile);
  const { auc, error } = calibration(ours);
  const row: Record<string, string> = {
    Reads: name,
    Sluice: score(ours),
    // It needs both right and wrong transcripts.
    AUC: Number.isNaN(auc) ? 'none' : auc.toFixed(2),
    'Calibration error': error.toFixed(2),
  };
  const version = stringtie(['--version']);
  if (version === undefined) return { ...row, StringTie: 'not installed' };
  stringtie([...(isLong ? ['-L'] : []), bam, '-o', peerFile]);
  return { ...row, [`StringTie ${version}`]: score(judge(truth, peerFile)) };
}
