// The likely cause of a compiler error, where all that is known is its code and its message.

export interface Reading {
  /** Errors that agree in this and in their subject have one cause. */
  kind: string;
  label: string;
  /** The type, name or module that the error is about. Without one, only errors of one file can share a cause. */
  subject?: string;
}

interface Rule {
  kind: string;
  codes: readonly number[];
  /** Captures the subject. */
  pattern: RegExp;
  label: (subject: string) => string;
}

/** Types hold quotes of their own, so a quotation ends only where the sentence goes on. */
const QUOTED = String.raw`'(.+?)'(?=\.(?:\s|$)|[:,] | with | may be | has no |$)`;
const after = (words: string): RegExp => new RegExp(`${words} ${QUOTED}`);

const RULES: readonly Rule[] = [
  {
    kind: 'missing-member',
    codes: [2339, 2353, 2551, 2561],
    pattern: after('does not exist [io]n type'),
    label: (type) => `${type} lacks properties that the code uses`,
  },
  {
    kind: 'missing-index',
    codes: [7052, 7053],
    pattern: after('(?:to index|because) type'),
    label: (type) => `${type} is indexed with keys that it does not declare`,
  },
  {
    kind: 'mismatch',
    codes: [2322, 2344, 2345, 2352, 2375, 2379, 2559, 2739, 2740, 2741],
    pattern: after('(?:(?:to|parameter of|from|required in|in common with) type|the constraint)'),
    label: (type) => `Values do not fit ${type}`,
  },
  {
    kind: 'override',
    codes: [2415, 2416, 2417, 2420, 2430],
    pattern: after('(?:base type|base class(?: static side)?|(?:implements|extends) interface)'),
    label: (type) => `Subtypes disagree with ${type}`,
  },
  {
    kind: 'unknown-name',
    codes: [2304, 2503, 2552, 2580, 2582, 2591, 2593],
    pattern: /^Cannot find (?:name|namespace) '(.+?)'/,
    label: (name) => `Nothing declares ${name}`,
  },
  {
    kind: 'unknown-module',
    codes: [2307, 2792, 2882, 7016],
    pattern: /(?:module|import of) '(.+?)'/,
    label: (module) => `No types are found for the module ${module}`,
  },
  {
    kind: 'missing-export',
    codes: [1192, 2305, 2459, 2613, 2614, 2694, 2724],
    pattern: /^(?:Module |Namespace )?'"?(.+?)"?' (?:has no|declares)/,
    label: (module) => `${module} lacks exports that the code imports`,
  },
];

const MAX_QUOTED_LENGTH = 60;
const MAX_LABEL_LENGTH = 160;
/** These say nothing of where a value comes from. */
const PRIMITIVE = /^(string|number|bigint|boolean|symbol|object|null|undefined|void|never|unknown|any)\b/;

const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;
const asCode = (text: string): string => `\`${shortened(text, MAX_QUOTED_LENGTH).replaceAll('`', "'")}\``;
const namesDeclaration = (subject: string): boolean => /^[\w$@]/.test(subject) && !PRIMITIVE.test(subject);

/** `message` is as a finding has it: `TS2339: Property ...`. */
export function readError(message: string): Reading {
  const [, code = '', text = message] = /^TS(\d+): (.*)/.exec(message) ?? [];
  const rule = RULES.find(({ codes }) => codes.includes(Number(code)));
  const subject = rule?.pattern.exec(text)?.[1];
  if (!rule || subject === undefined) {
    const label = shortened(text.replace(/\.$/, ''), MAX_LABEL_LENGTH);
    return { kind: `TS${code} ${label}`, label };
  }
  const label = rule.label(asCode(subject));
  return namesDeclaration(subject)
    ? { kind: rule.kind, label, subject }
    : { kind: `${rule.kind} ${shortened(subject, MAX_LABEL_LENGTH)}`, label };
}
