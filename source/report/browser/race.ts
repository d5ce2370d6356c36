// Plays the race once, and lets the reader step through it.

import {grouped} from '../../core/base/text.js';

const milliseconds = {flip: 900, caption: 2400};

/** A lane holds the dots before its first change, and then those after each change. */
function showChange(lane: Element, step: number, duration: number): void {
	const pictures = [...lane.querySelectorAll<HTMLElement>('.picture')];
	for (const [index, picture] of pictures.entries())
		picture.hidden = index !== step - 1 && index !== step;
	for (const animation of lane.getAnimations({subtree: true})) animation.finish();
	const after = pictures[step]!;
	after.animate({clipPath: ['inset(0 100% 0 0)', 'inset(0)']}, duration);
	const flips = Number(after.dataset.flips);
	lane.querySelector('.flips')!.textContent = grouped(flips);
	lane.querySelector('progress')!.value = flips;
}

export function runRace(race: HTMLElement): void {
	const lanes = [...race.querySelectorAll('.lane')];
	const button = race.querySelector('button')!;
	const slider = race.querySelector('input')!;
	const steps = Number(slider.max);
	// The race may end before the list does.
	const captions = grouped(Number(race.dataset.captions));
	const prefersStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
	let timer: number | undefined;

	const show = (step: number, duration = 0): void => {
		const place = step === 0 ? 'At the start' : `Caption ${step} of ${captions}`;
		slider.valueAsNumber = step;
		slider.setAttribute('aria-valuetext', place);
		race.querySelector('.place')!.textContent = place;
		for (const lane of lanes) showChange(lane, step, duration);
	};

	const pause = (): void => {
		window.clearInterval(timer);
		timer = undefined;
		button.textContent = slider.valueAsNumber === steps ? 'Replay' : 'Play';
	};

	const advance = (): void => {
		show((slider.valueAsNumber % steps) + 1, prefersStill ? 0 : milliseconds.flip);
		if (slider.valueAsNumber === steps) pause();
	};

	const play = (): void => {
		timer = window.setInterval(advance, milliseconds.caption);
		button.textContent = 'Pause';
		advance();
	};

	const goTo = (step: number): void => {
		show(step);
		pause();
	};

	button.addEventListener('click', () => {
		if (timer === undefined) play();
		else pause();
	});
	slider.addEventListener('input', () => {
		goTo(slider.valueAsNumber);
	});
	// A screen reader would announce each step of a slider that has the focus.
	slider.addEventListener('focus', pause);
	// On paper the race shows its end.
	addEventListener('beforeprint', () => {
		goTo(steps);
	});
	goTo(steps);
	if (!prefersStill) play();
}
