import {decodeAs, isKnownEncoding} from '../encodings.js';

/** Gives the character for a font's glyph code, if it has one. */
export type Charset = (code: number) => string | undefined;

const unicode: Charset = (code) => (code <= 0x10ffff ? String.fromCodePoint(code) : undefined);

/** East Asian sets of 94 x 94 codes, which their EUC encodings hold with the top bits set. */
const doubleByteSets: readonly (readonly [RegExp, string])[] = [
	[/^jisx0208/, 'euc-jp'],
	[/^gb2312/, 'gb2312'],
	[/^ksc5601/, 'euc-kr'],
];

function legacy(encoding: string, topBits = 0): Charset {
	return (code) => {
		if (code > 0xffff) return undefined;
		const bytes = code > 0xff ? [(code >> 8) | topBits, (code & 0xff) | topBits] : [code];
		const character = decodeAs(Uint8Array.from(bytes), encoding);
		return character.length === 1 && character !== '\uFFFD' ? character : undefined;
	};
}

/** The character set with an X11 name such as "KOI8-R". No name, or an unknown one, is Unicode. */
export function charsetNamed(x11Name: string): Charset {
	const name = x11Name.toLowerCase().replace(/^(microsoft|ibm)-(cp)?/, 'cp');
	const euc = doubleByteSets.find(([pattern]) => pattern.test(name));
	if (euc) return legacy(euc[1], 0x80);

	const encoding = /^(iso-?8859-\d+|koi8-\w+|cp\d+|windows-\d+|big5)/.exec(name)?.[0];
	return encoding && isKnownEncoding(encoding) ? legacy(encoding) : unicode;
}
