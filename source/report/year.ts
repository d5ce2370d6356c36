// The report's figures for a year. The page is written with them, and its script works them out again.
import {counted, grouped} from '../core/base/text.js';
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

export type YearFigures = Record<
	'flips' | 'energy' | 'money' | 'idleEnergy' | 'idleMoney' | 'heading' | 'summary',
	string
>;

const unknown = '–';

function summaryOf(signs: number, saved: number, idle: number): string {
	if (Number.isNaN(saved + idle)) return 'The saving in a year needs the numbers below.';
	const isOne = signs === 1;
	const outcome = `${saved < 0 ? 'costs' : 'saves'} about ${formatWattHours(Math.abs(saved))}`;
	const controllers = isOne ? 'Its controller uses' : 'Their controllers use';
	return `In a year, that ${outcome} on ${counted(signs, 'sign')}. ${controllers} about ${formatWattHours(idle)} if ${isOne ? 'it stays' : 'they stay'} on.`;
}

/** A sum too small for two decimal places gets more, so that it does not read as nothing. */
function formatMoney(amount: number): string {
	const isTiny = amount !== 0 && Math.abs(amount) < 0.005;
	return amount.toLocaleString(
		'en',
		isTiny ? {maximumSignificantDigits: 1} : {minimumFractionDigits: 2, maximumFractionDigits: 2},
	);
}

/** An input may be NaN. Only the figures that depend on it are then left out. */
export function yearFigures(inputs: YearInputs): YearFigures {
	const {flipsSaved, captions, flipEnergy, dwell, hours, signs, idleWatts, price} = inputs;
	const flips = projectFlips(flipsSaved, captions, dwell, {signs, hours}).year;
	const saved = toWattHours(flips, flipEnergy);
	const idle = idleWattHours(signs, idleWatts);
	const ifKnown = (format: (amount: number) => string, amount: number): string =>
		Number.isNaN(amount) ? unknown : format(amount);
	return {
		flips: ifKnown(formatRoughly, flips),
		energy: ifKnown(formatWattHours, saved),
		money: ifKnown(formatMoney, (saved / 1000) * price),
		idleEnergy: ifKnown(formatWattHours, idle),
		idleMoney: ifKnown(formatMoney, (idle / 1000) * price),
		heading: signs > 1 ? `In a year, on all ${grouped(signs)} signs` : 'In a year',
		summary: summaryOf(signs, saved, idle),
	};
}
