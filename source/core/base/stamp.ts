// What was found at a path. A file has changed if its content has, so `chmod` or `touch` is no edit.

export type Stamp =
	| {readonly kind: 'missing'}
	/** A folder, a pipe or a device. */
	| {readonly kind: 'not a file'}
	| {
			readonly kind: 'file';
			/** Stands for its content. */
			readonly digest: string;
			/** Its place, size and times. For as long as they stay, it need not be read again. */
			readonly status?: string;
	  };

export function isSameContent(one: Stamp | undefined, other: Stamp | undefined): boolean {
	if (one?.kind === 'file' && other?.kind === 'file') return one.digest === other.digest;
	return one !== undefined && one.kind === other?.kind;
}
