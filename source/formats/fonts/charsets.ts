import {decodeAs, isKnownEncoding} from '../decode.js';

/** Gives the characters for a font's glyph code: none, one, or several that look alike. */
export type Charset = (code: number) => string[];

export const unicode: Charset = (code) => (code <= 0x10ffff ? [String.fromCodePoint(code)] : []);

function legacy(encoding: string, topBits = 0): Charset {
	return (code) => {
		if (code > 0xffff) return [];
		const bytes = code > 0xff ? [(code >> 8) | topBits, (code & 0xff) | topBits] : [code];
		const character = decodeAs(Uint8Array.from(bytes), encoding);
		return character.length === 1 && character !== '\uFFFD' ? [character] : [];
	};
}

/** A charset with other characters for some runs of codes, each given by its first. */
function amended(base: Charset, runs: Record<number, string>): Charset {
	const characters = new Map(
		Object.entries(runs).flatMap(([first, run]) =>
			Array.from(run, (character, index) => [Number(first) + index, character]),
		),
	);
	return (code) => {
		const character = characters.get(code);
		return character === undefined ? base(code) : [character];
	};
}

/** The PC draws pictures where text has control codes. */
const pcPictures = {1: '☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼', 0x7f: '⌂'};

const jisX0201 = amended((code) => (code > 0xff ? [] : legacy('shift_jis')(code)), {
	0x5c: '¥',
	0x7e: '‾',
});

/** Windows and the standard itself give these codes different characters, and people type both. */
const jisTwins: Partial<Record<number, string>> = {
	0x213d: '—',
	0x2141: '〜',
	0x2142: '‖',
	0x215d: '−',
	0x2171: '¢',
	0x2172: '£',
	0x224c: '¬',
};
const jisX0208: Charset = (code) => [...legacy('euc-jp', 0x80)(code), jisTwins[code] ?? []].flat();

/** Without the pieces of tall brackets. */
const adobeSymbol = amended(() => [], {
	0x20: ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
	0xa0: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…',
	0xbf: '↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈',
	0xe5: '∑',
	0xf1: '〉∫',
});

const named: readonly (readonly [RegExp, Charset])[] = [
	[/^(iso-?10646|unicode)/, unicode],
	[/^(iso646|ascii)/, (code) => (code < 0x80 ? unicode(code) : [])],
	[/^jisx0201/, jisX0201],
	[/^jisx0208/, jisX0208],
	// These sets of 94 x 94 codes stand in their EUC encodings with the top bits set.
	[/^gb2312/, legacy('gb2312', 0x80)],
	[/^ks[cx](5601|1001)/, legacy('euc-kr', 0x80)],
	[/^rawin/, legacy('cp1251')],
	[/^apple-roman/, legacy('macintosh')],
	[/^(adobe|cp)-?symbol/, adobeSymbol],
];

/** The character set with an X11 name such as "KOI8-R", if we know it. */
export function charsetNamed(x11Name: string): Charset | undefined {
	const name = x11Name.toLowerCase().replace(/^(microsoft|ibm|ansi)-(cp)?/, 'cp');
	const special = named.find(([pattern]) => pattern.test(name));
	if (special) return special[1];

	const encoding =
		/^(iso-?8859-\d+|koi8-\w+|cp\d+|windows-\d+|big5|gbk|tis620|viscii|armscii-8)/.exec(name)?.[0];
	if (!encoding || !isKnownEncoding(encoding)) return undefined;
	return /^cp(437|7\d\d|8[56]\d)$/.test(encoding)
		? amended(legacy(encoding), pcPictures)
		: legacy(encoding);
}
