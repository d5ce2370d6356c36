import type {Pins} from '../../core/typesetting/caption.js';
import type {SpacingRules} from '../../core/typesetting/lettering.js';
import type {FieldChoice, Tick} from '../../formats/tables/choice.js';
import type {TableOffer} from '../../formats/tables/fields.js';
import type {Dot} from '../../ui/dots/looks.js';
import type {ListPlace} from '../../ui/list-window.js';
import type {Prompt} from './prompt.js';

/** What the user is doing, with the data that only this mode needs. */
export type Mode =
	TypeMode | AdjustMode | LimitsMode | ListMode | RowMode | FieldsMode | StuckMode | MenuMode;

export interface TypeMode {
	readonly name: 'type';
	/** Lasts until the next key. */
	readonly isOfferingClear?: boolean;
}

export interface AdjustMode {
	readonly name: 'adjust';
	/** The index of the picked letter among the caption's glyphs. */
	readonly picked: number;
	/** Set once `h` has pinned every letter: the pins from before that. */
	readonly pinsBeforeHand?: Pins;
	/** Set while the mouse holds that letter. */
	readonly drag?: {
		/** The letter's column, less that of the mouse. */
		readonly offset: number;
		readonly hasMoved: boolean;
	};
}

export interface LimitsMode extends ListPlace {
	readonly name: 'limits';
	/** The digits of a number that is being typed for the picked setting. */
	readonly typed?: string;
	/** The limits to go back to from even letters. */
	readonly freeGaps?: Pick<SpacingRules, 'maxGap' | 'wordGap'>;
}

export interface ListMode extends Pick<ListPlace, 'top'> {
	readonly name: 'list';
	/** Text that is being typed while the list plays. */
	readonly guest?: Prompt;
	/** How many pages had been played when that was last edited. */
	readonly typedAt?: number;
}

/** Typing the picked row of the list, or a new one below it. */
export interface RowMode {
	readonly name: 'row';
	readonly prompt: Prompt;
	/** The row that is being edited. A new one has none yet. */
	readonly rowId?: symbol;
}

/** A file whose captions are not obvious. */
export interface FieldsOffer extends TableOffer {
	/** A file, which becomes the list; or pasted cells, which are added to it. */
	readonly source: {readonly path: string} | {readonly pasted: string};
	/** What the open list chose from this same table. */
	readonly previous?: FieldChoice;
	/** For a text file that only looks like a table: its first lines. They are offered after the fields. */
	readonly wholeLines?: readonly string[];
}

export interface FieldsMode extends FieldsOffer, ListPlace {
	readonly name: 'fields';
	/** The indices of the fields, in the order that they were chosen. */
	readonly chosen: readonly number[];
	/** What the user has put before some of those, by the field's index. */
	readonly joints: Readonly<Record<number, Tick['joint']>>;
	/** A template that was edited by hand. It takes the place of the ticks. */
	readonly written?: Prompt;
	readonly isEditing?: boolean;
}

export interface StuckMode {
	readonly name: 'stuck';
	/** The dot that is picked. */
	readonly marker: Dot;
}

/** Something that a command offers as its argument. */
export interface Offer {
	readonly label: string;
	readonly help: string;
}

/** The list of commands. */
export interface MenuMode extends ListPlace {
	readonly name: 'menu';
	/** What follows the slash. */
	readonly prompt: Prompt;
	/** The mode to go back to. */
	readonly behind: Exclude<Mode, MenuMode | RowMode>;
	/** The files of the folder that is being typed. The name of a folder among them ends in a slash. */
	readonly listing?: {
		readonly folder: string;
		readonly names: readonly string[];
		/** The work that earlier runs left unsaved. */
		readonly unsavedWork: readonly Offer[];
	};
}

/** The modes that Tab goes through. */
export const tabs = ['type', 'adjust', 'limits', 'list'] as const;
export type Tab = (typeof tabs)[number];
