export interface Progress {
  phase: string;
  done: number;
  total: number;
}
