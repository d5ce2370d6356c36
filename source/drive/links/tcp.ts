// A network converter passes the same bytes on to its own serial wire. Each frame has a connection of its
// own: connect, write, wait, close our side, and wait for the other side to close. Only that last step
// shows that the frame arrived, since a write succeeds even while the network is down.
//
// Any other ending is in doubt. It may be a refusal or an outage, or it may be how a home-made receiver
// ends every connection. To tell them apart:
//
// 1. Open a connection that sends nothing. A converter that refuses ends it, and a receiver keeps it open.
// 2. If it stayed open, send the frame again.
// 3. If that ends as before, this ending is the receiver's habit, and frames that end so count as sent.
import {sleep} from '../waiting.js';
import {LinkError, paced, type Link} from './link.js';
import type {NetworkAddress} from './port.js';
import {abandon, answerMilliseconds, dial, hangUp, hasEnded, type Call} from './tcp-call.js';

/** How long a frame that is turned away is tried again, and how often. */
const milliseconds = {patience: 3000, retry: 200};
/** An empty connection must stay open for this many times the wait for a refusal: a second, on a fast network. */
const probeTrials = 10;

/** The endings that are in doubt, as a notice describes them. */
const doubtfulEndings = {
	'early close': 'closes each connection before we do',
	'early reset': 'resets each connection before we close it',
	reset: 'answers our close with a reset',
	'no answer': 'never closes its side of a connection',
};
type Ending = keyof typeof doubtfulEndings | 'confirmed';

interface Receiver {
	readonly habits: Set<Ending>;
	/** Each kind of notice is given once. */
	readonly noticesGiven: Set<'habit' | 'words'>;
}

/** What is known of each receiver is kept here, so that a new link to it need not find that out again. */
const receivers = new WeakMap<NetworkAddress, Receiver>();

interface Delivery {
	readonly call: Call;
	readonly ending: Ending;
}

function refusalOf({words}: Call): LinkError {
	return new LinkError(
		`the converter closed the connection${words() ? `, saying "${words()}"` : '; it may be in use'}`,
		{isBusy: true},
	);
}

function failureOf({call, ending}: Delivery): LinkError {
	if (ending !== 'no answer') return refusalOf(call);
	return new LinkError('the frame was not confirmed; check the cable and the converter', {
		lateArrival: call.ended.then((end) => end === 'close' && !call.hasRefused()),
	});
}

/** A reset that is sent at about the time of our close may arrive before it or after it. */
function areAlike(first: Ending, second: Ending): boolean {
	return first === second || [first, second].every((ending) => ending.endsWith('reset'));
}

async function endingOf(call: Call, wait: number): Promise<Ending> {
	if (hasEnded(call)) return `early ${await call.ended}`;
	const answer = await hangUp(call, wait);
	return answer === 'close' ? 'confirmed' : (answer ?? 'no answer');
}

export function openTcp(address: NetworkAddress, notify: (message: string) => void): Link {
	const closing = new AbortController();
	const receiver = receivers.get(address) ?? {habits: new Set(), noticesGiven: new Set()};
	receivers.set(address, receiver);

	const notifyOnce = (kind: 'habit' | 'words', message: string): void => {
		if (!receiver.noticesGiven.has(kind)) notify(message);
		receiver.noticesGiven.add(kind);
	};

	const deliver = async (bytes: Uint8Array, time: number): Promise<Delivery> => {
		const call = await dial(address, closing.signal);
		call.socket.write(bytes);
		await paced(undefined, Math.max(time, call.trialTime));
		// A receiver that never answers gets only the time in which a reset would arrive.
		const wait = receiver.habits.has('no answer') ? call.trialTime : answerMilliseconds;
		const ending = await endingOf(call, wait);
		if (call.hasRefused()) throw refusalOf(call);
		return {call, ending};
	};

	const keepsEmptyConnection = async (): Promise<boolean> => {
		const probe = await dial(address, closing.signal).catch(() => undefined);
		if (!probe) return false;
		await paced(sleep(probeTrials * probe.trialTime, undefined, probe.ended), 0);
		if (hasEnded(probe)) return false;
		await hangUp(probe, probe.trialTime);
		return !probe.hasRefused();
	};

	const isSettled = ({ending}: Delivery): boolean =>
		ending === 'confirmed' || receiver.habits.has(ending);

	const settleDoubt = async (
		first: Delivery,
		resend: () => Promise<Delivery>,
	): Promise<Delivery> => {
		// A receiver that has answered in some way was only stalled when it was silent.
		receiver.habits.delete('no answer');
		if (!(await keepsEmptyConnection())) throw failureOf(first);

		const second = await resend();
		if (second.ending === 'confirmed') return second;
		if (!areAlike(first.ending, second.ending)) throw failureOf(second);

		abandon(first.call);
		receiver.habits.add(first.ending).add(second.ending);
		notifyOnce(
			'habit',
			`the receiver ${doubtfulEndings[second.ending]}, so its frames cannot be confirmed`,
		);
		return second;
	};

	const sendOnce = async (bytes: Uint8Array, time: number): Promise<void> => {
		const first = await deliver(bytes, time);
		const {call, ending} = isSettled(first)
			? first
			: await settleDoubt(first, () => deliver(bytes, time));
		if (ending === 'no answer') abandon(call);
		else receiver.habits.delete('no answer');
		if (call.words() !== '')
			notifyOnce(
				'words',
				`the converter said "${call.words()}"; if that is a refusal, the frame did not arrive`,
			);
	};

	return {
		async send(bytes, time) {
			const deadline = performance.now() + milliseconds.patience + time;
			for (;;) {
				try {
					await sendOnce(bytes, time);
					return;
				} catch (error) {
					if (performance.now() > deadline) throw error;
					await sleep(milliseconds.retry, closing.signal);
				}
			}
		},
		close() {
			closing.abort();
			return Promise.resolve();
		},
	};
}
