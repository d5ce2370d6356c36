import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Ruler} from '../../ui/components/ruler.js';
import {Paragraph} from '../../ui/components/styled.js';
import {Curve} from '../adjust/curve.js';
import {HeatMapPanel} from '../limits/heat-map-panel.js';
import type {PanelScene} from '../scene.js';
import {PromptLine} from './prompt-line.js';

export function Panel({
	panel,
	width,
}: {
	readonly panel: PanelScene;
	readonly width: number;
}): ReactElement {
	switch (panel.kind) {
		case 'text':
			return <Paragraph lines={panel.lines} />;
		case 'type':
			return (
				<>
					<PromptLine prompt={panel.prompt} width={width} />
					<Paragraph lines={panel.lines} />
				</>
			);
		case 'curve': {
			const {line, curve, marks, view, indent, height} = panel;
			return (
				<Box paddingLeft={indent} flexDirection="column">
					<Ruler lines={[line]} view={view} marks={marks} />
					<Curve
						{...{curve, height}}
						hasPins={[...(marks.pinned ?? [])].some((index) => index !== line.first)}
						margin={line.spacings[0]!}
						view={{...view, left: view.left - line.box.left}}
						width={width - indent}
					/>
				</Box>
			);
		}
		case 'heat map':
			return <HeatMapPanel {...panel} width={width} />;
	}
}
