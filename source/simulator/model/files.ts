// The files that a document belongs to, and what of it they hold.
import type {StuckDots} from '../../core/dots/sign.js';
import type {Row} from './rows.js';

/** A file of the document's own. It is replaced without a question only while it has this stamp. */
export interface OwnFile {
	readonly path: string;
	/** How the file was when we last read or wrote it. Unset if it holds something else than this document. */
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

/** What was chosen from a table. Without fields, the file is read as `plan` would read it. */
export interface FieldChoice {
	readonly fields?: readonly string[];
	readonly headerRow?: number;
}

/** The file that a list came from, and what it held. */
export interface ListFile extends OwnFile, FieldChoice {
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
