// Opens reports in Chromium, which must be on the path.
import {execFileSync} from 'node:child_process';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {createCanvas, loadImage} from '@napi-rs/canvas';
import {launch} from 'puppeteer-core';
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest';
import {caption, captionJson, folderWith} from '../support/command.js';

let browser;
beforeAll(async () => {
	browser = await launch({
		executablePath: execFileSync('sh', ['-c', 'command -v chromium'], {encoding: 'utf8'}).trim(),
		// The sandbox cannot start as root, and the browser itself must not reach any host.
		args: ['--no-sandbox', '--host-resolver-rules=MAP * ~NOTFOUND'],
		pipe: true,
	});
}, 120_000);
afterAll(() => browser.close());

const shop = ['shop', '--loop', '--signs', '300'];

async function open(list, {files, width = 1280, height = 720, hasScripts = true} = {}) {
	const cwd = folderWith(files);
	const args = ['plan', ...list, '--effort', '0.05'];
	expect((await caption([...args, '-o', 'report.html'], {cwd})).status).toBe(0);
	const page = await browser.newPage();
	onTestFinished(() => page.close());
	const requests = [];
	const errors = [];
	page.on(
		'request',
		(request) => request.url().startsWith('data:') || requests.push(request.url()),
	);
	page.on('pageerror', (error) => errors.push(error));
	page.on('console', (message) => errors.push(message.text()));
	await page.setViewport({width, height});
	await page.setJavaScriptEnabled(hasScripts);
	const url = pathToFileURL(join(cwd, 'report.html')).href;
	await page.goto(url);

	const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.innerText));
	const figures = () =>
		page.$$eval('td[data-figure]', (all) =>
			Object.fromEntries(all.map((cell) => [cell.dataset.figure, cell.textContent])),
		);
	const type = async (name, text) => {
		await page.click(`[name=${name}]`, {count: 3});
		await page.keyboard.press('Backspace');
		await page.keyboard.type(text);
	};

	const boxes = (selector) =>
		page.$$eval(selector, (all) => all.map((each) => each.getBoundingClientRect().toJSON()));
	return {
		page,
		url,
		requests,
		errors,
		texts,
		figures,
		type,
		boxes,
		plan: await captionJson(args, {cwd}),
	};
}

test('a report needs no network, keeps markup as text, and prints', async () => {
	const markup = '</script><img src=x>';
	const name = '<b>&"list.txt';
	const files = {[name]: `Open today\n${markup}\nClosed\n`};
	const {page, url, requests, errors, texts} = await open([name, '--width', '140', '--loop'], {
		files,
		width: 360,
	});
	expect(await texts('h1')).toEqual([`Flip-dot plan for ${name}`]);
	expect(await texts('bdi')).toEqual(['Open today', markup, 'Closed']);
	expect(await texts('img, h1 b')).toEqual([]);
	expect((await texts('pre'))[0]).toContain(`caption plan '${name}' --width 140`);
	expect(Buffer.from(await page.pdf()).toString('latin1')).toMatch(/^%PDF[^]*\/Count [12]\b/);
	expect([requests, errors]).toEqual([[url], []]);
});

test('the year follows the fields, with a decimal comma or a point', async () => {
	const {
		figures,
		type,
		texts,
		plan: {savedPerYear},
	} = await open(['shop', '--loop', '--dwell', '20']);
	await type('signs', '1,000');
	for (const price of ['0,25', '0.25']) {
		await type('price', price);
		const {flips, money, idleMoney} = await figures();
		expect(flips).toBe(`${Number((savedPerYear.flips / 1e6).toPrecision(2))} billion`);
		expect(Number(money)).toBeCloseTo(savedPerYear.wattHours / 4, 1);
		expect(idleMoney).toBe('2,102.40');
	}

	await type('hours', '12');
	await type('idleWatts', '2');
	const {money, idleMoney} = await figures();
	expect(Number(money)).toBeCloseTo(savedPerYear.wattHours / 8, 1);
	expect(idleMoney).toBe('4,380.00');
	await type('price', '1,250');
	expect((await texts('.fault')).join('')).toContain('could mean 1250 or 1.25');
});

