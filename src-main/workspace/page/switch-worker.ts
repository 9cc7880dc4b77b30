// The entry point of a thread that tests all genes once. A whole genome takes over a second, which would stall the window.
import { parentPort, workerData } from 'node:worker_threads';
import { findSwitches } from '../../../src-core/samples/switches';

parentPort!.postMessage(findSwitches(...(workerData as Parameters<typeof findSwitches>)));
