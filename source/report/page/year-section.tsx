import type {ReactElement} from 'react';
import {alfaZetaIdleWatts} from '../../core/savings/energy.js';
import {yearFigures, type YearFigures, type YearInputs} from '../year.js';

const fields = [
	{name: 'signs', label: 'Signs', min: 1, step: 1},
	{name: 'price', label: 'Price of a kWh', min: 0, step: 'any'},
	{name: 'dwell', label: 'Seconds a caption', min: 0.001, step: 'any'},
	{name: 'hours', label: 'Hours a day', min: 0, max: 24, step: 'any'},
	{name: 'idleWatts', label: 'Idle watts a sign', min: 0, step: 'any'},
] as const;

/** The saving a year, with the inputs that the reader can change. */
export function YearSection({inputs}: {readonly inputs: YearInputs}): ReactElement {
	const figures = yearFigures(inputs);
	const cell = (name: keyof YearFigures): ReactElement => (
		<td>
			<output name={name}>{figures[name]}</output>
		</td>
	);
	return (
		<form>
			<h2>The saving in a year</h2>
			<p>
				Put in your own numbers. The results are rounded, and the cost is in the currency of your
				price.
			</p>
			<div className="inputs">
				{fields.map(({name, label, ...limits}) => (
					<label key={name}>
						{label}
						<input type="number" required name={name} defaultValue={inputs[name]} {...limits} />
					</label>
				))}
				{(['flipsSaved', 'captions', 'flipEnergy'] as const).map((name) => (
					<input key={name} type="hidden" name={name} value={inputs[name]} />
				))}
			</div>
			<table>
				<thead>
					<tr>
						<th>In a year</th>
						<th>Flips</th>
						<th>Energy</th>
						<th>Cost</th>
					</tr>
				</thead>
				<tbody>
					<tr>
						<th>Saved by the plan</th>
						{cell('flips')}
						{cell('energy')}
						{cell('money')}
					</tr>
					<tr>
						<th>
							Used by controllers that stay on all day
							<small>
								The idle watts start at {alfaZetaIdleWatts}, AlfaZeta&apos;s figure for one panel of
								28 × 14 dots. Your sign will differ.
							</small>
						</th>
						<td />
						{cell('idleEnergy')}
						{cell('idleMoney')}
					</tr>
				</tbody>
			</table>
		</form>
	);
}
