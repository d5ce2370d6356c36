// Everything that the screen shows of a state: its pictures, figures and messages.
import {capitalised} from '../core/base/text.js';
import type {Sign} from '../core/dots/sign.js';
import type {SpacedLine} from '../core/layout/layout.js';
import type {Caption} from '../core/typesetting/caption.js';
import type {SignSetup, SpacingRules} from '../core/typesetting/lettering.js';
import {savingLine} from '../ui/comparison.js';
import type {View} from '../ui/dots/cells.js';
import type {Pane} from '../ui/dots/pane.js';
import {boxWidth} from '../ui/dots/viewport.js';
import type {Pieces} from '../ui/pieces.js';
import {hintsOf} from '../ui/program/hints.js';
import type {Marks} from '../ui/spacing-label.js';
import {fixedLines, geometryOf, paneGap, type Geometry} from './geometry.js';
import {sweepOf, type Sweep} from './limits/other-limits.js';
import {alignmentFlips, messageOf, standingOf} from './message.js';
import {panesOf} from './panes.js';
import {curveOf, type MarginCurve} from './pins.js';
import {changeInFocus, comparisonOf, validProposal} from './proposal.js';
import {keyGroups} from './reducer.js';
import {lineOfSpacing, shownOf} from './shown.js';
import {tabOf, tabs, type State} from './state.js';
import {marksOf, statusScene, type StatusScene} from './status.js';
import {typeScene, type TypeScene} from './type/scene.js';
import {viewOf} from './view.js';

export interface StageScene extends Pick<Geometry, 'indent' | 'padding'> {
	readonly sign: Sign;
	readonly view: View;
	readonly panes: readonly Pane[];
	readonly isSideBySide: boolean;
}

/** What a mode shows under the signs. */
export type PanelScene =
	| {readonly kind: 'text'; readonly lines: readonly Pieces[]}
	| TypeScene
	| {
			readonly kind: 'curve';
			readonly line: SpacedLine;
			readonly curve: MarginCurve;
			readonly marks: Marks;
			readonly view: View;
			readonly indent: number;
			readonly height: number;
	  }
	| {
			readonly kind: 'heat map';
			readonly sweep: Sweep;
			readonly rules: SpacingRules;
			readonly hasColour: boolean;
			readonly height: number;
	  };

/** The lines of a mode: its panel at the top, and those that stand above the status bar. */
export interface ModeScene {
	readonly panel: PanelScene;
	readonly foot: readonly Pieces[];
}

export interface Scene extends ModeScene, Pick<Geometry, 'margin' | 'width'> {
	readonly height: number;
	readonly title: SignSetup & Pick<State, 'link'> & {readonly caption: Caption};
	readonly tabs: Pieces;
	readonly stage?: StageScene;
	readonly status: StatusScene;
	readonly hints: Pieces;
}

function tabsOf(state: State): Pieces {
	return tabs.map((tab) => {
		const name = capitalised(tab);
		if (tab !== tabOf(state)) return [` ${name} `, 'faint'];
		return [state.hasColour ? ` ${name} ` : `[${name}]`, 'badge'];
	});
}

function modeSceneOf(state: State, geometry: Geometry, message: readonly Pieces[]): ModeScene {
	const {width, modeLines, indent, panes, viewport} = geometry;
	const {mode, adjustment} = state;
	if (mode.name === 'type') return {panel: typeScene(state, message, width, modeLines), foot: []};

	const standing = message.length > 0 ? message : [standingOf(state)];
	const foot = [
		...(mode.name === 'limits' && modeLines > 6 ? [alignmentFlips(state, width)] : []),
		...standing,
		savingLine(comparisonOf(state)),
	];
	const height = modeLines - foot.length;
	const proposal = validProposal(state);
	const line =
		mode.name === 'adjust' && proposal && lineOfSpacing(proposal.to, adjustment.selected);
	if (line && height > 2) {
		const beside = panes === 'side by side' ? boxWidth(viewport) + paneGap : 0;
		const curve = curveOf(state.sign, proposal, adjustment);
		return {
			panel: {
				kind: 'curve',
				line,
				curve,
				marks: marksOf(state),
				view: viewOf(state),
				indent: indent + beside,
				height: Math.min(height - 1, 6),
			},
			foot,
		};
	}

	const sweep = mode.name === 'limits' && height > 1 && sweepOf(state);
	if (sweep)
		return {
			panel: {kind: 'heat map', sweep, rules: state.lettering, hasColour: state.hasColour, height},
			foot,
		};
	return {panel: {kind: 'text', lines: []}, foot};
}

/** Beside a message, a mode needs at most its prompt or one line of its panel, and the saving. */
const linesBesideMessage = 2;

export function sceneOf(state: State): Scene {
	const {sign, lettering, link, terminal} = state;
	const geometry = geometryOf(state);
	const {margin, width, indent, padding, panes} = geometry;
	const view = viewOf(state);
	const message = messageOf(state, width);
	// A message is never cut. As a last resort the signs give way to it.
	const hasStage = message.length <= 1 || message.length + linesBesideMessage <= geometry.modeLines;
	const modeLines = hasStage ? geometry.modeLines : terminal.rows - fixedLines;
	return {
		margin,
		width,
		height: terminal.rows,
		title: {sign, lettering, link, caption: (changeInFocus(state)?.to ?? shownOf(state)).caption},
		tabs: tabsOf(state),
		stage: hasStage
			? {
					sign,
					view,
					indent,
					padding,
					panes: panesOf(state, view, panes),
					isSideBySide: panes === 'side by side',
				}
			: undefined,
		...modeSceneOf(state, {...geometry, modeLines}, message),
		status: statusScene(state, width),
		hints: hintsOf(keyGroups, state, width),
	};
}
