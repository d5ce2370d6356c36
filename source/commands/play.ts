import type {Font} from '../core/fonts/font.js';
import type {SignSetup} from '../core/typesetting/lettering.js';
import {canShow} from '../core/typesetting/typeset.js';
import {bundled, isFile, packagePath} from '../formats/files/bundled.js';
import {stampOf} from '../formats/files/stamp.js';
import {withPickedRow, withRemarks} from '../simulator/actions/edit-list.js';
import {grownSign, mostRowsForList} from '../simulator/actions/grow-sign.js';
import {withList} from '../simulator/actions/open-list.js';
import {play} from '../simulator/actions/play-list.js';
import type {State} from '../simulator/model/state.js';
import type {Options, Run} from './command-line/options.js';
import {readBundledFont, shapeFont} from './settings/fonts.js';
import {
	choosesSign,
	choosesSpacing,
	columnsOnScreen,
	displaySetup,
	requireTerminal,
} from './settings/interactive.js';
import {
	fieldChoiceOf,
	fitPlaylist,
	isOwnList,
	listFormatOf,
	loadPlaylist,
} from './settings/playlist.js';
import {withColumns} from './settings/setup.js';
import {withPortIfAgreed} from './simulate/ask-port.js';
import {listOfFile} from './simulate/files/list-files.js';
import {openOnSign, withClosedPort} from './simulate/opening.js';
import {runSimulator} from './simulate/run.js';

/**
 * A sign that suits the terminal. With `smallFont`, it grows for long captions as in the simulator. Otherwise
 * it is offered only if they fit it as it is.
 */
function signOnScreen(
	usual: SignSetup,
	texts: readonly string[],
	smallFont: Font | undefined,
	options: Options,
): SignSetup | undefined {
	const narrow = withColumns(usual, columnsOnScreen());
	const {sign, lettering} = smallFont
		? grownSign(
				{
					...narrow,
					fallbackFonts: [...usual.lettering.fonts, smallFont],
					hasChosenSpacing: choosesSpacing(options),
				},
				texts,
				mostRowsForList(displaySetup(options)),
			)
		: narrow;
	const showsAll = texts.every((text) => canShow(sign, lettering, text));
	return showsAll && !lettering.zones?.length ? {sign, lettering} : undefined;
}

export const run: Run = async ([path], described) => {
	requireTerminal('play', 'caption plan', path, described);
	const given = await withPortIfAgreed(described);

	const {loop = given.from === undefined} = given;
	// The bundled lists must play on any sign, so their long captions become pages.
	const isOwn = isOwnList(path, given) && (path ?? given.captions) !== undefined;
	const isBundled =
		path === undefined ? !isOwn : Object.hasOwn(bundled.playlist, path) && !isFile(path);
	const options = {wrap: isBundled, ...given};
	const mayGrow = !options.wrap && !choosesSign(options);
	const smallFont = mayGrow ? shapeFont(await readBundledFont('small'), options) : undefined;
	const display = displaySetup(options);
	const name = (options.zones?.length ?? 0) > 1 ? 'routes' : 'bus';
	const listPath = path ?? (isFile(name) ? packagePath(bundled.playlist[name]) : name);
	const stamp = isFile(listPath) ? stampOf(listPath) : undefined;
	const loaded = await loadPlaylist(
		isOwn ? undefined : listPath,
		{...options, loop},
		{
			prefer: (usual, texts) => signOnScreen(usual, texts, smallFont, options),
			mayWiden: true,
		},
	);
	// Unlike the simulator, this command refuses a list with a caption that cannot be shown.
	fitPlaylist(loaded, options);

	const list = {
		...listOfFile(listPath, loaded.file, fieldChoiceOf(options), listFormatOf(listPath)),
		stamp,
	};
	const opened = await openOnSign({...loaded, to: '', toPlace: {}}, {...options, loop}, display);
	const begin = (state: State): State => {
		const warnings = state.linkWarning === undefined ? [] : [state.linkWarning];
		const ported = withClosedPort(state, described.port);
		const listed = isOwn ? withPickedRow(ported, 0) : withList(ported, list);
		return play(withRemarks(listed, warnings, 'accent'));
	};

	await runSimulator(opened, options, begin, isOwn ? options.sign : listPath);
};
