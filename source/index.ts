// Everything here is kept for good: add with care. docs/library.md describes each export.
export {InputError} from './core/base/errors.js';
export type {Bitmap, FlipCount} from './core/dots/bitmap.js';
export type {StuckDots} from './core/dots/sign.js';
export type {Font} from './core/fonts/font.js';

export type {LayoutSummary, LineSummary, SpacedText as Layout} from './core/layout/spaced-text.js';
export type {Plan, PlanStep, PlanWithLines} from './core/planner/plan.js';
export type {PlanOptions} from './core/planner/stages.js';
export type {PlaylistSweepCell} from './core/planner/sweep.js';
export type {Baselines, BestFixed} from './core/savings/baselines.js';
export type {Solution} from './core/solver/solve.js';
export type {SweepCell} from './core/solver/sweep.js';
export type {Alignment} from './core/typesetting/alignment.js';
export type {Wiring} from './drive/protocols/controllers.js';
export type {FontOptions} from './formats/files/fonts.js';
export type {PlaylistOptions} from './formats/playlist.js';
export {
	bestFixed,
	encodeAlfaZeta,
	encodeHanover,
	encodePbm,
	evenGaps,
	fitHeight,
	formatStuck,
	formatTable,
	formatTextFont,
	fromRows,
	makeProportional,
	parseFont,
	parsePlaylist,
	parseStuck,
	toRows,
	yearlySaving,
} from './library/checked.js';
export {
	baselines,
	drawLayout,
	paginate,
	parseProblem,
	plan,
	solve,
	solveFrom,
	standIns,
	sweep,
	sweepPlaylist,
} from './library/functions.js';
export type {Playlist, Problem, Rules, Sign, WithLines, Zone} from './library/types.js';
