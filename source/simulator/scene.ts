// Everything that the screen shows of a state: its pictures, figures and messages.
import {capitalised} from '../core/base/text.js';
import type {Sign} from '../core/dots/sign.js';
import type {SpacedLine} from '../core/layout/layout.js';
import type {Caption} from '../core/typesetting/caption.js';
import type {SignSetup, SpacingRules} from '../core/typesetting/lettering.js';
import {costsOf, ordinaryIn, type Account, type Costs} from '../ui/account.js';
import type {View} from '../ui/dots/cells.js';
import type {Pane} from '../ui/dots/pane.js';
import {boxWidth} from '../ui/dots/viewport.js';
import {describeDifference, ordinaryLabel, savingTone} from '../ui/figures.js';
import {wrapped, type Pieces} from '../ui/pieces.js';
import {hintsOf} from '../ui/program/hints.js';
import {isUnfinished} from '../ui/program/playback.js';
import {hintLines} from '../ui/program/program.js';
import type {Marks} from '../ui/spacing-label.js';
import {geometryOf, paneGap, type Geometry} from './geometry.js';
import {sweepOf, type Sweep} from './limits/other-limits.js';
import {alignmentFlips, noticeOf, standingOf} from './message.js';
import {nextPane, nowPane} from './panes.js';
import {curveOf, type MarginCurve} from './pins.js';
import {accountInFocus, changeInFocus, proposalOf, validProposal} from './proposal.js';
import {keyGroups} from './reducer.js';
import {lineOfSpacing, shownOf} from './shown.js';
import {markerOf, tabOf, tabs, type State} from './state.js';
import {marksOf, statusScene, type StatusScene} from './status.js';
import {promptScene, type PromptScene} from './type/prompt-line.js';
import {viewOf} from './view.js';

export interface StageScene {
	readonly sign: Sign;
	readonly view: View;
	/** The blank columns to its left. */
	readonly indent: number;
	/** A sign that stands to the left of the others. */
	readonly beside?: Pane;
	readonly panes: readonly Pane[];
	readonly curveLines: number;
	readonly marks: Marks;
	readonly picked?: {readonly line: SpacedLine; readonly curve: MarginCurve};
}

export type PanelScene =
	| {readonly kind: 'text'; readonly lines: readonly Pieces[]}
	| {
			readonly kind: 'comparison';
			readonly account: Account;
			readonly change: Costs | undefined;
			readonly isPending: boolean;
			readonly flipEnergy: number;
	  }
	| {
			readonly kind: 'heat map';
			readonly sweep: Sweep;
			readonly rules: SpacingRules;
			readonly hasColour: boolean;
	  };

export interface Scene extends Pick<Geometry, 'margin' | 'width' | 'isRoomy'> {
	readonly title: SignSetup & Pick<State, 'link'> & {readonly caption: Caption};
	readonly tabs: Pieces;
	readonly stage?: StageScene;
	readonly prompt: PromptScene;
	readonly underPrompt: readonly Pieces[];
	readonly panel: PanelScene;
	readonly panelHeight: number;
	readonly underPanel: readonly Pieces[];
	readonly status?: StatusScene & {readonly verdict?: Pieces};
	readonly hints: readonly Pieces[];
}

const welcome = [
	'A flip-dot sign spends energy only on the dots that change.',
	'As you type, the letters find the spacing that flips the fewest.',
];

function tabsOf(state: State): Pieces {
	return tabs.map((tab) => {
		const name = capitalised(tab);
		if (tab !== tabOf(state)) return [` ${name} `, 'faint'];
		return [state.hasColour ? ` ${name} ` : `[${name}]`, 'badge'];
	});
}

function stageOf(state: State, {width, panes, curveLines}: Geometry): StageScene {
	const {sign, adjustment} = state;
	const view = viewOf(state);
	const isBeside = panes === 'side by side';
	const proposal = validProposal(state);
	const now = nowPane(state, view);
	const next = nextPane(state, view);
	const line = curveLines > 0 && proposal && lineOfSpacing(proposal.to, adjustment.selected);
	const showsNext =
		isBeside ||
		(proposalOf(state) !== undefined && !isUnfinished(state.playback) && !markerOf(state));
	return {
		sign,
		view,
		indent: (width - boxWidth(view) - (isBeside ? boxWidth(view) + paneGap : 0)) >> 1,
		beside: isBeside ? now : undefined,
		panes: panes === 'stacked' ? [now, next] : [showsNext ? next : now],
		curveLines,
		marks: marksOf(state),
		picked: line ? {line, curve: curveOf(sign, proposal, adjustment)} : undefined,
	};
}

