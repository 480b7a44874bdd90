// Nested types in every position, with comments between their tokens. For a long run: `RUNS=20000 SEED=2 npx jest generated-types`.
import fc from 'fast-check';
import ts from 'typescript';
import { compilers, runModule } from '../support/compile';
import { convert } from '../support/convert';

/** Token lists. A token that starts with `~` must stay on the line of the one before it. */
const tokens = (texts: TemplateStringsArray, ...holes) =>
  fc
    .tuple(...holes)
    .map((parts) =>
      texts.flatMap((text, index) => [...text.split(' ').filter(Boolean), ...(parts[index] ?? [])]),
    );

const { type } = fc.letrec((tie) => {
  const any = tie('type');
  const tight = fc.oneof(tie('closed'), tokens`( ${any} )`);
  const leaf = fc
    .constantFrom(
      ...`string mixed empty void null * Object 'a' 1 Local Union Box<> TimeoutID React$Node {||} {...}`.split(
        ' ',
      ),
    )
    .map((name) => [name]);
  return {
    closed: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'type' },
      leaf,
      tokens`{| +a : ${any} , b ? : ${any} |}`,
      tokens`{ a : ${any} , ... }`,
      tokens`{| ... Local , id : ${any} |}`,
      tokens`{ id : ${any} , ... ${tight} , ... Union , ... }`,
      tokens`{ [ ${any} ] : ${any} }`,
      tokens`{ name : ${any} , + [ key : 'a' | 'b' ] : ${any} , }`,
      tokens`{ ( ${any} ) : ${any} , m < T : ${any} > ( ... ${tight} ) : ${any} }`,
      tokens`[ ${any} , ${any} ]`,
      tokens`[ + a : ${any} , ... ]`,
      tokens`$ReadOnlyArray < ${any} , >`,
      tokens`$Keys < ${any} >`,
      tokens`$Values < ${any} >`,
      tokens`$Exact < ${any} >`,
      tokens`Class < ${any} >`,
      tokens`$Diff < ${any} , ${any} >`,
      tokens`$ElementType < ${any} , ${any} >`,
      tokens`$ObjMap < ${any} , < V > ( Box < V > ) => ${any} >`,
      tokens`$Call < < V > ( V ) => [ V , V ] , ${any} >`,
      tokens`React$Element < ${any} >`,
      tokens`${tight} ~[ ]`,
    ),
    type: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'type' },
      tie('closed'),
      tokens`? ${tight}`,
      tokens`${tight} | ${tight} | ? ${tight}`,
      tokens`${tight} & ${tight}`,
      tokens`( ${any} , ? ${tight} ) ~=> ${any}`,
      tokens`( a ? : ${any} , b : ${any} ) ~=> ${any}`,
      tokens`? ( ) ~=> ${any}`,
      tokens`Local ~=> ${any}`,
      tokens`${tight} ~?. ~[ 'a' ]`,
      tokens`${tight} ~extends ${tight} ? ${tight} : ${any}`,
      tokens`interface extends Local { a : ${any} }`,
      tokens`component ( a : ${any} , ... ${tight} )`,
    ),
  };
});

const statement = fc.oneof(
  tokens`{ type A < + T : ${type} = ${type} > = ${type} ; }`,
  tokens`{ const a : ${type} = 1 ; log ( a ) ; }`,
  tokens`log ( ( 1 + 2 : ${type} ) * 3 , ( { a : 1 } : ${type} ) . a ) ;`,
  tokens`( log ( 4 ) : ${type} ) ;`,
  tokens`log ( ( 5 ~as ${type} ) ) ;`,
  tokens`log ( ( function ( a ? : ${type} , b : ? Local , c : ${type} = 6 ) : ${type} { return ~( c : ${type} ) ; } ) ( ) ) ;`,
  tokens`log ( ( < T > ( a : ${type} ) : ( ${type} ) ~=> ( { a } : ${type} ) ) ( 7 ) ) ;`,
  tokens`{ class A < T : ${type} > { + a : ${type} ; static b : ${type} = 8 ; constructor ( ) : void { } } log ( { ... new A ( ) } , A . b ) ; }`,
  tokens`log < ${type} > ( 9 ) ;`,
  tokens`{ interface A { + a : ${type} , b ( ${type} ) : void } declare class B { static a : ${type} , } }`,
  tokens`{ opaque ~type ~A : ${type} = ${type} ; }`,
);

const PRELUDE = `// @flow
type Local = {|id: string, size: number|};
type Union = {|id: 1|} | {|id: 2|};
type Box<T = string> = {value: T};
export const logged = [];
const log = (...values) => logged.push(values);
`;

function write(parts, gaps) {
  let count = 0;
  const text = parts.map((token, index) => {
    const staysOnLine =
      token.startsWith('~') || /^(type|declare|interface|component|class|static)$/.test(parts[index - 1]);
    const gap = gaps[index % gaps.length];
    const comment =
      gap < 2 || (gap === 2 && staysOnLine) ? ` /* c${count++}. */ ` : gap === 2 ? ` // c${count++}.\n` : '';
    return (comment || (gap === 3 && !staysOnLine ? '\n' : ' ')) + token.replace('~', '');
  });
  return { text: PRELUDE + text.join(''), count };
}

test('the output parses, keeps each comment once, and runs the same', () => {
  const gaps = fc.array(fc.integer({ min: 0, max: 12 }), { minLength: 5, maxLength: 40 });
  fc.assert(
    fc.property(statement, gaps, fc.boolean(), (parts, gaps, isTsx) => {
      const { text, count } = write(parts, gaps);
      const input = isTsx ? `${text}\nconst element = () => <p />;` : text;
      let output;
      try {
        output = convert(input);
      } catch (error) {
        // Some of the generated types are not Flow.
        fc.pre(error.kind !== 'syntax-error');
        throw new Error(`${error.message}\n${input.slice(PRELUDE.length)}`, { cause: error });
      }
      const path = `a${output.extension}`;
      const shown = { input: input.slice(PRELUDE.length), output: output.code };
      const { parseDiagnostics } = ts.createSourceFile(path, output.code, ts.ScriptTarget.Latest) as never;
      const comments = (output.code.match(/c\d+\./g) ?? []).sort();
      const written = Array.from({ length: count }, (_, index) => `c${index}.`).sort();
      expect({ ...shown, errors: parseDiagnostics.map((each) => each.messageText), comments }).toEqual({
        ...shown,
        errors: [],
        comments: written,
      });
      // Comments are left out of the original, as Babel's generator moves some after `return`.
      const original = runModule({ 'a.js': write(parts, [12]).text }, 'a.js', compilers.flow);
      expect(runModule({ [path]: output.code }, path, compilers.tsc).logged).toEqual(original.logged);
    }),
    {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 200),
      includeErrorInReport: true,
    },
  );
}, 3_600_000);
