import type {ReactElement} from 'react';
import {flow, span, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {activeBindings, type KeyGroup, type ProgramState} from '../../simulator/program.js';
import {Lines} from './lines.js';

interface Props<State> {
	readonly groups: readonly KeyGroup<State>[];
	readonly state: State;
	readonly width: number;
	readonly height: number;
}

/** The last hints, help and quit, are never dropped for lack of room. */
const alwaysShown = 2;

/** The keys that matter now. */
export function Hints<State extends ProgramState>({
	groups,
	state,
	width,
	height,
}: Props<State>): ReactElement {
	const hints = activeBindings(groups, state).flatMap(({label, hint}): Line[] => {
		const words = hint?.(state);
		return words ? [[span(label, styles.key), span(` ${words}`, styles.faint)]] : [];
	});

	const arrange = (): Line[] => flow(hints, width, span(state.hasColour ? '  ' : ' · '));
	while (arrange().length > height && hints.length > alwaysShown) hints.splice(-alwaysShown - 1, 1);
	return <Lines lines={arrange()} width={width} />;
}
