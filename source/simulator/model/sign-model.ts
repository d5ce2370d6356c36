// The signs that Limits offers under Model.

import {grouped} from '../../core/base/text.js';
import {alignChoiceOf, driftOf} from '../../core/typesetting/alignment.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {fontLabel} from '../../ui/figures.js';
import type {Document, SignModel} from './document.js';
import {letteringSettings} from './setting-effects.js';
import type {State} from './state.js';

/** The same text for two signs that set every caption alike. */
function describeSetup({sign: {rows, columns}, lettering}: SignSetup): string {
	const {fonts, zones = [], maxGap, wordGap = maxGap, valign = 'middle'} = lettering;
	const zoneEntries = zones.map((zone) =>
		Object.entries({...zone, fonts: zone.fonts && fontLabel(zone.fonts)})
			.filter(([, value]) => value !== undefined)
			.sort(),
	);
	// These can be written in several ways.
	const plain = {
		...lettering,
		fonts: fontLabel(fonts),
		zones: zoneEntries,
		wordGap,
		valign,
		align: alignChoiceOf(lettering),
		drift: driftOf(lettering),
	};
	// A switch that is unset is off.
	return JSON.stringify([rows, columns, ...letteringSettings.map((name) => plain[name] ?? false)]);
}

function asOwnModel(document: Document): SignModel {
	const {
		sign,
		lettering,
		hasFixedHeight,
		fallbackFonts,
		hasChosenSpacing,
		otherSettings,
		listSettings,
	} = document;
	const description = `${grouped(sign.columns)} × ${sign.rows}, your own`;
	return {
		name: 'your own',
		description,
		sign,
		lettering,
		hasFixedHeight,
		fallbackFonts,
		hasChosenSpacing,
		otherSettings,
		wrap: listSettings.wrap,
	};
}

/** The models to choose from, and the one in use. A bundled sign that has been changed is the user's own. */
export function modelsOf({document, bundled}: State): {
	models: SignModel[];
	current: SignModel;
	own: SignModel | undefined;
} {
	const described = describeSetup(document);
	const same = bundled.models.find((model) => describeSetup(model) === described);
	const own = same ? document.ownModel : asOwnModel(document);
	return {models: [...(own ? [own] : []), ...bundled.models], current: same ?? own!, own};
}
