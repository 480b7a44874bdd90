import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { atLeast, binding, code, join, type Part } from '../core/fragment';
import { is, isFunction, walk } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { lowerPattern } from './shared/match-patterns';
import { asSwitch, type Switch } from './shared/match-switch';
import { braces } from './shared/names';

export { parser } from '../core/transform';

type Match = Node<'MatchExpression' | 'MatchStatement'>;
type Case = Match['cases'][number];

/** An empty hole keeps the comments before a case in front of it. */
const anchorOf = ({ range: [start] }: Case): Part => span(start, start);

/** A `break` without a label would leave a new `switch` in place of the loop round it. */
function leavesOuterStatement(node: Match): boolean {
  let found = false;
  walk(node, (inner) => {
    found ||= is(inner, 'BreakStatement') && !inner.label;
    return !isFunction(inner) && !/^(For|While|DoWhile|Switch)/.test(inner.type);
  });
  return found;
}

/** Writes the cases of one `match` as a `switch`, or as `if` statements. */
class Lowering {
  readonly value: string;
  /** The start of a line at the depth of the cases. */
  readonly line: string;

  constructor(
    private readonly file: File,
    private readonly node: Match,
  ) {
    let nesting = '';
    for (let at: Node = node.parent; at.type !== 'Program'; at = at.parent) {
      if (is(at, 'MatchExpression', 'MatchStatement')) nesting = String(Number(nesting || 1) + 1);
    }
    this.value = file.scopes.freeName(`subject${nesting}`);
    this.line = `\n${file.source.indentAt(node.range[0])}${file.style.indent}`;
  }

  get #failure(): string {
    return `throw new Error(${this.file.quote('No case of the match fits ')} + String(${this.value}))${this.file.style.semicolon}`;
  }

  #switch({ key, cases }: Switch, leave: (each: Case) => Part[]): Part {
    const { semicolon, indent } = this.file.style;
    const outer = this.line + indent;
    const inner = outer + indent;
    const clauses = this.node.cases.map((each, index) => {
      const { labels = [], bound = [] } = cases[index] ?? {};
      const head = labels.length > 0 ? labels.map((label) => `case ${label}:`).join(outer) : 'default:';
      const bindings =
        bound.length > 0
          ? [code`const ${braces(this.file, bound.join(', '))} = ${this.value}${semicolon}`]
          : [];
      const body = code`${inner}${join([...bindings, ...leave(each)], inner)}`;
      const needsBlock = bindings.length > 0 || is(each, 'MatchStatementCase');
      return code`${outer}${anchorOf(each)}${head}${needsBlock ? code` {${body}${outer}}` : body}`;
    });
    const rest = cases.at(-1)?.labels.length === 0 ? '' : `${outer}default:${inner}${this.#failure}`;
    return code`switch (${this.value}${key === undefined ? '' : `.${key}`}) {${join(clauses)}${rest}${this.line}}`;
  }

  /** `leave` turns a case's body into the statements that run it and skip the other cases. */
  cases(leave: (each: Case) => Part[]): Part {
    const plan = leavesOuterStatement(this.node) ? undefined : asSwitch(this.file, this.node);
    return plan ? this.#switch(plan, leave) : this.#tests(leave);
  }

  #tests(leave: (each: Case) => Part[]): Part {
    const { semicolon, indent } = this.file.style;
    const statements: Part[] = [];
    for (const each of this.node.cases) {
      const { tests, bindings } = lowerPattern(this.file, each.pattern, this.value);
      const { guard } = each;
      const inner = `${this.line}${indent}`;
      const guardsInside = guard && bindings.length > 0;
      const body = guardsInside
        ? [code`if (${guard}) {${inner}${indent}${join(leave(each), inner + indent)}${inner}}`]
        : leave(each);
      const block = code`{${inner}${join([...bindings.map((line) => line + semicolon), ...body], inner)}${this.line}}`;
      const conditions: Part[] =
        guard && !guardsInside
          ? [...tests, tests.length > 0 ? atLeast(Precedence.Prefix, guard) : guard]
          : tests;
      const [only] = tests;
      const condition =
        conditions.length === 1 && only?.startsWith('(') ? only.slice(1, -1) : join(conditions, ' && ');
      const isLast = conditions.length === 0 && !guard && each === this.node.cases.at(-1);
      const needsBlock = !isLast || bindings.length > 0 || is(each, 'MatchStatementCase');
      const head = conditions.length > 0 ? code`if (${condition}) ` : '';
      statements.push(code`${anchorOf(each)}${head}${needsBlock ? block : join(body)}`);
      if (isLast) return join(statements, this.line);
    }
    return join([...statements, this.#failure], this.line);
  }
}

