// Every setting of Limits, in its group. The list, its keys and its figures all come from this table.

import type {LimitsMode} from '../../model/modes.js';
import type {State} from '../../model/state.js';
import {compareSettings, yearSettings} from './list-settings.js';
import {signSettings} from './sign-settings.js';
import {spacingSettings} from './spacing-settings.js';
import type {Setting, SettingGroup, Values} from './values.js';

const groups: readonly SettingGroup[] = [
	{name: 'Spacing', settings: spacingSettings},
	{name: 'Sign', settings: signSettings},
	{name: 'Compare', settings: compareSettings},
	{name: 'Year', settings: yearSettings},
];

export interface ListedSetting extends Setting {
	readonly group: string;
	readonly values: Values;
}

function listSettings(state: State): ListedSetting[] {
	return groups.flatMap(({name: group, settings}) =>
		settings.flatMap((setting) => {
			const values = setting.valuesIn(state);
			return values ? [{...setting, group, values}] : [];
		}),
	);
}

/** The settings that apply, one group after another, and the one of them that is picked. */
export function settingsIn(state: State): {listed: ListedSetting[]; picked: ListedSetting} {
	const listed = state.caches.of(listSettings)(state);
	return {listed, picked: listed[(state.mode as LimitsMode).picked] ?? listed.at(-1)!};
}
