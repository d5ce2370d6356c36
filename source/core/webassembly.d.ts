/** The build compiles a WebAssembly text file to its bytes. */
declare module '*.wat' {
	const bytes: Uint8Array;
	export default bytes;
}

/** The little that we use. TypeScript declares WebAssembly only together with the whole DOM. */
declare const WebAssembly: {
	Module: new (bytes: Uint8Array) => object;
	Instance: new (module: object) => {exports: unknown};
};
