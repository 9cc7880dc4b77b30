// The interface of `sluice/node`: all of `sluice`, and the reading of files. It too keeps working in later releases.
export * from '../../src-core/index';
export { InputError } from '../../src-core/model/input-error';
export type { ReadOptions } from '../../src-core/model/read-options';
export type { ReadEvents } from '../files/read-events';
export { loadHighs } from '../workers/load-highs';
export { readGenes, type ReadGenesOptions } from './read-genes';
export { readSampleSheet } from '../input/sample-sheet';
