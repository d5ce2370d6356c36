import {readFile} from 'node:fs/promises';
import loadWabt from 'wabt';

/** Turns a WebAssembly text file into a JavaScript module whose default export is its bytes. */
export async function compileWat(path: string): Promise<string> {
	const wabt = await loadWabt();
	const module = wabt.parseWat(path, await readFile(path, 'utf8'));
	module.validate();
	return `export default Uint8Array.of(${module.toBinary({}).buffer.join()});`;
}
