export interface Progress {
  phase: string;
  done: number;
  total: number;
}

/** How a caller follows long work, and stops it. */
export interface Controls {
  onProgress?: ((progress: Progress) => void) | undefined;
  signal?: AbortSignal | undefined;
}
