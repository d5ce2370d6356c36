import {countLit} from '../../core/bitmap.js';
import {describeSaving, formatEnergy} from '../../core/energy.js';
import {counted} from '../../core/text.js';
import {savingStyle} from '../../display/bars.js';
import {countAt} from '../../display/flip.js';
import {lineWidth, padEnd, span, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {countLine, spacingsLine, statusLine} from '../../display/status.js';

import {frameOf, isUnfinished} from '../../simulator/playback.js';
import {changeInFocus} from '../../simulator/proposal.js';
import {lastChange, shownDots, shownLayout} from '../../simulator/shown.js';
import type {State} from '../../simulator/state.js';
import {marksOf} from './stage.js';

/** Spacings and flips. It counts along with an animation, and otherwise follows the preview. */
export function statusBar(state: State, width: number): Line {
	const played = isUnfinished(state.playback) ? lastChange(state) : undefined;
	const change = played ?? changeInFocus(state);
	if (!change) {
		const lit = [span(`${counted(countLit(shownDots(state)), 'dot')} lit`)];
		return statusLine((room) => spacingsLine(shownLayout(state).spacings, room), lit, [], width);
	}

	const {to, count, baselines} = change;
	const running = played ? countAt(played.flip, frameOf(state.playback)) : count;
	const saving = [
		span(
			describeSaving(count.flips, baselines.centred, 'centred'),
			savingStyle(count.flips, baselines.centred),
		),
	];
	const energy = [span(formatEnergy(running.flips, state.flipEnergy), styles.faint)];
	return statusLine(
		(room) => spacingsLine(to.spacings, room, played ? {} : marksOf(state)),
		// A running count takes its final width from the start, so that the rest holds still.
		padEnd(countLine(running), lineWidth(countLine(count))),
		played ? [energy] : [saving, energy],
		width,
	);
}
