import type {ReactElement} from 'react';
import {Comparison} from '../../ui/components/comparison.js';
import {Paragraph} from '../../ui/components/styled.js';
import {HeatMapPanel} from '../limits/heat-map-panel.js';
import type {PanelScene} from '../scene.js';

interface Props {
	readonly panel: PanelScene;
	readonly width: number;
	readonly height: number;
}

export function Panel({panel, width, height}: Props): ReactElement {
	switch (panel.kind) {
		case 'text':
			return <Paragraph lines={panel.lines} />;
		case 'comparison':
			return <Comparison {...panel} width={width} />;
		case 'heat map':
			return <HeatMapPanel {...panel} width={width} height={height} />;
	}
}
