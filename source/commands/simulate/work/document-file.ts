// The simulator's document as a sign file, and a sign file as a document.
import {resolve} from 'node:path';
import {pick} from '../../../core/base/lists.js';
import {printable} from '../../../core/base/text.js';
import type {Sign} from '../../../core/dots/sign.js';
import type {Font} from '../../../core/fonts/font.js';
import type {PinnedText} from '../../../core/layout/entry-pins.js';
import {defaultFlipEnergy} from '../../../core/savings/energy.js';
import {alignChoiceOf} from '../../../core/typesetting/alignment.js';
import {
	evenGaps,
	fontsOf,
	type Lettering,
	type SpacingChoices,
} from '../../../core/typesetting/lettering.js';
import {isPortPath} from '../../../drive/links/port.js';
import {isUnchanged} from '../../../formats/files/stamp.js';
import type {SavedMoment, SavedSimulator} from '../../../formats/saved-simulator.js';
import {promptCapacity} from '../../../simulator/actions/edit-caption.js';
import {drawMoment} from '../../../simulator/model/current-sign.js';
import {
	createDocument,
	type Document,
	type Flipped,
	type ListSettings,
	type Moment,
	type Opening,
	type SourceTable,
} from '../../../simulator/model/document.js';
import type {StuckFile} from '../../../simulator/model/files.js';
import {rowsOf} from '../../../simulator/model/list.js';
import {prefilledPrompt, textOf} from '../../../simulator/model/prompt.js';
import {createRow} from '../../../simulator/model/rows.js';
import type {State} from '../../../simulator/model/state.js';
import {filesOf, givenRowsOf} from '../../../simulator/model/work-files.js';
import {emptyTotals} from '../../../ui/totals.js';
import type {FlagGroup} from '../../command-line/flag-definition.js';
import {
	flagsIn,
	planOptionsOf,
	settingsOf,
	type FlagIn,
	type FontName,
} from '../../command-line/flags.js';
import type {Options, SignFile} from '../../command-line/options.js';
import {choosesSpacing} from '../../settings/interactive.js';
import {restoreMoment, savedMomentOf, type FontNamer} from '../../settings/saved-moment.js';
import {choiceOfSavedTable} from '../../settings/saved-table.js';
import {givenCaptionsToSave, restoreGiven} from './given-rows.js';

/** The keys that the simulator never changes. A file that it saves over keeps its own values of these. */
export const keptKeys = flagsIn('link', 'drive', 'layout');

/** The keys of some groups of flags. A flag that is left out does not compile. */
type KeysOf<Group extends FlagGroup> = {[Key in FlagIn<Group>]: SignFile[Key]};

/** The identity lasts for one run. The others only let Limits go back to earlier values. */
type UnsavedField = 'workId' | 'ownModel' | 'pushedGaps';

/** A switch that is off is left out of the file. */
const onlyIfTrue = (isOn: boolean): true | undefined => (isOn ? true : undefined);

function spacingKeys(rules: Lettering): SignFile {
	const {minGap, maxGap, wordGap, align} = rules;
	const isEven = maxGap === minGap && wordGap === evenGaps(minGap).wordGap;
	const choices: Pick<SpacingChoices, FlagIn<'spacing'>> & SignFile = {
		...rules,
		even: onlyIfTrue(isEven),
		...(isEven && {maxGap: undefined, wordGap: undefined}),
		align: align && alignChoiceOf(rules),
	};
	return pick(choices, flagsIn('spacing'));
}

/** Stuck dots stay in a file of their own, for as long as that holds them. */
function stuckKey({stuck}: Sign, file: StuckFile | undefined): SignFile['stuck'] {
	const isInFile = file !== undefined && stuck === file.stuck && isUnchanged(file.path, file.stamp);
	return isInFile ? file.path : stuck;
}

