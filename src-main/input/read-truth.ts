import { readTruth } from '../../src-core/formats/read/truth';
import type { Truth } from '../../src-core/transcripts/accuracy';
import { readTextFile } from './open-input';
import type { ReadEvents } from '../files/read-events';

export function readTruthFile(path: string, events: ReadEvents = {}): Promise<Truth> {
  return readTextFile(path, { ...events, onProgress: undefined }, readTruth);
}
