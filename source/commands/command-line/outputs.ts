// Checks the names of output files before any work is done.
import {quoted} from '../../core/base/text.js';
import {identityOf, targetOf} from '../../formats/files/target.js';
import type {Command, CommandName} from './catalogue.js';
import type {Flags} from './flags.js';
import {UsageError} from './usage-error.js';

const otherFormats = new Set(
	`pdf xls xlsx ods numbers doc docx odt rtf ppt pptx odp xml zip
	png apng jpg jpeg webp avif bmp tif tiff svg mp4 mov webm avi mkv gif htm html
	ttf otf otb woff woff2 bdf pcf psf`.split(/\s+/),
);

const written: Partial<Record<CommandName, string>> = {
	plan: 'text, or a .json, .csv, .tsv, .html or .h file',
	font: 'a text font, or JSON with --json',
	solve: 'text, or JSON with --json',
};

/** Ignores a final .gz, so "plan.csv.gz" gives "csv". */
export function extensionOf(path = ''): string {
	return /\.(\w+)$/.exec(path.replace(/\.gz$/i, ''))?.[1]!.toLowerCase() ?? '';
}

export function isPageName(path: string | undefined): boolean {
	return /^html?$/.test(extensionOf(path));
}

export function isHeaderName(path: string | undefined): boolean {
	return extensionOf(path) === 'h';
}

// Earlier releases wrote their usual text under these names, so they get a notice rather than an error.
const sourceCode = new Set('h hh hpp c cc cpp cxx ino py js ts rs'.split(' '));
const otherFontFormats = new Set([...sourceCode, ...'hex yaff flf fon fnt psfu ttc'.split(' ')]);

export function suggestsSourceCode(path: string): boolean {
	return sourceCode.has(extensionOf(path));
}

export function suggestsOtherFontFormat(path: string): boolean {
	return otherFontFormats.has(extensionOf(path));
}

/** A name that ends in .json asks for JSON. */
export function withOutputFormat(flags: Flags): Flags {
	return extensionOf(flags.output) === 'json' ? {json: true, ...flags} : flags;
}

/** A file's name must not promise a format that it will not hold. */
export function checkOutputNames({name}: Command, {output, gif, json}: Flags): void {
	const ofOutput = extensionOf(output);
	const ofGif = extensionOf(gif);
	if (ofGif !== 'gif' && otherFormats.has(ofGif))
		throw new UsageError(`--gif writes a GIF, not ${ofGif.toUpperCase()}; end the name in .gif`);

	const isPage = name === 'plan' && isPageName(output);
	if (isPage && json)
		throw new UsageError(
			'--json does not write a web page; leave it out, or end the name in .json',
		);
	if (isPage || !otherFormats.has(ofOutput)) return;
	const hint =
		ofOutput === 'gif' && name !== 'font'
			? '; for the animation use --gif'
			: ofOutput === 'pdf' && name === 'plan'
				? '; a browser prints the .html file to PDF'
				: '';
	throw new UsageError(
		`"caption ${name}" cannot write ${ofOutput.toUpperCase()}; it writes ${written[name]!}${hint}`,
	);
}

/** Refuses a result, a GIF and a report on standard output that would land in one file or stream. */
export function checkDistinct(result: string, gif: string | undefined, alsoPrints = false): void {
	const clash = (first: string, second: string): boolean => {
		const identity = identityOf(first);
		return identity !== undefined && identity === identityOf(second);
	};
	if (gif === '-') throw new UsageError('--gif needs a file: standard output carries the result');
	if (gif !== undefined && (clash(gif, result) || (alsoPrints && clash(gif, '-')))) {
		throw new UsageError(`--gif and another output both go to ${quoted(gif)}; give each its own`);
	}

	// Text that goes to one stream simply follows on.
	if (alsoPrints && typeof targetOf(result) === 'string' && clash(result, '-')) {
		throw new UsageError(
			`--output and standard output both go to ${quoted(result)}; give each its own`,
		);
	}
}
