// The list of a table's fields, each with sample values.
import {largest} from '../../../core/base/numbers.js';
import {printable, withWrittenBreaks} from '../../../core/base/text.js';
import {listWindow} from '../../../ui/list-window.js';
import {paragraphOf, widthOf, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import type {FieldsMode} from '../../model/modes.js';

const question = 'Which fields make a caption? Choose them in order, with Space.';

export function fieldsScene(
	mode: FieldsMode,
	message: readonly Pieces[],
	{width, modeLines}: Geometry,
): ModeScene {
	const {readings, wholeLines, chosen} = mode;
	const choices = [
		...readings[0]!.fields,
		...(wholeLines ? [{name: 'Whole lines', samples: wholeLines}] : []),
	];
	const lines =
		message.length > 0 ? message : paragraphOf(question, 'strong', width).slice(0, modeLines - 1);
	const view = listWindow(mode, choices.length, modeLines - lines.length);
	const fields = view.shown.map((index) => {
		const {name, samples} = choices[index]!;
		return {
			name,
			samples: [...new Set(samples)]
				.filter(Boolean)
				.map((text) => withWrittenBreaks(text.slice(0, width)))
				.join(' · '),
			place: chosen.includes(index) ? chosen.indexOf(index) + 1 : undefined,
		};
	});
	const widest = largest(choices.map(({name}) => widthOf([[printable(name), 'plain']])));
	return {
		lines,
		panel: {kind: 'fields', view, fields, nameWidth: Math.min(widest, width >> 1)},
		foot: [],
	};
}
