import { buildOnce } from './build';

export default () => buildOnce('build:cli');
