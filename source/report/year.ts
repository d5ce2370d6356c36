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

/** Those of the plan have no minus sign: the words around them say whether it saves or costs. */
type Amounts = Record<'flips' | 'energy' | 'money' | 'idleEnergy' | 'idleMoney', string>;
export type YearFigures = Amounts & Record<'heading' | 'summary', string>;

const unknown = '–';

const wattHoursIn = {Wh: 1, kWh: 1e3, MWh: 1e6};
/** From here on, a number is written with a word, so that it fits a phone's screen. */
const million = 1e6;

/** Writes an amount in the unit of another, so that the larger of the two has the larger number. */
function formatInUnitOf(other: number, wattHours: number): string {
	const unit = formatWattHours(other).split(' ')[1] as keyof typeof wattHoursIn;
	const amount = wattHours / wattHoursIn[unit];
	if (amount >= million) return `${formatRoughly(amount)} ${unit}`;
	return `${amount.toLocaleString('en', {minimumSignificantDigits: 3, maximumSignificantDigits: 3})} ${unit}`;
}

/** A sum too small for two decimal places gets more, so that it does not read as nothing. */
function formatMoney(amount: number): string {
	if (amount >= million) return formatRoughly(amount);
	const isTiny = amount !== 0 && amount < 0.005;
	return amount.toLocaleString(
		'en',
		isTiny ? {maximumSignificantDigits: 1} : {minimumFractionDigits: 2, maximumFractionDigits: 2},
	);
}

function formatPrice(price: number): string {
	return price.toLocaleString('en', {minimumFractionDigits: 2, maximumFractionDigits: 9});
}

function describePlan(
	{flipsSaved, dwell, hours, signs, price}: YearInputs,
	{flips, energy, money}: Amounts,
): string {
	if (flipsSaved === 0) return 'In a year, that saves nothing.';
	if (flips === unknown) return 'The figures for a year need the numbers below.';
	const outcome = flipsSaved < 0 ? `costs about ${flips} more flips` : `saves about ${flips} flips`;
	const worth =
		money === unknown ? '' : `, worth ${money} at a price of ${formatPrice(price)} a kWh`;
	const pace = `a change every ${grouped(dwell)} s for ${counted(hours, 'hour')} a day`;
	return `In a year with ${pace}, that ${outcome} on ${counted(signs, 'sign')}: ${energy}${worth}.`;
}

function describeControllers({signs}: YearInputs, {idleEnergy, idleMoney}: Amounts): string {
	if (idleEnergy === unknown) return '';
	const use = idleMoney === unknown ? idleEnergy : `${idleEnergy}, worth ${idleMoney},`;
	return signs === 1
		? `Its controller uses about ${use} if it stays on.`
		: `The controllers use about ${use} if they stay on.`;
}

const conclusion =
	'So unless a controller sleeps between changes, the main gain is less noise and wear.';

/** An input may be NaN. Only the figures that depend on it are then left out. */
export function yearFigures(inputs: YearInputs): YearFigures {
	const {flipsSaved, captions, flipEnergy, dwell, hours, signs, idleWatts, price} = inputs;
	const flips = projectFlips(Math.abs(flipsSaved), captions, dwell, {signs, hours}).year;
	const energy = toWattHours(flips, flipEnergy);
	const idle = idleWattHours(signs, idleWatts);
	const ifKnown = (format: (amount: number) => string, amount: number): string =>
		Number.isNaN(amount) ? unknown : format(amount);
	const amounts = {
		flips: ifKnown(formatRoughly, flips),
		energy: ifKnown(formatWattHours, energy),
		money: ifKnown(formatMoney, (energy / 1000) * price),
		idleEnergy: ifKnown((amount) => formatInUnitOf(energy > 0 ? energy : amount, amount), idle),
		idleMoney: ifKnown(formatMoney, (idle / 1000) * price),
	};
	const sentences = [
		describePlan(inputs, amounts),
		describeControllers(inputs, amounts),
		flipsSaved > 0 && energy < idle && conclusion,
	];
	return {
		...amounts,
		heading: signs > 1 ? `In a year, on all ${grouped(signs)} signs` : 'In a year',
		summary: sentences.filter(Boolean).join(' '),
	};
}
