// The one place that adds imports and helper aliases. A need is declared only if rendered code mentions it.
import type { Node } from './ast';
import { printDeclaration } from './print';
import type { Source } from './source';
import { quoted, type Style } from './style';

/** A type-only import. `imported` is a name, `default`, or `*` for the whole module. */
export interface ImportNeed {
  from: string;
  imported: string;
  /** The local name to use if it is free. Defaults to `imported`. */
  as?: string;
  /** The name is that of an import which is being removed, so it is free. */
  takesOver?: boolean;
}

/** A local type alias. `declare` gets its name, and returns `type Name<T> = ...` without the semicolon. */
export interface HelperNeed {
  helper: string;
  declare(name: string): string;
}

export type Need = ImportNeed | HelperNeed;

export class Needs {
  readonly #names = new Map<string, string>();
  readonly #imports: (ImportNeed & { as: string })[] = [];
  readonly #helpers: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly style: () => Style,
    /** False where an import declaration would turn a script or a library definition into a module. */
    private readonly mayImport: () => boolean,
    /** Added to the names of helpers where they are global, and so could clash with another file's. */
    private readonly helperSuffix: string,
  ) {}

  /** The text by which rendered code refers to `need`. */
  use(need: Need): string {
    const key = 'helper' in need ? need.helper : `${need.imported} from ${need.from}`;
    let name = this.#names.get(key);
    if (name === undefined) {
      name = 'helper' in need ? this.#addHelper(need) : this.#addImport(need);
      this.#names.set(key, name);
    }
    return name;
  }

  #freeName(wanted: string, otherwise = `${wanted}Type`): string {
    const given = new Set(this.#names.values());
    const isFree = (name: string): boolean => !given.has(name) && !this.source.scopes.isTaken(name);
    let name = isFree(wanted) ? wanted : otherwise;
    for (let count = 2; !isFree(name); count++) name = `${otherwise}${count}`;
    return name;
  }

  #addHelper(need: HelperNeed): string {
    const name = this.#freeName(need.helper + this.helperSuffix);
    this.#helpers.push(need.declare(name) + this.style().semicolon);
    return name;
  }

  #addImport(need: ImportNeed): string {
    if (!this.mayImport()) {
      const module = `import(${quoted(need.from, this.style())})`;
      return need.imported === '*' ? module : `${module}.${need.imported}`;
    }
    const wanted = need.as ?? need.imported;
    // `ContextType` is another type of React's, so a name that is taken gets its package's in front.
    const owner =
      /^[a-z][\w-]*$/.test(need.from) && !need.as
        ? need.from.replace(/(?:^|[-_]+)(\w)/g, (_, first: string) => first.toUpperCase())
        : undefined;
    const as = need.takesOver
      ? wanted
      : this.#freeName(wanted, owner && !wanted.startsWith(owner) ? owner + wanted : undefined);
    this.#imports.push({ ...need, as });
    return as;
  }

  #printImports(): string[] {
    // A type-only import takes a default, a namespace or named types, but no mixture.
    const groups = new Map<string, (ImportNeed & { as: string })[]>();
    for (const need of this.#imports) {
      const key = `${need.from} ${need.imported === '*' || need.imported === 'default' ? need.imported : ''}`;
      groups.set(key, [...(groups.get(key) ?? []), need]);
    }
    return [...groups.values()].map((needs) =>
      printDeclaration(this.style(), (j) => {
        const specifiers = needs.map(({ imported, as }) => {
          if (imported === '*') return j.importNamespaceSpecifier(j.identifier(as));
          if (imported === 'default') return j.importDefaultSpecifier(j.identifier(as));
          return j.importSpecifier(j.identifier(imported), j.identifier(as));
        });
        return j.importDeclaration(specifiers, j.stringLiteral(needs[0]?.from ?? ''), 'type');
      }),
    );
  }

  /** The lines that declare everything used so far. */
  declarations(): { imports: string[]; helpers: string[] } {
    return { imports: this.#printImports(), helpers: this.#helpers };
  }
}

/** Whether a statement belongs to the directives, imports and requires that open a file. */
export function isPreamble(source: Source, statement: Node): boolean {
  if (statement.type === 'ExpressionStatement') return statement.directive != null;
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.every(
      ({ init }) => init && source.text.startsWith('require(', init.range[0]),
    );
  }
  return statement.type === 'ImportDeclaration' || statement.type === 'ImportEqualsDeclaration';
}

function endOfPreamble(source: Source): Node | undefined {
  const { body } = source.program;
  const firstOther = body.findIndex((statement) => !isPreamble(source, statement));
  return body[(firstOther < 0 ? body.length : firstOther) - 1];
}

/** `head`, the declarations and `body`. Imports join those of the file; all else stands apart by an empty line. */
export function withDeclarations(
  source: Source,
  [head, body]: readonly [string, string],
  { imports, helpers }: ReturnType<Needs['declarations']>,
  newline: string,
): string {
  if (imports.length + helpers.length === 0) return head + body;
  const last = endOfPreamble(source);
  const joinsImports = imports.length > 0 && last !== undefined && last.type !== 'ExpressionStatement';
  const endsInGap = /(^|\n)[ \t]*\r?\n$/.test(head.slice(-80));
  const lines = [
    ...(/[^\r\n]$/.test(head.slice(-1)) ? [''] : []),
    ...(last && !joinsImports && head !== '' && !endsInGap ? [''] : []),
    ...imports,
    ...(imports.length > 0 && helpers.length > 0 ? [''] : []),
    ...helpers,
    ...((joinsImports && helpers.length === 0) || /^[ \t]*(\r?\n|$)/.test(body) ? [] : ['']),
  ];
  return head + lines.map((line) => line.replaceAll('\n', newline) + newline).join('') + body;
}

/** Where new declarations go: after the preamble, or else before the first statement and the comment that documents it. */
export function placeForDeclarations(source: Source): number {
  const { body } = source.program;
  const last = endOfPreamble(source);
  if (last) {
    const lineEnd = source.nextLineStart(last.range[1]);
    const endsLine = /^\s*(\/\/.*\s*)?$/.test(source.text.slice(last.range[1], lineEnd));
    return endsLine ? lineEnd : last.range[1];
  }
  let place = body[0]?.range[0] ?? source.text.length;
  for (const comment of source.commentsIn({ range: [0, place] }).toReversed()) {
    const isAttached = source.nextLineStart(comment.range[1]) >= source.lineStart(place);
    if (!isAttached || /@(flow|jsx\w*|format|license)\b|^\/ *<reference/.test(comment.value)) break;
    place = comment.range[0];
  }
  const lineStart = source.lineStart(place);
  return source.skipBlanksBack(place) === lineStart ? lineStart : place;
}
