// The simulator's document as a sign file. restore-work.ts reads it back.
import type {StuckDots} from '../../../core/dots/sign.js';
import type {Font} from '../../../core/fonts/font.js';
import {formatSpacings} from '../../../core/layout/arrangement.js';
import {describeLayout} from '../../../core/layout/spaced-text.js';
import {defaultFlipEnergy} from '../../../core/savings/energy.js';
import {alignChoiceOf} from '../../../core/typesetting/alignment.js';
import {
	evenGaps,
	fontsOf,
	type Lettering,
	type SpacingChoices,
} from '../../../core/typesetting/lettering.js';
import {entryAsJson} from '../../../formats/entries.js';
import {stampOf} from '../../../formats/files/read.js';
import {withControlsEscaped} from '../../../formats/json.js';
import type {SavedMoment, SavedSimulator} from '../../../formats/saved-simulator.js';
import {formatStuck} from '../../../formats/stuck.js';
import {drawMoment} from '../../../simulator/model/current-sign.js';
import type {Document, Moment} from '../../../simulator/model/document.js';
import type {DocumentFiles} from '../../../simulator/model/files.js';
import {rowsOf} from '../../../simulator/model/list.js';
import {textOf} from '../../../simulator/model/prompt.js';
import type {State} from '../../../simulator/model/state.js';
import type {FlagGroup} from '../../command-line/flag-definition.js';
import {flagsIn, type FlagIn, type FlagName} from '../../command-line/flags.js';
import {signFileVersion} from '../../settings/sign-file.js';
import {portablePath} from './portable-path.js';

type Json = Record<string, unknown>;

/** The keys that the simulator never changes. A file that it saves over keeps its own values of these. */
export const keptKeys: readonly FlagName[] = flagsIn('link', 'drive', 'layout');

export interface WorkPlace {
	readonly folder: string;
	/** The name under which the file refers to a font. */
	readonly nameOf: (font: Font) => string;
}

/** The keys of some groups of flags. A flag that is left out does not compile. */
type KeysOf<Group extends FlagGroup> = Record<FlagIn<Group>, unknown>;

function spacingKeys(rules: Lettering): Json {
	const {minGap, maxGap, wordGap, align} = rules;
	const isEven = maxGap === minGap && wordGap === evenGaps(minGap).wordGap;
	const choices: Pick<SpacingChoices, FlagIn<'spacing'>> = {
		...rules,
		...(isEven && {even: true, maxGap: undefined, wordGap: undefined}),
		align: align && alignChoiceOf(rules),
	};
	return Object.fromEntries(flagsIn('spacing').map((name) => [name, choices[name]]));
}

/** A switch that is off is left out of the file. */
const onlyIfTrue = (isOn: boolean): true | undefined => (isOn ? true : undefined);

const pictureOf = (stuck: StuckDots): string[] => formatStuck(stuck).trimEnd().split('\n');

/** Stuck dots stay in a file of their own, for as long as that holds them. */
function stuckKey({document: {sign, files}}: State, folder: string): unknown {
	const file = files.stuck;
	if (!sign.stuck) return undefined;
	const isInFile = sign.stuck === file?.stuck && stampOf(file.path) === file.stamp;
	return isInFile ? portablePath(folder, file.path) : pictureOf(sign.stuck);
}

function momentKey({caches, document}: State, moment: Moment, {nameOf}: WorkPlace): SavedMoment {
	const layout = drawMoment(caches, moment, document);
	const fonts = fontsOf(document.lettering);
	const {minGap, maxGap, wordGap, drift, zones} = moment.lettering;
	// A caption that was squeezed onto a narrower sign has a lower minimum gap than its settings.
	const lineGaps = zones?.length ? [] : layout.caption.lines.map(({rules}) => rules.minGap);
	return {
		text: layout.caption.text,
		spacings: formatSpacings(layout),
		lines: describeLayout(layout).lines.map(({text, drawn, font, fontIndex, top, left, width}) => {
			const used = fonts.find(({name = ''}) => name === font);
			return {text, drawn, font: used ? nameOf(used) : font, fontIndex, top, left, width};
		}),
		rules: {
			minGap: Math.min(minGap, ...lineGaps),
			maxGap,
			wordGap,
			align: alignChoiceOf(moment.lettering),
			drift,
		},
		sameDots: onlyIfTrue(moment.totals.hasSameDots),
	};
}

