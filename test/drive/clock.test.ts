import {expect, test} from 'vitest';
import {range} from '../../source/core/base/numbers.js';
import {blankDots} from '../../source/core/dots/sign.js';
import {overrun, spacedLines} from '../../source/core/layout/layout.js';
import {solveChange} from '../../source/core/solver/solve.js';
import {createClock} from '../../source/drive/clock/clock.js';
import {timeFormatter, timeLanguage} from '../../source/drive/clock/format-time.js';
import {setupOf} from '../../source/library/arguments.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {bundledFont} from '../support/fixtures.js';
import {eventually, startDrive} from '../support/signs.js';

const date = new Date(2027, 2, 5, 15, 4, 9);

test.each([
	['%-I:%M%p', 'C', '3:04PM'],
	['%H:%M\\n%a %-d', 'C.UTF-8', '15:04\nFri 5'],
	['%^b %e %k %l %P %_m %j %y %%', 'POSIX', 'MAR  5 15  3 pm  3 064 27 %'],
	['%F %T, %x %X, %c', 'C', '2027-03-05 15:04:09, 03/05/27 15:04:09, Fri Mar  5 15:04:09 2027'],
	['%A %-d. %B, %a, %x', 'de_DE.UTF-8', 'Freitag 5. März, Fr, 05.03.2027'],
	['%-j %_j %V %G %g', 'C', '64  64 09 2027 27'],
	['%-d %B', 'pl_PL.UTF-8', '5 marca'],
	['%A', 'xx_YY', 'Friday'],
])('%s under %s is %j', (format, LC_TIME, text) => {
	expect(timeFormatter(format, timeLanguage({LANG: 'fr_FR', LC_TIME}))(date)).toBe(text);
});

test('over a year, the clock stays within 4 columns of the centre, unless it is set free', () => {
	const setup = setupOf({font: bundledFont('bold'), rows: 16, columns: 96, minGap: 1, maxGap: 2});
	const driftOver = (align) => {
		const {captionAt} = createClock({...setup, lettering: {...setup.lettering, align}}, '%H:%M');
		const captions = range(24 * 60).map((minute) => captionAt(new Date(2027, 0, 1, 0, minute)));
		let layout = {dots: blankDots(setup.sign), spacings: []};
		let drift = 0;
		// A day that starts as an earlier one did repeats it, and so do all after it.
		for (const starts = new Set(); starts.size < 365 && !starts.has(layout.spacings.join());) {
			starts.add(layout.spacings.join());
			for (const caption of captions) {
				layout = solveChange(setup.sign, layout.dots, caption);
				const right = -overrun(spacedLines(layout)[0]);
				drift = Math.max(drift, Math.abs(layout.spacings[0] - right) >> 1);
			}
		}

		return drift;
	};

	expect(driftOver(undefined)).toBeLessThanOrEqual(4);
	expect(driftOver('free')).toBeGreaterThan(20);
});

test('a clock keeps to one font in which every time fits', () => {
	const setup = setupOf({
		font: ['bold', 'tall'].map(bundledFont),
		columns: 33,
		minGap: 1,
		maxGap: 2,
	});
	const fontAt = (format) =>
		createClock(setup, format).captionAt(new Date(2027, 0, 1, 1, 11)).lines[0].fontName;
	expect(fontAt('%-H:%M')).toBe('tall');
	expect(fontAt('%M')).toBe('bold');
});

test.each([
	[
		['--clock-format', '%A', '--width', '45'],
		{},
		'--clock-format: "Wednesday": the text does not fit',
	],
	[['--clock-format', '%H\\n%M'], {}, 'allow more with --lines'],
	[['--clock-format', '%Q'], {}, '--clock-format: "%Q" is not a code that we know'],
	[['--clock'], {TZ: 'CET-1CEST,M3.5.0,M10.5.0/3'}, 'Node cannot follow'],
	[['--to', 'A', '--quiet-hours', '22-7'], {TZ: 'IST-5:30'}, 'Node cannot follow'],
])('%j with %j is refused at the start', async (flags, env, message) => {
	expect(await caption(['drive', ...flags], {env})).toEqual({
		status: 1,
		stdout: '',
		stderr: expect.stringContaining(message),
	});
});

test.each(['JST-9', ':Asia/Tokyo', '/usr/share/zoneinfo/Asia/Tokyo'])(
	'TZ=%s is followed',
	async (TZ) => {
		const run = startDrive(['--clock-format', '%z'], {env: {TZ}});
		await eventually(() => expect(run.texts()).toEqual(['+0900']));
	},
);

test('a format in a sign file does not turn the clock on', async () => {
	const cwd = folderWith({sign: '{"clockFormat": "%H", "quietHours": ""}'});
	expect((await captionJson(['drive', '--sign', 'sign', '--to', 'A'], {cwd})).text).toBe('A');
});
