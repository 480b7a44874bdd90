export type Ticket = string & {readonly __Ticket: unique symbol};
export function issue(row: number): Ticket {
  return ('row-' + String(row)) as Ticket;
}
