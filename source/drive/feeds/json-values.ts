// Joins the lines of a JSON value that spans several, so that the rest of the feed can take it for one line.
//
// An answer that was cut off looks like the start of a long one, and JSON allows empty lines and another
// object after it. Two things show that it will never end: an empty line that comes late, and a value of the
// same shape that starts in the first column.
import {longestJson, type Batch} from './input.js';
import {bare, OpenValue} from './open-value.js';

/** An object, or a list of objects or strings. So `[closed]` and `[12]` are captions. */
export const startsLikeJson = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[[\]{"]|$))/;
/** What is left of a damaged value: an indented line, a closing bracket, a key, or an item with its comma. */
const isRemains = /^(?:[\s\]},]|"[^"]*"\s*:|[[{"\d].*,$)/;

/** An empty line that comes this long after the last part of a value is not a part of it, but a request to clear the sign. */
const lateMilliseconds = 2000;

/** Each line is parsed once more for each inner value, so only the latest are followed. */
const mostInner = 8;

const isEmpty = (line: string): boolean => line.trim() === '';

/** The value that starts on this line, if one does. */
function valueFrom(line: string, number: number): OpenValue | undefined {
	if (!startsLikeJson.test(bare(line).trim())) return undefined;
	const value = new OpenValue(number);
	return value.accept(line) ? value : undefined;
}

function unindentedValueFrom(line: string, number: number): OpenValue | undefined {
	return /^\s/.test(bare(line)) ? undefined : valueFrom(line, number);
}

class Joiner {
	private value: OpenValue | undefined;
	/** Values that started in the first column, inside the open one. Each is an item, or the next answer. */
	private inner: OpenValue[] = [];
	/** When the open value last grew. */
	private lastTime = 0;
	/** Whether the open value has been reported as unfinished already. */
	private isReported = false;
	private isDroppingRemains = false;

	get isIdle(): boolean {
		return !this.value && !this.isDroppingRemains;
	}

	/** Passes on the open value. If it is unfinished, the line reader reports that later. */
	*flush(lineCount = Infinity): Generator<Batch> {
		const {value, isReported} = this;
		if (value && (value.hasEnded || !isReported)) yield* this.batchesOf(value, lineCount);
		this.value = undefined;
		this.inner = [];
		this.isReported = false;
	}

	/** If only empty lines have come for a while, they clear the sign. The value stays open, in case it is only slow. */
	*clearIfStalled(): Generator<Batch> {
		const {value} = this;
		if (!value || this.isReported || performance.now() - this.lastTime < lateMilliseconds) return;
		this.isReported = true;
		yield* this.batchesOf(value, Infinity);
	}

	*add(line: string, number: number): Generator<Batch> {
		if (!isEmpty(line)) this.lastTime = performance.now();
		const {value} = this;
		if (value?.accept(line)) {
			yield* this.afterGrowth(value, line, number);
			return;
		}

		const isLeftOver =
			(value !== undefined || this.isDroppingRemains) &&
			isRemains.test(bare(line)) &&
			!unindentedValueFrom(line, number);
		// With the damaged line in it, the message can say what is wrong.
		if (isLeftOver) value?.lines.push(line);
		yield* this.flush();
		this.isDroppingRemains = isLeftOver;
		if (isLeftOver) return;

		const opened = valueFrom(line, number);
		if (opened && !opened.hasEnded) this.value = opened;
		else yield {first: number, bytes: `${line}\n`};
	}

	private *afterGrowth(value: OpenValue, line: string, number: number): Generator<Batch> {
		const continued = this.inner.filter((each) => !each.hasEnded && each.accept(line));
		const started = unindentedValueFrom(line, number);
		this.inner = (started ? [...continued, started] : continued).slice(-mostInner);
		const next = this.inner.find((each) => each.hasShapeOf(value));
		if (next) {
			yield* this.flush(next.first - value.first);
			this.value = next;
			if (next.hasEnded) yield* this.flush();
		} else if (value.hasEnded || value.bytes > longestJson + 1) {
			this.isDroppingRemains = !value.hasEnded;
			yield* this.flush();
		}
	}

	/**
	 * The lines are joined with carriage returns. JSON reads those as spaces, and no line of a feed holds one.
	 * Empty lines at the end were no part of the value, so one is passed on by itself.
	 */
	private *batchesOf({first, lines}: OpenValue, lineCount: number): Generator<Batch> {
		const own = lines.slice(0, lineCount);
		const end = own.findLastIndex((line) => !isEmpty(line)) + 1;
		yield {first, bytes: `${own.slice(0, end).join('\r')}\n`};
		if (end < own.length) yield {first: first + end, bytes: '\n'};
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
		const joined = lines.flatMap((line, index) => [...joiner.add(line, batch.first + index)]);
		yield [...joined, ...joiner.clearIfStalled()];
	}

	yield [...joiner.flush()];
}
