import { Failure } from '../../text/failure.js';
import { usageError, type Terminal } from '../terminal.js';

export interface InitQuestion<Value> {
  readonly text: string;
  /** The flag that answers it, and what it was given. */
  readonly flag: string;
  readonly given: string | undefined;
  /** The answer if none is given. */
  readonly defaultAnswer: string;
  /** Throws a `Failure` whose message continues a sentence that starts with the flag. */
  readonly read: (text: string) => Value;
}

/** Gets each answer from its flag, else from the person at the terminal, else from its default. */
export class Questions {
  private readonly ask: Terminal['ask'];

  constructor(
    private readonly terminal: Terminal,
    quiet = false,
  ) {
    this.ask = quiet ? undefined : terminal.ask;
  }

  get canAsk(): boolean {
    return this.ask !== undefined;
  }

  async answer<Value>({ text, flag, given, defaultAnswer, read }: InitQuestion<Value>): Promise<Value> {
    const ask = given === undefined ? this.ask : undefined;
    for (;;) {
      const answer = ask
        ? (await ask(`${text} [${defaultAnswer}] `)).trim() || defaultAnswer
        : (given ?? defaultAnswer);
      try {
        return read(answer.trim());
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        if (!ask) throw usageError(`${flag} ${error.message}`);
        this.terminal.remark(`That ${error.message}`);
      }
    }
  }
}

/** For a question's `read`: returns the value, or refuses the answer with the given message if it is undefined. */
export function validAnswer<Value>(value: Value | undefined, otherwise: string): Value {
  if (value === undefined) throw usageError(otherwise);
  return value;
}
