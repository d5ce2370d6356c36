// The files that one piece of work belongs to, and which parts of it they hold. Saving a file or seeing it change
// is no step to undo, so none of this is in the document.
import type {Stamp} from '../../core/base/stamp.js';
import type {StuckDots} from '../../core/dots/sign.js';
import type {PickedRow} from '../../formats/tables/table-row.js';
import type {SourceTable} from './document.js';
import type {Row} from './rows.js';

/** A file of the work's own. It is replaced without a question only while it holds what this stamp says. */
export interface OwnFile {
	readonly path: string;
	/** How the file was when this work last read or wrote it. Unset if it holds something else. */
	readonly stamp?: Stamp;
}

export interface WorkFile extends OwnFile {
	readonly hasCaptions: boolean;
}

export interface StuckFile extends OwnFile {
	readonly stuck: StuckDots;
}

/** The file that a list came from, and what it held. */
export interface ListFile extends OwnFile {
	readonly captions: readonly string[];
	/** Unset for plain lines, and for a table that saved work remembers until it has been found unchanged. */
	readonly table?: Pick<SourceTable, 'choice' | 'checksum'> & {readonly rows: readonly PickedRow[]};
	/** Whether it holds nothing but those captions, so that writing them there loses nothing else. */
	readonly isPlain?: boolean;
}

export interface WorkFiles {
	readonly work?: WorkFile;
	readonly list?: ListFile;
	readonly stuck?: StuckFile;
	/** The file of unsaved work that it was taken from. */
	readonly keptPath?: string;
	/** The reports, pictures, tables and captions that were made from this work. */
	readonly exported: readonly OwnFile[];
	/** The rows as they were last opened or saved in a sign file. */
	readonly savedRows: readonly Row[];
	/** The fingerprints of the settings that need no saving. */
	readonly savedSettings: readonly string[];
}

export const noFiles: WorkFiles = {exported: [], savedRows: [], savedSettings: []};
