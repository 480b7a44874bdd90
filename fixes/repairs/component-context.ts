import * as ts from '../compiler/typescript';
import { declareField } from './class-fields';
import type { Context } from '../inference/context';
import { MISMATCH } from '../inference/mismatch';
import { nearSources } from '../inference/seeds';
import { argumentsOf, has } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { plainType } from '../syntax/edits';
import { identifiersOf, isThis } from '../syntax/nodes';

/** `this.context`, where the class has it from React's `Component`, which says `unknown`. */
function isInheritedContext(node: ts.Node, context: Context): boolean {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== 'context' || !isThis(node.expression))
    return false;
  const field = context.declarationOf(node);
  return field !== undefined && !context.isOwn(field) && has(context.typeOf(field), ts.TypeFlags.Unknown);
}

function declareContext(owner: ts.ClassLikeDeclaration, context: Context): (Proposal | undefined)[] {
  const provider = owner.members.find(({ name }: ts.AnyNode) => name?.getText() === 'contextType');
  const [value] = provider ? argumentsOf(context.checker, context.typeOf(provider)) : [];
  const source = provider && ts.isPropertyDeclaration(provider) ? provider.initializer?.getText() : undefined;
  const byName = source && context.spell(owner, `import('react').ContextType<typeof ${source}>`);
  // Without a `contextType`, the context is the legacy kind, of which Flow knew nothing either.
  const types = provider ? [context.spell(owner, value), byName || undefined] : [plainType('any')];
  return types.map((type) =>
    declareField({ owner, name: 'context', isStatic: false, uses: [] }, type, context),
  );
}

export default defineRepair({
  name: 'component-context',
  summary: 'A class component declares that `this.context` holds the value of its `contextType`',
  rank: 'type',
  codes: [...MISMATCH, 2339, 2571, 18046],
  propose({ node }, context) {
    if (!identifiersOf(node.getSourceFile()).has('context')) return [];
    const use = context.once(nearSources, node).find((source) => isInheritedContext(source, context));
    const owner = use && ts.findAncestor(use, ts.isClassLikeDeclaration);
    return owner ? context.once(declareContext, owner) : [];
  },
});
