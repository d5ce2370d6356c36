import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Ruler} from '../../ui/components/ruler.js';
import {SignBox} from '../../ui/components/sign-box.js';
import {boxWidth} from '../../ui/dots/viewport.js';
import {Curve} from '../adjust/curve.js';
import {paneGap} from '../geometry.js';
import type {StageScene} from '../scene.js';

interface Props {
	readonly stage: StageScene;
	readonly width: number;
	readonly frame: () => number;
}

/** The signs, and in Adjust the ruler and the curve, which line up with the columns of the preview. */
export function Stage({stage, width, frame}: Props): ReactElement {
	const {sign, view, indent, beside, panes, curveLines, marks, picked} = stage;
	const besideWidth = beside ? boxWidth(view) + paneGap : 0;
	return (
		<Box paddingLeft={indent}>
			{beside && (
				<Box width={besideWidth} flexShrink={0}>
					<SignBox panes={[beside]} {...{view, sign, frame}} />
				</Box>
			)}
			<Box flexDirection="column" flexGrow={1}>
				<SignBox {...{panes, view, sign, frame}} />
				{curveLines > 0 && <Ruler lines={picked ? [picked.line] : []} view={view} marks={marks} />}
				{picked ? (
					<Curve
						curve={picked.curve}
						hasPins={[...(marks.pinned ?? [])].some((index) => index !== picked.line.first)}
						margin={picked.line.spacings[0]!}
						view={{...view, left: view.left - picked.line.box.left}}
						width={width - indent - besideWidth}
						height={curveLines}
					/>
				) : (
					<Box height={curveLines} />
				)}
			</Box>
		</Box>
	);
}
