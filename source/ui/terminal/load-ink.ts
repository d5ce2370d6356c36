import {hasWebAssembly} from '../../core/solver/webassembly.js';

/**
 * Ink lays out with WebAssembly, which `node --jitless` lacks and a limit on virtual memory leaves
 * unusable. This loads a module that imports Ink, on an implementation in JavaScript if need be.
 */
export async function loadWithInk<Module>(load: () => Promise<Module>): Promise<Module> {
	if (!hasWebAssembly()) {
		const {WebAssembly} = await import('polywasm');
		Object.assign(globalThis, {WebAssembly});
	}

	return load();
}