export function signFileOf(state: State, nameOf: FontNamer): SignFile {
	const {document, caches} = state;
	const {
		sign,
		lettering,
		hasFixedHeight,
		fallbackFonts,
		hasChosenSpacing,
		stuckDots,
		flipEnergy,
		otherSettings,
		listSettings,
		planSettings,
		compareWith,
		present,
		prompt,
		pins,
		rows,
		table,
		given = givenRowsOf(state),
		listStart,
		...rest
	} = document;
	// A new field of the document does not compile until it is saved here, or named as one that is not saved.
	Object.keys(rest) as (keyof typeof rest)[] satisfies UnsavedField[];

	const named = (font: Font): FontName => ({name: nameOf(font), path: nameOf(font), loaded: font});
	const saved = (moment: Moment): SavedMoment => ({
		...savedMomentOf(
			drawMoment(caches, moment, document),
			moment.lettering,
			fontsOf(lettering),
			nameOf,
		),
		sameDots: onlyIfTrue(moment.totals.hasSameDots),
	});
	const signKeys: KeysOf<'font' | 'sign'> = {
		width: sign.columns,
		height: hasFixedHeight ? sign.rows : undefined,
		font: lettering.fonts.map(named),
		proportional: onlyIfTrue(otherSettings?.proportional === true),
		lines: lettering.lines,
		stuck: stuckKey(sign, filesOf(state).stuck),
		flipEnergy: flipEnergy === defaultFlipEnergy ? undefined : flipEnergy,
	};
	const zones = lettering.zones?.map(({fonts, ...zone}) => ({...zone, font: fonts?.map(named)}));
	const captions = rowsOf(state).map((row): PinnedText => pick(row, ['text', 'pins']));
	const grows = fallbackFonts !== undefined;
	return {
		...signKeys,
		...spacingKeys(lettering),
		zones: zones?.length ? zones : undefined,
		...otherSettings,
		...listSettings,
		...planSettings,
		captions: rows || captions.length > 0 ? captions : undefined,
		simulator: {
			shown: saved(present),
			before: present.before && saved(present.before),
			start: listStart && !listSettings.loop ? saved(listStart) : undefined,
			typed: textOf(prompt) || undefined,
			pins,
			table: table && {
				path: table.path,
				...table.choice,
				checksum: table.checksum,
				captions: given && givenCaptionsToSave(given, rowsOf(state)),
			},
			compareWith,
			listFollowsFlips: onlyIfTrue(!rows),
			grows: onlyIfTrue(grows),
			choosesSpacing: onlyIfTrue(grows && !hasChosenSpacing),
			canWiden: onlyIfTrue(!sign.isReal),
			stuckAside: sign.stuck ? undefined : stuckDots,
		},
	};
}

/** A `list` or `year` flag that is no field of `ListSettings` does not compile here. */
function listSettingsOf(options: Options): Pick<ListSettings, FlagIn<'list' | 'year'>> {
	return {loop: options.from === undefined, ...settingsOf(options, 'list', 'year')};
}

function otherSettingsOf(options: Options): Document['otherSettings'] {
	const {port, ...others} = pick(options, ['proportional', ...keptKeys]);
	if (port === undefined || port === '') return others;
	return {...others, port: isPortPath(port) ? resolve(port) : port};
}

function flippedOf(captions: readonly PinnedText[]): Flipped | undefined {
	return captions.reduce<Flipped | undefined>(
		(earlier, {text}) => ({...createRow(text), earlier}),
		undefined,
	);
}

/** What a document starts from, beside its sign file. */
export interface Start extends Omit<Opening, 'listSettings' | 'planSettings'> {
	/** Set if a flag or a real sign says what the sign shows. */
	readonly keepsDots: boolean;
}

export function documentOf(options: Options, {keepsDots, ...start}: Start): Document {
	const {captions, simulator: saved} = options;
	const document = createDocument({
		...start,
		hasChosenSpacing: saved ? !saved.choosesSpacing : choosesSpacing(options),
		listSettings: listSettingsOf(options),
		planSettings: planOptionsOf(options),
		flipEnergy: options.flipEnergy,
		otherSettings: otherSettingsOf(options),
	});
	const rows = captions?.map((entry) => ({...createRow(entry.text), ...entry}));
	if (!saved) return rows ? {...document, rows, compareWith: undefined} : document;

	// Pins that were added to the file by hand make it a list of its own.
	const followsFlips = saved.listFollowsFlips && !captions?.some(({pins}) => pins);
	const flipped = followsFlips ? flippedOf(captions ?? []) : undefined;
	const restored = (moment: SavedMoment, itsFlipped?: Flipped): Moment => ({
		...restoreMoment(document, moment),
		totals: emptyTotals(moment.sameDots ?? false),
		flipped: itsFlipped,
	});
	const {shown, before, table} = saved;
	const linked = table?.captions ? restoreGiven(table.captions, rows) : {given: undefined, rows};
	// Making the last change again must not add its caption a second time.
	const flippedBefore = flipped && flipped.text === shown?.text ? flipped.earlier : flipped;
	return {
		...document,
		present:
			shown && !keepsDots
				? {...restored(shown, flipped), before: before && restored(before, flippedBefore)}
				: {...document.present, flipped},
		listStart: document.listStart ?? (saved.start && restored(saved.start)),
		prompt: prefilledPrompt(options.to ?? printable(saved.typed ?? '').slice(0, promptCapacity)),
		pins: options.to === undefined && saved.pins?.length ? saved.pins : undefined,
		rows: followsFlips ? undefined : linked.rows,
		table: table && sourceTableOf(table),
		given: linked.given,
		compareWith: saved.compareWith,
		stuckDots: document.stuckDots ?? saved.stuckAside,
	};
}

function sourceTableOf(table: NonNullable<SavedSimulator['table']>): SourceTable {
	return {path: table.path, checksum: table.checksum, choice: choiceOfSavedTable(table)};
}