function has(node: Match, type: 'AwaitExpression' | 'YieldExpression'): boolean {
  let found = false;
  for (const each of node.cases) {
    walk(each, (inner) => {
      found ||= inner.type === type;
      return !isFunction(inner);
    });
  }
  return found;
}

function lowerExpression(file: File, node: Node<'MatchExpression'>): Part {
  const lowering = new Lowering(file, node);
  const { semicolon } = file.style;
  const awaits = has(node, 'AwaitExpression');
  // The array keeps a case's own promise from being awaited with the rest.
  const cases = lowering.cases(({ body }) => [
    awaits
      ? code`return [${atLeast(Precedence.Arrow, body)}] as const${semicolon}`
      : code`return ${body}${semicolon}`,
  ]);
  const body = code`{${lowering.line}${cases}\n${file.source.indentAt(node.range[0])}}`;
  const subject = atLeast(Precedence.Arrow, node.argument);
  if (!has(node, 'YieldExpression')) {
    const call = code`(${awaits ? 'async ' : ''}(${lowering.value}) => ${body})(${subject})`;
    return awaits ? code`(await ${call})[0]` : call;
  }
  const generator = code`(${awaits ? 'async ' : ''}function* (${lowering.value}) ${body}).call(this, ${subject})`;
  return awaits ? code`(yield* ${generator})[0]` : binding(Precedence.Arrow, code`yield* ${generator}`);
}

function lowerStatement(file: File, node: Node<'MatchStatement'>): Part {
  const lowering = new Lowering(file, node);
  const { source, style } = file;
  const label = lowering.value.replace('subject', 'match');
  const cases = lowering.cases(({ body }) => {
    if (!is(body, 'BlockStatement')) return [body, `break ${label}${style.semicolon}`];
    const [first] = body.body;
    const last = body.body.at(-1);
    const end = last && (source.commentsIn(span(last.range[1], body.range[1])).at(-1) ?? last).range[1];
    const statements = first && end ? [span(first.range[0], end)] : [];
    const leavesByItself = is(
      last,
      'ReturnStatement',
      'ThrowStatement',
      'BreakStatement',
      'ContinueStatement',
    );
    return leavesByItself ? statements : [...statements, `break ${label}${style.semicolon}`];
  });
  const subject = code`const ${lowering.value} = ${atLeast(Precedence.Arrow, node.argument)}${style.semicolon}`;
  return code`${label}: {${lowering.line}${subject}${lowering.line}${cases}\n${source.indentAt(node.range[0])}}`;
}

export default defineTransform({
  name: 'match',
  summary:
    '`match` becomes a `switch` where one literal tells its cases apart, and otherwise `if` statements that test and bind the same',
  findings: {
    'match-syntax': {
      severity: 'info',
      message: '`match` became a `switch` or `if` statements',
      hint: 'It behaves as before, but TypeScript does not check that the cases cover everything.',
    },
  },
  run(file) {
    file.find('MatchExpression', 'MatchStatement').forEach(({ node }) => {
      file.replace(
        node,
        is(node, 'MatchExpression') ? lowerExpression(file, node) : lowerStatement(file, node),
      );
      file.report('match-syntax', node);
    });
  },
});
