#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../../package.json';

new Command('sluice').description(description).version(version).parse();
