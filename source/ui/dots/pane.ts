import type {Bitmap} from '../../core/dots/bitmap.js';
import {firstThatFits, type Pieces} from '../pieces.js';
import type {View} from './cells.js';
import {swatchOf} from './legend.js';
import {looks, markedPicture, stillPicture, type Dot, type Look, type Picture} from './looks.js';
import {boxWidth, frameColumns} from './viewport.js';

/** One sign in a frame. */
export interface Pane {
	readonly title: string;
	readonly aside?: Pieces;
	/** Asked for afresh at every frame of an animation. */
	readonly picture: (frame: number) => Picture;

	/** Words across the middle of an empty sign; or in its frame, where its dots can be seen. */
	readonly banner?: string;
	/** A dot that is picked out. */
	readonly marker?: Dot;
	/** If set, the mouse can point at its dots under this name. */
	readonly target?: string;
}

/** A change as two signs, each with one caption. The first marks the dots that turn off, and the second those that turn on. */
export function changePanes(
	[firstTitle, secondTitle]: readonly [string, string],
	{before, after}: {readonly before: Bitmap; readonly after: Bitmap},
	view: View,
	hasColour: boolean,
): [Pane, Pane] {
	// Dots that share a cell can differ only by colour.
	if (view.size === 'quarter' || (view.size === 'half' && !hasColour)) {
		return [
			{title: firstTitle, picture: () => stillPicture(before)},
			{title: secondTitle, picture: () => stillPicture(after)},
		];
	}

	const paneOf = (title: string, picture: Picture, look: Look, turn: string): Pane => {
		const stays: Pieces = [swatchOf(looks.lit, hasColour), [' stays  ', 'label']];
		const swatch = swatchOf(look, hasColour);
		const aside = firstThatFits(
			[
				[...stays, swatch, [` turns ${turn}`, 'label']],
				[swatch, [` turns ${turn}`, 'label']],
				[swatch, [` ${turn}`, 'label']],
			],
			roomBeside(title, view),
		);
		return {title, aside, picture: () => picture};
	};

	return [
		paneOf(firstTitle, markedPicture(before, after, looks.turnsOff), looks.turnsOff, 'off'),
		paneOf(secondTitle, markedPicture(after, before, looks.turnsOn), looks.turnsOn, 'on'),
	];
}

/** The columns that a title leaves for an aside. Each has a space on either side. */
export function roomBeside(title: string, view: View): number {
	return boxWidth(view) - frameColumns - title.length - 4;
}
