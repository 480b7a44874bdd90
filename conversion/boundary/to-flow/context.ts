// What the translation of one declaration needs to know, and what it notes on the way.
import type { FlowTarget } from './target';

/** What a name in another module, or a global one, stands for. */
export interface Meaning {
  isValue: boolean;
  /** A class or an interface, which alone can be extended. */
  isInheritable: boolean;
  /** Flow wants `<>` on such a type even where every parameter has a default. */
  isGeneric: boolean;
}

/** The rest of the project, as Flow sees it from the file. */
export interface Surroundings {
  target: FlowTarget;
  /** Undefined where that cannot be told. `name` is `default` for the default export. */
  meaningOf(specifier: string, name: string): Meaning | undefined;
  /** Whether Flow can import a name, if only as `any`. */
  canImport(specifier: string, name: string): boolean;
  /** Whether a library definition of the project declares a global type. */
  hasGlobal(name: string): boolean;
  /** Whether the object types of a declaration were exact in Flow, which TypeScript cannot tell. */
  wasExact(name: string): boolean;
  /** Whether it was one of Flow's enums, which have methods that TypeScript's lack. */
  wasEnum(name: string): boolean;
}

export interface Import {
  specifier: string;
  /** `*` for the namespace, and `=` for what `require` gives. */
  imported: string;
}

/** The names that a file declares or imports. */
export interface Names {
  imports: Map<string, Import>;
  locals: Map<string, Meaning>;
  /** Types that share their name with a value, and go by another in Flow. */
  renamedTypes: Map<string, string>;
  /** The imports that are needed as values, and not only as types. */
  usedAsValue: Set<string>;
}

/** Which way values go: into the module, out of it, or either. */
export type Direction = 'in' | 'out' | 'either';

export class Context {
  /** The top-level names that the declaration uses. */
  readonly uses = new Set<string>();
  /** What Flow could not say, each as a phrase. */
  readonly losses = new Set<string>();
  readonly typeParameters: Set<string>[] = [];
  readonly target: FlowTarget;

  constructor(
    readonly surroundings: Surroundings,
    readonly names: Names,
    readonly isExact: boolean,
  ) {
    this.target = surroundings.target;
  }

  /** Notes a loss, and gives what stands in. */
  lose(what: string, instead = 'any'): string {
    this.losses.add(`${what} as \`${instead}\``);
    return instead;
  }

  within<T>(parameters: readonly string[], work: () => T): T {
    this.typeParameters.push(new Set(parameters));
    const result = work();
    this.typeParameters.pop();
    return result;
  }

  /** A local name for something from another module. */
  importOf(specifier: string, imported: string): string {
    const stem = specifier.replace(/^[./]+/, '').replace(/[^\w]+/g, '_');
    let name = `$${stem}${/^\w+$/.test(imported) ? `$${imported}` : ''}`;
    const isTaken = (known: Import | undefined): boolean =>
      known !== undefined && (known.specifier !== specifier || known.imported !== imported);
    while (isTaken(this.names.imports.get(name))) name += '_';
    this.names.imports.set(name, { specifier, imported });
    this.uses.add(name);
    return name;
  }
}
