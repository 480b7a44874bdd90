// Each question to the checker is a round trip to another process, so none is asked twice.
import type { Expression, Node } from 'typescript-native/ast';
import type {
  API,
  APIRequestGenerator,
  Checker as NativeChecker,
  Signature,
  Symbol,
  Type,
} from 'typescript-native/sync';
import { memoize } from '../../core/memoize';

/** The questions that are worth asking many at a time, in the form that takes single nodes and types. */
interface Frequent {
  getTypeAtLocation(node: Node): Type;
  getContextualType(node: Expression): Type | undefined;
  getResolvedSignature(node: Node): Signature;
  getAliasedSymbol(symbol: Symbol): Symbol;
  getExportsOfModule(symbol: Symbol): readonly Symbol[];
  getTypeOfSymbol(symbol: Symbol): Type;
  getPropertyOfType(type: Type, name: string): Symbol | undefined;
  isTypeAssignableTo(source: Type, target: Type): boolean;
}

/** The same questions. Those that take a list of nodes or symbols are one round trip, and are not remembered. */
export interface Checker extends Omit<NativeChecker, 'dispose'> {
  /** Asks one question for each list of arguments, at a fourth of the cost. The answers are remembered too. */
  askEach<Name extends keyof Frequent>(
    name: Name,
    lists: readonly Parameters<Frequent[Name]>[],
  ): ReturnType<Frequent[Name]>[];
}

type Question = (...args: unknown[]) => unknown;

interface Slot {
  byArgument?: Map<unknown, Slot>;
  answer?: { value: unknown };
}

function slotFor(root: Slot, args: readonly unknown[]): Slot {
  let slot = root;
  for (const argument of args) {
    const known = (slot.byArgument ??= new Map<unknown, Slot>());
    let next = known.get(argument);
    if (!next) known.set(argument, (next = {}));
    slot = next;
  }
  return slot;
}

/** Fewer than these go one by one, and more go in parts, since each is an argument of one call. */
const [MIN_BATCH, MAX_BATCH] = [2, 5000];

/** For one state of the program, in which no answer changes. */
export function rememberingChecker(checker: NativeChecker, api: API): Checker {
  const rootOf = memoize<string, Slot>(() => ({}));
  const questionOf = memoize((name: keyof NativeChecker): Question => {
    const [ask, root] = [(checker[name] as Question).bind(checker), rootOf(name)];
    return (...args) =>
      Array.isArray(args[0]) ? ask(...args) : (slotFor(root, args).answer ??= { value: ask(...args) }).value;
  });

  function askEach(name: keyof Frequent, lists: readonly unknown[][]): unknown[] {
    const slots = new Map(lists.map((args) => [slotFor(rootOf(name), args), args]));
    const open = [...slots].filter(([{ answer }]) => !answer);
    const request = checker[name].gen as (...args: unknown[]) => APIRequestGenerator<unknown>;
    while (open.length >= MIN_BATCH) {
      const part = open.splice(0, MAX_BATCH);
      const values = api.batch(...part.map(([, args]) => request(...args)));
      for (const [index, [slot]] of part.entries()) slot.answer = { value: values[index] };
    }
    return lists.map((args) => questionOf(name)(...args));
  }

  return new Proxy({} as Checker, {
    get: (_, name: Exclude<keyof Checker, symbol>) => (name === 'askEach' ? askEach : questionOf(name)),
  });
}
