#!/usr/bin/env node
// Starts commands/main.ts, which the build bundles into one function, with Ink and without it.
// Compiling a bundle would take longer than all the rest of a start, so the build also saves V8's
// compiled form. Only the same build of Node can use that; any other compiles the source as usual.
import {createRequire} from 'node:module';

type Main = (require: NodeJS.Require, meta: ImportMeta) => Promise<void>;

// Importing Node's modules would evaluate all their lazy exports.
const require = createRequire(import.meta.url);
const {existsSync, readFileSync} = require('node:fs') as typeof import('node:fs');
const {Script} = require('node:vm') as typeof import('node:vm');

// The full bundle runs every command, so one that is missing here only starts more slowly.
const needsNoInk = ['solve', 'check', 'sweep', 'font', 'plan'].includes(process.argv[2] ?? '');
const bundle = `${import.meta.dirname}/${needsNoInk ? 'batch' : 'full'}.js`;
const compiled = `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;
const script = new Script(readFileSync(bundle, 'latin1'), {
	filename: bundle,
	cachedData: existsSync(compiled) ? readFileSync(compiled) : undefined,
});

await (script.runInThisContext() as Main)(require, import.meta);
