// The simulator's font files. Each is read again when it changes, so that a designer can draw and watch.
import {setTimeout as sleep} from 'node:timers/promises';
import {InputError} from '../../core/base/errors.js';
import type {Font} from '../../core/fonts/font.js';
import type {Lettering} from '../../core/typesetting/lettering.js';
import {deferred} from '../../drive/waiting.js';
import {isFile} from '../../formats/files/bundled.js';
import {stampOf} from '../../formats/files/read.js';
import {replaceFont, takeFont} from '../../simulator/actions/open-files.js';
import {showFault, tell, type Outcome, type State} from '../../simulator/model/state.js';
import {Refusal} from '../../ui/program/program.js';
import type {Store} from '../../ui/program/store.js';
import type {Flags, FontName} from '../command-line/flags.js';
import {readFont, shapeFont, splitFontPath} from '../settings/fonts.js';
import {checkOrdinaryFile} from './paths.js';

/** Polling also notices an editor that saves by replacing the file, and works on every file system. */
const pollMilliseconds = 250;
/** Long enough for a message to reach the screen, before a slow font holds up the program. */
export const frameMilliseconds = 20;

interface FontFile {
	readonly named: FontName;
	readonly rows: number | undefined;
	font: Font;
	stamp: string;
}

function pathOf({path}: FontName): string {
	return splitFontPath(path).path;
}

export class FontFiles {
	private readonly files = new Map<string, FontFile>();
	private readonly wake = deferred();

	/** Starts with the fonts that the flags name, for the sign and for its zones. */
	constructor(
		private readonly flags: Flags,
		{fonts, zones}: Lettering,
	) {
		for (const [index, named] of flags.font?.entries() ?? [])
			this.add(named, flags.height, fonts[index]!);
		for (const [zone, {font = [], height = flags.height}] of flags.zones?.entries() ?? [])
			for (const [index, named] of font.entries())
				this.add(named, height, zones![zone]!.fonts![index]!);
	}

	/** Opens a font for the sign, and gives the change of state that takes it. */
	async open(path: string, rows: number | undefined): Promise<(state: State) => Outcome> {
		const named = {name: path, path};
		const stamp = stampOf(pathOf(named));
		const font = await this.read(named, rows);
		return (state) => {
			const taken = takeFont(state, font);
			if (taken instanceof Refusal) return taken;
			const isWatched = this.add(named, rows, font, stamp);
			const remarks = [
				taken.notice?.text,
				font.notice && `${path}: ${font.notice}.`,
				isWatched && 'Edit the file, and the sign will follow.',
			].filter(Boolean);
			return remarks.length > 0 ? tell(taken, remarks.join(' ')) : taken;
		};
	}

	/** No timer runs for as long as there is no file to watch. */
	async watch(store: Store<State>, signal: AbortSignal): Promise<void> {
		if (this.files.size === 0) await this.wake.promise;
		while (!signal.aborted) {
			for (const file of this.files.values())
				if (stampOf(pathOf(file.named)) !== file.stamp) await this.readAgain(file, store);
			await sleep(pollMilliseconds, undefined, {ref: false});
		}
	}

	/** Says whether the font has a file of the user's own, rather than a bundled one. */
	private add(
		named: FontName,
		rows: number | undefined,
		font: Font,
		stamp = stampOf(pathOf(named)),
	): boolean {
		if (!isFile(pathOf(named))) return false;
		this.files.set(`${named.name} ${rows ?? ''}`, {named, rows, font, stamp});
		this.wake.resolve();
		return true;
	}

	private async read(named: FontName, rows: number | undefined): Promise<Font> {
		checkOrdinaryFile(pathOf(named));
		return shapeFont(await readFont(named, rows), this.flags);
	}

	private async readAgain(file: FontFile, store: Store<State>): Promise<void> {
		const {named, rows} = file;
		file.stamp = stampOf(pathOf(named));
		store.update((state) => tell(state, `Reading ${named.name} again…`));
		await sleep(frameMilliseconds);
		try {
			const font = await this.read(named, rows);
			store.update((state) => {
				const replaced = replaceFont({...state, notice: undefined}, file.font, font);
				if (replaced instanceof Refusal) return showFault(state, replaced.reason);
				file.font = font;
				return replaced.notice ? replaced : tell(replaced, `Read ${named.name} again.`);
			});
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			store.update((state) =>
				showFault(state, `${error.faults[0]!.message}. The font stays as it was.`),
			);
		}
	}
}
