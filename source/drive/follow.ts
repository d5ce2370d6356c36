// Lets a real sign follow the simulator.
import type {DrawnLayout} from '../core/layout/layout.js';
import type {AnyState, StoreListener} from '../ui/program/store.js';
import type {Driver} from './driver.js';

/**
 * Gives a function that connects a program's store to the sign. `shownAt` must give the same object
 * for as long as the picture stays the same, and nothing until there is something to send.
 */
export function follow<State extends AnyState>(
	driver: Driver,
	shownAt: (state: State) => DrawnLayout | undefined,
): StoreListener<State> {
	return (store) => {
		const showLink = (): void => {
			store.update((state) => ({...state, link: driver.status}));
		};

		driver.listen({onLink: showLink});
		showLink();

		let sent: DrawnLayout | undefined;
		const send = (): void => {
			const shown = shownAt(store.current());
			if (!shown || shown === sent) return;
			sent = shown;
			void driver.show(() => shown).then(showLink);
		};

		store.subscribe(send);
		send();
	};
}
