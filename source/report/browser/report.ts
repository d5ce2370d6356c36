// The script inside a report's page. Without it the page still holds every figure.
import {grouped} from '../../core/base/text.js';
import {yearFigures, type YearInputs} from '../year.js';

const milliseconds = {flip: 900, caption: 2400};

function runCalculator(form: HTMLFormElement): void {
	const update = (): void => {
		const entries = [...form.querySelectorAll('input')].map(({name, value}) => [
			name,
			Number(value),
		]);
		const figures: Record<string, string> = form.checkValidity()
			? yearFigures(Object.fromEntries(entries) as YearInputs)
			: {};
		for (const output of form.querySelectorAll('output'))
			output.value = figures[output.name] ?? '–';
	};

	form.addEventListener('input', update);
	form.addEventListener('submit', (event) => {
		event.preventDefault();
	});
	// A browser may restore the values that were typed before a reload.
	update();
}

/** A lane holds the dots before its first change, and then those after each change. */
function showChange(lane: Element, step: number, duration: number): void {
	const pictures = [...lane.querySelectorAll<HTMLElement>('.picture')];
	for (const [index, picture] of pictures.entries())
		picture.hidden = index !== step - 1 && index !== step;
	for (const animation of lane.getAnimations({subtree: true})) animation.finish();
	const after = pictures[step]!;
	after.animate({clipPath: ['inset(0 100% 0 0)', 'inset(0)']}, duration);

	const flips = Number(after.dataset.flips);
	lane.querySelector('output')!.value = grouped(flips);
	lane.querySelector('progress')!.value = flips;
}

function runRace(race: HTMLElement): void {
	const lanes = [...race.querySelectorAll('.lane')];
	const steps = lanes[0]!.querySelectorAll('.picture').length - 1;
	const button = race.querySelector('button')!;
	const prefersStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
	let step = 0;
	let timer: number | undefined;
	const advance = (): void => {
		step = (step % steps) + 1;
		for (const lane of lanes) showChange(lane, step, prefersStill ? 0 : milliseconds.flip);
	};

	const toggle = (): void => {
		if (timer === undefined) advance();
		window.clearInterval(timer);
		timer = timer === undefined ? window.setInterval(advance, milliseconds.caption) : undefined;
		button.textContent = timer === undefined ? 'Play' : 'Pause';
	};

	button.hidden = false;
	button.addEventListener('click', toggle);
	// On paper the race shows its end.
	addEventListener('beforeprint', () => {
		for (const lane of lanes) showChange(lane, steps, 0);
	});
	if (!prefersStill) toggle();
}

runCalculator(document.querySelector('form')!);
runRace(document.querySelector('#race')!);
