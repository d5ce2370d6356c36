// The script inside a report's page. Without it the page still holds every figure.
import {runCalculator} from './calculator.js';
import {runRace} from './race.js';

for (const part of document.querySelectorAll<HTMLElement>('[data-needs-script]'))
	part.hidden = false;
runCalculator(document.querySelector('form')!);
runRace(document.querySelector('#race')!);
