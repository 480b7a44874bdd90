export type Ticket = string & {readonly __Ticket: unique symbol};
type Row = number;

export function issue(row: Row): Ticket {
  return ('row-' + String(row)) as Ticket;
}
