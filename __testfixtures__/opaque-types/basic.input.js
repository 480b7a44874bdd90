// @flow
export opaque type Ticket: string = string;
opaque type Row = number;

export function issue(row: Row): Ticket {
  return 'row-' + String(row);
}
