// Lets a real sign follow the simulator.

import type {DrawnLayout} from '../../core/layout/layout.js';
import type {Driver} from '../../drive/driver.js';
import {withLinkStatus} from '../../simulator/actions/play-list.js';
import {catchUpWithPlan} from '../../simulator/actions/take-plan.js';
import {presentOf, shownOf} from '../../simulator/model/current-sign.js';
import type {Document} from '../../simulator/model/document.js';
import {drawsSameDots} from '../../simulator/model/setting-effects.js';
import type {State} from '../../simulator/model/state.js';
import type {Store} from '../../ui/program/store.js';

/** Whether anything has happened that the real sign should show. Until then, nothing is sent. */
function hasChanged(state: State, initial: Document): boolean {
	return (
		presentOf(state) !== initial.present ||
		!drawsSameDots(state.document.lettering, initial.lettering)
	);
}

export function followWithSign(store: Store<State>, driver: Driver): void {
	const initial = store.current().document;
	const showLink = (): void => {
		store.update((state) => catchUpWithPlan(withLinkStatus(state, driver.status, driver.isBehind)));
	};

	driver.listen({onLink: showLink});
	showLink();

	let sent: DrawnLayout | undefined;
	store.subscribe(() => {
		const state = store.current();
		if (!sent && !hasChanged(state, initial)) return;
		const shown = shownOf(state);
		if (shown === sent) return;
		sent = shown;
		void driver.show(() => shown).then(showLink);
		showLink();
	});
}
