#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '../../src-core/model/input-error';
import { OutputError } from '../files/output-error';
import { EXIT, UsageError } from './exit-status';
import { createProgram } from './program';
import { Terminal } from './terminal';
import { tuneEngine } from './tune-engine';

const terminal = new Terminal(process.stderr);
const interruption = new AbortController();

for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => {
    interruption.abort();
    terminal.print('Interrupted. No file was written or changed.');
    process.exit(EXIT[signal]);
  });
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed the help, the version or the mistake.
    process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.unusable;
  } else if (error instanceof OutputError && error.code === 'EPIPE') {
    // The reader, such as `head`, has all that it wants.
    terminal.clearProgress();
    process.exitCode = EXIT.closedPipe;
  } else if (error instanceof InputError || error instanceof OutputError || error instanceof UsageError) {
    terminal.print(`error: ${error.message}`);
    process.exitCode = EXIT.unusable;
  } else {
    terminal.print('error: Sluice has a bug. Please report it with these lines:');
    console.error(error);
    process.exitCode = EXIT.bug;
  }
}

tuneEngine();
createProgram({ terminal, signal: interruption.signal }).parseAsync().catch(fail);
