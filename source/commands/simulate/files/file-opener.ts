// Opens a file of any kind from inside the simulator.

import type {Font} from '../../../core/fonts/font.js';
import {identityOf} from '../../../formats/files/target.js';
import type {FieldChoice} from '../../../formats/tables/choice.js';
import {
	takeFont,
	takeProblem,
	takeSign,
	type OpenedSign,
} from '../../../simulator/actions/open-files.js';
import {offerFields, takeList} from '../../../simulator/actions/open-list.js';
import {Refusal} from '../../../simulator/model/bindings.js';
import {withoutWorkFile} from '../../../simulator/model/document.js';
import {tell, type State} from '../../../simulator/model/state.js';
import {simulator} from '../../command-line/catalogue.js';
import type {Flags, FontName} from '../../command-line/flags.js';
import {readFont, shapeFont, splitFontPath} from '../../settings/fonts.js';
import {displaySetup} from '../../settings/interactive.js';
import {loadProblem} from '../../settings/problem.js';
import {withSignFile} from '../../settings/sign-file.js';
import {openSimulator, promptTextOf} from '../opening.js';
import type {Update} from '../updates.js';
import {kindOf} from './file-kind.js';
import {readList, readListOrOffer} from './list-files.js';
import {checkOrdinaryFile} from './paths.js';

function fontFlagsOf({document}: State): Flags {
	return {proportional: document.otherSettings?.proportional === true};
}

export async function readFontFile(
	state: State,
	named: FontName,
	rows: number | undefined,
): Promise<Font> {
	checkOrdinaryFile(splitFontPath(named.path).path);
	return shapeFont(await readFont(named, rows), fontFlagsOf(state));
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
export async function openList(
	{document: {lettering, files}}: State,
	name: string,
	choice?: FieldChoice,
): Promise<Update> {
	checkOrdinaryFile(name);
	// The list that is open keeps its name, so that its rows keep their pins.
	const open =
		files.list && identityOf(files.list.path) === identityOf(name) ? files.list : undefined;
	const path = open?.path ?? name;
	const read = await (choice
		? readList(path, lettering, choice)
		: readListOrOffer(path, lettering, open?.table?.choice));
	return (state) => ('readings' in read ? offerFields(state, read) : takeList(state, read));
}

async function openProblem(before: State, path: string): Promise<Update> {
	const loaded = await loadProblem(path, fontFlagsOf(before));
	const to = promptTextOf(loaded);
	return (state) => takeProblem(state, {...loaded, to});
}

/** A file that someone else wrote must not make us send to its address, so its port is never opened. */
export async function readSign(before: State, path: string): Promise<OpenedSign> {
	checkOrdinaryFile(path);
	const described = await withSignFile(simulator, {sign: path});
	// The list keeps those of its settings of which the file says nothing.
	const {listSettings, planSettings} = before.document;
	const kept = described.simulator ? {} : {...listSettings, ...planSettings};
	const flags = {...kept, ...described, port: undefined, unopenedPort: described.port};
	const opened = await openSimulator(undefined, flags, displaySetup(flags));
	const {document, fontChoices} = opened.stateOn();
	return {document, fontChoices, isWork: described.simulator !== undefined};
}

async function openSign(before: State, path: string, {isUnsaved = false} = {}): Promise<Update> {
	const opened = await readSign(before, path);
	const document = isUnsaved ? withoutWorkFile(opened.document) : opened.document;
	return (state) => {
		const taken = takeSign(state, {...opened, document});
		const namesPort = document.otherSettings?.port !== undefined;
		return namesPort && !(taken instanceof Refusal)
			? tell(taken, `${path} names a port, which is not opened from here.`)
			: taken;
	};
}

/** `unsavedPath` is the file of unsaved work that the name stands for, if it is such a name. */
export async function openAnyFile(
	state: State,
	path: string,
	unsavedPath: string | undefined,
): Promise<Update> {
	if (unsavedPath !== undefined) return openSign(state, unsavedPath, {isUnsaved: true});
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
