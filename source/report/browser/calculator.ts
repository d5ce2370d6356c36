// Works out the year again as the reader types.

import {readField, yearFields} from '../year-fields.js';
import {yearFigures, type YearFigures, type YearInputs} from '../year.js';

/** A field that cannot be read is marked, and counts as unknown. */
function valueOf(input: HTMLInputElement): number {
	const field = yearFields.find(({name}) => name === input.name);
	if (!field) return Number(input.value);

	const value = readField(field, input.value);
	const fault = typeof value === 'string' ? value : '';
	input.setAttribute('aria-invalid', String(fault !== ''));
	document.getElementById(`${field.name}-fault`)!.textContent = fault;
	return typeof value === 'string' ? NaN : value;
}

export function runCalculator(form: HTMLFormElement): void {
	const inputs = [...form.querySelectorAll('input')];
	const update = (): void => {
		const values = Object.fromEntries(inputs.map((input) => [input.name, valueOf(input)]));
		const figures = yearFigures(values as unknown as YearInputs);
		for (const place of document.querySelectorAll<HTMLElement>('[data-figure]'))
			place.textContent = figures[place.dataset.figure as keyof YearFigures];
	};

	for (const input of inputs) input.disabled = false;
	form.addEventListener('input', update);
	form.addEventListener('submit', (event) => {
		event.preventDefault();
	});
	// After Back or a reload, a browser puts back what was typed, but only once this script has run.
	addEventListener('pageshow', update);
}
