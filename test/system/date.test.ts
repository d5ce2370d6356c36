// The clock against the system's own `date`. It needs GNU date, the zone files and the sources of the locales.
import {execFileSync} from 'node:child_process';
import {join} from 'node:path';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {timeFormatter, timeLanguage} from '../../source/drive/clock/format-time.js';
import {keepSameTime, parseZoneRule, ruleOfZone} from '../../source/drive/clock/zone-rules.js';
import {caption, folderWith} from '../support/command.js';

/** Steps of just over 19 hours meet every hour, weekday and season, and several new years. */
const instants = Array.from({length: 1400}, (_, step) => 1_798_500_000 + step * 69_007);
// Midnight in Berlin in summer, and the half hour after it.
instants.push(1_815_602_400, 1_815_604_200);

function expectAsDate(format, env, seconds = instants) {
	vi.stubEnv('TZ', env.TZ);
	onTestFinished(() => void vi.unstubAllEnvs());
	const input = seconds.map((each) => `@${each}\n`).join('');
	const theirs = execFileSync('date', ['-f', '-', `+${format}`], {
		input,
		env: {PATH: process.env.PATH, ...env},
		encoding: 'utf8',
	});
	const textAt = timeFormatter(format, timeLanguage(env));
	expect(seconds.map((each) => textAt(new Date(1000 * each)))).toEqual(
		theirs.split('\n').slice(0, -1),
	);
}

describe('the clock agrees with date', () => {
	const plain = [...'aAbBcCdDeFgGhHIjklmMpPrRsSTuUVwWxXyYzZ%', ':z', '^a', '^B'];
	const flagged = [...'CdegHIjklmMSUVWy'].flatMap((code) => [...'-_0'].map((flag) => flag + code));
	const everyCode = [...plain, ...flagged].map((code) => `%${code}`).join('|');

	test.each([
		'UTC',
		'Europe/Berlin',
		'Europe/Dublin',
		'America/New_York',
		'America/Sao_Paulo',
		'Asia/Kolkata',
		'Australia/Lord_Howe',
	])('in %s', (TZ) => {
		expectAsDate(
			everyCode,
			{TZ, LC_ALL: 'C'},
			instants.filter((_, index) => TZ === 'Europe/Berlin' || index % 5 === 0),
		);
	});

	test.each(['de_DE', 'fr_FR', 'pl_PL', 'ru_RU'])('in the language %s', (name) => {
		const LOCPATH = folderWith();
		const LC_TIME = `${name}.UTF-8`;
		execFileSync('localedef', ['-i', name, '-f', 'UTF-8', join(LOCPATH, LC_TIME)]);
		// Russian weekdays have a capital in `date` alone.
		expectAsDate(
			`%-d %B %Y %H:%M ${name === 'ru_RU' ? '' : '%A'}`,
			{TZ: 'UTC', LC_TIME, LOCPATH},
			instants.slice(0, 460),
		);
	});
});

test.each([
	['CET-1CEST,M3.5.0,M10.5.0/3', true],
	['MEZ-1MESZ-2,M3.5.0/02:00,M10.5.0/3', true],
	['CET-1CEST,M3.5.0,M9.5.0/3', false],
	['CET-1CEST', false],
])('whether the rule %s keeps the time of Berlin is %s', (rule, isSame) => {
	expect(keepSameTime(parseZoneRule(rule), ruleOfZone('Europe/Berlin'))).toBe(isSame);
});

test.each([
	['CET-1CEST,M3.5.0,M10.5.0/3', 'as in TZ=Europe/Berlin'],
	['IST-5:30', 'as in TZ=Asia/Kolkata'],
	['UTC+5:30', 'a plus is west of Greenwich and a minus is east, so you may mean TZ=Asia/Kolkata'],
	['CET-1CEST,M3.5.0,M9.5.0/3', 'in the form TZ=Continent/City'],
])('TZ=%s is refused: %s', async (TZ, words) => {
	expect(await caption(['drive', '--clock'], {env: {TZ}})).toMatchObject({
		status: 1,
		stderr: expect.stringContaining(words),
	});
});
