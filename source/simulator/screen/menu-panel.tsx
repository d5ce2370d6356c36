import type {ReactElement} from 'react';
import {PickList} from '../../ui/components/pick-list.js';
import {Styled} from '../../ui/components/styled.js';
import type {MenuPanelProps} from '../geometry/mode-scene.js';

export function MenuPanel({view, entries, labelWidth}: MenuPanelProps): ReactElement {
	const rows = entries.map(({label, help}, line) => {
		const isPicked = view.shown[line] === view.picked;
		return [
			<Styled as={isPicked ? 'accent' : 'plain'}>{label}</Styled>,
			<Styled as={isPicked ? 'plain' : 'faint'}>{help || ' '}</Styled>,
		];
	});
	return <PickList view={view} fields={[{width: labelWidth}, 'cut']} rows={rows} />;
}
