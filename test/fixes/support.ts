// Runs the repairs on files in memory, and asks the compiler about the result.
import ts from 'typescript';
import { fixProject, type FixedFile, type FixOptions } from '../../fixes';
import { Compilation } from '../../fixes/compiler/compilation';
import { Sandbox } from '../support/sandbox';

export type Texts = Record<string, string>;

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowJs: true,
    target: 'es2022',
    lib: ['es2022', 'dom'],
    module: 'preserve',
    moduleDetection: 'force',
    jsx: 'preserve',
    types: [],
    paths: { react: ['./node_modules/types-react-18'] },
  },
});

const project = new Sandbox({ 'tsconfig.json': TSCONFIG }).linkNodeModules();

function optionsFor(files: Texts) {
  const overlay = new Map(Object.entries(files).map(([name, text]) => [project.path(name), text]));
  return { tsconfig: project.path('tsconfig.json'), overlay };
}

const nameOf = (path: string) => path.slice(project.root.length + 1);

export async function fix(
  files: Texts,
  options: Partial<FixOptions> = {},
): Promise<Record<string, FixedFile>> {
  const result = await fixProject({ ...optionsFor(files), ...options });
  return Object.fromEntries(result.files.map((file) => [nameOf(file.path), file]));
}

export const mapValues = <A, B>(record: Record<string, A>, map: (value: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));

export const textsOf = (files: Record<string, FixedFile>): Texts => mapValues(files, ({ after }) => after);

/** Such as `a.ts:3 TS2322`. */
export function errorsIn(files: Texts): string[] {
  const compilation = new Compilation(optionsFor(files));
  try {
    return [...compilation.syntaxErrors(), ...compilation.errorsIn(compilation.listFiles())].map(
      ({ path, start, code }) =>
        `${nameOf(path)}:${compilation.read(path).slice(0, start).split('\n').length} TS${code}`,
    );
  } finally {
    compilation.close();
  }
}

/** The JavaScript that a file compiles to, by TypeScript's own emitter, without regard to layout. */
export function runtimeOf(text: string, fileName: string): string {
  const compilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.React,
    removeComments: true,
  };
  const { outputText } = ts.transpileModule(text, { fileName, compilerOptions });
  return outputText
    .replace(/("(?:\\.|[^"\\])*"|`[^`$]*|[^`}]*`)|[\s();]/g, '$1')
    .replace(/\b(\w+):\1\b/g, '$1');
}

/** In a case, ⟦this⟧ is what gets added and ⟪this⟫ is what gets removed. */
export const inputOf = (marked: string) => marked.replace(/⟦[^⟧]*⟧|[⟪⟫]/g, '');
export const outputOf = (marked: string) => marked.replace(/⟪[^⟫]*⟫|[⟦⟧]/g, '');
