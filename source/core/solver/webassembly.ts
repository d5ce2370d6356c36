/** The little that we use. TypeScript declares WebAssembly only together with the whole DOM. */
declare const WebAssembly: {
	Memory: new (size: {initial: number}) => object;
	Module: new (bytes: Uint8Array) => object;
	Instance: new (module: object) => {exports: unknown};
};

/** It may be missing, or unable to reserve the gigabytes of address space that a memory takes. */
export function hasWebAssembly(): boolean {
	try {
		return Boolean(new WebAssembly.Memory({initial: 1}));
	} catch {
		return false;
	}
}

/** A module's exports, or nothing where WebAssembly cannot run. */
export function instantiate(bytes: Uint8Array): unknown {
	try {
		return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
	} catch {
		return undefined;
	}
}
