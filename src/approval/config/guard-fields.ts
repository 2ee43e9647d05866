/** The kinds of value that a guard's keys are made of. */
export { duration, flag, list, section, word } from '../../text/config.js';
export { label, parsed, several } from './fields.js';
