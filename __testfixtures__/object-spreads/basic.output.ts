type Draft = {id: string, title: string};
export type Saved = Omit<Draft, 'id'> & {id: number};
export type Dated = Draft & {date: Date};
