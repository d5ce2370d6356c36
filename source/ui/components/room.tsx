import {Text} from 'ink';
import type {ReactElement} from 'react';
import {roomMarker, type RoomName} from '../program.js';

/** Keeps the place of lines that are drawn on every frame, without Ink. It needs a line to itself. */
export function Room({name}: {readonly name: RoomName}): ReactElement {
	return <Text>{roomMarker(name)}</Text>;
}