/** The change in focus against the ordinary sign, such as "6 fewer than centred". */
function verdictOf(state: State): Pieces | undefined {
	const change = changeInFocus(state);
	if (!change) return undefined;
	const {flips} = change.count;
	const ordinary = ordinaryIn(
		costsOf(change.account, state.sign, change.from, change.to),
		accountInFocus(state),
	);
	const link = flips === ordinary.flips ? 'as' : 'than';
	return [
		[
			`${describeDifference(flips, ordinary.flips)} ${link} ${ordinaryLabel(ordinary)}`,
			savingTone(flips, ordinary.flips),
		],
	];
}

function showsComparison(state: State, height: number): boolean {
	if (tabOf(state) === 'adjust') return height > 0;
	return state.mode.name === 'type' && height >= 4;
}

/** Type shows the comparison with an ordinary sign, Adjust only its verdict, and Limits the heat map. */
function panelOf(state: State, width: number, height: number): PanelScene {
	const sweep = state.mode.name === 'limits' && sweepOf(state);
	if (sweep) return {kind: 'heat map', sweep, rules: state.lettering, hasColour: state.hasColour};
	if (!showsComparison(state, height)) return {kind: 'text', lines: []};
	if (tabOf(state) === 'adjust') return {kind: 'text', lines: [verdictOf(state) ?? []]};

	const account = accountInFocus(state);
	if (account.changes === 0 && !proposalOf(state)) {
		const lines = welcome.flatMap((text) => wrapped(text, width));
		return {kind: 'text', lines: lines.map((line) => [[line, 'faint']])};
	}

	const isPending = validProposal(state) !== undefined;
	const change = changeInFocus(state);
	return {
		kind: 'comparison',
		account,
		change: change && costsOf(change.account, state.sign, change.from, change.to),
		isPending,
		flipEnergy: state.flipEnergy,
	};
}

/**
 * A message is never cut. It takes its extra lines from the panels, the status bar and the hints, and as
 * a last resort the signs give way. The heat map is spared, since it must hold still under the arrows.
 */
export function sceneOf(state: State): Scene {
	const geometry = geometryOf(state);
	const {margin, width, isRoomy, panelLines} = geometry;
	const {sign, lettering, link} = state;
	const isLimits = state.mode.name === 'limits';
	const notice = noticeOf(state, width);
	const message = notice?.lines.map((line): Pieces => [[line, notice.tone]]) ?? [standingOf(state)];

	const fromFoot = isLimits ? Math.min(message.length - 1, hintLines) : 0;
	const fromPanels = Math.min(panelLines, message.length - 1 - fromFoot);
	const rest = message.length - 1 - fromPanels;
	const alignments = isLimits && panelLines > fromPanels ? [alignmentFlips(state, width)] : [];
	const panelHeight = panelLines - fromPanels - alignments.length;
	// In Limits a notice takes the line of the three styles' flips, so they take the status bar's line.
	const displacing =
		rest < 1 && isLimits && notice && validProposal(state) ? [standingOf(state)] : [];
	const verdict =
		isUnfinished(state.playback) || showsComparison(state, panelHeight)
			? undefined
			: verdictOf(state);

	return {
		margin,
		width,
		isRoomy,
		title: {sign, lettering, link, caption: (changeInFocus(state)?.to ?? shownOf(state)).caption},
		tabs: tabsOf(state),
		stage: rest <= hintLines ? stageOf(state, geometry) : undefined,
		prompt: promptScene(state),
		underPrompt: isLimits ? [] : message,
		panel: panelOf(state, width, panelHeight),
		panelHeight,
		underPanel: isLimits ? [...alignments, ...message, ...displacing] : [],
		status:
			rest < 1 && displacing.length === 0 ? {...statusScene(state, width), verdict} : undefined,
		hints: hintsOf(keyGroups, state, width, rest < 2 ? hintLines : 1),
	};
}
