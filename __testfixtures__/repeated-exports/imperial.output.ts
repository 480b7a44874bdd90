export type Unit = 'inch';
