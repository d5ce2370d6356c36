// What may be drawn for a character that a font lacks.

const plainForms: readonly (readonly [RegExp, string])[] = [
	[/^[\p{Zs}\t]$/u, ' '],
	[/^[‘’‚‛′‹›ʼ´]$/u, "'"],
	[/^[“”„‟″«»]$/u, '"'],
	[/^[\p{Pd}−]$/u, '-'],
	[/^[⁄∕]$/u, '/'],
	[/^µ$/u, 'μ'],
	// Hearts of every colour and kind, but not the broken one.
	[/^[❤❣❥♡💓💕-💟🖤🤍🤎🧡🩵-🩷]/u, '♥'],
	[/^⬅$/u, '←'],
	[/^[➡➔➜]$/u, '→'],
	[/^⬆$/u, '↑'],
	[/^⬇$/u, '↓'],
];

/** The other case of these is another letter: Turkish ı is not I's i, and a micro sign is no M. */
const keepsItsCase = /^[ıİµ]$/u;

/** The other keys under which a font may hold the very same character, best first. */
export function equivalents(character: string): string[] {
	const composed = character.normalize('NFC');
	const cases = keepsItsCase.test(composed) ? [] : [composed.toUpperCase(), composed.toLowerCase()];
	return [
		composed,
		...cases,
		...plainForms.filter(([pattern]) => pattern.test(composed)).map(([, form]) => form),
	];
}

/** Those that Unicode does not take apart. */
const spellings = new Map(
	`ß=ss ẞ=SS æ=ae Æ=AE œ=oe Œ=OE þ=th Þ=TH ø=o Ø=O ł=l Ł=L đ=d Đ=D ð=d Ð=D ħ=h Ħ=H ŧ=t Ŧ=T ŋ=n Ŋ=N ı=i ĸ=k ə=e Ə=E
	ǥ=g Ǥ=G ʒ=z Ʒ=Z ŀ=l Ŀ=L ґ=г Ґ=Г µ=u ×=x ÷=/ ±=+/- ≤=<= ≥=>= •=· ·=. ©=(C) ®=(R) ¡=! ¿=?`
		.split(/\s+/)
		.map((pair) => [pair[0]!, pair.slice(2)]),
);

/** In these scripts a letter without its marks can still be read. In others it is another letter. */
const hasOptionalMarks =
	/^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Hebrew}\d#*]/u;

/** A simpler text that can stand in for a character, if there is one. */
export function standInFor(character: string): string | undefined {
	const composed = character.normalize('NFC');
	const apart = composed.normalize('NFKD');
	const simpler =
		spellings.get(composed) ??
		(hasOptionalMarks.test(apart) ? apart.replace(/\p{M}/gu, '') : composed.normalize('NFKC'));
	return simpler === composed ? undefined : simpler;
}
