// What a pure reducer cannot do itself. It leaves a request in the state, and the host has a handler for each kind.
import type {Stamp} from '../../core/base/stamp.js';
import type {FieldChoice} from '../../formats/tables/choice.js';

export interface SaveRequest {
	/** Unset for the usual file. */
	readonly path?: string;
	/** The stamp of the file that the user has agreed to replace. */
	readonly agreedStamp?: Stamp;
}

/** Each kind of request, with what its handler needs. */
export interface RequestKinds {
	'open font': {readonly path: string};
	'open file': {readonly path: string};
	/** The path is in the folder of unsaved work. */
	'open unsaved work': {readonly path: string};
	'open fields': {readonly path: string; readonly choice: FieldChoice};
	'start afresh': object;
	'list folder': {readonly path: string};
	/** Pasted text that may be the path of a file. */
	'inspect paste': {readonly text: string};
	save: SaveRequest;
	'save stuck dots': SaveRequest;
}

export type HostRequest<Kind extends keyof RequestKinds = keyof RequestKinds> = {
	[Each in Kind]: {readonly kind: Each} & RequestKinds[Each];
}[Kind];

export type RequestHandlers = {
	readonly [Kind in keyof RequestKinds]: (request: HostRequest<Kind>) => void;
};

export function handleRequest<Kind extends keyof RequestKinds>(
	handlers: RequestHandlers,
	request: HostRequest<Kind>,
): void {
	handlers[request.kind](request);
}
