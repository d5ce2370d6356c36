// The files that a document belongs to, and which parts of it they hold.
import type {StuckDots} from '../../core/dots/sign.js';
import type {FieldChoice} from '../../formats/tables/choice.js';
import type {PickedRow} from '../../formats/tables/table-row.js';
import type {Row} from './rows.js';

/** A file of the document's own. It is replaced without a question only while it has this stamp. */
export interface OwnFile {
	readonly path: string;
	/** How the file was when we last read or wrote it. Unset if it holds something other than this document. */
	readonly stamp?: string;
	/** Set if it has changed since, and the document has not followed it. */
	readonly isOutdated?: boolean;
}

export interface WorkFile extends OwnFile {
	readonly hasCaptions: boolean;
}

export interface StuckFile extends OwnFile {
	readonly stuck: StuckDots;
}

/** What the captions of a list were made from. */
export interface SourceTable {
	readonly choice: FieldChoice;
	/** Unset while saved work only remembers the table, and it has not been found unchanged. */
	readonly rows?: readonly PickedRow[];
	/** Of the cells of those rows. */
	readonly checksum: number;
}

/** The file that a list came from, and what it held. */
export interface ListFile extends OwnFile {
	readonly table?: SourceTable;
	readonly captions: readonly string[];
	/** Whether it holds nothing but those captions, so that writing them there loses nothing else. */
	readonly isPlain?: boolean;
}

export interface DocumentFiles {
	/** The same through every edit. Opening a list, a sign or a problem starts other work. */
	readonly workId: symbol;
	readonly work?: WorkFile;
	readonly list?: ListFile;
	readonly stuck?: StuckFile;
	/** The reports, pictures, tables and captions that were made from this work. */
	readonly exported: readonly OwnFile[];
	/** The rows as they were last opened or saved in a sign file. */
	readonly savedRows: readonly Row[];
	/** The same for all the rest of the document, as `keyBesideList` gives it. */
	readonly savedKey?: string;
}

export function noFiles(): DocumentFiles {
	return {workId: Symbol(), exported: [], savedRows: []};
}
