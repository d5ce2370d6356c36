// Starts each asynchronous read a second late, as a busy machine might.
import fs from 'node:fs';
import {setTimeout} from 'node:timers';

fs.read = new Proxy(fs.read, {apply: (read, _, args) => setTimeout(read, 1000, ...args)});
