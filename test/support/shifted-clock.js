// Loaded into the command, to start its clock at the time in START_TIME. The clock then runs as usual.
import process from 'node:process';

const offset = Date.parse(process.env.START_TIME) - Number(process.env.REAL_TIME);
globalThis.Date = class extends Date {
	constructor(...parts) {
		super(...(parts.length > 0 ? parts : [Date.now()]));
	}

	static now() {
		return super.now() + offset;
	}
};
