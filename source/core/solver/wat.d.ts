/** The build compiles a WebAssembly text file to its bytes. */
declare module '*.wat' {
	const bytes: Uint8Array;
	export default bytes;
}
