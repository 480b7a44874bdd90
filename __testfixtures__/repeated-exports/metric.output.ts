export type Unit = 'cm';
