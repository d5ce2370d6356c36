// All that the user has made, as one value. Undo keeps it whole, and caches are keyed on it.
import type {StuckDots} from '../../core/dots/sign.js';
import type {Font} from '../../core/fonts/font.js';
import type {EntryPin} from '../../core/layout/entry-pins.js';
import type {TypesetLayout} from '../../core/layout/layout.js';
import type {PlanSettings} from '../../core/planner/stages.js';
import {defaultFlipEnergy, type Fleet} from '../../core/savings/energy.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {SignSetup, SpacingRules} from '../../core/typesetting/lettering.js';
import type {FieldChoice} from '../../formats/tables/choice.js';
import {emptyTotals, type FlipTotals} from '../../ui/totals.js';
import type {GivenRow} from './merge.js';
import {prefilledPrompt, type Prompt} from './prompt.js';
import type {Row} from './rows.js';

/** The captions flipped so far, from the latest back. Each moment shares the list of the one before. */
export interface Flipped extends Pick<Row, 'id' | 'text'> {
	readonly earlier?: Flipped;
}

/** The sign after a flip, with the settings that it had then. It is kept without its dots, to stay small. */
export interface Moment extends SignSetup {
	readonly layout: TypesetLayout;
	readonly totals: FlipTotals;
	readonly flipped?: Flipped;
	/** The moment that the flip started from. That one has no `before` of its own. */
	readonly before?: Moment;
}

/** How the list is shown. The names are those of the flags. */
export interface ListSettings extends Fleet {
	readonly loop: boolean;
	readonly wrap?: boolean;
	/** Seconds on each caption, if the user has given them. */
	readonly dwell?: number;
}

/** A whole sign that Limits can choose: a bundled one, or the user's own. */
export interface SignModel
	extends
		SignSetup,
		Pick<Document, 'hasFixedHeight' | 'fallbackFonts' | 'hasChosenSpacing' | 'otherSettings'> {
	readonly name: string;
	readonly description: string;
	readonly wrap?: boolean;
}

/** What the captions of a list were made from. */
export interface SourceTable {
	readonly path: string;
	readonly choice: FieldChoice;
	/** Of the cells that were chosen. */
	readonly checksum: number;
}

export interface Document extends SignSetup {
	/** The same through every edit. Opening a list, a sign or a problem starts other work. */
	readonly workId: symbol;
	/** If not, the sign is as tall as its lettering needs. */
	readonly hasFixedHeight: boolean;
	/** Set for as long as the user has chosen no sign: the fonts that a long caption may fall back on. */
	readonly fallbackFonts?: readonly Font[];
	/** The alignment of the ordinary sign, for as long as ours is free. A list that was just opened leaves it to its plan. */
	readonly compareWith: Alignment | undefined;
	/** If not, a sign that grows may also choose its spacing. */
	readonly hasChosenSpacing?: boolean;
	/** The values that some gap limits had before another one pushed them. They return as soon as they can. */
	readonly pushedGaps?: Partial<Pick<SpacingRules, 'minGap' | 'maxGap' | 'wordGap'>>;
	/** They are kept even while the sign is of another size. */
	readonly stuckDots?: StuckDots;
	/** The user's own sign, while Limits has put a bundled one in its place. */
	readonly ownModel?: SignModel;
	readonly flipEnergy: number;
	/** Settings that the simulator never changes, such as the wiring, by their keys in a sign file. It only saves them. */
	readonly otherSettings?: Readonly<Record<string, unknown>>;
	readonly present: Moment;
	readonly prompt: Prompt;
	/** For the change in Type, which has one page. Each row of the list has pins of its own. */
	readonly pins?: readonly EntryPin[];
	/** Unset until a list is opened or edited. Until then, the list is the captions flipped so far. */
	readonly rows?: readonly Row[];
	readonly table?: SourceTable;
	/** The rows that the list's file last gave. Work from release 1.2 does not say. */
	readonly given?: readonly GivenRow[];
	/** What the sign shows before a list that does not loop, if it is not blank. */
	readonly listStart?: Moment;
	readonly listSettings: ListSettings;
	/** They reach the planner whole. */
	readonly planSettings: PlanSettings;
}

export interface Opening
	extends
		SignSetup,
		Pick<
			Document,
			| 'hasFixedHeight'
			| 'fallbackFonts'
			| 'hasChosenSpacing'
			| 'otherSettings'
			| 'listSettings'
			| 'planSettings'
		> {
	/** What the sign shows, and the text waiting in the prompt. */
	readonly from: TypesetLayout;
	readonly to: string;
	/** Whether the ordinary sign starts from those dots, rather than from their caption in its own alignment. */
	readonly hasSameDots: boolean;
	/** Whether a list starts from those dots too. */
	readonly startsList?: boolean;
	readonly flipEnergy?: number;
}

export function createDocument({
	from,
	to,
	hasSameDots,
	startsList,
	flipEnergy = defaultFlipEnergy,
	...settings
}: Opening): Document {
	const {sign, lettering} = settings;
	const present = {sign, lettering, layout: from, totals: emptyTotals(hasSameDots)};
	return {
		...settings,
		flipEnergy,
		workId: Symbol(),
		compareWith: 'centred',
		stuckDots: sign.stuck,
		present,
		listStart: startsList ? present : undefined,
		prompt: prefilledPrompt(to),
	};
}
