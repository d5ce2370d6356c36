// Everything here is kept for good: add with care. docs/library.md describes each export.
export {InputError} from './core/base/errors.js';
export {fromRows, toRows, type Bitmap, type FlipCount} from './core/dots/bitmap.js';
export type {StuckDots} from './core/dots/sign.js';
export {fitHeight, makeProportional} from './core/fonts/fitting.js';
export type {Font} from './core/fonts/font.js';
export type {Alignment} from './core/layout/layout.js';
export type {LayoutSummary, LineSummary, SpacedText as Layout} from './core/layout/spaced-text.js';
export type {Plan, PlanStep, PlanWithLines} from './core/planner/plan.js';
export type {PlanOptions} from './core/planner/stages.js';
export type {PlaylistSweepCell} from './core/planner/sweep.js';
export {bestFixed, type Baselines, type BestFixed} from './core/savings/baselines.js';
export {yearlySaving} from './core/savings/energy.js';
export type {Solution} from './core/solver/solve.js';
export type {SweepCell} from './core/solver/sweep.js';
export {evenGaps} from './core/typesetting/lettering.js';
export {encodeAlfaZeta} from './drive/protocols/alfazeta.js';
export type {Wiring} from './drive/protocols/controllers.js';
export {encodeHanover} from './drive/protocols/hanover.js';
export {encodePbm} from './drive/protocols/pbm.js';
export {parseFont, type FontOptions} from './formats/files/fonts.js';
export {formatTextFont} from './formats/fonts/text-font.js';
export {parsePlaylist, type PlaylistOptions} from './formats/playlist.js';
export {formatStuck, parseStuck} from './formats/stuck.js';
export {formatTable} from './formats/tables/captions.js';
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
