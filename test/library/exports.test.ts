// Programs rely on these names. Add to the lists; never rename or remove.
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as engine from '../../src-core/index';
import * as node from '../../src-main/library/index';

const words = (text) => text.trim().split(/\s+/).sort();

const ENGINE_VALUES =
  'DEFAULT_SOLVE_OPTIONS solveGene verifyResult describeTranscripts formatGenes outputFormatOf streamGenes ' +
  'classifyTranscript codingRegionOf differencesBetween eventsOf sequenceOf uniqueParts findSwitches usageOf';
const ENGINE_TYPES = `
  Classification CodingRegion Difference EventForm EventKind GeneGenome Inclusion InputTranscript ListedTranscript
  MitochondrialCode Placed SplicingEvent Stretch StructuralCategory UniquePart
  AbundanceFilter Ambiguity Chain Clash Constraint ConstraintSource ConfidenceReason TranscriptEstimate Estimate EstimatedPath EstimateModel EstimateStatus Gene GeneProblem GeneResult Interval Locus ReferenceTranscript
  SafePath SettlingChain SolveControl SolveOptions SolveProgress Status Strand Transcript WeightedPath
  Blocks Coverage FormatOptions GeneEvidence Junction OutputFormatName ReadChain ReadProfile ReadThresholds ReadType
  GeneUsage GroupPair Sample SampleEvidence SampleFile SampleReads ShareChange Switch TranscriptUsage CountModel ModelReport
  SolvedGene TranscriptModel`;
const NODE_VALUES = 'InputError loadHighs readGenes readSampleSheet';
const NODE_TYPES = 'ReadEvents ReadGenesOptions ReadOptions';

/** Types too, which leave no trace in the running module. */
function declaredNames(entry) {
  const program = ts.createProgram([entry], { noLib: true, noResolve: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker
    .getExportsOfModule(module)
    .map(({ name }) => name)
    .sort();
}

test('sluice keeps its exports', () => {
  expect(Object.keys(engine).sort()).toEqual(words(ENGINE_VALUES));
  expect(declaredNames('src-core/index.ts')).toEqual(words(`${ENGINE_VALUES} ${ENGINE_TYPES}`));
});

test('sluice/node keeps its own, and has those of sluice', () => {
  expect(Object.keys(node).sort()).toEqual(words(`${ENGINE_VALUES} ${NODE_VALUES}`));
  expect(declaredNames('src-main/library/index.ts')).toEqual(words(`${NODE_VALUES} ${NODE_TYPES}`));
});
