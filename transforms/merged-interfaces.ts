import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { contains, is } from '../core/nodes';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

type Parameter = Node<'TypeParameter'>;

const MERGED = ['InterfaceDeclaration', 'DeclareInterface', 'DeclareClass'] as const;

function referencesTo({ scopes }: File, parameter: Parameter): Node[] {
  const binding = scopes.lookup(parameter.name, parameter, 'type');
  return binding ? scopes.referencesTo(binding) : [];
}

/** Whether `name` stands for something else in the declaration of `parameter`, its siblings apart. */
function isTakenBeside(file: File, parameter: Parameter, name: string): boolean {
  const { scopes, source } = file;
  const list = parameter.parent;
  const inner = source.nodes('TypeParameter').filter((each) => each.name === name && each.parent !== list);
  const outer = scopes
    .named(name)
    .filter((each) => /^(Generic|Qualified|InterfaceExtends)/.test(each.parent.type))
    .filter((each) => scopes.bindingOf(each, 'type')?.declaration.parent !== list);
  return [...inner, ...outer].some((each) => contains(list.parent, each));
}

function rename(file: File, parameter: Parameter, name: string): void {
  const { source } = file;
  file.edit(source.findToken(parameter.variance?.range[1] ?? parameter.range[0], parameter.name), name);
  for (const reference of referencesTo(file, parameter)) file.wrap(reference, () => name);
}

function align(file: File, [first = [], ...others]: Parameter[][]): void {
  if (others.some(({ length }) => length !== first.length)) return;
  first.forEach(({ name }, index) => {
    const column = [first, ...others].flatMap((list) => list[index] ?? []);
    const isTaken = column.some((each) => each.name !== name && isTakenBeside(file, each, name));
    const agreed = isTaken ? file.scopes.freeName(name) : name;
    for (const parameter of column) if (parameter.name !== agreed) rename(file, parameter, agreed);
  });
}

export default defineTransform({
  name: 'merged-interfaces',
  summary:
    'Declarations that merge get the same names for their type parameters, which Flow matches by position',
  misses: ['Those in different files keep their names.'],
  run(file) {
    file.find(...MERGED).forEach(({ node }) => {
      if (!node.typeParameters) return;
      const merged = file.scopes
        .lookupAll(node.id.name, node.parent)
        .flatMap(({ declaration }) => (is(declaration, ...MERGED) ? declaration : []));
      if (merged.length > 1 && merged[0] === node)
        align(
          file,
          merged.map(({ typeParameters }) => typeParameters?.params ?? []),
        );
    });
  },
});
