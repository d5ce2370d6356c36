import javascript from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import {defineConfig} from 'eslint/config';
import typescript from 'typescript-eslint';

// Imports point down this list, never up.
const layers = [
	'commands',
	'library',
	'simulator',
	'report',
	'race',
	'drive',
	'ui',
	'formats',
	'core',
];

// The same holds for the folders inside source/simulator.
const simulatorLayers = ['screen', 'modes', 'geometry', 'actions', 'model'];

const userInterface = {
	regex: '^(ink|react)($|/)',
	message: 'Only the components, in .tsx files, use Ink and React.',
};
const inputOutput = {
	regex: '^node:|/(terminal|files)/',
	message: 'State, reducers and pictures of dots do no I/O.',
};
const anyPackage = {
	regex: '^(?!\\.|bidi-js$)',
	message:
		"core/ imports nothing of Node's, and no package but bidi-js. Only unicode-breaks.ts loads one, when it is needed.",
};

/** A later rule for a file replaces an earlier one, so each repeats the order of the layers. */
function restrict(layer, files, ...patterns) {
	const above = layers.slice(0, layers.indexOf(layer)).map((name) => `${name}/`);
	const upwards = {
		regex: `^(\\.\\.?/)+(${[...above, 'cli\\.js', 'index\\.js'].join('|')})`,
		message: `Imports point down: ${layers.join(' > ')}.`,
	};
	return {
		files: [`source/${layer}/${files}`],
		rules: {'no-restricted-imports': ['error', {patterns: [upwards, ...patterns]}]},
	};
}

function restrictInSimulator(layer, index) {
	const above = simulatorLayers.slice(0, index);
	const upwards = {
		regex: `^(\\.\\./)+(${above.join('|')})/`,
		message: `Imports point down: ${simulatorLayers.join(' > ')}.`,
	};
	return restrict('simulator', `${layer}/**/*.{ts,tsx}`, upwards, userInterface, inputOutput);
}

export default defineConfig(
	{ignores: ['dist']},
	javascript.configs.recommended,
	typescript.configs.recommended,
	// Terminal code matches escape sequences on purpose.
	{
		rules: {
			'no-control-regex': 'off',
			'no-multi-assign': 'error',
			'no-sequences': ['error', {allowInParentheses: false}],
			eqeqeq: 'error',
			'max-lines': ['error', 300],
		},
	},
	{
		files: ['source/**/*.{ts,tsx}'],
		extends: [typescript.configs.strictTypeChecked],
		languageOptions: {parserOptions: {projectService: true}},
		rules: {
			// An import of a class, or of `{type A}`, loads its module even if only the type is used.
			'@typescript-eslint/consistent-type-imports': ['error', {disallowTypeAnnotations: false}],
			'@typescript-eslint/no-import-type-side-effects': 'error',
			'@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
			'@typescript-eslint/restrict-template-expressions': ['error', {allowNumber: true}],
			// noUncheckedIndexedAccess is on, so an index known to be in range is marked with `!`.
			'@typescript-eslint/no-non-null-assertion': 'off',
		},
	},
	{
		files: ['source/{ui,simulator,*/screen}/**/*.{ts,tsx}'],
		plugins: {'react-hooks': reactHooks},
		rules: {'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error'},
	},
	layers.map((layer) => restrict(layer, '**/*.{ts,tsx}')),
	['commands', 'library', 'formats', 'drive'].map((layer) =>
		restrict(layer, '**/*.ts', userInterface),
	),
	restrict('simulator', '**/*.ts', userInterface, inputOutput),
	simulatorLayers.map(restrictInSimulator).slice(1),
	restrict('race', '**/*.ts', userInterface, inputOutput),
	restrict('drive', 'screen/*.ts', userInterface, inputOutput),
	restrict('ui', '{program/*,dots/{cells,flip,looks,viewport},*}.ts', userInterface, inputOutput),
	restrict('core', '**/!(unicode-breaks).ts', anyPackage),
);
