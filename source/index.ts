// Everything here is kept for good: add with care. docs/library.md describes each export.
export {baselines, bestFixed, type Baselines, type BestFixed} from './core/savings/baselines.js';
export {fromRows, toRows, type Bitmap} from './core/dots/bitmap.js';
export {InputError} from './core/base/errors.js';
export type {FlipCount} from './core/dots/flips.js';
export type {Font} from './core/fonts/font.js';
export {fitHeight, makeProportional} from './core/fonts/fitting.js';
export type {Layout, Rules, Sign} from './core/layout/layout.js';
export {paginate} from './core/typesetting/pages.js';
export {plan, type Plan, type PlanStep} from './core/planner/plan.js';
export type {PlanOptions} from './core/planner/stages.js';
export type {Playlist} from './core/planner/playlist.js';
export {
	checkAndDraw as drawLayout,
	solve,
	solveFrom,
	type Problem,
	type Solution,
} from './core/solver/solve.js';
export {sweep, type SweepCell} from './core/solver/sweep.js';
export {parseFont} from './formats/fonts/font.js';
export {parsePlaylist, type PlaylistOptions} from './formats/playlist.js';
export {parseProblem} from './formats/problem.js';
export {formatTextFont} from './formats/fonts/text-font.js';

export {encodeAlfaZeta} from './drive/protocols/alfazeta.js';
export type {Wiring} from './drive/protocols/controllers.js';
export {encodeHanover} from './drive/protocols/hanover.js';
export {encodePbm} from './drive/protocols/pbm.js';

export {yearlySaving} from './core/savings/energy.js';
export {evenGaps, type Alignment} from './core/layout/layout.js';
export {sweepPlaylist, type PlaylistSweepCell} from './core/planner/sweep.js';
export type {StuckDots} from './core/dots/sign.js';
export {formatStuck, parseStuck} from './formats/stuck.js';

export {standIns} from './core/typesetting/characters.js';
export {formatTable} from './formats/tables/captions.js';
