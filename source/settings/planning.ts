// A playlist's layouts, as the flags ask for them.
import type {Flags} from '../command-line/flags.js';
import {glyphsOf} from '../core/characters/typeset.js';
import {at} from '../core/errors.js';
import {align, type Alignment, type Layout} from '../core/layout.js';
import {plan, type Plan} from '../core/planner/plan.js';
import type {Playlist} from '../core/planner/playlist.js';
import {withProgress} from '../terminal/progress.js';
import {alignmentOf} from './real-sign.js';
import {flagPlace} from './values.js';

export function planWithProgress(playlist: Playlist, {effort, reorder}: Flags): Plan {
	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) => plan(playlist, {effort, reorder, onProgress})),
	);
}

export function alignedLayouts(playlist: Playlist, alignment: Alignment): Layout[] {
	return playlist.captions.map((text) => ({
		text,
		spacings: align(glyphsOf(playlist.font, text), playlist, alignment),
	}));
}

/** What a real sign is sent: the plan, unless `--layout` fixes the alignment. */
export function layoutsOf(playlist: Playlist, flags: Flags): Layout[] {
	const alignment = alignmentOf(flags);
	if (alignment && !flags.reorder) return alignedLayouts(playlist, alignment);
	const {steps} = planWithProgress(playlist, flags);
	return alignment
		? alignedLayouts({...playlist, captions: steps.map(({text}) => text)}, alignment)
		: steps;
}
