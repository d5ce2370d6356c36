// The question before a file is replaced. It says what the file holds, since that is what would be lost.

import {attempt, succeeds} from '../../../core/base/errors.js';
import {counted, listed, quoted} from '../../../core/base/text.js';
import {textOfFile} from '../../../formats/files/text-of-file.js';
import {parseJsonObject} from '../../../formats/json.js';
import {readLines} from '../../../formats/lines.js';
import {parseStuck} from '../../../formats/stuck.js';
import {looksLikeAnyTable, tableKindOf} from '../../../formats/tables/captions.js';
import {tableReadings} from '../../../formats/tables/fields.js';
import {isPageName} from '../../command-line/outputs.js';
import {kindOf} from './file-kind.js';

const mostFieldsNamed = 6;

function describeTable(text: string): string | undefined {
	const [reading] = tableReadings(text);
	const names = reading?.fields.map(({name}) => quoted(name)) ?? [];
	if (names.length < 2) return undefined;
	const more = names.length > mostFieldsNamed ? [`${names.length - mostFieldsNamed} more`] : [];
	return `Its fields ${listed([...names.slice(0, mostFieldsNamed), ...more], 'and')}`;
}

function describeSignFile(text: string): string {
	const {captions} = parseJsonObject(text);
	return Array.isArray(captions) && captions.length > 0
		? `Its sign and its ${counted(captions.length, 'caption')}`
		: 'The sign that it describes';
}

/** Such as "Its 12 lines". Undefined if there is nothing to say. */
function describeContent(path: string): string | undefined {
	const text = isPageName(path) ? undefined : textOfFile(path);
	if (!text) return undefined;
	const kind = kindOf(path);
	if (kind === 'font') return 'The font in it';
	if (kind === 'sign') return describeSignFile(text);
	if (succeeds(() => parseStuck(text))) return 'The stuck dots in it';
	const lines = Array.from(readLines(text), (line) => line.text);
	const isTable = tableKindOf(path) !== undefined || looksLikeAnyTable(lines);
	return (isTable ? describeTable(text) : undefined) ?? `Its ${counted(lines.length, 'line')}`;
}

/** `wasOurs` is set for a file of the document's own, which is no longer as we left it. */
export function replaceQuestion(path: string, wasOurs: boolean): string {
	const content = attempt(() => describeContent(path));
	const loss = typeof content === 'string' ? ` ${content} would be lost.` : '';
	return `${path} ${wasOurs ? 'has been changed by another program' : 'exists already'}.${loss} Replace it?`;
}
