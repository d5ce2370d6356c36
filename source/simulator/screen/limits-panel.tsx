import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Bar} from '../../ui/components/bars.js';
import {PickList} from '../../ui/components/pick-list.js';
import {Paragraph, Styled} from '../../ui/components/styled.js';
import {useTarget} from '../../ui/program/mouse.js';
import type {LimitsPanelProps, ValueBarsProps} from '../geometry/mode-scene.js';

const arrowWidth = 2;

function Arrow({steps}: {readonly steps: 1 | -1}): ReactElement {
	const box = useTarget(() => ({target: 'arrow', row: 0, column: steps}));
	return (
		<Box ref={box} flexShrink={0}>
			<Styled as="key">{steps < 0 ? '‹ ' : ' ›'}</Styled>
		</Box>
	);
}

function SettingsList({view, settings, nameWidth, valueWidth}: LimitsPanelProps): ReactElement {
	const rows = settings.map(({name, value}, line) =>
		view.shown[line] === view.picked
			? [
					<Styled as="accent">{name}</Styled>,
					<Box>
						<Arrow steps={-1} />
						<Styled as="strong">{value}</Styled>
						<Arrow steps={1} />
					</Box>,
				]
			: [
					name,
					<Box paddingX={arrowWidth}>
						<Styled>{value}</Styled>
					</Box>,
				],
	);
	return (
		<PickList
			view={view}
			fields={[{width: nameWidth}, {width: valueWidth + 2 * arrowWidth}]}
			rows={rows}
			gap={0}
		/>
	);
}

function ValueBars({rows, labelWidth, barWidth, figureWidth}: ValueBarsProps): ReactElement {
	const box = useTarget(({top}) => {
		const row = rows[top];
		return row && !row.isCurrent ? {target: 'value', row: row.value, column: 0} : undefined;
	});
	return (
		<Box ref={box} flexDirection="column" flexShrink={0}>
			{rows.map(({value, label, share, figure, isCurrent}) => {
				const tone = isCurrent ? 'strong' : 'plain';
				return (
					<Box key={value} height={1} paddingLeft={isCurrent ? 0 : 1}>
						{isCurrent && <Styled as={tone}>[</Styled>}
						<Box width={labelWidth} marginRight={isCurrent ? 0 : 1} flexShrink={0}>
							<Styled as={tone}>{label}</Styled>
						</Box>
						{isCurrent && <Styled as={tone}>]</Styled>}
						<Box marginLeft={1} width={barWidth + figureWidth} justifyContent="space-between">
							<Bar share={share} room={barWidth} isOurs={isCurrent} />
							<Styled as={tone}>{figure}</Styled>
						</Box>
					</Box>
				);
			})}
		</Box>
	);
}

/** The list of settings, and beside it what the picked one would cost. */
export function LimitsPanel(props: LimitsPanelProps): ReactElement {
	const {height, groups, listWidth, above, bars, below} = props;
	return (
		<Box height={height} flexShrink={0}>
			<Box width={listWidth} flexShrink={0} flexDirection="column">
				<Paragraph lines={[groups]} />
				<SettingsList {...props} />
			</Box>
			<Box flexDirection="column" flexGrow={1} flexBasis={0}>
				<Paragraph lines={above} />
				{bars && <ValueBars {...bars} />}
				<Paragraph lines={below} />
			</Box>
		</Box>
	);
}
