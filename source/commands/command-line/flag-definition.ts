// What the table of flags says about each one.
import type {Limit} from '../../core/base/limits.js';

/**
 * Flags that commands take together. Each is also a key of the sign file, and so a setting that can be saved.
 *
 * - `font` and `sign` describe the sign and its fonts.
 * - `spacing` flags become fields of `SpacingRules`, under the same names, and so reach the solver.
 * - `plan` flags become fields of `PlanOptions`, under the same names, and so reach the planner.
 * - `list` and `year` flags become fields of the simulator's `ListSettings`.
 * - `layout` can put plain text in the place of the plan.
 * - `link` flags say how to reach a real sign.
 * - `drive` flags say how it runs unattended.
 */
export type FlagGroup =
	'font' | 'sign' | 'spacing' | 'plan' | 'list' | 'year' | 'layout' | 'link' | 'drive';

export interface FlagDefinition {
	/** `whole` and `seconds` are 0 or more, and `positive` above 0. A switch may be negated with `no-`. */
	readonly kind: 'switch' | 'text' | 'whole' | 'positive' | 'seconds' | 'choice' | 'fonts';
	readonly choices?: readonly string[];
	/** As the help shows it. */
	readonly usage: string;
	readonly short?: string;
	readonly help: string;
	readonly group?: FlagGroup;
	/** The value of a `plan` or `list` setting that nothing gives. */
	readonly default?: boolean | number;
	/** The limit that its number must keep. */
	readonly limit?: Limit;
	/** A switch that it turns on when it is given on the command line. */
	readonly implies?: string;
	/** The advice of `plan` adds this flag to a command that may have it already. The last one counts. */
	readonly mayRepeat?: boolean;
}
