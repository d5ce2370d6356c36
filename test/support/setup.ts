import chalk from 'chalk';
import fc from 'fast-check';
import {beforeEach} from 'vitest';

fc.configureGlobal({seed: 2011, numRuns: 300});

// Each run of the command sets the colours for its own terminal, and chalk would keep them.
beforeEach(() => {
	chalk.level = 0;
});
