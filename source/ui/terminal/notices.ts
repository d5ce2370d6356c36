import process from 'node:process';
import {printable} from '../../core/base/text.js';

/** A feed can bring notices for months, so only the latest wait. */
const mostHeld = 20;
let held: string[] | undefined;

/** Writes a line on standard error, with any control characters spelled out. */
export function warn(message: string): void {
	if (held && process.stderr.isTTY) held = [...held, message].slice(-mostHeld);
	else process.stderr.write(`${printable(message)}\n`);
}

/** A notice would deface the alternate screen, and then go with it. Held, it waits for the normal one. */
export function holdNotices(isHolding: boolean): void {
	const waiting = held ?? [];
	held = isHolding ? [] : undefined;
	for (const message of waiting) warn(message);
}
