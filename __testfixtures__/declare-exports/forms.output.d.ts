declare var hidden: number;
export {hidden as shown};
export {parse} from './basic';
export * from '../declare-classes/basic';
export type Token = {readonly __Token: unique symbol};
export interface Visitor {
  visit(token: Token): void;
}
export default class Walker {
  walk(visitor: Visitor): void;
}
