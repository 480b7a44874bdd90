// Each question to the checker is a round trip to another process, so none is asked twice.
import type { Checker as NativeChecker } from 'typescript-native/sync';

/** The same questions. Those that take a list of nodes or symbols are one round trip, and are not remembered. */
export type Checker = Omit<NativeChecker, 'dispose'>;

type Question = (...args: unknown[]) => unknown;

interface Answers {
  byArgument?: Map<unknown, Answers>;
  answer?: { value: unknown };
}

function remembering(ask: Question): Question {
  const root: Answers = {};
  return (...args) => {
    if (Array.isArray(args[0])) return ask(...args);
    let answers = root;
    for (const argument of args) {
      const known = (answers.byArgument ??= new Map<unknown, Answers>());
      answers = known.get(argument) ?? {};
      known.set(argument, answers);
    }
    return (answers.answer ??= { value: ask(...args) }).value;
  };
}

/** For one state of the program, in which no answer changes. */
export function rememberingChecker(checker: NativeChecker): Checker {
  const questions = new Map<keyof Checker, Question>();
  return new Proxy(checker, {
    get(_, name: keyof Checker) {
      if (!questions.has(name)) questions.set(name, remembering((checker[name] as Question).bind(checker)));
      return questions.get(name);
    },
  });
}
