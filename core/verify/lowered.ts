// What can be checked of the constructs whose JavaScript changes: components, records, `match` and enums.
import { erase } from './erase';
import { child, children, descendants, isNamed, type Tree } from './tree';

const fieldsOf = (node: Tree, ...fields: string[]): Tree[] =>
  fields.flatMap((field) => child(node, field) ?? []);

function awaitsItself(matchCase: Tree): boolean {
  const isInOwnFunction = (node: Tree): boolean =>
    node !== matchCase && (/Function/.test(node.type) || isInOwnFunction(node.parent as Tree));
  return descendants(matchCase).some((node) => node.type === 'AwaitExpression' && !isInOwnFunction(node));
}

/** The user's own code inside a lowered construct; undefined for any other node. */
export function keptParts(node: Tree): Tree[] | undefined {
  switch (node.type) {
    case 'ComponentDeclaration': {
      const parameters = children(node, 'params').flatMap((parameter) => fieldsOf(parameter, 'local'));
      return [...fieldsOf(node, 'id'), ...parameters, ...fieldsOf(node, 'body')];
    }
    case 'MatchExpression': {
      const cases = children(node, 'cases');
      // Where a case awaits, all results are returned in arrays.
      const awaits = cases.some((each) => awaitsItself(each));
      const returned = (value: Tree): Tree => ({
        ...value,
        type: 'ReturnStatement',
        argument: awaits ? { type: 'ArrayExpression', elements: [value] } : value,
      });
      return [
        ...fieldsOf(node, 'argument'),
        ...cases.flatMap((each) => [...fieldsOf(each, 'guard'), returned(each.body as Tree)]),
      ];
    }
    case 'MatchStatement': {
      const cases = children(node, 'cases').flatMap((each) => fieldsOf(each, 'guard', 'body'));
      // A case's block gains the pattern's bindings, so its statements are looked for one by one.
      const parts = cases.flatMap((part) =>
        part.type === 'BlockStatement' ? children(part, 'body') : [part],
      );
      return [
        ...fieldsOf(node, 'argument'),
        ...parts.filter(({ type }) => !/^(Type|Empty|Interface|Enum)/.test(type)),
      ];
    }
    case 'RecordDeclaration': {
      const elements = children(node.body as Tree, 'elements');
      return [
        ...fieldsOf(node, 'id'),
        ...elements.flatMap((each) => fieldsOf(each, 'defaultValue', 'value')),
      ];
    }
    case 'RecordExpression':
      return [...fieldsOf(node, 'recordConstructor'), ...children(node.properties as Tree, 'properties')];
    default:
      return undefined;
  }
}

const declarationOf = (statement: Tree): Tree => child(statement, 'declaration') ?? statement;

export function enumOf(statement: Tree): Tree | undefined {
  const declaration = declarationOf(statement);
  return declaration.type === 'EnumDeclaration' ? declaration : undefined;
}

/** An enum becomes a declaration, then perhaps a call that adds its methods, and a default export. */
export function belongsToEnum(statement: Tree | undefined, flowEnum: Tree, isFirst: boolean): boolean {
  if (!statement) return false;
  const { name } = flowEnum.id as Tree;
  const declaration = declarationOf(statement);
  if (isFirst) return isNamed(child(children(declaration, 'declarations')[0] ?? declaration, 'id'), name);
  if (statement.type === 'ExportDefaultDeclaration') {
    return isNamed(declaration, name);
  }
  const call = child(statement, 'expression');
  const method = call?.type === 'CallExpression' ? child(call.callee as Tree, 'property') : undefined;
  return (
    call !== undefined && isNamed(method, 'setPrototypeOf') && isNamed(children(call, 'arguments')[0], name)
  );
}

function valuesOf(declaration: Tree): string[] {
  const members = children(child(declaration, 'body') ?? declaration, 'members');
  return members.map((member) => {
    const { name } = member.id as Tree;
    const written = child(member, 'init') ?? child(member, 'initializer');
    const isNegated = written?.operator === '-';
    const value = written ? erase(isNegated ? (written.argument as Tree) : written).value : name;
    // TypeScript numbers a member without a value, where Flow gives it its name.
    return !written && member.type === 'TSEnumMember' ? '' : `${name}=${isNegated ? '-' : ''}${value}`;
  });
}

export function keepsEnumValues(flowEnum: Tree, [statement]: Tree[]): boolean {
  if (!statement) return false;
  const declaration = declarationOf(statement);
  return (
    declaration.type === 'VariableDeclaration' || valuesOf(flowEnum).join() === valuesOf(declaration).join()
  );
}
