declare module 'polywasm' {
	export const WebAssembly: object;
}
