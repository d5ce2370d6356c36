// Finds the HTML and XML pages in a feed of JSON, such as a server's error page, so that each can be dropped whole.
import type {Batch} from './input.js';

/** Takes the place of a page, as one line. */
export const pageMark = '<!DOCTYPE>';
/** A page arrives in one piece. After a pause of this many milliseconds, a plain line is no longer part of it. */
const pageMilliseconds = 1000;

/** `<closed>` alone could be a caption, so a page must have a declaration, a well-known tag, or more tags. */
function startsPage(line: string, next = ''): boolean {
	if (/^\s*<(?:!doctype|\?xml|!--|(?:html|head|body)\b)/i.test(line)) return true;
	return /^\s*<[a-z][\w:.-]*[\s>/]/i.test(line) && (/<\/[a-z]/i.test(line) || /^\s*</.test(next));
}

class OpenPage {
	private root: string | undefined;
	private isInScript = false;
	private lastTime = performance.now();

	/** Many pages leave out their closing tags. Such a page is over when the next JSON value or a late plain line comes. */
	isOverBefore(line: string): boolean {
		const isLate = performance.now() - this.lastTime > pageMilliseconds;
		this.lastTime = performance.now();
		if (/^[^\s<]/.test(line) && !line.includes('>') && isLate) return true;
		return !this.isInScript && /^(?:\[?\{"|\[\]$|[[{]$)/.test(line);
	}

	/** What follows the page on this line, if the page ends in it. */
	read(line: string): string | undefined {
		for (const {0: tag, 1: slash, 2: name = '', index} of line
			.toLowerCase()
			.matchAll(/<(\/?)([a-z][\w:.-]*)(?:\s*\/?>)?/g)) {
			this.root ??= name;
			if (name === 'script' || name === 'style') this.isInScript = !slash;
			// Without an html tag, the head is not the whole page.
			const isWhole = name === this.root && !['head', 'title'].includes(name);
			if (isWhole && (slash || tag.endsWith('/>'))) return line.slice(index + tag.length);
		}

		return undefined;
	}
}

export async function* withPagesMarked(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
	let page: OpenPage | undefined;
	for await (const batch of batches) {
		if (!page && !batch.bytes.includes('<')) {
			yield batch;
			continue;
		}

		const lines = batch.bytes.split('\n').slice(0, -1);
		for (const [index, line] of lines.entries()) {
			const first = batch.first + index;
			if (page?.isOverBefore(line)) page = undefined;
			if (!page && startsPage(line.replace(/^\xEF\xBB\xBF/, ''), lines[index + 1])) {
				page = new OpenPage();
				yield {first, bytes: `${pageMark}\n`};
			}

			const rest = page ? page.read(line) : line;
			// An empty rest of a page's last line must not clear the sign.
			if (rest !== undefined && (!page || /^\s*[^\s<]/.test(rest)))
				yield {first, bytes: `${rest}\n`};
			if (rest !== undefined) page = undefined;
		}
	}
}
