// Reports of the mouse, sent to the built command.
import {expect, test} from 'vitest';
import {keys} from '../../../scripts/terminal-session.js';
import {sceneOf} from '../../../source/simulator/screen/scene.js';
import {mouseFaultOf} from '../../../source/ui/terminal/capabilities.js';
import {captionOnScreen} from '../../support/command.js';
import {press, sampleState} from '../../support/fixtures.js';
import {pretendPlatform} from '../../support/system.js';

async function open(args = ['sample'], options) {
	const session = captionOnScreen(args, options);
	await session.waitFor(' quit');
	const cellOf = (text) => {
		const top = session.lines().findIndex((line) => line.includes(text));
		return [session.lines()[top].indexOf(text), top];
	};

	const click = (text) =>
		session.write(keys.press(...cellOf(text)) + keys.release(...cellOf(text)));
	return {session, cellOf, click};
}

test.each([
	[80, 24, 1],
	[120, 35, 2],
])('at %ix%i a letter is dragged from Type, in one step of undo', async (columns, rows, scale) => {
	const {session, cellOf} = await open(['sample'], {columns, rows});
	const [frame, top] = cellOf('├ Next');
	const at = (column) => [frame + 1 + column * scale, top + 2];
	session.write(keys.press(...at(35)) + keys.drag(...at(34)));
	await session.waitFor(/pinned at column 32[^]*· 69 flips/);
	session.write(keys.drag(...at(22)));
	await session.waitFor(/pinned at column 20[^]*· 93 flips/);
	session.write(keys.drag(...at(2)) + keys.release(...at(2)));
	await session.waitFor(/reached its left edge[^]*Spacings 0 1 1 /);
	session.write(keys.drag(...at(30)) + keys.ctrl('x'));
	await session.waitFor(/Undid[^]*Spacings 19 2 2 1 1 · 61 flips/);

	session.write(keys.press(frame + 1 + 34 * scale, cellOf('fewest 61')[1] - 1));
	await session.waitFor(/pinned at column 34[^]*· 97 flips/);
});

test('a drag stays with its letter while the mouse passes over another target', async () => {
	const {session, cellOf} = await open();
	const [frame, top] = cellOf('├ Next');
	session.write(keys.tab);
	await session.waitFor('Space pin');
	session.write(keys.press(frame + 1 + 35, top + 2));
	await session.waitFor('"E" is at column 33 · no layout flips fewer');
	const [left, row] = cellOf('Adjust');
	expect(left - frame - 1).toBeGreaterThan(40);
	session.write(keys.drag(left, row));
	await session.waitFor(/reached its right edge[^]*Spacings/);
	session.write(keys.drag(frame + 1 + 34, row + 1) + keys.release(frame + 1 + 34, row + 1));
	await session.waitFor('"E" is pinned at column 32');
});

test('a click on the sign, far from any letter, takes hold of none', async () => {
	const {session, cellOf} = await open();
	const [frame, top] = cellOf('├ Next');
	session.write(`${keys.press(frame + 3, top + 2)}${keys.release(frame + 3, top + 2)}A`);
	await session.waitFor(/› NEERCA|press Esc/);
	expect(session.text()).toContain('› NEERCA');
});

test('a click on a letter does not take the keyboard from someone who is typing', async () => {
	const {session, cellOf} = await open(['sample']);
	const [frame, top] = cellOf('├ Next');
	const letter = frame + 1 + 35;
	const shakyClick =
		keys.press(letter, top + 2) + keys.drag(letter, top + 1) + keys.release(letter, top + 1);
	session.write(`${shakyClick} 4, quay`);
	await session.waitFor('› NEERC 4, quay');
});

test('a drag that is released outside the window ends at the next press', async () => {
	const {session, cellOf} = await open();
	const [frame, top] = cellOf('├ Next');
	session.write(keys.press(frame + 1 + 35, top + 2) + keys.drag(frame + 1 + 34, top + 2));
	await session.waitFor('pinned at column 32');
	session.write(`${keys.press(frame + 3, top + 2)}${keys.drag(frame + 4, top + 2)}/`);
	await session.waitFor('/font');
	expect(session.text()).toContain('· 69 flips');
});

test('a drag past the left of the window moves the letter to its edge, and types nothing', async () => {
	const {session, cellOf} = await open();
	const [frame, top] = cellOf('├ Next');
	session.write(keys.press(frame + 1 + 35, top + 2) + keys.drag(-6, top + 2));
	await session.waitFor('reached its left edge');
	session.write(keys.release(-6, -2) + keys.escape);
	await session.waitFor('› NEERC\n');
});

test.each([
	['win32', '20.20.0', false],
	['win32', '22.16.0', false],
	['win32', '22.17.0', true],
	['win32', '23.11.0', false],
	['win32', '24.1.0', false],
	['win32', '24.2.0', true],
	['win32', '25.0.0', true],
	['darwin', '20.20.0', true],
])('on %s with Node %s, the mouse works: %s', (platform, version, works) => {
	pretendPlatform(platform);
	expect(mouseFaultOf(version) === undefined).toBe(works);
});

test('where the mouse cannot work, dragging is not offered, and /mouse says why', () => {
	const blank = {from: {text: '', spacings: []}, to: ''};
	const state = sampleState(blank, {mouseFault: 'Too old.'});
	const screens = (start) => JSON.stringify([start, press(start, 'N', 'tab')].map(sceneOf));
	expect(screens(sampleState(blank)).match(/Drag/g)).toHaveLength(2);
	expect(screens(state)).not.toContain('Drag');
	expect(press(state, ...'/mouse', 'enter')).toMatchObject({
		hasMouse: false,
		notice: {text: 'Too old.'},
	});
});

test('a click chooses a tab, a row, an arrow, a value or a cell', async () => {
	const {session, click} = await open();
	for (const [clicked, shown] of [
		['Limits', 'min╲max'],
		['73', 'gaps 2–3'],
		['Alignment', 'kept centred'],
		['kept right', 'gaps 2–3, kept right'],
		['‹', 'gaps 2–3, kept centred'],
		['Type', '› NEERC'],
	]) {
		click(clicked);
		await session.waitFor(shown);
	}
});

test('the wheel scrolls a list or a wide sign, and changes nothing else', async () => {
	const {session, cellOf} = await open(['sample', '--width', '300'], {rows: 14});
	session.write(keys.tab.repeat(2));
	await session.waitFor(/› Minimum gap[^]*↓ /);
	const [, left] = /(\d+)–\d+ of 300/.exec(session.text());
	const [title] = session.lines();
	session.write(keys.wheelDown(...cellOf('Maximum gap')));
	await session.waitFor('↑ Maximum gap');
	session.write(keys.wheelDown(...cellOf('Next')));
	await session.waitFor(` ${Number(left) + 10}–`);
	session.write(keys.ctrl('x'));
	await session.waitFor('nothing to undo');
	expect(session.lines()[0]).toBe(title);
});

test('the simulator asks for reports, and /mouse stops them', async () => {
	const {session} = await open();
	expect(session.terminal.modes.mouseTrackingMode).toBe('drag');
	session.write('/mouse\r');
	await session.waitFor('The mouse is off');
	expect(session.terminal.modes.mouseTrackingMode).toBe('none');
});

test('in the list, a click and the wheel pick a row', async () => {
	const {session, click, cellOf} = await open(['shop', '--effort', '0.01', '--no-animation']);
	await session.waitFor('In all');
	click('Plums');
	await session.waitFor('› 3  Plums');
	session.write(keys.wheelDown(...cellOf('Apples')));
	await session.waitFor('› 4  Grapes');
});
