// A JSON value of a feed, followed line by line.
import {stripVTControlCharacters} from 'node:util';
import {JSONParser, TokenType} from '@streamparser/json';

/** A line without what a terminal or an editor may have put round its JSON. */
export function bare(line: string): string {
	// These are the bytes of a byte-order mark, and of a no-break space.
	return stripVTControlCharacters(line)
		.replace(/^\xEF\xBB\xBF/, '')
		.replaceAll('\xC2\xA0', ' ');
}

export class OpenValue {
	readonly lines: string[] = [];
	bytes = 0;
	private isList: boolean | undefined;
	/** Its own keys so far, without those of the objects inside it. */
	private readonly keys = new Set<unknown>();
	private readonly parser = new JSONParser({paths: [], keepStack: false});

	/** `first` is the number of its first line. */
	constructor(readonly first: number) {
		let depth = 0;
		let previous: unknown;
		this.parser.onToken = ({token, value}) => {
			this.isList ??= token === TokenType.LEFT_BRACKET;
			if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) depth++;
			if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) depth--;
			if (token === TokenType.COLON && depth === 1) this.keys.add(previous);
			previous = value;
		};
		// The parser must have a listener, though only its verdict is wanted.
		this.parser.onValue = () => undefined;
	}

	get hasEnded(): boolean {
		return this.parser.isEnded;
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

	/** Whether both are lists, or this object has all the keys of the other. An item has other keys than its wrapper. */
	hasShapeOf(other: OpenValue): boolean {
		return this.isList === other.isList && [...other.keys].every((key) => this.keys.has(key));
	}
}
