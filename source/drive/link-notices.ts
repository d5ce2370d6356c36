// Tells the owner when the link is lost and when it is back, without a message for every failed try.
import type {DriverEvents} from './driver.js';

/** In milliseconds: how long a link must hold before it counts as back, at first and if it keeps failing. */
const proving = {first: 2000, again: 60_000};

export function linkNotices(notify: (words: string) => void): DriverEvents {
	let isReportedLost = false;
	let lastBack = -Infinity;
	let wait = proving.first;
	let timer: NodeJS.Timeout | undefined;
	const reportBack = (): void => {
		clearTimeout(timer);
		timer = undefined;
		isReportedLost = false;
		lastBack = performance.now();
		notify('the link is back');
	};

	return {
		onLink(reason) {
			clearTimeout(timer);
			timer = reason === undefined && isReportedLost ? setTimeout(reportBack, wait) : undefined;
			if (reason === undefined || isReportedLost) return;

			isReportedLost = true;
			wait = performance.now() - lastBack < proving.again ? proving.again : proving.first;
			notify(`the link is lost (${reason}); trying again every second`);
		},
		onNotice: notify,
		onClose() {
			if (timer) reportBack();
		},
	};
}
