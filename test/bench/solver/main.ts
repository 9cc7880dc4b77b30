// npm run bench -- [--catfish COMMAND] [--coaster COMMAND] [speed] [hard] [certainty] [paper]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { printHardGraphs } from './hard';
import { printPaperTables } from './paper';
import { printCertainty, printSpeed } from './speed';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { catfish: { type: 'string' }, coaster: { type: 'string' } },
});
const parts = {
  speed: () => printSpeed(values),
  hard: printHardGraphs,
  certainty: printCertainty,
  paper: printPaperTables,
};
const stranger = positionals.find((name) => !(name in parts));
if (stranger)
  throw new Error(`There is no benchmark "${stranger}". Choose from: ${Object.keys(parts).join(', ')}`);

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) parts[name]();