function tableKey({list}: DocumentFiles, folder: string): SavedSimulator['table'] {
	if (!list?.table) return undefined;
	const {
		choice: {template, fields, ticks, headerRow},
		checksum,
	} = list.table;
	const path = portablePath(folder, list.path);
	return {path, template, fields: fields?.slice(), ticks: ticks?.slice(), headerRow, checksum};
}

function simulatorKey(state: State, place: WorkPlace): SavedSimulator {
	const {
		present,
		prompt,
		pins,
		compareWith,
		rows,
		fallbackFonts,
		hasChosenSpacing,
		sign,
		stuckDots,
		listStart,
		listSettings,
	} = state.document;
	const grows = fallbackFonts !== undefined;
	return {
		shown: momentKey(state, present, place),
		before: present.before && momentKey(state, present.before, place),
		start: listStart && !listSettings.loop ? momentKey(state, listStart, place) : undefined,
		typed: textOf(prompt) || undefined,
		pins: pins?.map(({glyph, column, isWide}) => ({glyph, column, wide: isWide})),
		table: tableKey(state.document.files, place.folder),
		compareWith,
		listFollowsFlips: onlyIfTrue(!rows),
		grows: onlyIfTrue(grows),
		choosesSpacing: onlyIfTrue(grows && !hasChosenSpacing),
		canWiden: onlyIfTrue(!sign.isReal),
		stuckAside: stuckDots && !sign.stuck ? pictureOf(stuckDots) : undefined,
	};
}

function otherKeys({otherSettings = {}}: Document, folder: string): Json {
	const {state} = otherSettings;
	return {...otherSettings, ...(typeof state === 'string' && {state: portablePath(folder, state)})};
}

/** A sign file's numbers have no exponent, which JSON would give to a very small one. */
function withPlainNumbers(keys: Json): Json {
	const plain = (value: unknown): unknown =>
		typeof value === 'number' && String(value).includes('e') ? value.toFixed(9) : value;
	return Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, plain(value)]));
}

function signKeys(state: State, place: WorkPlace): KeysOf<'font' | 'sign'> {
	const {sign, lettering, hasFixedHeight, flipEnergy, otherSettings} = state.document;
	return {
		width: sign.columns,
		height: hasFixedHeight ? sign.rows : undefined,
		font: lettering.fonts.map(place.nameOf),
		proportional: otherSettings?.proportional,
		lines: lettering.lines,
		stuck: stuckKey(state, place.folder),
		flipEnergy: flipEnergy === defaultFlipEnergy ? undefined : flipEnergy,
	};
}

/** `kept` holds keys of the file that this one replaces. */
export function formatWork(state: State, place: WorkPlace, kept: Json = {}): string {
	const {document} = state;
	const {lettering, listSettings, planSettings} = document;
	const captions = rowsOf(state).map(entryAsJson);
	const shouldSaveList = document.rows !== undefined || captions.length > 0;
	const zones = lettering.zones?.map(({fonts, ...zone}) => ({
		...zone,
		font: fonts?.map(place.nameOf),
	}));
	const work = {
		version: signFileVersion,
		...signKeys(state, place),
		...spacingKeys(lettering),
		zones: zones?.length ? zones : undefined,
		...otherKeys(document, place.folder),
		...kept,
		...listSettings,
		...planSettings,
		captions: shouldSaveList ? captions : undefined,
		simulator: simulatorKey(state, place),
	};
	return `${withControlsEscaped(JSON.stringify(withPlainNumbers(work), undefined, '\t'))}\n`;
}
