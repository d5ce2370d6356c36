// The list of a table's fields, each with sample values.
import {largest} from '../../../core/base/numbers.js';
import {printable, withWrittenBreaks} from '../../../core/base/text.js';
import {listWindow} from '../../../ui/list-window.js';
import {paragraphOf, widthOf, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import {plainPrompt, type ModeScene} from '../../geometry/mode-scene.js';
import {choiceOf, usedFields} from '../../model/field-choice.js';
import type {FieldsMode} from '../../model/modes.js';
import type {State} from '../../model/state.js';

const question = 'Which fields make a caption? Choose them in order, with Space.';
const editingAdvice = 'Add words around the fields. A line whose fields are empty is left out.';

function templateLine(state: State, mode: FieldsMode): Pieces {
	const {template, fields} = choiceOf(mode, state.document.lettering);
	if (template !== undefined)
		return [
			['Template: ', 'faint'],
			[template, 'strong'],
		];
	return [[fields ? 'Each of its texts is a caption.' : 'Each line is a caption.', 'faint']];
}

export function fieldsScene(
	state: State,
	mode: FieldsMode,
	message: readonly Pieces[],
	{width, modeLines: allLines}: Geometry,
): ModeScene {
	const {readings, wholeLines} = mode;
	const chosen = usedFields(mode);
	const prompt = mode.isEditing
		? plainPrompt(mode.written!, ' Type fields in braces, such as {Name}')
		: undefined;
	const modeLines = allLines - 1;
	const choices = [
		...readings[0]!.fields,
		...(wholeLines ? [{name: 'Whole lines', samples: wholeLines}] : []),
	];
	const lines =
		message.length > 0
			? message
			: paragraphOf(prompt ? editingAdvice : question, prompt ? 'faint' : 'strong', width).slice(
					0,
					modeLines - 1,
				);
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
		prompt,
		lines: prompt ? lines : [templateLine(state, mode), ...lines],
		panel: {kind: 'fields', view, fields, nameWidth: Math.min(widest, width >> 1)},
		foot: [],
	};
}