test.each([
	['price', '', 'from 0 to a million', ['money', 'idleMoney']],
	['idleWatts', '-1', 'watts from 0', ['idleEnergy', 'idleMoney']],
	['hours', '25', 'at most 24', ['flips', 'energy', 'money']],
	['dwell', '0', 'from 0.1 to', ['flips', 'energy', 'money']],
	[
		'signs',
		'1e308',
		'a whole number from 1',
		['flips', 'energy', 'idleEnergy', 'money', 'idleMoney'],
	],
])(
	'the field %s with %j is marked, says what it allows, and spoils only what depends on it',
	async (name, text, words, spoilt) => {
		const {page, figures, type, texts} = await open(shop);
		const before = await figures();
		await type(name, text);
		expect(await page.$$eval('[aria-invalid=true]', (all) => all.map((each) => each.name))).toEqual(
			[name],
		);
		expect((await texts(`#${name}-fault`))[0]).toContain(words);
		expect(await figures()).toEqual({
			...before,
			// Without a saving to share a unit with, it takes its own.
			idleEnergy: spoilt.includes('energy') ? '2.52 MWh' : before.idleEnergy,
			...Object.fromEntries(spoilt.map((figure) => [figure, '–'])),
		});
		expect((await texts('body'))[0]).not.toMatch(/NaN|Infinity/);
	},
);

test('with scripts off, the figures are there and nothing looks alive', async () => {
	const {page, figures, texts} = await open(shop, {hasScripts: false});
	expect((await figures()).idleEnergy).toBe('2,520 kWh');
	expect(
		await page.$$eval(
			'input, button',
			(all) => all.filter((each) => !each.disabled && each.checkVisibility()).length,
		),
	).toBe(0);
	expect((await texts('form'))[0]).not.toContain('Put in your own numbers');
});

test('after Back, the table is for the number in the field', async () => {
	const {page, figures, type} = await open(shop);
	await type('signs', '600');
	await page.goto('about:blank');
	await page.goBack();
	expect([
		await page.$eval('[name=signs]', ({value}) => value),
		(await figures()).idleEnergy,
	]).toEqual(['600', '5,050 kWh']);
});

test('the race rests on the totals that the page states, and steps by keys', async () => {
	const {page, texts, plan} = await open(['list', '--loop'], {
		files: {list: 'Open today\nClosed\nLunch\n'},
	});
	const totals = [plan.flips, plan.ordinary.flips].map(String);
	await expect.poll(() => texts('#race .flips'), {timeout: 30_000}).toEqual(totals);
	await new Promise((resolve) => setTimeout(resolve, 3000));
	expect(await texts('#race .flips, .place, #race button')).toEqual([
		'Replay',
		'Caption 3 of 3',
		...totals,
	]);
	expect((await texts('#race p'))[0]).toContain(`${totals.join(' and ')} flips`);

	await page.keyboard.press('Tab');
	await page.keyboard.press('Tab');
	await page.keyboard.press('Home');
	expect(await texts('#race .flips, .place')).toEqual(['At the start', '0', '0']);
	await page.keyboard.press('ArrowRight');
	expect((await texts('#race .flips, .place')).slice(0, 2)).toEqual([
		'Caption 1 of 3',
		String(plan.steps[0].flips),
	]);
	expect(
		await texts('#race :is(output, [aria-live], [role=status], progress:not([aria-hidden]))'),
	).toEqual([]);
});

const stops = (count) =>
	Array.from({length: count}, (_, index) => `Market Street ${index * 7}`).join('\n');

test('a race over the start of a list counts against the whole list', async () => {
	const {page, texts} = await open(['list', '--width', '96'], {files: {list: stops(120)}});
	await page.focus('#race input');
	await page.keyboard.press('End');
	expect(await texts('.place')).toEqual(['Caption 50 of 120']);
	expect((await texts('#race p'))[0]).toContain('After the first 50 of 120 captions');
});

test.each([
	[25, 2],
	[120, 5],
])('%i captions print to under %i MB', async (count, megabytes) => {
	const {page} = await open(['list', '--sign', 'hanover-96x16'], {files: {list: stops(count)}});
	expect((await page.pdf()).length).toBeLessThan(megabytes * 1e6);
});

