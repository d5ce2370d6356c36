import type {ReactElement} from 'react';
import {grouped, listed} from '../../core/base/text.js';
import {defaultFlipEnergy} from '../../core/savings/energy.js';
import {alignments} from '../../core/typesetting/alignment.js';
import {standInsIn} from '../../core/typesetting/caption.js';
import {isReordered} from '../../race/lane.js';
import {baselineLabel, describeStandIns} from '../../ui/figures.js';
import type {Rivals} from './pictures.js';

function describeCounting({list, counting}: Rivals): string {
	if (counting.isAnyOrder)
		return 'Each change goes to any other caption, and all are equally likely.';
	return list.start
		? 'The list is counted once, from its first change, and the year keeps up that rate.'
		: 'The first caption follows the last.';
}

/** What the page's figures rest on, and the command that made it. */
export function Assumptions({
	rivals,
	flipEnergy,
	command,
}: {
	readonly rivals: Rivals;
	readonly flipEnergy: number;
	readonly command: string;
}): ReactElement {
	const {
		list: {sign, captions},
		plan,
		baselines,
		ordinary,
	} = rivals;
	const totals = alignments.map((name) => `${baselineLabel(name)} ${grouped(baselines[name])}`);
	const standIns = describeStandIns(standInsIn(captions));
	return (
		<section>
			<h2>Assumptions</h2>
			<ul>
				<li>
					The sign has {grouped(sign.columns)} × {sign.rows} dots. A year has 365 days.{' '}
					{describeCounting(rivals)}
				</li>
				{standIns !== undefined && <li>On both signs {standIns}.</li>}
				<li>
					{ordinary.isGiven
						? 'The ordinary sign has the alignment that the plan keeps to. With all lines in one alignment, the flips are'
						: 'The ordinary sign uses whichever alignment needs the fewest flips'}
					: {listed(totals, 'and')}.
					{isReordered(rivals) &&
						' It keeps the given order of the captions, while the plan chose its own.'}
				</li>
				<li>
					Flips are counted exactly.{' '}
					{plan.optimal
						? 'No plan within the same limits needs fewer.'
						: 'This is the best plan that was found; a better one may exist.'}
				</li>
				<li>
					Energy is an estimate, at {flipEnergy} mJ a flip
					{flipEnergy === defaultFlipEnergy &&
						", an upper figure from AlfaZeta's manual for its XY5 panel"}
					. No sign was measured. Some controllers pulse every dot on every update, and save
					nothing. Whether Hanover&apos;s do so is not known.
				</li>
			</ul>
			<p>This command made the page:</p>
			<pre>{command}</pre>
		</section>
	);
}
