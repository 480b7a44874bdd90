// The entry of a worker thread.
import { workerData } from 'piscina';
import { Converter, type Attempt, type ConverterOptions } from './converter';
import { Workspace, type WorkspaceOptions } from './workspace';

export interface WorkerData {
  workspace: WorkspaceOptions;
  converter: ConverterOptions;
}

const data = workerData as WorkerData;
const converter = new Converter(new Workspace(data.workspace), data.converter);

export async function attemptBatch(paths: readonly string[]): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const path of paths) attempts.push(await converter.attempt(path));
  return attempts;
}
