// Everything that the screen shows of a state: its pictures, figures and messages.
import {capitalised} from '../../core/base/text.js';
import type {Sign} from '../../core/dots/sign.js';
import type {Caption} from '../../core/typesetting/caption.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import type {View} from '../../ui/dots/cells.js';
import type {Pane} from '../../ui/dots/pane.js';
import type {Pieces} from '../../ui/pieces.js';
import {isTooSmall} from '../../ui/program/program.js';
import {fixedLines, geometryOf, linesBesideMessage, type Geometry} from '../geometry/geometry.js';
import type {ModeScene} from '../geometry/mode-scene.js';
import {viewOf} from '../geometry/scroll.js';
import {showsList} from '../model/list-change.js';
import {jobsOfList, rowsOf, type PlanJob} from '../model/list.js';
import {tabs} from '../model/modes.js';
import {pinCostJobs} from '../model/pin-cost.js';
import {showingOf} from '../model/showing.js';
import {modeOfSigns, type State} from '../model/state.js';
import {filesOf} from '../model/work-files.js';
import {adjustScene} from '../modes/adjust/scene.js';
import {fieldsScene} from '../modes/fields/scene.js';
import {limitsScene} from '../modes/limits/scene.js';
import {listScene} from '../modes/list/scene.js';
import {menuScene} from '../modes/menu/scene.js';
import {hintGroupsOf} from '../modes/reducer.js';
import {stuckScene} from '../modes/stuck/keys.js';
import {typeScene} from '../modes/type/scene.js';
import {hintsOf} from './hints.js';
import {messageOf} from './message.js';
import {panesOf} from './panes.js';
import {statusScene, type StatusScene} from './status.js';

export interface StageScene {
	/** The blank columns to the left, and the blank lines above and below. */
	readonly indent: number;
	readonly above: number;
	readonly below: number;
	readonly sign: Sign;
	readonly view: View;
	readonly panes: readonly Pane[];
	readonly isSideBySide: boolean;
}

export interface Scene extends ModeScene, Pick<Geometry, 'margin' | 'width'> {
	readonly height: number;
	readonly title: SignSetup &
		Pick<State, 'link'> & {readonly caption: Caption; readonly listPath?: string};
	readonly tabs: Pieces;
	readonly stage?: StageScene;
	readonly status: StatusScene;
	readonly hints: Pieces;
}

function tabsOf(state: State): Pieces {
	return tabs.map((tab, column) => {
		const name = capitalised(tab);
		const spot = {target: 'tab', row: 0, column};
		if (tab !== modeOfSigns(state)) return [` ${name} `, 'faint', spot];
		return [state.hasColour ? ` ${name} ` : `[${name}]`, 'badge', spot];
	});
}

function modeSceneOf(state: State, message: readonly Pieces[], geometry: Geometry): ModeScene {
	const {mode} = state;
	switch (mode.name) {
		case 'type':
			return typeScene(state, message, geometry);
		case 'adjust':
			return adjustScene(state, message, geometry);
		case 'limits':
			return limitsScene(state, message, geometry);
		case 'list':
		case 'row':
			return listScene(state, message, geometry);
		case 'fields':
			return fieldsScene(state, mode, message, geometry);
		case 'menu':
			return menuScene(state, mode, message, geometry);
		case 'stuck':
			return stuckScene(state, mode, message);
	}
}

function createScene(state: State): Scene {
	const {link, terminal} = state;
	const {sign, lettering} = state.document;
	const geometry = geometryOf(state);
	const {margin, width, indent, padding, panes} = geometry;
	const view = viewOf(state);
	const message = messageOf(state, width);
	// A message is never cut. As a last resort the signs give way to it.
	const hasStage = message.length + linesBesideMessage(state) <= geometry.modeLines;
	const modeScene = modeSceneOf(state, message, {
		...geometry,
		modeLines: hasStage ? geometry.modeLines : terminal.rows - fixedLines,
	});
	const below = modeScene.chart ? 0 : padding;

	return {
		margin,
		width,
		height: terminal.rows,
		title: {
			sign,
			lettering,
			link,
			listPath: (filesOf(state).list ?? filesOf(state).work)?.path,
			caption: showingOf(state).layout.caption,
		},
		tabs: tabsOf(state),
		stage: hasStage
			? {
					sign,
					view,
					indent,
					above: padding,
					below,
					panes: panesOf(state, view, panes),
					isSideBySide: panes === 'side by side',
				}
			: undefined,
		...modeScene,
		status: statusScene(state, width),
		hints: hintsOf(hintGroupsOf(state), state, width),
	};
}

export function sceneOf(state: State): Scene {
	return state.caches.of(createScene)(state);
}

/** The plan that the worker should be making. The list's own comes first, and then those of the figures in view. */
export function nextJobOf(state: State): PlanJob | undefined {
	const {mode} = state;
	// Each step of a drag would start a plan that the next one drops.
	if (mode.name === 'adjust' && mode.drag?.hasMoved) return undefined;
	const needsPlan = state.document.rows !== undefined || showsList(state);
	const isInView = !isTooSmall(state) && state.helpPage === undefined;
	const jobs = [
		...(needsPlan && rowsOf(state).length > 0 ? jobsOfList(state) : []),
		...(mode.name === 'adjust' ? pinCostJobs(state) : []),
		...(isInView && state.mode.name === 'limits' ? (sceneOf(state).jobs ?? []) : []),
	];
	return jobs.find(({key}) => !state.plans.has(key));
}
