// Typing, completing and recalling a command.
import {expect, test} from 'vitest';
import {textOf} from '../../../source/simulator/model/prompt.js';
import {press, sampleState} from '../../support/fixtures.js';

const run = (state, ...lines) => lines.reduce((now, line) => press(now, ...line, 'enter'), state);
const lineOf = ({mode}) => (mode.name === 'menu' ? `/${textOf(mode.prompt)}` : undefined);

test('a number that is typed wins over one that is offered', () => {
	expect(run(sampleState(), '/speed 0.2').playback.speed).toBe(0.2);
	expect(run(sampleState(), '/speed 0')).toMatchObject({
		playback: {speed: 1},
		notice: {tone: 'bad'},
	});
});

test('the up arrow brings back earlier commands, right after one or in their list', () => {
	const state = run(sampleState({to: ''}), 'ACM', '/speed 2', '/speed 3', '/speed 3');
	expect(lineOf(press(state, 'up'))).toBe('/speed 3');
	expect(lineOf(press(state, '/', 'up', 'up', 'up'))).toBe('/speed 2');
	expect(lineOf(press(state, '/', 'f', 'up', 'up', 'down', 'down'))).toBe('/f');
	expect(press(state, 'up', 'up', 'enter').playback.speed).toBe(2);
});

test('the up arrow still reaches the captions', () => {
	const state = run(sampleState({to: ''}), 'ACM', '/speed 2');
	expect(textOf(press(state, 'up', 'escape', 'up').document.prompt)).toBe('ACM');
	expect(textOf(press(run(state, 'CAN'), 'up').document.prompt)).toBe('CAN');
});

test.each([
	['win32', '~\\fonts\\', '/font ~\\fonts\\old\\'],
	['win32', 'C:/fonts/', '/font C:/fonts/old/'],
	['linux', 'a\\b/', '/font a\\b/old/'],
])('on %s, a name in %s is completed', (platform, folder, line) => {
	const typed = press(
		sampleState({}, {hasWindowsPaths: platform === 'win32'}),
		...`/font ${folder}o`,
	);
	expect(typed.request).toEqual({kind: 'list folder', path: folder});
	const listing = {folder, names: ['new.txt', 'old/'], unsavedWork: []};
	expect(lineOf(press({...typed, mode: {...typed.mode, listing}}, 'tab'))).toBe(line);
});
