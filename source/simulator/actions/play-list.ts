// Flipping the signs from row to row of the list.
import {attempt, InputError} from '../../core/base/errors.js';
import {arrangementOf} from '../../core/layout/arrangement.js';
import {align, draw, type TypesetLayout} from '../../core/layout/layout.js';
import {readingDwell} from '../../core/layout/playlist.js';
import {shuffledLap} from '../../core/savings/counting.js';
import {solveChange} from '../../core/solver/solve.js';
import {paginate} from '../../core/typesetting/typeset.js';
import {framesPerSecond} from '../../ui/dots/flip.js';
import {isUnfinished, updatePlayback} from '../../ui/program/playback.js';
import type {LinkStatus} from '../../ui/program/program.js';
import {
	emptyTotals,
	record,
	type BothFlips,
	type Change,
	type FlipTotals,
} from '../../ui/totals.js';
import {finishAnimation, presentOf, shownOf} from '../model/current-sign.js';
import {
	listFlipsOf,
	listFrame,
	pickedPosition,
	plannedPlaceOf,
	playedChangeOf,
} from '../model/list-change.js';
import {keyOfPlan, pickedRow, planOf, withPick} from '../model/list.js';
import type {ListPlan} from '../model/plan-list.js';
import {neighbourOf, type ListPosition} from '../model/plan-pages.js';
import {textOf} from '../model/prompt.js';
import {showingOf} from '../model/showing.js';
import {modeOfSigns, type GuestPage, type State} from '../model/state.js';
import {withRecallable} from './undo.js';

/** While the list plays, each caption rests for a second. A real sign keeps it for the whole dwell. */
function stepFrames({link, document}: State, flips: BothFlips): number {
	const least = link ? (document.listSettings.dwell ?? readingDwell) * framesPerSecond : 0;
	return Math.max(flips[0].frames + framesPerSecond, Math.ceil(least));
}

/** The signs show the flip to this page. It is not counted, and no real sign follows. */
export function flipTo(state: State, position: ListPosition): State {
	const moved = withPick(state, position.row, position.page);
	const flips = listFlipsOf(moved);
	if (!flips) return finishAnimation(moved);
	const end = flips[0].frames;
	const flipping = {...moved, player: {...moved.player, hasFlipped: true}};
	return updatePlayback(flipping, {end, position: state.isAnimated ? 0 : end, isPaused: false});
}

/** What our sign shows now, and whether the ordinary sign has the very same dots. */
type Start = Pick<Change, 'from'> & Pick<FlipTotals, 'hasSameDots'>;

/** Undefined if nothing was played yet on this sign, so that only the plan can say what comes before. */
function startOfPlayed(state: State): Start | undefined {
	const {
		link,
		document,
		player: {change},
	} = state;
	if (link)
		return {
			from: shownOf(state),
			hasSameDots: presentOf(state) === document.present && document.present.totals.hasSameDots,
		};
	return change?.sign === document.sign ? {from: change.to, hasSameDots: false} : undefined;
}

/** Flips both signs, and counts the change. The driver sends `shownOf(state)`, which this changes too. */
function playChange(
	state: State,
	{from, hasSameDots}: Start,
	layout: TypesetLayout,
	showsGuest = false,
): State {
	const {sign, lettering, present} = state.document;
	const to = draw(
		sign,
		state.link && state.fixedLayout ? align(layout.caption, state.fixedLayout) : layout,
	);
	const change = {
		sign,
		from,
		to,
		totals: {...(state.show?.totals ?? emptyTotals(false)), hasSameDots},
	};
	const sent = {caption: to.caption, ...arrangementOf(to)};
	const played: State = {
		...state,
		player: {...state.player, change, showsGuest},
		show: {
			planKey: keyOfPlan(state),
			turns: (state.show?.turns ?? 0) + Number(!showsGuest),
			totals: record(change),
		},
		played: state.link && {sign, lettering, layout: sent, replaces: present.layout},
	};
	const flips = listFlipsOf(played)!;
	const position = state.isAnimated ? 0 : flips[0].frames;
	return updatePlayback(played, {end: stepFrames(state, flips), position, isPaused: false});
}

/** About a minute, at the usual speed. */
const turnsToAbandon = 25;

/** Text that a visitor has left behind must not wait for the next one. The up arrow in Type brings it back. */
function withoutAbandonedGuest(state: State): State {
	const {mode, show} = state;
	if (
		mode.name !== 'list' ||
		!mode.guest ||
		(show?.turns ?? 0) < (mode.typedAt ?? 0) + turnsToAbandon
	)
		return state;
	return {...withRecallable(state, textOf(mode.guest)), mode: {name: 'list'}, notice: undefined};
}

function playPage(state: State, {row, page}: ListPosition): State {
	const picked = withPick(withoutAbandonedGuest(state), row, page);
	const {layout, previous, isFirst} = plannedPlaceOf(picked)!;
	const start = startOfPlayed(state) ?? {from: previous, hasSameDots: isFirst};
	return playChange({...picked, player: {...picked.player, hasFlipped: true}}, start, layout);
}

/** It is solved against the dots. One that the sign can no longer show is passed over. */
function playGuest(state: State, {text, page}: GuestPage): State {
	const {sign, lettering} = state.document;
	const served = {...state, player: {...state.player, guests: state.player.guests.slice(1)}};
	const pages = attempt(() => paginate(sign, lettering, text));
	const caption = pages instanceof InputError ? undefined : pages[page];
	if (!caption) return served;

	const start = startOfPlayed(state) ?? {from: showingOf(state).layout, hasSameDots: false};
	return playChange(served, start, solveChange(sign, start.from.dots, caption), true);
}

