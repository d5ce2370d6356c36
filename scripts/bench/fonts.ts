// Times opening an outline font against opening the same glyphs as BDF, as whole processes.
import {execFileSync} from 'node:child_process';
import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {convertFont} from '../../source/formats/files/fonts.js';
import {cli} from '../terminal-session.js';
import {medians, ratioResult, timed, type Result} from './measure.js';
import {scratch} from './probed.js';

/** Where Debian's fonts-unifont puts it. */
const unifont = process.env.UNIFONT ?? '/usr/share/fonts/opentype/unifont/unifont.otf';

async function againstBdf(path: string, rounds: number): Promise<Result> {
	const bdf = join(scratch, 'same.bdf');
	writeFileSync(bdf, convertFont(readFileSync(path), {}).bdf);
	const open = (font: string) =>
		timed(() => execFileSync(process.execPath, [cli, 'solve', '--font', font, '--to', 'Hi']));
	const [outlines, bitmaps] = await medians(rounds, open(path), open(bdf));
	return ratioResult(`Opening ${basename(path)}`, outlines, bitmaps, 'the same glyphs as BDF', 3);
}

export async function* fontResults(data = process.env.CAPTION_DATA): AsyncGenerator<Result> {
	if (data) {
		for (const name of ['MatrixLight8.ttf', 'silkscreen.woff', 'tiny5.woff2'])
			yield againstBdf(join(data, 'font-formats', name), 15);
	}

	yield againstBdf('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', 9);
	if (existsSync(unifont)) yield againstBdf(unifont, 3);
	else console.error(`${unifont} is missing; install fonts-unifont, or set UNIFONT`);
}
