import {Box} from 'ink';
import type {ReactElement} from 'react';
import {SignBox} from '../../ui/components/sign-box.js';
import {paneGap} from '../geometry/geometry.js';
import type {StageScene} from './scene.js';

interface Props {
	readonly stage: StageScene;
	readonly frame: () => number;
}

export function Stage({stage, frame}: Props): ReactElement {
	const {sign, view, indent, above, below, panes, isSideBySide} = stage;
	const boxes = isSideBySide ? panes.map((pane) => [pane]) : [panes];
	return (
		<Box
			paddingLeft={indent}
			marginTop={above}
			columnGap={paneGap}
			flexShrink={0}
			marginBottom={below}
		>
			{boxes.map((inBox, index) => (
				<SignBox key={index} panes={inBox} {...{view, sign, frame}} />
			))}
		</Box>
	);
}
