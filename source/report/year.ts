// The report's figures for a year. The page is written with them, and its script works them out again.
import {idleWattHours, projectFlips, toWattHours} from '../core/savings/energy.js';
import {formatRoughly, formatWattHours} from '../ui/energy.js';

export interface YearInputs {
	/** In one pass through the playlist. Negative if the plan takes more flips. */
	readonly flipsSaved: number;
	readonly captions: number;
	readonly flipEnergy: number;
	readonly dwell: number;
	/** In a day, during which the captions change. */
	readonly hours: number;
	readonly signs: number;
	readonly idleWatts: number;
	/** Of a kilowatt-hour. */
	readonly price: number;
}

export type YearFigures = Record<'flips' | 'energy' | 'money' | 'idleEnergy' | 'idleMoney', string>;

/** A sum too small for two decimal places gets more, so that it does not read as nothing. */
function formatMoney(amount: number): string {
	const isTiny = amount !== 0 && Math.abs(amount) < 0.005;
	return amount.toLocaleString(
		'en',
		isTiny ? {maximumSignificantDigits: 1} : {minimumFractionDigits: 2, maximumFractionDigits: 2},
	);
}

export function yearFigures(inputs: YearInputs): YearFigures {
	const {flipsSaved, captions, flipEnergy, dwell, hours, signs, idleWatts, price} = inputs;
	const flips = projectFlips(flipsSaved, captions, dwell, {signs, hours}).year;
	const saved = toWattHours(flips, flipEnergy);
	const idle = idleWattHours(signs, idleWatts);
	const costOf = (wattHours: number): string => formatMoney((wattHours / 1000) * price);
	return {
		flips: formatRoughly(flips),
		energy: formatWattHours(saved),
		money: costOf(saved),
		idleEnergy: formatWattHours(idle),
		idleMoney: costOf(idle),
	};
}
