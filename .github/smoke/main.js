import { perform } from './smoke.js';

await perform(process.argv[2], process.env);
