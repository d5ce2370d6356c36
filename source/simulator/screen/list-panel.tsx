import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {grouped} from '../../core/base/text.js';
import {markOf} from '../../ui/claim.js';
import {Difference} from '../../ui/components/figures.js';
import {PickList} from '../../ui/components/pick-list.js';
import {Paragraph, Styled} from '../../ui/components/styled.js';
import type {FieldStyle} from '../../ui/components/table.js';
import {widthOf} from '../../ui/pieces.js';
import type {CaptionRow, CaptionTableProps, ListPanelProps} from '../geometry/mode-scene.js';

function CaptionCell({
	row: {text, note},
	isPicked,
	width,
}: {
	readonly row: CaptionRow;
	readonly isPicked: boolean;
	readonly width: number;
}): ReactElement {
	const caption = <Styled as={isPicked ? 'accent' : 'plain'}>{text}</Styled>;
	if (!note) return caption;
	// A long caption gives way to its note, but keeps half of the room.
	const noteWidth = Math.min(widthOf([note]), Math.max(width >> 1, width - text.length - 1));
	return (
		<Box justifyContent="space-between">
			<Box width={width - noteWidth - 1}>{caption}</Box>
			<Box width={noteWidth}>
				<Styled as={note[1]}>{note[0]}</Styled>
			</Box>
		</Box>
	);
}

function figureCells({flips, isPending, isEstimate}: CaptionRow): ReactNode[] {
	if (!flips) {
		const mark = <Styled as="faint">{isPending ? '…' : '–'}</Styled>;
		return [mark, mark];
	}

	const [ours, theirs] = flips;
	return [
		markOf({isEstimate}) + grouped(ours),
		<Styled as="faint">{grouped(theirs)}</Styled>,
		<Difference flips={ours} baseline={theirs} />,
	];
}

export function CaptionTable({
	view,
	rows,
	headings,
	captionWidth,
	figureWidths,
	hasDifferences,
	target,
}: CaptionTableProps): ReactElement {
	const rightAligned = (width: number): FieldStyle => ({width, alignItems: 'flex-end'});
	const fields = [
		rightAligned(grouped(view.count).length),
		{width: captionWidth},
		...figureWidths.map(rightAligned),
	];
	const cells = rows.map((row, line) => [
		<Styled as="faint">{grouped(row.number)}</Styled>,
		<CaptionCell row={row} isPicked={view.shown[line] === view.picked} width={captionWidth} />,
		...figureCells(row),
	]);
	return (
		<PickList
			view={view}
			target={target}
			fields={hasDifferences ? [...fields, 'cut'] : fields}
			headings={headings && ['', ...headings]}
			rows={cells}
		/>
	);
}

export function ListPanel({table, message}: ListPanelProps): ReactElement {
	return (
		<>
			{table && <CaptionTable {...table} />}
			<Paragraph lines={message} />
		</>
	);
}
