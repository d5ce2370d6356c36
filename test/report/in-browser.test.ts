// Opens a report in Chromium, which must be on the path.
import {execFileSync} from 'node:child_process';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {launch} from 'puppeteer-core';
import {expect, onTestFinished, test} from 'vitest';
import {caption, captionJson, folderWith} from '../support/command.js';

test('a report runs on a phone with no network, keeps markup as text, and prints', async () => {
	const markup = '</script><img src=x>';
	const name = '<b>&"list.txt';
	const cwd = folderWith({[name]: `Open today\n${markup}\nClosed\n`});
	const args = ['plan', name, '--width', '140', '--loop', '--dwell', '20', '--effort', '0.05'];
	expect((await caption([...args, '-o', 'report.html'], {cwd})).status).toBe(0);
	const {flips, bestFixed, savedPerYear} = await captionJson(args, {cwd});

	const browser = await launch({
		executablePath: execFileSync('sh', ['-c', 'command -v chromium'], {encoding: 'utf8'}).trim(),
		// The sandbox cannot start as root, and the browser itself must not reach any host.
		args: ['--no-sandbox', '--host-resolver-rules=MAP * ~NOTFOUND'],
		pipe: true,
	});
	onTestFinished(() => browser.close());
	const page = await browser.newPage();
	const requests = [];
	const errors = [];
	page.on(
		'request',
		(request) => request.url().startsWith('data:') || requests.push(request.url()),
	);
	page.on('pageerror', (error) => errors.push(error));
	page.on('console', (message) => errors.push(message.text()));
	await page.setViewport({width: 360, height: 700, isMobile: true});
	const url = pathToFileURL(join(cwd, 'report.html')).href;
	await page.goto(url);
	const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));

	expect(await texts('h1')).toEqual([`Flip-dot plan for ${name}`]);
	expect(await texts('bdi')).toEqual(['Open today', markup, 'Closed']);
	expect(await texts('img, h1 b')).toEqual([]);
	expect((await texts('pre'))[0]).toContain(`caption plan '${name}' --width 140`);
	expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);

	await page.locator('[name=signs]').fill('1000');
	await page.locator('[name=price]').fill('2');
	const [saved, , money, , idleMoney] = await texts('form output');
	expect(saved).toBe(`${Number((savedPerYear.flips / 1e6).toPrecision(2))} billion`);
	expect(Number(money)).toBeCloseTo(2 * savedPerYear.wattHours, 1);
	expect(idleMoney).toBe('16,819.20');
	await page.locator('[name=hours]').fill('12');
	await page.locator('[name=idleWatts]').fill('2');
	const [, , halfMoney, , ownIdleMoney] = await texts('form output');
	expect(Number(halfMoney)).toBeCloseTo(savedPerYear.wattHours, 1);
	expect(ownIdleMoney).toBe('35,040.00');
	await page.locator('[name=signs]').fill('-1');
	expect(new Set(await texts('form output'))).toEqual(new Set(['–']));

	// The race runs until both signs have shown every caption.
	const totals = [flips, bestFixed.flips].map(String);
	await expect.poll(() => texts('#race output'), {timeout: 30_000}).toEqual(totals);
	expect(Buffer.from(await page.pdf()).toString('latin1')).toMatch(/^%PDF[^]*\/Count [12]\b/);
	expect(requests).toEqual([url]);
	expect(errors).toEqual([]);
});