test('with a free order, the page says so, and gives the share of the order', async () => {
	const {texts, plan} = await open(['bus', '--loop', '--reorder']);
	expect(plan.bestFixedReordered.alignment).toBe(plan.bestFixed.alignment);
	expect((await texts('#race p'))[0]).toContain('in its own order');
	expect((await texts('.shares'))[0]).toMatch(
		new RegExp(
			`order alone would give ${plan.bestFixedReordered.flips} flips, \\d+% fewer.*letters alone would give ${plan.flipsInGivenOrder} flips`,
		),
	);
});

test('the first screen weighs the saving, money is not called a cost, and advice has no flags', async () => {
	const {texts, boxes, figures} = await open(
		['routes', '--sign', 'bus-front', '--loop', '--signs', '300'],
		{width: 390, height: 660},
	);
	const {flips, energy, money} = await figures();
	expect((await texts('.saving + p'))[0]).toBe(
		`In a year with a change every 10 s for 24 hours a day, that saves about ${flips} flips on 300 signs: ${energy}, worth ${money} at a price of 0.30 a kWh. The controllers use about 2,520 kWh, worth 756.86, if they stay on. So unless a controller sleeps between changes, the main gain is less noise and wear.`,
	);
	expect((await boxes('.saving + p'))[0].bottom).toBeLessThan(660);
	expect((await texts('table'))[0]).toMatch(/^In a year, on all 300 signs(?![^]*Cost)/);
	const [advice] = (await texts('section')).filter((text) => text.startsWith('Advice'));
	expect(advice).toMatch(/With (no font larger|the text)/);
	expect(advice).not.toContain('--');
});

test('unlit dots are drawn as dots', async () => {
	const {page} = await open(shop);
	const image = await loadImage(await (await page.$('.captions svg')).screenshot());
	const context = createCanvas(image.width, image.height).getContext('2d');
	context.drawImage(image, 0, 0);
	// The first column of the sign is unlit. Its dots stand 1.5 dots from the edge of the picture.
	const dot = image.width / 86;
	const brightnessAt = (column, row) =>
		context.getImageData((column + 1.5) * dot, (row + 1.5) * dot, 1, 1).data[0];
	expect(brightnessAt(0, 3)).toBeGreaterThan(brightnessAt(0.5, 3.5) + 8);
});

test.each([320, 390])(
	'at %i px nothing is wider than the screen, and no label is tall',
	async (width) => {
		const {page, boxes, type} = await open(shop, {width});
		await type('signs', '1000000');
		await type('price', '999999');
		expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
		expect(Math.max(...(await boxes('th')).map(({height}) => height))).toBeLessThan(90);
	},
);

test('at 320 px no number breaks, and a finger can hold the slider', async () => {
	const {page, boxes, type} = await open(shop, {width: 320});
	const brokenWords = () =>
		page.$$eval('td[data-figure]', (cells) =>
			cells.flatMap(({firstChild: text, ownerDocument}) =>
				[...text.data.matchAll(/\S+/g)].flatMap(({0: word, index}) => {
					const range = ownerDocument.createRange();
					range.setStart(text, index);
					range.setEnd(text, index + word.length);
					return range.getClientRects().length > 1 ? [word] : [];
				}),
			),
		);
	await type('signs', '1000000');
	for (const price of ['0.1', '30', '999999']) {
		await type('price', price);
		expect(await brokenWords()).toEqual([]);
	}

	expect((await boxes('#race input'))[0].height).toBeGreaterThanOrEqual(44);
});

test('both signs of 28 x 14 can be seen together', async () => {
	const {boxes} = await open(['shop', '--sign', 'alfazeta-28x14']);
	const [[controls], lanes] = [await boxes('.controls'), await boxes('.lane')];
	expect(lanes[1].bottom - controls.top).toBeLessThan(720);
});

test('the wear map has a legend of its own, and a stand-in is named', async () => {
	const {texts} = await open(['list', '--font', '5x5'], {files: {list: 'KÖLN\nBONN\nULM\n'}});
	expect(await texts('.wear p')).toEqual([
		expect.stringMatching(/^The colour[^:]*\.$/),
		expect.stringMatching(/^1 flip\s+\d flips$/),
	]);
	expect((await texts('body'))[0]).toContain('shows Ö as O');
});
