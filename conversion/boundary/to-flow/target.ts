// What the project's version of Flow can read, and how it wants things spelled.
import { minorOf } from '../../../project/flow-version';
import type { FlowConfig } from '../../../project/flowconfig';

/** The minor version from which each is there without an option. */
const FIRST_VERSIONS = {
  inexactObjects: 84,
  thisParameters: 154,
  indexedAccess: 155,
  bigint: 193,
  partial: 201,
  /** Conditional and mapped types, type guards, optional tuple elements, and the utilities built on them. */
  typeFunctions: 212,
  thisGuards: 269,
  tupleSpreads: 314,
  /** `unknown`, `Readonly`, `keyof` and bounds with `extends`. Later versions refuse the old spellings. */
  typeScriptNames: 314,
  /** A type and a value may be exported under one name. */
  twoNamespaces: 314,
  varianceKeywords: 315,
  enumsByDefault: 317,
} as const;

export type Feature = keyof typeof FIRST_VERSIONS;

const OLD_NAMES: Readonly<Record<string, string>> = {
  unknown: 'mixed',
  NonNullable: '$NonMaybeType',
  Readonly: '$ReadOnly',
  ReadonlyArray: '$ReadOnlyArray',
  ReadonlyMap: '$ReadOnlyMap',
  ReadonlySet: '$ReadOnlySet',
};

export class FlowTarget {
  /** With nothing to tell, the newest. */
  readonly #minor: number;

  constructor(
    version: string | undefined,
    private readonly config: FlowConfig | undefined,
    private readonly isExactByDefault: boolean,
  ) {
    this.#minor = minorOf(version) ?? Infinity;
  }

  has(feature: Feature): boolean {
    return this.#minor >= FIRST_VERSIONS[feature];
  }

  get hasEnums(): boolean {
    const option = (this.config?.options.get('enums') ?? this.config?.options.get('experimental.enums'))?.at(
      -1,
    );
    return option === undefined ? this.has('enumsByDefault') : option === 'true';
  }

  /** Whether a lint reports in a file with this pragma. Switching off one that does not is an error. */
  hasLint(lint: string, pragma: string): boolean {
    if (lint === 'nonstrict-import' && pragma !== '@flow strict') return false;
    const linesOf = (section: string): readonly string[] => this.config?.sections.get(section) ?? [];
    if (pragma.includes('strict') && linesOf('strict').includes(lint)) return true;
    const setting = linesOf('lints')
      .map((line) => line.split('=').map((word) => word.trim()))
      .findLast(([name]) => name === lint || name === 'all');
    return setting !== undefined && setting[1] !== 'off';
  }

  /** Flow's name for one of TypeScript's that it has too. */
  name(name: string): string {
    return !this.has('typeScriptNames') && Object.hasOwn(OLD_NAMES, name) ? (OLD_NAMES[name] ?? name) : name;
  }

  get readOnly(): string {
    return this.has('varianceKeywords') ? 'readonly ' : '+';
  }

  variance(keyword: 'in' | 'out'): string {
    return this.has('varianceKeywords') ? `${keyword} ` : { in: '-', out: '+' }[keyword];
  }

  bound(type: string): string {
    return this.has('typeScriptNames') ? ` extends ${type}` : `: ${type}`;
  }

  object(members: readonly string[], isExact: boolean): string {
    if (isExact) return this.isExactByDefault ? `{${members.join(', ')}}` : `{|${members.join(', ')}|}`;
    return `{${[...members, ...(this.has('inexactObjects') ? ['...'] : [])].join(', ')}}`;
  }
}
