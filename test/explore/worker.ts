import { grouped } from '../../src/text/markdown.js';
import { explore } from './search.js';
import { type Setup, SETUPS } from './setups.js';

/** Explores one set-up, in a process of its own, since it keeps all its states in memory. */

const [name = '', acts, runs] = process.argv.slice(2);
const started = performance.now();
const { states, failure } = explore(name, SETUPS[name] as Setup, { acts: Number(acts), runs: Number(runs) });
const seconds = Math.round((performance.now() - started) / 1000);
const end = failure ? `A promise is broken:\n  ${failure.join('\n  ')}` : 'Every promise is kept.';
console.log(`${name}: ${grouped(states)} states in ${seconds} s. ${end}`);
process.exitCode = failure ? 1 : 0;
