import {pick} from '../../core/base/lists.js';
import type {Font} from '../../core/fonts/font.js';
import {bundled, descriptions, packagePath} from '../../formats/files/bundled.js';
import type {SignModel} from '../../simulator/model/document.js';
import type {SignFile} from '../command-line/options.js';
import {spacingRulesOf} from '../settings/setup.js';
import {readSignFile} from '../settings/sign-file.js';
import {keptKeys} from './work/document-file.js';

/** The bundled signs. They take their fonts from those that have been read, so that the first frame need not wait. */
export async function bundledModelsWith(
	fonts: readonly Font[],
	{proportional}: SignFile,
): Promise<SignModel[]> {
	const names = Object.keys(bundled.sign) as (keyof typeof bundled.sign)[];
	return Promise.all(
		names.map(async (name) => {
			const flags = await readSignFile(packagePath(bundled.sign[name]));
			const lettering = {
				fonts: flags.font!.map((named) => fonts.find((font) => font.name === named.name)!),
				zones: flags.zones ?? [],
				lines: flags.lines ?? 1,
				...spacingRulesOf(flags),
			};
			return {
				name,
				description: descriptions[name],
				sign: {rows: flags.height!, columns: flags.width!, isReal: true},
				lettering,
				hasFixedHeight: true,
				hasChosenSpacing: true,
				otherSettings: pick({...flags, proportional}, ['proportional', ...keptKeys]),
				wrap: flags.wrap,
			};
		}),
	);
}
