// What the simulator and its planning thread tell each other.
import type {Font} from '../../../core/fonts/font.js';
import type {Lettering, Zone} from '../../../core/typesetting/lettering.js';
import type {ListToPlan, PlanOutcome} from '../../../simulator/model/plan-list.js';

/** A lettering whose fonts are numbers. A font is sent only once, since copying a large one takes longer than a frame. */
type Numbered<T> = Omit<T, 'fonts'> & {readonly fonts?: readonly number[]};
export type NumberedLettering = Omit<Numbered<Lettering>, 'zones'> & {
	readonly zones?: readonly Numbered<Zone>[];
};

export function withFontNumbers(
	lettering: Lettering,
	numberOf: (font: Font) => number,
): NumberedLettering {
	const zones = lettering.zones?.map((zone) => ({...zone, fonts: zone.fonts?.map(numberOf)}));
	return {...lettering, fonts: lettering.fonts.map(numberOf), zones};
}

export function withFonts(
	lettering: NumberedLettering,
	fontOf: (number: number) => Font,
): Lettering {
	const zones = lettering.zones?.map((zone) => ({...zone, fonts: zone.fonts?.map(fontOf)}));
	return {...lettering, fonts: lettering.fonts!.map(fontOf), zones};
}

export interface JobMessage {
	readonly id: number;
	/** The fonts that the worker has not had yet, by their numbers. */
	readonly newFonts: ReadonlyMap<number, Font>;
	readonly list: Omit<ListToPlan, 'lettering'> & {readonly lettering: NumberedLettering};
}

export type WorkerMessage = {readonly id: number} & (
	{readonly fraction: number} | {readonly outcome: PlanOutcome}
);

export interface PlannerData {
	/** Holds the id of the job that is wanted. It is shared memory, since a busy worker reads no messages. */
	readonly wantedId: Int32Array;
}
