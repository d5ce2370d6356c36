import type {ReactElement} from 'react';
import {PickList} from '../../ui/components/pick-list.js';
import {Styled} from '../../ui/components/styled.js';
import type {FieldsPanelProps} from '../geometry/mode-scene.js';

export function FieldsPanel({view, fields, nameWidth}: FieldsPanelProps): ReactElement {
	const rows = fields.map(({name, samples, place}, line) => [
		<Styled as={place === undefined ? 'faint' : 'good'}>[{place ?? ' '}]</Styled>,
		<Styled as={view.shown[line] === view.picked ? 'accent' : 'plain'}>{name}</Styled>,
		<Styled as="faint">{samples || ' '}</Styled>,
	]);
	return <PickList view={view} fields={['left', {width: nameWidth}, 'cut']} rows={rows} />;
}
