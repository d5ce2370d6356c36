// Files that are read as plain lines, but seem to be something else. They keep their captions, and get a notice.
import {limits} from '../core/base/limits.js';
import {readLines, type SourceLine} from './lines.js';

const sampleLines = 200;

function sampleOf(text: string): SourceLine[] {
	const lines: SourceLine[] = [];
	for (const line of readLines(text)) {
		lines.push({...line, text: line.text.slice(0, limits.characters.max)});
		if (lines.length === sampleLines) break;
	}

	return lines;
}

const isKey = (text: string): boolean => /^(?:- +)?[\p{L}_][\p{L}\d_-]*:(?: |$)/u.test(text);

/** "Monday: closed" is a caption, so without a telling file name the keys must be nested. */
function isYaml(lines: readonly SourceLine[], name: string): boolean {
	const isEntry = ({text}: SourceLine): boolean => isKey(text) || text.startsWith('- ');
	const isNested = lines.some((line, index) => {
		const above = lines[index - 1]?.text ?? '';
		const opensBlock = isKey(above) && (above.endsWith(':') || above.startsWith('-'));
		return opensBlock && line.isIndented && isEntry(line);
	});
	return (isNested || /\.ya?ml$/i.test(name)) && lines.filter(isEntry).length * 2 > lines.length;
}

/** Not the minus of a price, as in "- 2.50" or "- EUR 2", nor an ornament, as in "* SALE *". */
function isBullet({text}: SourceLine): boolean {
	const startsWithWord = /^[-*+] +[*_`["]*\p{L}/u.test(text);
	const isPrice = /^[-+] +(?:[A-Z]{3}|[A-Z]{1,2}\$|Fr\.|kr\.?) ?\d/.test(text);
	return startsWithWord && !isPrice && !text.endsWith(` ${text[0]!}`);
}

function hasBullets(lines: readonly SourceLine[]): boolean {
	const count = lines.filter(isBullet).length;
	return count >= 2 && count * 3 >= lines.length;
}

const codeLines = [
	/^#include\s*[<"]/,
	/^(?:const|static|char|String|let|var|export)\b[^=]*=.*[[{;]$/,
	/^[\w.]+(?:\[\d*\])? *= *[[{(]$/,
	/^(?:void|int|def|function) \w+\(.*\) *[{:]?$/,
];

function formatOf(lines: readonly SourceLine[], name: string): string | undefined {
	const first = lines[0]?.text ?? '';
	if (/^BEGIN:VCALENDAR$/i.test(first)) return 'an iCalendar file';
	if (/^BEGIN:VCARD$/i.test(first)) return 'a vCard file';
	if (/^<(?:!doctype|\?xml|html)\b/i.test(first)) return 'HTML or XML';
	if (lines.some(({text}) => codeLines.some((code) => code.test(text)))) return 'source code';
	if (isYaml(lines, name)) return 'YAML';
	return hasBullets(lines) ? 'a Markdown list with bullets' : undefined;
}

/** `name` is that of the file. */
export function doubtAboutFormat(text: string, name: string): string | undefined {
	const format = formatOf(sampleOf(text), name);
	return format && `this looks like ${format}, but each line is shown as it is written`;
}
