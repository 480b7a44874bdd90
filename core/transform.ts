import type { API, FileInfo, Options } from 'jscodeshift';
import type { File } from './file';
import type { FindingDefinition } from './findings';
import { parseFlow } from './flow-parser';
import { Session, type Collect } from './session';
import { parseSource } from './source';

export interface TransformDefinition<FindingId extends string = string> {
  /** Kebab-case: also the name of its file, its fixtures and its section in the docs. */
  name: string;
  /** One line of Markdown. */
  summary: string;
  /** What it is known not to handle, a Markdown sentence each. */
  misses?: readonly string[];
  findings?: Record<FindingId, FindingDefinition>;
  /** The transform needs comment types parsed as annotations. */
  readsCommentTypes?: boolean;
  run(file: File<FindingId>): void;
}

/** A jscodeshift transform, which the batch pipeline can also run over a shared parse. */
export interface Transform {
  (fileInfo: FileInfo, api: API, options?: Options): string;
  definition: TransformDefinition;
}

/** What a transform's module exports as `parser`, for jscodeshift. */
export const parser = {
  parse: (text: string): object => parseFlow(text, '').program,
};

/** The stock `find` misses types in class fields and throws on newer nodes, so Collections are made from the index. */
function collectionsOf({ jscodeshift: j }: API): Collect {
  const empty = j([]);
  return (nodes) => {
    // A path finds its `node` by ast-types' definitions, which do not know these.
    const paths = nodes.map((node) =>
      Object.defineProperty(new j.types.NodePath(node), 'node', { value: node }),
    );
    const Collection = empty.constructor as new (...parts: unknown[]) => ReturnType<Collect>;
    return new Collection(paths, empty, 'Node') as never;
  };
}

export function defineTransform<FindingId extends string = never>(
  definition: TransformDefinition<FindingId>,
): Transform {
  const transform = ({ path, source: text }: FileInfo, api: API): string => {
    const source = parseSource(text, path ?? 'input.js', {
      commentTypes: definition.readsCommentTypes === true,
    });
    const session = new Session(source, { collect: collectionsOf(api) });
    session.run(definition);
    for (const { line, column, severity, message } of session.findings) {
      api.report?.(`${line}:${column} ${severity}: ${message}`);
    }
    return session.render();
  };
  return Object.assign(transform, { definition });
}
