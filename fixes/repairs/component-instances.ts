import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { isInformative, membersOf, unionOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { insert, replaceType } from '../syntax/edits';
import { identifiersOf } from '../syntax/nodes';

const UNSATISFIED = 2344;
const NAMES = ['ComponentRef', 'ElementRef'];

/** `ComponentRef<typeof X>`, by its name or by its argument. */
function referenceAround(node: ts.Node): ts.TypeReferenceNode | undefined {
  const reference = ts.isQualifiedName(node.parent) ? node.parent.parent : node.parent;
  if (!ts.isTypeReferenceNode(reference)) return undefined;
  const [argument] = reference.typeArguments ?? [];
  const name = reference.typeName.getText().split('.').at(-1) ?? '';
  return argument && ts.isTypeQueryNode(argument) && NAMES.includes(name) ? reference : undefined;
}

const isExcluded = ({ parent }: ts.Node): boolean =>
  ts.isTypeReferenceNode(parent) && parent.typeName.getText() === 'Exclude';

function correct(
  reference: ts.TypeReferenceNode,
  isRefused: boolean,
  context: Context,
): Proposal | undefined {
  const { checker } = context;
  const { typeName, typeArguments = [] } = reference;
  const [held, component] = context.typesOf([reference, ...typeArguments]) as [ts.Type, ts.Type];
  const owner = component.getSymbol();
  // React's types lose the instance of a class that is generic, or that types its statics.
  if (owner && owner.flags & ts.SymbolFlags.Class) {
    const edit = { start: typeName.getStart(), end: typeName.end, text: 'InstanceType' };
    return isRefused || held.getSymbol() !== owner ? { subject: reference, edits: [edit] } : undefined;
  }
  // A `ComponentType` may be a class, so they add a `Component` to what its `ref` is declared to get.
  const members = membersOf(held);
  const declared = members.filter((member) => member.getSymbol()?.name !== 'Component');
  const isIt =
    component.isUnionType() &&
    declared.length > 0 &&
    declared.length < members.length &&
    declared.every((member) => isInformative(checker, member));
  if (!isIt || isExcluded(reference)) return undefined;
  const react = ts.isQualifiedName(typeName) ? typeName.left.getText() : "import('react')";
  const edits = [
    insert(reference.getStart(), 'Exclude<'),
    insert(reference.end, `, ${react}.Component<unknown>>`),
  ];
  return (
    replaceType(reference, context.spell(reference, unionOf(checker, declared))) ?? {
      subject: reference,
      edits,
    }
  );
}

export default defineRepair({
  name: 'component-instances',
  summary: "The instance of a component is named where React's `ComponentRef` does not find it",
  rank: 'type',
  codes: [UNSATISFIED],
  propose({ node }, context) {
    const reference = referenceAround(node);
    return reference ? [correct(reference, true, context)] : [];
  },
  surveysIf: /(Component|Element)Ref<\s*typeof/,
  *survey(file, context) {
    for (const name of NAMES.flatMap((each) => identifiersOf(file).get(each) ?? [])) {
      const reference = referenceAround(name);
      if (reference) yield [correct(reference, false, context)];
    }
  },
});
