// Prints the name of a new pseudo-terminal on standard error, and relays what is written to it.
// It is a process of its own, or the command under test would inherit the master and keep it open.
import process from 'node:process';
import {spawn} from '@lydell/node-pty';

const terminal = spawn('sleep', ['600'], {encoding: null});
terminal.onData((bytes) => process.stdout.write(bytes));
process.stderr.write(terminal.ptsName);
