import * as ts from '../compiler/typescript';
import type { Edit, Proposal, Repair, TypeImport } from '../repair';
import { hasBody, returnedBy } from '../syntax/nodes';
import type { Draft } from './draft';
import type { FileState, Problem } from './state';

/** How other files can notice that a type has changed. */
export interface Reach {
  /** The name by which they would use it. */
  name: string | undefined;
  /** Whether they would import it, perhaps under another name. */
  isImported: boolean;
}

/** A proposal that no longer refers to any program, so that it can outlive its round. */
export interface Patch {
  /** The same for the same proposal in any round. */
  key: string;
  repair: Repair;
  file: FileState;
  /** Where it is in the original text. */
  origin: number;
  /** Names the function, or else the file, that it is in. */
  area: string;
  /** They refer to the text of the round in which it was proposed. */
  edits: readonly Edit[];
  imports: readonly TypeImport[];
  addsLines: boolean;
  isNeutral: boolean;
  /** Undefined if it cannot be noticed from another file. */
  reach: Reach | undefined;
  /** The errors that it is meant to remove. */
  targets: Problem[];
  round: number;
}

/** The owner of an edit: a patch, or one of the steps that are not repairs. */
export type Author = Patch | 'imports' | 'format' | 'suppressions';

function reachOf(subject: ts.Node): Reach | undefined {
  let reach: Reach | undefined;
  for (let node = subject; node.parent; node = node.parent) {
    const { parent } = node;
    if (hasBody(parent) && parent.body === node) {
      if (parent.type || returnedBy(parent).length === 0) return undefined;
      reach = undefined;
    }
    const { name } = node as ts.NamedDeclaration;
    const isMember = ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isTypeElement(node);
    const isTopLevel =
      ts.isSourceFile(parent) || (ts.isVariableDeclaration(node) && ts.isSourceFile(parent.parent.parent));
    if (name && ts.isMemberName(name) && (isMember || isTopLevel))
      reach ??= { name: name.text, isImported: !isMember };
  }
  return reach ?? { name: undefined, isImported: true };
}

export function areaOf(node: ts.Node, draft: Draft<Author>): string {
  let outermost: ts.Node | undefined;
  for (let current = node; current.parent; current = current.parent)
    if (hasBody(current)) outermost = current;
  return `${node.getSourceFile().fileName}:${outermost ? draft.originOf(outermost.getStart()) : ''}`;
}

export function createPatch(repair: Repair, proposal: Proposal, file: FileState, round: number): Patch {
  const { subject, edits, imports = [], addsLines = false, isNeutral = false } = proposal;
  const { path, draft } = file;
  return {
    key: JSON.stringify([path, edits.map(({ start, text }) => [draft.originOf(start), text])]),
    repair,
    file,
    origin: draft.originOf(subject.getStart()),
    area: areaOf(subject, draft),
    edits,
    imports,
    addsLines,
    isNeutral,
    reach: isNeutral ? undefined : reachOf(subject),
    targets: [],
    round,
  };
}

export function collide(a: Patch, b: Patch): boolean {
  if (a.addsLines && b.addsLines) return false;
  return a.edits.some((one) => b.edits.some((other) => one.start <= other.end && other.start <= one.end));
}
