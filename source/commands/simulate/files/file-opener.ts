// Opens a file of any kind from inside the simulator.

import type {Font} from '../../../core/fonts/font.js';
import {needsWholeCaptions} from '../../../core/planner/stages.js';
import {identityOf} from '../../../formats/files/target.js';
import type {FieldChoice} from '../../../formats/tables/choice.js';
import {
	startAfresh,
	takeFont,
	takeProblem,
	takeSign,
	type OpenedSign,
} from '../../../simulator/actions/open-files.js';
import {offerFields, takeList} from '../../../simulator/actions/open-list.js';
import {Refusal} from '../../../simulator/model/bindings.js';
import {tell, type State} from '../../../simulator/model/state.js';
import {filesOf} from '../../../simulator/model/work-files.js';
import {simulator} from '../../command-line/catalogue.js';
import type {FontName} from '../../command-line/flags.js';
import {withFlags, type Options} from '../../command-line/options.js';
import {readFont, shapeFont, splitFontPath} from '../../settings/fonts.js';
import {displaySetup} from '../../settings/interactive.js';
import {loadProblem} from '../../settings/problem.js';
import {readOptions} from '../../settings/read-options.js';
import {openSimulator, promptTextOf, withClosedPort} from '../opening.js';
import type {Update} from '../updates.js';
import {asKeptWork} from '../work/kept-origin.js';
import {kindOf} from './file-kind.js';
import {readList, readListOrOffer} from './list-files.js';
import {checkOrdinaryFile} from './paths.js';

function fontOptionsOf({document}: State): Options {
	return withFlags({}, {proportional: document.otherSettings?.proportional === true});
}

export async function readFontFile(
	state: State,
	named: FontName,
	rows: number | undefined,
): Promise<Font> {
	checkOrdinaryFile(splitFontPath(named.path).path);
	return shapeFont(await readFont(named, rows), fontOptionsOf(state));
}

export async function openFont(before: State, path: string): Promise<Update> {
	const {hasFixedHeight, sign} = before.document;
	const font = await readFontFile(
		before,
		{name: path, path},
		hasFixedHeight ? sign.rows : undefined,
	);
	return (state) => {
		const taken = takeFont(state, font);
		if (taken instanceof Refusal) return taken;
		const remarks = [
			taken.notice?.text,
			font.notice && `${path}: ${font.notice}.`,
			font.source && 'Edit the file, and the sign will follow.',
		].filter(Boolean);
		return remarks.length > 0 ? tell(taken, remarks.join(' ')) : taken;
	};
}

/** Without a choice of fields, it offers them if the captions are not obvious. */
export async function openList(before: State, name: string, choice?: FieldChoice): Promise<Update> {
	checkOrdinaryFile(name);
	const {lettering, table} = before.document;
	const {list} = filesOf(before);
	// The list that is open keeps its name, so that its rows keep their pins.
	const isOpen = list !== undefined && identityOf(list.path) === identityOf(name);
	const path = isOpen ? list.path : name;
	const read = await (choice
		? readList(path, lettering, choice)
		: readListOrOffer(path, lettering, isOpen ? table?.choice : undefined));
	return (state) => ('readings' in read ? offerFields(state, read) : takeList(state, read));
}

async function openProblem(before: State, path: string): Promise<Update> {
	const loaded = await loadProblem(path, fontOptionsOf(before));
	const to = promptTextOf(loaded);
	return (state) => takeProblem(state, {...loaded, to});
}

/** A file that someone else wrote must not make us send to its address, so its port is never opened. */
export async function readSign(
	before: State,
	path: string,
	{isKept = false} = {},
): Promise<OpenedSign> {
	checkOrdinaryFile(path);
	const described = await readOptions(simulator, {sign: path});
	// The list keeps those of its settings of which the file says nothing.
	const {listSettings, planSettings} = before.document;
	const order = needsWholeCaptions(described) ? {reorder: undefined, anyOrder: undefined} : {};
	const kept = described.simulator ? {} : {...listSettings, ...planSettings, ...order};
	const options = {...kept, ...described, port: undefined};
	const opened = await openSimulator(undefined, options, displaySetup(options));
	const state = withClosedPort(opened.stateOn(), described.port);
	const {document, fontChoices} = state;
	const files = filesOf(isKept ? asKeptWork(state, options) : state);
	return {document, fontChoices, files, isWork: options.simulator !== undefined};
}

/** `isKept` is set for a file in the folder of unsaved work. */
export async function openSign(
	before: State,
	path: string,
	{isKept = false} = {},
): Promise<Update> {
	const opened = await readSign(before, path, {isKept});
	return (state) => {
		const taken = takeSign(state, opened);
		const namesPort = opened.document.otherSettings?.port !== undefined;
		return namesPort && !(taken instanceof Refusal)
			? tell(
					taken,
					`${opened.files.work?.path ?? path} names a port, which is not opened from here.`,
				)
			: taken;
	};
}

export async function openAfresh({link, document: {sign}}: State): Promise<Update> {
	// The usual font has 7 rows.
	const font = sign.rows < 7 ? [{name: 'small', path: 'small'}] : undefined;
	const options = withFlags({}, link ? {width: sign.columns, height: sign.rows, font} : {});
	const fresh = (await openSimulator(undefined, options, displaySetup(options))).stateOn();
	return (state) => startAfresh(state, {...fresh, files: filesOf(fresh), isWork: true});
}

export async function openAnyFile(state: State, path: string): Promise<Update> {
	checkOrdinaryFile(path);
	switch (kindOf(path) ?? 'playlist') {
		case 'font':
			return openFont(state, path);
		case 'problem':
			return openProblem(state, path);
		case 'sign':
			return openSign(state, path);
		case 'playlist':
			return openList(state, path);
	}
}
