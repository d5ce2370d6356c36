import type {ReactElement} from 'react';
import type {Rules} from '../../core/layout.js';
import {grouped} from '../../core/text.js';
import {clip, lineWidth, padEnd, span, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {Lines} from './lines.js';

interface Props {
	readonly fontLabel: string;
	readonly rules: Rules;
	readonly right: Line;
	readonly width: number;
}

export function TitleBar({
	fontLabel,
	rules: {columns, font, minGap, maxGap},
	right,
	width,
}: Props): ReactElement {
	const room = width - lineWidth(right) - 1;
	const sign = span(` · ${grouped(columns)} × ${font.height} dots · gaps ${minGap}–${maxGap}`);
	const name = [span('caption', styles.accent), span('  ')];
	const label = clip([span(`${fontLabel} font`)], Math.max(8, room - lineWidth(name) - sign.width));
	const left =
		lineWidth([...name, ...label, sign]) <= room
			? [...name, ...label, sign]
			: [span(sign.text.slice(3))];
	return <Lines lines={[[...padEnd(clip(left, room), room + 1), ...right]]} width={width} />;
}
