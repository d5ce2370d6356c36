import type {ReactElement} from 'react';
import {alfaZetaIdleWatts} from '../../core/savings/energy.js';
import {writeField, yearFields} from '../year-fields.js';
import {yearFigures, type YearFigures, type YearInputs} from '../year.js';

/** The saving a year. The script turns its fields on, so that without a script they do not look alive. */
export function YearSection({inputs}: {readonly inputs: YearInputs}): ReactElement {
	const figures = yearFigures(inputs);
	const cell = (name: keyof YearFigures): ReactElement => (
		<td data-figure={name}>{figures[name]}</td>
	);
	return (
		<form>
			<h2>The {inputs.flipsSaved < 0 ? 'cost' : 'saving'} in a year</h2>
			<p>
				<span data-needs-script hidden>
					Put in your own numbers.{' '}
				</span>
				<noscript>Scripts are off, so these numbers cannot be changed. </noscript>
				The results are rounded, and money is in the currency of the price.
			</p>
			<div className="inputs">
				{yearFields.map(({name, label}) => (
					<div key={name}>
						<label>
							{label}
							<input
								inputMode="decimal"
								disabled
								aria-describedby={`${name}-fault`}
								name={name}
								defaultValue={writeField(inputs[name])}
							/>
						</label>
						<small id={`${name}-fault`} className="fault" aria-live="polite" />
					</div>
				))}
				{(['flipsSaved', 'captions', 'flipEnergy'] as const).map((name) => (
					<input key={name} type="hidden" name={name} value={inputs[name]} />
				))}
			</div>
			<table>
				<caption data-figure="heading">{figures.heading}</caption>
				<thead>
					<tr>
						<td />
						<th>{inputs.flipsSaved < 0 ? 'Added' : 'Saved'} by the plan</th>
						<th>Used by controllers</th>
					</tr>
				</thead>
				<tbody aria-live="polite">
					<tr>
						<th>Flips</th>
						{cell('flips')}
						<td />
					</tr>
					<tr>
						<th>Energy</th>
						{cell('energy')}
						{cell('idleEnergy')}
					</tr>
					<tr>
						<th>Money</th>
						{cell('money')}
						{cell('idleMoney')}
					</tr>
				</tbody>
			</table>
			<p>
				<small>
					The controllers are taken to stay on all day, with or without a plan. Their idle watts
					start at {alfaZetaIdleWatts}, AlfaZeta&apos;s figure for one panel of 28 × 14 dots. Your
					sign will differ.
				</small>
			</p>
		</form>
	);
}