/** A list of up to this many rows has its full plan in about a second. */
const mostQuickRows = 50;

/**
 * A draft can be played on the screen, but a real sign waits for the full plan. So does a short list that has only a
 * short search: the full plan may stand elsewhere on the sign, and the jump to it would show as a loss.
 */
function playablePlanOf(state: State): ListPlan | undefined {
	const plan = planOf(state);
	if (!plan?.isDraft) return plan;
	const isShortSearch = state.plans.get(keyOfPlan(state, 'short')) !== undefined;
	return state.link || (isShortSearch && plan.rows.length <= mostQuickRows) ? undefined : plan;
}

function withPlaying(state: State, isPlaying: boolean): State {
	return {...state, player: {...state.player, isPlaying}};
}

/** A list for any order plays a seeded shuffle. */
function nextInShuffle({show, document}: State, {order}: ListPlan): ListPosition | undefined {
	const turns = show?.turns ?? 0;
	if (turns >= order.length && !document.listSettings.loop) return undefined;
	const lap = shuffledLap(order.length, Math.floor(turns / order.length));
	return {row: order[lap[turns % order.length]!]!, page: 0};
}

/** The page to play next. A row that is left out is passed over. */
function nextPosition(state: State, plan: ListPlan): ListPosition | undefined {
	if (plan.litCounts) return nextInShuffle(state, plan);
	const here = pickedPosition(state);
	const {loop} = state.document.listSettings;
	if (here) return state.player.hasFlipped ? neighbourOf(plan, plan.order, here, 1, loop) : here;
	const row = plan.order.find((each) => each > pickedRow(state)) ?? plan.order[0];
	return row === undefined ? undefined : {row, page: 0};
}

/** Whether a list that does not loop stands at its last page. */
export function isFinished(state: State): boolean {
	const plan = planOf(state);
	return (
		plan?.order[0] !== undefined &&
		!isUnfinished(state.playback) &&
		!(state.player.isPlaying && state.isSignBehind) &&
		state.player.guests.length === 0 &&
		!nextPosition(state, plan)
	);
}

/** The totals go on after a pause, unless the list or its settings were changed meanwhile. */
export function play(state: State): State {
	const isSamePlan = state.show?.planKey === keyOfPlan(state);
	const playing = withPlaying(
		isSamePlan ? state : {...state, show: undefined, player: {...state.player, change: undefined}},
		true,
	);
	if (!playablePlanOf(state)) return finishAnimation(playing);
	if (isFinished(state)) {
		const rewound = withPick(
			{...playing, show: playing.show && {...playing.show, turns: 0}},
			planOf(state)!.order[0]!,
			0,
		);
		return playPage(rewound, nextPosition(rewound, planOf(state)!)!);
	}

	const flips = listFlipsOf(state);
	if (!flips || !isUnfinished(state.playback)) return playing;
	// A flip that an arrow key began is not counted yet, so it starts again.
	if (!playedChangeOf(playing)) return playPage(playing, pickedPosition(state)!);
	return updatePlayback(playing, {end: stepFrames(state, flips), isPaused: false});
}

/** Pauses, so many frames further on. */
export function pauseAfter(state: State, frames: number): State {
	const paused = withPlaying(state, false);
	const flips = listFlipsOf(state);
	if (!flips) return paused;
	const position = listFrame(state, flips) + frames;
	return updatePlayback(paused, {end: flips[0].frames, position, isPaused: true});
}

/** A caption that reaches the real sign after its time is up gets that time again. */
export function withLinkStatus(state: State, link: LinkStatus, isSignBehind: boolean): State {
	const noted = {...state, link, isSignBehind};
	const isLate = state.isSignBehind && !isSignBehind && !isUnfinished(state.playback);
	const flips = isLate && state.player.isPlaying ? listFlipsOf(state) : undefined;
	return flips
		? updatePlayback(noted, {
				end: flips[0].frames + stepFrames(state, flips),
				position: flips[0].frames,
			})
		: noted;
}

/** Goes on to the next page, once the last has had its time and the plan is known. */
export function keepPlaying(state: State): State {
	if (!state.player.isPlaying) return state;
	if (modeOfSigns(state) !== 'list') return withPlaying(state, false);
	// The driver keeps only the latest picture, so going on would skip this one on a slow link.
	if (state.isSignBehind || !isTimeUp(state)) return state;
	const plan = playablePlanOf(state);
	if (!plan) return state;

	const [guest] = state.player.guests;
	if (guest && plannedPlaceOf(state)) return keepPlaying(playGuest(state, guest));
	const next = nextPosition(state, plan);
	return next ? playPage(state, next) : withPlaying(state, false);
}

/** A guest need not wait for the rest after a caption of the list, but only for its flip to land. */
function isTimeUp(state: State): boolean {
	const {playback, player} = state;
	if (!isUnfinished(playback)) return true;
	const isCutShort = player.guests.length > 0 && !player.showsGuest;
	return isCutShort && playback.position >= (listFlipsOf(state)?.[0].frames ?? 0);
}

/** Whether both states fall in the rest after one change, so that the screen need not be drawn again. */
export function areInSamePause(earlier: State, later: State): boolean {
	if (!earlier.player.isPlaying || earlier.player !== later.player) return false;
	const flips = listFlipsOf(earlier);
	return flips !== undefined && earlier.playback.position >= flips[0].frames;
}
