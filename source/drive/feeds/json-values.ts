// Joins the lines of a JSON value that spans several, so that the rest of the feed can take it for one line.
import {stripVTControlCharacters} from 'node:util';
import {JSONParser} from '@streamparser/json';
import {longestJson, type Batch} from './input.js';

/** An object, or a list of objects or strings. So `[closed]` and `[12]` are captions. */
export const startsLikeJson = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[[\]{"]|$))/;
/** What is left of a damaged value: an indented line, a closing bracket, a key, or an item with its comma. */
const isRemains = /^(?:[\s\]},]|"[^"]*"\s*:|[[{"\d].*,$)/;

/** A line without what a terminal or an editor may have put round its JSON. */
function bare(line: string): string {
	// These are the bytes of a byte-order mark, and of a no-break space.
	return stripVTControlCharacters(line)
		.replace(/^\xEF\xBB\xBF/, '')
		.replaceAll('\xC2\xA0', ' ');
}

/** Follows a value line by line. */
class OpenValue {
	readonly lines: string[] = [];
	bytes = 0;
	private readonly parser = new JSONParser({paths: [], keepStack: false});

	constructor(readonly first: number) {
		// The parser must have a listener, though only its verdict is wanted.
		this.parser.onValue = () => undefined;
	}

	get hasEnded(): boolean {
		return this.parser.isEnded;
	}

	/** The lines are joined with carriage returns. JSON reads those as spaces, and no line of a feed holds one. */
	get batch(): Batch {
		return {first: this.first, bytes: `${this.lines.join('\r')}\n`};
	}

	/** Adds a line, unless the JSON cannot go on with it. */
	accept(line: string): boolean {
		try {
			this.parser.write(`${bare(line)}\n`);
		} catch {
			return false;
		}

		this.lines.push(line);
		this.bytes += line.length + 1;
		return true;
	}
}

class Joiner {
	private value: OpenValue | undefined;
	private isDroppingRemains = false;

	get isIdle(): boolean {
		return !this.value && !this.isDroppingRemains;
	}

	/** Passes on the open value. If it is unfinished, the line reader reports that later. */
	*flush(): Generator<Batch> {
		if (this.value) yield this.value.batch;
		this.value = undefined;
	}

	*add(line: string, number: number): Generator<Batch> {
		const {value} = this;
		if (value) {
			const isAccepted = value.accept(line);
			if (isAccepted && !value.hasEnded && value.bytes <= longestJson + 1) return;

			this.isDroppingRemains = !isAccepted || !value.hasEnded;
			// With the damaged line in it, the message can say what is wrong.
			if (!isAccepted && isRemains.test(bare(line))) value.lines.push(line);
			yield* this.flush();
			if (isAccepted) return;
		}

		this.isDroppingRemains &&= isRemains.test(bare(line));
		if (this.isDroppingRemains) return;

		const opened = startsLikeJson.test(bare(line).trim()) ? new OpenValue(number) : undefined;
		if (opened?.accept(line) && !opened.hasEnded) this.value = opened;
		else yield {first: number, bytes: `${line}\n`};
	}
}

export async function* withJsonJoined(batches: AsyncIterable<Batch>): AsyncGenerator<Batch[]> {
	const joiner = new Joiner();
	for await (const batch of batches) {
		if (joiner.isIdle && !/[[{]/.test(batch.bytes)) {
			yield [batch];
			continue;
		}

		const lines = batch.bytes.split('\n').slice(0, -1);
		yield lines.flatMap((line, index) => [...joiner.add(line, batch.first + index)]);
	}

	yield [...joiner.flush()];
}
