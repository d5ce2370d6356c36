import type {ComponentType} from 'react';
import type {Line} from '../display/line.js';
import type {Reducer} from '../simulator/create-reducer.js';
import type {KeyGroup} from '../simulator/program.js';

/** The parts of the screen that change with every frame. See screen.ts. */
export type RoomName = 'stage' | 'status';

export function roomMarker(name: string): string {
	return `<<room:${name}>>`;
}

/** An interactive command. */
export interface Program<State> {
	readonly reduce: Reducer<State>;
	readonly helpGroups: readonly KeyGroup<State>[];
	readonly View: ComponentType<{readonly state: State}>;
	readonly rooms: Readonly<Record<RoomName, (state: State) => Line[]>>;
}

/** Ink's frame as lines, with each room's marker replaced by its content. */
export function fillRooms<State>(
	frame: string,
	{rooms}: Program<State>,
	state: State,
): (string | Line)[] {
	return frame.split('\n').flatMap((line): (string | Line)[] => {
		const room = Object.entries(rooms).find(([name]) => line.trim() === roomMarker(name));
		return room ? room[1](state) : [line];
	});
}
