// The simulator's font files. Each is read again when it changes, so that a designer can draw and watch.
import type {Font} from '../../../core/fonts/font.js';
import {stampOf} from '../../../formats/files/read.js';
import {replaceFont, takeFont} from '../../../simulator/actions/open-files.js';
import {tell, type State} from '../../../simulator/model/state.js';
import {Refusal} from '../../../ui/program/program.js';
import type {Store} from '../../../ui/program/store.js';
import type {Flags, FontName} from '../../command-line/flags.js';
import {readFont, shapeFont, splitFontPath} from '../../settings/fonts.js';
import {apply, applyLater, type Update} from '../updates.js';
import type {FileWatcher} from './file-watcher.js';
import {checkOrdinaryFile} from './paths.js';

export class FontFiles {
	constructor(
		private readonly store: Store<State>,
		private readonly watcher: FileWatcher,
	) {}

	/** Opens a font for the sign. */
	async open(path: string, flags: Flags): Promise<Update> {
		const {hasFixedHeight, sign} = this.store.current().document;
		const stamp = stampOf(splitFontPath(path).path);
		const font = await read({name: path, path}, hasFixedHeight ? sign.rows : undefined, flags);
		return (state) => {
			const taken = takeFont(state, font);
			if (taken instanceof Refusal) return taken;
			this.watch(font, flags, stamp);
			const remarks = [
				taken.notice?.text,
				font.notice && `${path}: ${font.notice}.`,
				font.source && 'Edit the file, and the sign will follow.',
			].filter(Boolean);
			return remarks.length > 0 ? tell(taken, remarks.join(' ')) : taken;
		};
	}

	/** A bundled font has no file of the user's own, and is not watched. */
	watch(first: Font, flags: Flags, stamp?: string): void {
		const {name = '', source} = first;
		if (!source) return;

		let inUse = first;
		const readAgain = async (): Promise<Update> => {
			const font = await read({name, path: source.path}, source.rows, flags);
			return (state) => {
				const replaced = replaceFont(state, inUse, font);
				if (replaced instanceof Refusal) return replaced;
				inUse = font;
				return replaced.notice ? replaced : tell(replaced, `Read ${name} again.`);
			};
		};

		const {path} = splitFontPath(source.path);
		this.watcher.add(`font ${name} ${source.rows ?? ''}`, {
			path,
			stamp: stamp ?? stampOf(path),
			onChange: () => {
				apply(this.store, (state) => tell(state, `Reading ${name} again…`));
				return applyLater(this.store, readAgain, ' The font stays as it was.');
			},
		});
	}
}

async function read(named: FontName, rows: number | undefined, flags: Flags): Promise<Font> {
	checkOrdinaryFile(splitFontPath(named.path).path);
	return shapeFont(await readFont(named, rows), flags);
}
