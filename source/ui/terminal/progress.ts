import process from 'node:process';
import {drawnInLocale} from './ascii.js';

/** Quick work shows nothing. */
const quietMilliseconds = 300;
const barWidth = 20;

/** Runs `work` with a progress bar on standard error, if that is a terminal. */
export function withProgress<T>(
	label: string,
	work: (onProgress: (fraction: number) => void) => T,
): T {
	const {stderr} = process;
	const start = performance.now();
	let shown = '';
	try {
		return work((fraction) => {
			if (!stderr.isTTY || performance.now() - start < quietMilliseconds) return;
			const bar = '█'.repeat(Math.round(fraction * barWidth)).padEnd(barWidth, '░');
			shown = `${label} ${bar} ${Math.round(fraction * 100)}%`;
			stderr.write(drawnInLocale(`\r${shown}`));
		});
	} finally {
		if (shown !== '') stderr.write('\r\u001B[K');
	}
}
