// The report's figures for a year. The page is written with them, and its script works them out again.
import {projectFlips, toJoules} from '../core/savings/energy.js';
import {formatRoughly, formatWattHours} from '../ui/energy.js';

/** What one AlfaZeta panel's controller draws at rest. docs/energy.md gives the source. */
export const alfaZetaIdleWatts = 0.96;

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

export function yearFigures(inputs: YearInputs): YearFigures {
	const {flipsSaved, captions, flipEnergy, dwell, hours, signs, idleWatts, price} = inputs;
	const flips = signs * projectFlips(flipsSaved, captions, dwell).year * (hours / 24);
	const saved = toJoules(flips, flipEnergy) / 3600;
	const idle = signs * idleWatts * 24 * 365;
	const costOf = (wattHours: number): string =>
		((wattHours / 1000) * price).toLocaleString('en', {
			minimumFractionDigits: 2,
			maximumFractionDigits: 2,
		});
	return {
		flips: formatRoughly(flips),
		energy: formatWattHours(saved),
		money: costOf(saved),
		idleEnergy: formatWattHours(idle),
		idleMoney: costOf(idle),
	};
}
